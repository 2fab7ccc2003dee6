/**
 * Coloured nets: their declarations, their inscriptions, and their unfolding into place/transition
 * nets.
 */
package org.sojourn.core.colour;
