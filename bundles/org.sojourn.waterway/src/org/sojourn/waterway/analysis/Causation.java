package org.sojourn.waterway.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Request;
import org.sojourn.model.Model;
import org.sojourn.waterway.model.Meeting;

/** The causation factors in force: those of the option, or else the waterway's. */
public final class Causation {
  private static final List<String> WORDS =
      Arrays.stream(Meeting.values()).map(Meeting::word).toList();

  static final Option<Map<Meeting, Double>> OPTION =
      Option.of(
              "causation",
              "KIND=FACTOR",
              "Causation factors in place of the study's. The standard is head-on=5e-5,overtaking=1.1e-4,crossing=1.3e-4.",
              Causation::parse)
          .labelled("Other causation factors");

  private Causation() {}

  /** The factor of each way of meeting, for the request's waterway. */
  public static ToDoubleFunction<Meeting> of(Request request) {
    Map<Meeting, Double> factors = new EnumMap<>(Meeting.class);
    request.arguments().find(OPTION).ifPresent(factors::putAll);
    for (Meeting meeting : Meeting.values()) {
      factors.computeIfAbsent(
          meeting, any -> meeting.causation(request.evaluation(), request.model(Model.class)));
    }
    return factors::get;
  }

  private static Map<Meeting, Double> parse(String text) {
    Map<Meeting, Double> factors = new EnumMap<>(Meeting.class);
    for (String part : text.split(",", -1)) {
      String[] sides = part.split("=", 2);
      String word = sides[0].strip().toLowerCase(Locale.ROOT);
      if (sides.length < 2) {
        throw new IllegalArgumentException(
            "write each factor after its kind, as in head-on=5e-5,crossing=1.3e-4");
      }
      if (!WORDS.contains(word)) {
        throw new IllegalArgumentException(
            Names.quote(word) + " is not one of " + String.join(", ", WORDS));
      }
      double factor = Option.number(sides[1]);
      if (factor < 0 || factor > 1) {
        throw new IllegalArgumentException("a causation factor is a probability, from 0 to 1");
      }
      if (factors.put(Meeting.values()[WORDS.indexOf(word)], factor) != null) {
        throw new IllegalArgumentException("it gives " + word + " twice");
      }
    }
    return factors;
  }
}
