/** The built-in diagram editor, for both kinds of model. */
package org.sojourn.ui.editor.internal;
