package org.sojourn.ui.tests;

/** A model is drawn with the same gestures in Sirius as in the built-in editor. */
@InSirius
class SiriusDrawingTest extends DrawingTest {}
