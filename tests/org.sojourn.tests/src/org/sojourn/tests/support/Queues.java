package org.sojourn.tests.support;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sojourn.math.chain.Chain;

/**
 * Independent birth-and-death processes as one chain, whose probabilities are the products of
 * theirs. The first queue's length is the lowest digit of a state's number.
 */
public record Queues(List<Queue> queues) {
  /** One with so many lengths, and its rates up and down at each. */
  public record Queue(int lengths, IntToDoubleFunction up, IntToDoubleFunction down) {
    public static Queue of(int lengths, double up, double down) {
      return new Queue(lengths, any -> up, any -> down);
    }

    /** One that drifts away from its middle to both ends, so many times as fast as back. */
    public static Queue withTwoWells(int lengths, double drift) {
      return new Queue(
          lengths, at -> 2 * at > lengths ? drift : 1, at -> 2 * at > lengths ? 1 : drift);
    }

    /** By detailed balance, in logarithms. */
    double[] limit() {
      double[] levels = new double[lengths];
      for (int at = 1; at < lengths; at++) {
        levels[at] = levels[at - 1] + Math.log(up.applyAsDouble(at - 1) / down.applyAsDouble(at));
      }
      double top = Arrays.stream(levels).max().orElseThrow();
      double total = Arrays.stream(levels).map(level -> Math.exp(level - top)).sum();
      return Arrays.stream(levels).map(level -> Math.exp(level - top) / total).toArray();
    }
  }

  public static Queues of(Queue... queues) {
    return new Queues(List.of(queues));
  }

  public int size() {
    return queues.stream().mapToInt(Queue::lengths).reduce(1, Math::multiplyExact);
  }

  public Chain chain() {
    Chain.Builder chain = new Chain.Builder(size());
    for (int state = size() - 1; state >= 0; state--) {
      int stride = 1;
      for (Queue queue : queues) {
        int length = state / stride % queue.lengths;
        if (length + 1 < queue.lengths) {
          chain.add(state, state + stride, queue.up.applyAsDouble(length));
        }
        if (length > 0) {
          chain.add(state, state - stride, queue.down.applyAsDouble(length));
        }
        stride *= queue.lengths;
      }
    }
    return chain.build();
  }

  public double[] limit() {
    return product(queues.stream().map(Queue::limit).toList());
  }

  /** The distribution of the whole, from one of each queue. */
  public static double[] product(List<double[]> parts) {
    double[] whole = {1};
    for (double[] part : parts) {
      double[] lower = whole;
      whole = new double[lower.length * part.length];
      Arrays.setAll(whole, state -> lower[state % lower.length] * part[state / lower.length]);
    }
    return whole;
  }
}
