/** Saved runs: their settings, their validation, and the comparison of two results. */
package org.sojourn.core.run;
