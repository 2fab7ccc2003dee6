/** Chains with general clocks that all start at the time 0, and never start again. */
package org.sojourn.math.ageing;
