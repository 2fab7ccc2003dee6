package org.sojourn.ui.tests;

/** Choices are drawn and answered the same in Sirius as in the built-in editor. */
@InSirius
class SiriusChoicesTest extends ChoicesTest {}
