package org.sojourn.core.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Table;
import org.sojourn.math.Digits;
import org.sojourn.model.Reward;

/** A model in the long run. */
public interface LongTerm {
  /** The share of time in which the condition holds. */
  double probability(Condition condition);

  /** The share of time in which it does not, which keeps its digits when it is tiny. */
  double probabilityOutside(Condition condition);

  /** How often the condition comes to hold, per unit of time. */
  double frequency(Condition condition);

  /** What the reward earns per unit of time. */
  double rate(Reward reward);

  /** The relative error of each value; 0 if it is rounding alone. */
  double relativeError();

  /** What is shown of the model. */
  List<Table> tables(Request request);

  /** What a reader should know of how a limit came about. */
  static List<String> notes(int classes, double relativeError) {
    List<String> notes = new ArrayList<>();
    if (classes > 1) {
      notes.add(
          "The process ends in one of "
              + classes
              + " closed classes. Each counts by the chance of ending there, so the result depends on the start.");
    }
    if (relativeError > 0) {
      notes.add(
          "Solved by iteration, to an estimated relative error of "
              + Digits.trimmed(relativeError, 1)
              + ".");
    }
    return notes;
  }
}
