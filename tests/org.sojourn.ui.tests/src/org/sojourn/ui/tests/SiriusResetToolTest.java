package org.sojourn.ui.tests;

/** The tool for reset arcs, from Sirius's palette. */
@InSirius
class SiriusResetToolTest extends ResetToolTest {
  @Override
  void pickReset() {
    SiriusFigures.pickTool("Reset");
  }
}
