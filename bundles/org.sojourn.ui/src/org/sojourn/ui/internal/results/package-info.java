/** The tables and plots of a result, the comparison of two, and their export. */
package org.sojourn.ui.internal.results;
