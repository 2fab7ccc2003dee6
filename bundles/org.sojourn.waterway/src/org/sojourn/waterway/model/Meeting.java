package org.sojourn.waterway.model;

import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.Model;

/**
 * The ways in which two ships meet. Their standard causation factors are IWRAP's, after Fujii and
 * Mizuki (1998).
 */
public enum Meeting {
  HEAD_ON("head-on", "headOnCausation", 5e-5),
  OVERTAKING("overtaking", "overtakingCausation", 1.1e-4),
  CROSSING("crossing", "crossingCausation", 1.3e-4);

  private final String word;
  private final String attribute;
  private final double standard;

  Meeting(String word, String attribute, double standard) {
    this.word = word;
    this.attribute = attribute;
    this.standard = standard;
  }

  /** What options and result rows call it. */
  public String word() {
    return word;
  }

  /**
   * The probability that a candidate ends in a collision: the waterway's own, or else the standard.
   */
  public double causation(Evaluation evaluation, Model waterway) {
    String formula = WaterwayKind.text(waterway, attribute);
    return formula.isEmpty()
        ? standard
        : evaluation.probability(waterway, word + " causation", formula);
  }
}
