/**
 * Joins Sirius to the workbench: opening a study in it, and keeping layout and selection in step.
 */
package org.sojourn.sirius;
