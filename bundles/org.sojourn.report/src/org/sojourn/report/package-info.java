/** Results as text, CSV, JSON and HTML. */
package org.sojourn.report;
