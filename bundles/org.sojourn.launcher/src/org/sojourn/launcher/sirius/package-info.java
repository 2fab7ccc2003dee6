/** The copy of Sirius in the user's home, which the installer writes and the launcher reads. */
package org.sojourn.launcher.sirius;
