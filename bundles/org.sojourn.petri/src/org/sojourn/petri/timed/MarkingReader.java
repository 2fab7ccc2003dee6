package org.sojourn.petri.timed;

import java.util.BitSet;
import java.util.function.IntConsumer;
import org.sojourn.math.Parallel;
import org.sojourn.math.Progress;
import org.sojourn.petri.reachability.MarkingPredicate;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.petri.reachability.Tally;

/**
 * Reads results off all markings of a graph. The threads share chunks of a fixed size, whose sums
 * are added in order, so their number cannot change a digit.
 */
record MarkingReader(ReachabilityGraph graph, Progress progress) {
  private static final int CHUNK = 1 << 15;

  /** Adds a marking's terms to some sums. */
  private interface Terms {
    void add(double[] sums, double weight, int[] marking);
  }

  /** The markings that meet the condition. */
  BitSet meeting(MarkingPredicate condition) {
    long[] words = new long[graph.size() / Long.SIZE + 1];
    forEachChunk(
        chunk -> {
          int[] marking = new int[graph.rules().places()];
          for (int number = chunk * CHUNK; number < end(chunk); number++) {
            graph.unpack(number, marking);
            words[number / Long.SIZE] |= condition.holds(marking) ? 1L << number : 0;
          }
        });
    return BitSet.valueOf(words);
  }

  /** The tokens in each place, with the markings weighted so. */
  double[] tokens(double[] weights) {
    return sums(
        graph.rules().places(),
        weights,
        (sums, weight, marking) -> {
          for (int place = 0; place < sums.length; place++) {
            sums[place] += weight * marking[place];
          }
        });
  }

  /** For each row of places, the weight of the markings in which it has a token. */
  double[] marked(double[] weights) {
    Tally[] rows = graph.rules().placeTallies().toArray(Tally[]::new);
    return sums(
        rows.length,
        weights,
        (sums, weight, marking) -> {
          for (int row = 0; row < rows.length; row++) {
            Tally places = rows[row];
            boolean isSingle = places.to() - places.from() == 1;
            sums[row] +=
                weight * Long.signum(isSingle ? marking[places.from()] : places.count(marking));
          }
        });
  }

  private double[] sums(int count, double[] weights, Terms terms) {
    double[][] parts = new double[chunks()][];
    forEachChunk(
        chunk -> {
          int[] marking = new int[graph.rules().places()];
          double[] sums = new double[count];
          for (int number = chunk * CHUNK; number < end(chunk); number++) {
            if (weights[number] != 0) {
              graph.unpack(number, marking);
              terms.add(sums, weights[number], marking);
            }
          }
          parts[chunk] = sums;
        });
    for (int chunk = 1; chunk < parts.length; chunk++) {
      for (int i = 0; i < count; i++) {
        parts[0][i] += parts[chunk][i];
      }
    }
    return parts[0];
  }

  private int chunks() {
    return (graph.size() - 1) / CHUNK + 1;
  }

  private int end(int chunk) {
    return Math.min(graph.size(), (chunk + 1) * CHUNK);
  }

  private void forEachChunk(IntConsumer work) {
    if (chunks() == 1) {
      work.accept(0);
      return;
    }
    Thread asking = Thread.currentThread();
    Parallel.forEach(
        chunks(),
        Parallel.cores(),
        chunk -> {
          if (Thread.currentThread() == asking) {
            progress.report("Reading the markings", (double) chunk / chunks());
          }
          work.accept(chunk);
        });
  }
}
