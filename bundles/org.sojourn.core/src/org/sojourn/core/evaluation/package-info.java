/**
 * Gives the formulas of a study their values in one scenario, with the laws and functions that
 * plug-ins add.
 */
package org.sojourn.core.evaluation;
