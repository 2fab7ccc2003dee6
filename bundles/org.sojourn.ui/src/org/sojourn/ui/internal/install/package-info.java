/** The dialog that installs and removes Sirius. */
package org.sojourn.ui.internal.install;
