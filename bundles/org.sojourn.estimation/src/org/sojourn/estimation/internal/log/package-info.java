/** Reads a log of any shape into stays. */
package org.sojourn.estimation.internal.log;
