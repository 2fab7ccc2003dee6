/** Pedersen's collision candidates, and the analysis, functions and rule that rest on them. */
package org.sojourn.waterway.analysis;
