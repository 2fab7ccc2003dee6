/** Finds extensions with and without Eclipse, and holds those that core itself contributes. */
package org.sojourn.core.internal;
