/** What the numerical packages share, and is no part of their API. */
package org.sojourn.math.internal;
