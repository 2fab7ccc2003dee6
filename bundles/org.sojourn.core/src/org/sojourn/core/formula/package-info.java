/** The formulas of a study: their syntax, and arithmetic over names that a scope defines. */
package org.sojourn.core.formula;
