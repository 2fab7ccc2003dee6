package org.sojourn.ui.tests;

/** A file is as safe in Sirius as in the built-in editor. */
@InSirius
class SiriusFileSafetyTest extends FileSafetyTest {}
