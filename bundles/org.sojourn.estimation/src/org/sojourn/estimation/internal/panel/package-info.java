/** Markov processes that are seen only at visits. */
package org.sojourn.estimation.internal.panel;
