/** Processes over time: state probabilities with error bounds, and first passage. */
package org.sojourn.math.time;
