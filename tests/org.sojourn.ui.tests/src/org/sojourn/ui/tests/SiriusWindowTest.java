package org.sojourn.ui.tests;

/** The window is as legible, and has the same pages, in Sirius as in the built-in editor. */
@InSirius
class SiriusWindowTest extends WindowTest {}
