/** Policy iteration for semi-Markov decision processes. */
package org.sojourn.math.decision;
