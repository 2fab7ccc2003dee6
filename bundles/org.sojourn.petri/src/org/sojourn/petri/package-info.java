/** Petri nets as numbers: the propagation of probabilities, and the paths that carry them. */
package org.sojourn.petri;
