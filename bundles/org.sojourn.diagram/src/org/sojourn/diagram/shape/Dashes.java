package org.sojourn.diagram.shape;

import java.util.List;

/** Patterns that tell lines apart without colour. Round caps lengthen each dash by one width. */
final class Dashes {
  private static final List<List<Double>> PATTERNS =
      List.of(
          List.of(),
          List.of(4.0, 3.0),
          List.of(0.1, 2.2),
          List.of(5.0, 2.5, 0.1, 2.5),
          List.of(9.0, 3.0),
          List.of(1.5, 2.5),
          List.of(5.0, 2.2, 0.1, 2.2, 0.1, 2.2),
          List.of(0.1, 4.5),
          List.of(9.0, 2.5, 2.0, 2.5),
          List.of(3.0, 6.0));

  private Dashes() {}

  static List<Double> pattern(int number) {
    return PATTERNS.get(number % PATTERNS.size());
  }
}
