package org.sojourn.ui.tests;

/** Typing works the same in Sirius as in the built-in editor. */
@InSirius
class SiriusTypingTest extends TypingTest {}
