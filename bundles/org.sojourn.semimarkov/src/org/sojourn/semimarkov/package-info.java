/** Semi-Markov processes as numbers: the kernel, sets of states, limits and mean times. */
package org.sojourn.semimarkov;
