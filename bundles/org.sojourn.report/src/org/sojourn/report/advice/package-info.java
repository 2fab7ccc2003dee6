/** A decision in an operator's words, for the workbench and for one printed sheet. */
package org.sojourn.report.advice;
