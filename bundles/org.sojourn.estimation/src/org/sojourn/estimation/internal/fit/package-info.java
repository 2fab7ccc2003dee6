/** Maximum likelihood for the stays in one state, with censoring. */
package org.sojourn.estimation.internal.fit;
