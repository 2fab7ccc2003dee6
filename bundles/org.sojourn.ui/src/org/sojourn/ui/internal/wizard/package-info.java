/** The wizard that estimates a model from a log. */
package org.sojourn.ui.internal.wizard;
