/** The chain of a stochastic net, for model checkers. */
package org.sojourn.petri.internal.export;
