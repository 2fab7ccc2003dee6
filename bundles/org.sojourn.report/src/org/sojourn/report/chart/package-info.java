/** The charts of result tables, drawn from shapes at any size and for any view of them. */
package org.sojourn.report.chart;
