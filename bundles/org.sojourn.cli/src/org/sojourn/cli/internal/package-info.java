/** The commands, most of which are built from the options that analyses declare. */
package org.sojourn.cli.internal;
