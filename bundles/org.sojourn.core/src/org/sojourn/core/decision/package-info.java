/** The tables of decisions, for each analysis that gives advice. */
package org.sojourn.core.decision;
