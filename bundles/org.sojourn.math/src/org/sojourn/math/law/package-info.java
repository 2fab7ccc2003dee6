/** Laws of holding times, and the outcome of a race between them. */
package org.sojourn.math.law;
