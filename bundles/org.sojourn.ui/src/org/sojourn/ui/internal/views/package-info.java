/** The views around an editor. They know the session in front, and no editor. */
package org.sojourn.ui.internal.views;
