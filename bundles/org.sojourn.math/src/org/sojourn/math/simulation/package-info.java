/** Seeded experiments on all cores, with confidence intervals. */
package org.sojourn.math.simulation;
