package org.sojourn.estimation.internal;

import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Sheet;

/** The command {@code estimate}. */
public final class LogEstimator implements Estimator {
  private static final Option<String> METHOD =
      Option.choice("method", "The estimator; counts uses complete stays only.", List.of("counts"))
          .mandatory();
  private static final Option<Double> CONFIDENCE =
      Option.of("confidence", "LEVEL", "The level of the intervals.", LogEstimator::level)
          .orElse("0.95");

  @Override
  public String id() {
    return "estimate";
  }

  @Override
  public String title() {
    return "Estimate from a log";
  }

  @Override
  public String description() {
    return "A process from a log of unit, timestamp and state.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        METHOD,
        LogOptions.UNIT,
        LogOptions.STATE,
        LogOptions.TIME,
        CONFIDENCE,
        LogOptions.TIME_UNIT,
        LogOptions.DATES,
        LogOptions.ZONE,
        LogOptions.FIRST_STAY);
  }

  @Override
  public Estimate estimate(String name, Sheet data, Arguments arguments, Findings warnings) {
    return new Counts(EventLog.read(data, arguments, warnings), arguments.get(CONFIDENCE), warnings)
        .estimate(name);
  }

  private static double level(String text) {
    double level = Option.number(text);
    if (level <= 0 || level >= 1) {
      throw new IllegalArgumentException("it must lie between 0 and 1, as 0.95 does");
    }
    return level;
  }
}
