/** What a report is written on: an HTML page, or the sheets of a PDF. */
package org.sojourn.report.page;
