/** The analysis of an encounter. */
package org.sojourn.maritime.internal;
