/** The page of a waterway in the workbench. */
package org.sojourn.waterway.ui;
