package org.sojourn.ui.tests;

/** The token game is the same in Sirius as in the built-in editor. */
@InSirius
class SiriusTokenGameTest extends TokenGameTest {}
