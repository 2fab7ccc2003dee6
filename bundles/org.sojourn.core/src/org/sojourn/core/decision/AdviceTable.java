package org.sojourn.core.decision;

import org.sojourn.model.Decision;

/** The kinds of table that are about one decision. Their titles end in its name. */
public enum AdviceTable {
  DECISION("Decision: "),
  ALTERNATIVES("Alternatives: "),
  THRESHOLDS("Thresholds: "),
  RANKING("Ranking: "),
  CHANCES("Chance of each advice on "),
  TURNING_POINTS("What would change the advice on ");

  private final String start;

  AdviceTable(String start) {
    this.start = start;
  }

  public String title(Decision decision) {
    return start + decision.getName();
  }
}
