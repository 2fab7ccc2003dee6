/** Sparse Markov chains: communicating classes, limits and absorption, all without subtraction. */
package org.sojourn.math.chain;
