package org.sojourn.ui.tests;

/** The clipboard works the same in Sirius as in the built-in editor. */
@InSirius
class SiriusClipboardTest extends ClipboardTest {}
