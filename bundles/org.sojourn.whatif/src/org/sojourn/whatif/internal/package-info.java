/**
 * What happens to a study's measures and advice when its parameters change: sensitivity, sweeps and
 * uncertainty.
 */
package org.sojourn.whatif.internal;
