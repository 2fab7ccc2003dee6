/** Counts the markings of nets that are too large to list, by decision diagrams. */
package org.sojourn.petri.symbolic;
