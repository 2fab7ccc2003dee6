package org.sojourn.stochastic.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;

/** The options and the rows of a first passage, whether it is solved or simulated. */
public final class Passages {
  /** What is to be reached. */
  public static final Option<String> TARGET =
      Option.text("target", Option.CONDITION, "What is to be reached.").labelled("Target to reach");

  /** What must not come first. */
  public static final Option<String> AVOID =
      Option.text("avoid", Option.CONDITION, "What must not be entered on the way.")
          .labelled("Without passing");

  /** The probability of having arrived by a time. */
  public static final Quantity REACHED = Quantity.of("reached-by", "Reached by then");

  /** The probability of not having. */
  public static final Quantity RELIABILITY = Quantity.of("reliability", "Reliability");

  private Passages() {}

  /**
   * The table of the probability, and of the mean and the deviation given arrival. What is NaN is
   * left out.
   */
  public static Table summary(
      String unit,
      Value probability,
      boolean certain,
      Value mean,
      Value deviation,
      List<String> notes) {
    Value endless = Value.of(Double.POSITIVE_INFINITY);
    Map<Quantity, Value> values = new LinkedHashMap<>();
    values.put(Quantity.of("reach-probability", "Probability of reaching it"), probability);
    values.put(Quantity.of("mean-time", "Mean time").in(unit), certain ? mean : endless);
    values.put(
        Quantity.of("time-deviation", "Standard deviation").in(unit),
        certain ? deviation : endless);
    values.put(Quantity.of("mean-time-given-arrival", "Mean time, given arrival").in(unit), mean);
    values.put(
        Quantity.of("time-deviation-given-arrival", "Standard deviation, given arrival").in(unit),
        deviation);
    values.values().removeIf(value -> Double.isNaN(((Value.Numeric) value).number()));
    return new Table(
        "First passage",
        Table.Layout.BY_QUANTITY,
        "Measure",
        values.entrySet().stream()
            .map(each -> Entry.of(each.getKey(), Subject.NONE, each.getValue()))
            .toList(),
        Stream.concat(
                notes.stream(),
                Stream.of("The target may never be reached, so the time has no finite mean.")
                    .filter(any -> !certain))
            .toList());
  }
}
