/**
 * What editors and views share: the session of an open study, and painting. All of it is for the UI
 * thread.
 */
package org.sojourn.ui;
