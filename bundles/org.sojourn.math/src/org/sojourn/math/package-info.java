/** Numerical building blocks, free of EMF and Eclipse. */
package org.sojourn.math;
