/** Formulas and matrices as the papers print them, as shapes and as LaTeX. */
package org.sojourn.report.formula;
