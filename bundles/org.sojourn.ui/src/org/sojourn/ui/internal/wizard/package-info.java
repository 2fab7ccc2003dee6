/** The wizard that estimates a model from a log, and the dialog for other analyses of data. */
package org.sojourn.ui.internal.wizard;
