package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.math.GaussRule;

/**
 * Works out what the past adds to a convolution of a density of entering h with a survival S,
 *
 * <pre>
 * ∫(0..t) h(u) S(t − u) du.
 * </pre>
 *
 * It holds h for each state on all past panels. Neighbouring panels are also merged, pair by pair,
 * into spans with the same moments. Where a survival is one polynomial a whole span is weighed at
 * once, so a long memory costs the logarithm of its length.
 */
final class ConvolutionHistory {
  private static final int SIZE = CollocationBasis.SIZE;

  /** Hears the weights that turn the masses of a span into what is still there. */
  interface Weigher {
    void weigh(double[] weights, double[] masses);
  }

  /** A panel, or two spans merged. The masses are by state, and then by Gauss node. */
  private record Span(
      double from, double to, double[] masses, int level, Span earlier, Span later) {}

  /** Spans that cover the past, the oldest and largest first. */
  private final List<Span> roots = new ArrayList<>();

  void add(double from, double to, double[] masses) {
    Span span = new Span(from, to, masses, 0, null, null);
    while (!roots.isEmpty() && roots.get(roots.size() - 1).level == span.level) {
      span = merge(roots.remove(roots.size() - 1), span);
    }
    roots.add(span);
  }

  private static Span merge(Span earlier, Span later) {
    double[] masses = new double[earlier.masses.length];
    for (Span part : List.of(earlier, later)) {
      for (int node = 0; node < SIZE; node++) {
        double[] shares = new double[SIZE];
        double offset = part.from - earlier.from + (part.to - part.from) * GaussRule.node(node);
        CollocationBasis.spread(offset / (later.to - earlier.from), 1, shares, new double[SIZE]);
        for (int row = 0; row < masses.length; row += SIZE) {
          for (int i = 0; i < SIZE; i++) {
            masses[row + i] += shares[i] * part.masses[row + node];
          }
        }
      }
    }
    return new Span(earlier.from, later.to, masses, earlier.level + 1, earlier, later);
  }

  /** Weighs the past by a survival, at an offset after the end of the last panel. */
  void weigh(SurvivalTable survival, double offset, Weigher weigher) {
    if (!roots.isEmpty()) {
      Walk walk =
          new Walk(
              survival,
              roots.get(roots.size() - 1).to,
              offset,
              weigher,
              new double[SIZE],
              new double[SIZE]);
      roots.forEach(walk::visit);
    }
  }

  private record Walk(
      SurvivalTable survival,
      double end,
      double offset,
      Weigher weigher,
      double[] weights,
      double[] scratch) {
    void visit(Span span) {
      double youngest = end - span.to + offset;
      double oldest = end - span.from + offset;
      double width = span.to - span.from;
      int first = survival.locate(youngest);
      if (first == survival.count()) {
        return;
      }
      SurvivalTable.Piece piece = survival.piece(first);
      if (oldest <= piece.to()) {
        for (int node = 0; node < SIZE; node++) {
          weights[node] = piece.at(youngest + width * (1 - GaussRule.node(node)));
        }
        weigher.weigh(weights, span.masses);
      } else if (survival.isSmoothOver(first, oldest, width)) {
        SurvivalTable.Piece later = survival.piece(first + 1);
        for (int node = 0; node < SIZE; node++) {
          double age = youngest + width * (1 - GaussRule.node(node));
          weights[node] = (age < piece.to() ? piece : later).at(age);
        }
        weigher.weigh(weights, span.masses);
      } else if (span.level > 0) {
        visit(span.earlier);
        visit(span.later);
      } else {
        Arrays.fill(weights, 0);
        for (int number = first;
            number < survival.count() && survival.piece(number).from() < oldest;
            number++) {
          piece = survival.piece(number);
          SurvivalTable.spread(
              piece,
              Math.max(youngest, piece.from()),
              Math.min(oldest, piece.to()),
              oldest,
              oldest - youngest,
              weights,
              scratch);
        }
        weigher.weigh(CollocationBasis.asWeights(weights), span.masses);
      }
    }
  }
}
