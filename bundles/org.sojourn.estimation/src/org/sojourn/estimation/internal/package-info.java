/** Turns an operator's log into stays, and stays into a process. */
package org.sojourn.estimation.internal;
