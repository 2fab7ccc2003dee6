package org.example.chimney;

import java.util.List;
import org.sojourn.core.evaluation.LawArguments;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.math.law.Law;

/** Lets formulas name the chimney law. */
public final class ChimneyFamily implements LawFamily {
  @Override
  public String name() {
    return "chimney";
  }

  @Override
  public List<String> parameters() {
    return List.of("min", "left", "right", "max", "before", "after");
  }

  @Override
  public String example() {
    return "chimney(min=0, left=40, right=60, max=200, before=0.1, after=0.2)";
  }

  @Override
  public Law create(LawArguments given) {
    List<Double> edges = parameters().stream().limit(4).map(given::number).toList();
    double before = given.number("before");
    double after = given.number("after");
    if (edges.get(0) < 0 || !edges.equals(edges.stream().sorted().distinct().toList())) {
      throw new IllegalArgumentException("min, left, right and max must increase from 0 or more");
    }
    if (before < 0 || after < 0 || before + after > 1) {
      throw new IllegalArgumentException(
          "before and after must be probabilities that add up to 1 at most");
    }
    return new Chimney(edges, List.of(before, Math.max(0, 1 - before - after), after));
  }
}
