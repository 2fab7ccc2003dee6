package org.sojourn.core.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.evaluation.Evaluation;

/** The options that many analyses share. */
public final class Options {
  private static final int MOST_TIMES = 100_000;

  /** The state to start from. An analysis only lists it; the evaluation that it gets obeys it. */
  public static final Option<String> FROM =
      Option.text(Evaluation.FROM, "STATE", "Start in this state.");

  /** The time points, in increasing order. */
  public static final Option<double[]> TIMES =
      Option.of("times", "TIMES", "Time points, as 1,10,100 or as start:end:step.", Options::times);

  /** A condition whose probability is wanted. */
  public static final Option<String> WHERE =
      Option.text("where", "CONDITION", "Also give the probability of these states or groups.");

  private Options() {}

  private static double[] times(String text) {
    double[] times =
        Arrays.stream(text.split(",", -1))
            .flatMapToDouble(Options::range)
            .limit(MOST_TIMES + 1)
            .toArray();
    if (times.length > MOST_TIMES) {
      throw new IllegalArgumentException("it has more than the limit of " + MOST_TIMES + " points");
    }
    if (Arrays.stream(times).anyMatch(time -> time < 0)) {
      throw new IllegalArgumentException("a time cannot be negative");
    }
    return Arrays.stream(times).sorted().distinct().toArray();
  }

  /** Steps in decimal, so that 0:1:0.1 holds 0.3 and ends at 1. */
  private static DoubleStream range(String text) {
    double[] parts = Arrays.stream(text.split(":", -1)).mapToDouble(Option::number).toArray();
    if (parts.length == 1) {
      return DoubleStream.of(parts);
    }
    if (parts.length != 3 || parts[2] <= 0 || parts[1] < parts[0]) {
      throw new IllegalArgumentException(
          "a range is start:end:step, with the end after the start and a step above 0");
    }
    BigDecimal step = BigDecimal.valueOf(parts[2]);
    return Stream.iterate(
            BigDecimal.valueOf(parts[0]), time -> time.doubleValue() <= parts[1], step::add)
        .limit(MOST_TIMES + 1)
        .mapToDouble(BigDecimal::doubleValue);
  }
}
