/** Results as text, CSV, JSON, HTML and charts. */
package org.sojourn.report;
