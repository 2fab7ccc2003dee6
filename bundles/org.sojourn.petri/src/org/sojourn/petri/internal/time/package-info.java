/** Nets in time: their chains, their limits and their simulation. */
package org.sojourn.petri.internal.time;
