package org.sojourn.core.analysis;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.math.Digits;
import org.sojourn.model.Model;
import org.sojourn.model.Study;

/** The times at which an analysis gives its curves. */
public final class TimePoints {
  private static final int MOST_VALUES = 5_000_000;
  private static final int DEFAULT_POINTS = 11;

  private TimePoints() {}

  /** Those that were given, or else even steps to the study's horizon, if it has one. */
  public static Optional<double[]> asked(Request request) {
    Study study = request.evaluation().study();
    return request
        .arguments()
        .find(Options.TIMES)
        .or(
            () -> {
              if (Studies.isBlank(study.getHorizon())) {
                return Optional.empty();
              }
              double horizon = request.evaluation().number(study, "horizon", study.getHorizon());
              if (horizon <= 0) {
                throw new StudyException(
                    study, "its horizon is " + Digits.plain(horizon), "Make it a time above 0.");
              }
              return Optional.of(steps(request, horizon));
            });
  }

  /** Even steps to a round time that is at least as late as the one given. */
  public static double[] past(Request request, double time) {
    double decade = Math.pow(10, Math.floor(Math.log10(time)));
    return steps(
        request,
        time > 0 && Double.isFinite(time)
            ? DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(round -> round >= time)
                .findFirst()
                .orElse(time)
            : 1);
  }

  /**
   * Throws a {@link StudyException} if so many curves at so many times would be too large a result.
   */
  public static void checkSize(Model model, double[] times, long curves) {
    if (times.length * curves > MOST_VALUES) {
      throw new StudyException(
          model,
          curves
              + " curves at "
              + times.length
              + " times are more than the limit of "
              + MOST_VALUES
              + " values",
          "Ask for fewer times.");
    }
  }

  private static double[] steps(Request request, double horizon) {
    int steps = request.arguments().find(Options.POINTS).orElse(DEFAULT_POINTS) - 1;
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> Double.parseDouble(Digits.plain(horizon * step / steps)))
        .toArray();
  }
}
