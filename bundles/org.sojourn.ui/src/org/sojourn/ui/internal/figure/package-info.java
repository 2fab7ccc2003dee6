/** Plots that the user can explore, and the export and printing of figures and reports. */
package org.sojourn.ui.internal.figure;
