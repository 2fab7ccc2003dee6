package org.sojourn.core.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.model.Variable;

/** The variables that are waiting for one another, to catch a cycle before it recurses. */
final class Dependencies {
  private static final int DEEPEST = 200;

  private final List<Variable> waiting = new ArrayList<>();

  void within(Variable variable, Runnable work) {
    int earlier = waiting.indexOf(variable);
    if (earlier >= 0) {
      throw cycle(new ArrayList<>(waiting.subList(earlier, waiting.size())));
    }
    if (waiting.size() == DEEPEST) {
      throw new StudyException(
          waiting.get(0),
          "it rests on a chain of more than " + DEEPEST + " variables, which is the limit",
          "Define each variable after those that it uses.");
    }
    waiting.add(variable);
    try {
      work.run();
    } finally {
      waiting.remove(waiting.size() - 1);
    }
  }

  /** Starts at the same member wherever the cycle was entered, so that it is reported once. */
  private static StudyException cycle(List<Variable> members) {
    Collections.rotate(
        members, -members.indexOf(Collections.min(members, Comparator.comparing(Names::of))));
    members.add(members.get(0));
    return new StudyException(
        members.get(0),
        "it depends on itself, in the cycle " + String.join(" -> ", Names.all(members)),
        "Give one of these a value of its own.");
  }
}
