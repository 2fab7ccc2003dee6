/** Reads and writes studies, in our own format and in those that plug-ins add. */
package org.sojourn.core.io;
