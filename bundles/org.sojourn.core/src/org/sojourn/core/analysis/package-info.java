/**
 * Analyses and estimators. Each declares its options, from which the command line and the workbench
 * build their interfaces.
 */
package org.sojourn.core.analysis;
