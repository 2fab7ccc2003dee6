/** The command line. */
package org.sojourn.cli;
