package org.sojourn.core.analysis;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Quantity;
import org.sojourn.math.Digits;

/** The options that many analyses share. */
public final class Options {
  private static final int MOST_TIMES = 100_000;
  private static final int EVEN_POINTS = 21;
  private static final Pattern EVEN =
      Pattern.compile("(.+?)\\.\\.([^/]+?)(?:/\\s*(\\d{1,9}))?\\s*(log)?");

  /** The state to start from. An analysis only lists it; the evaluation that it gets obeys it. */
  public static final Option<String> FROM =
      Option.text(
              Evaluation.FROM, Option.STATE, "Start in this state or tuple, or as in a=0.3,b=0.7.")
          .labelled("Start in");

  /** The time points, in increasing order. */
  public static final Option<double[]> TIMES =
      Option.of(
              "times",
              Option.TIMES,
              "Time points, as 1,10,100, as start:end:step, or as start..end/points.",
              Options::times)
          .labelled("Times")
          .in(Option.Prompt.TIME_UNIT);

  /** A condition whose probability is wanted. */
  public static final Option<String> WHERE =
      Option.text(
              "where",
              Option.CONDITION,
              "Also give the probability of these states or groups, or of a condition on places.")
          .labelled("Also the probability of");

  /**
   * The time already spent in the state at the start. Like {@link #FROM}, the evaluation obeys it.
   */
  public static final Option<Double> ELAPSED =
      Option.between(
              Evaluation.ELAPSED,
              "The time already spent in the state at the start.",
              0,
              Double.POSITIVE_INFINITY)
          .labelled("Time there so far")
          .in(Option.Prompt.TIME_UNIT);

  /** How many even time points a curve has, when no times are given. */
  public static final Option<Integer> POINTS =
      Option.whole(
              "points",
              "Without times, give curves at so many points up to the study's horizon.",
              2,
              MOST_TIMES)
          .labelled("Points, if no times are given")
          .rare();

  /** The largest error of a probability over time. */
  public static final Option<Double> TOLERANCE =
      Option.between(
              Evaluation.TOLERANCE,
              "The largest error allowed in a probability.",
              Double.MIN_NORMAL,
              0.1)
          .orElse("1e-6")
          .labelled("Largest error")
          .rare();

  /**
   * The numerical method. Like {@link #FROM}, the evaluation obeys it, as a setting of the same
   * name.
   */
  public static final Option<String> SOLVER =
      Option.text("solver", "NAME", "A solver from a plug-in; by default Sojourn picks the method.")
          .rare();

  /** The seed of whatever is drawn at random. */
  public static final Option<Long> SEED =
      Option.of("seed", "N", "The seed of the random numbers.", Options::seed)
          .orElse("1")
          .labelled("Seed of a simulation")
          .rare();

  /** How many runs a simulation makes. */
  public static final Option<Integer> RUNS =
      Option.whole(
              Evaluation.RUNS,
              "How many runs a simulation makes; by default as many as its precision needs.",
              1,
              Integer.MAX_VALUE)
          .labelled("Runs of a simulation")
          .rare();

  /** The level of confidence intervals. */
  public static final Option<Double> CONFIDENCE =
      Option.of("confidence", "LEVEL", "The level of the intervals.", Options::confidence)
          .orElse("0.95")
          .labelled("Level of the intervals")
          .rare();

  /**
   * How many markings of a net to explore at most. Like {@link #FROM}, the evaluation obeys it, as
   * a setting of the same name.
   */
  public static final Option<Integer> MAX_MARKINGS =
      Option.whole("max-markings", "Give up on a net that has more markings.", 1, 500_000_000)
          .orElse("20000000")
          .labelled("Most markings to explore")
          .rare();

  /** The measure that an analysis is about; see {@link Measures}. */
  public static final Option<String> MEASURE =
      Option.text(
          "measure",
          Option.MEASURE,
          "A measure of the study, or a formula such as probability(down).");

  /**
   * The actions of a process with choices. Every analysis takes it without listing it, and the
   * evaluation obeys it, as a setting of the same name.
   */
  public static final Option<String> POLICY =
      Option.text(
              "policy",
              Option.POLICY,
              "For a process with choices: its actions, as in worn=service,poor=renew; or best; or a measure such as least_time(port).")
          .labelled("Under the policy");

  /** The code page of a table. */
  public static final Option<Charset> ENCODING =
      Option.of(
          "encoding",
          "NAME",
          "The code page of a table that is not Unicode, such as windows-1250.",
          Options::charset);

  /** The sheet of a workbook. */
  public static final Option<String> SHEET =
      Option.text(
          "sheet", "NAME", "The sheet of a workbook; by default the first that holds a table.");

  private Options() {}

  /** All that an analysis takes: its own, and {@link #POLICY} unless it has one of that name. */
  public static List<Option<?>> of(Analysis analysis) {
    List<Option<?>> own = analysis.options();
    return own.stream().anyMatch(option -> option.name().equals(POLICY.name()))
        ? own
        : Stream.concat(own.stream(), Stream.of(POLICY)).toList();
  }

  /** The quantity that answers {@link #WHERE}. */
  public static Quantity probabilityWhere(Request request) {
    return Quantity.of(
        "probability", "Probability of " + request.arguments().find(WHERE).orElse(""));
  }

  private static long seed(String text) {
    if (!text.strip().matches("-?\\d{1,18}")) {
      throw new IllegalArgumentException("it must be a whole number of up to 18 digits");
    }
    return Long.parseLong(text.strip());
  }

  private static double confidence(String text) {
    double level = Option.number(text);
    if (!(level > 0 && level < 1)) {
      throw new IllegalArgumentException("it must lie between 0 and 1, as 0.95 does");
    }
    return level;
  }

  private static double[] times(String text) {
    double[] times = numbers(text, MOST_TIMES);
    if (times[0] < 0) {
      throw new IllegalArgumentException("a time cannot be negative");
    }
    return times;
  }

  /**
   * Reads at most so many numbers, written as {@link #TIMES} are, and sorts them; for use in a
   * parser.
   */
  public static double[] numbers(String text, int most) {
    Matcher even = EVEN.matcher(text.strip());
    if (even.matches()) {
      return even(
          Option.number(even.group(1)),
          Option.number(even.group(2)),
          even.group(3) == null ? EVEN_POINTS : Integer.parseInt(even.group(3)),
          even.group(4) != null,
          most);
    }
    double[] numbers =
        Arrays.stream(text.split(",", -1))
            .flatMapToDouble(Options::range)
            .limit(most + 1L)
            .toArray();
    if (numbers.length > most) {
      throw new IllegalArgumentException("it has more than the limit of " + most + " points");
    }
    return Arrays.stream(numbers).sorted().distinct().toArray();
  }

  private static double[] even(
      double start, double end, int points, boolean logarithmic, int most) {
    if (!(start < end) || points < 2 || points > most || logarithmic && start <= 0) {
      throw new IllegalArgumentException(
          "the end must lie after the start, above 0 for log, with 2 to " + most + " points");
    }
    return IntStream.range(0, points)
        .mapToDouble(point -> (double) point / (points - 1))
        .map(
            share ->
                logarithmic
                    ? start * Math.pow(end / start, share)
                    : start * (1 - share) + end * share)
        .map(value -> Double.parseDouble(Digits.plain(value)))
        .distinct()
        .toArray();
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

  private static Charset charset(String name) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException("there is no such encoding", unknown);
    }
  }
}
