/** Forms that ask for the options of an analysis in the user's words. */
package org.sojourn.ui.internal.form;
