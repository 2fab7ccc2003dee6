package org.sojourn.estimation.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Plugins;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;

/** Reads the family that a user asks for: a name, alone or within shifted or truncated. */
public final class FamilyText {
  private FamilyText() {}

  /** All that need no number. */
  public static List<String> choices() {
    return Stream.concat(
            Families.all().stream().map(Family::name),
            bases().filter(any -> isOwn("shifted")).map(base -> "shifted(" + base.name() + ")"))
        .toList();
  }

  /** The family, or an {@link IllegalArgumentException} with the cause. */
  public static Family read(String text) {
    Optional<Family> plain = named(Families.all().stream(), text.strip());
    if (plain.isPresent()) {
      return plain.get();
    }
    try {
      if (Formula.parse(text) instanceof Formula.Call call
          && !call.parts().isEmpty()
          && isOwn(call.function())) {
        if (call.function().equalsIgnoreCase("shifted")) {
          return shifted(call);
        }
        if (call.function().equalsIgnoreCase("truncated")) {
          return truncated(call);
        }
      }
    } catch (FormulaException malformed) {
      throw unknown();
    }
    throw unknown();
  }

  private static Family shifted(Formula.Call call) {
    List<Formula> parts = call.parts();
    Family base = base(parts.get(parts.size() - 1));
    if (parts.size() == 1) {
      return base.equals(Family.EXPONENTIAL)
          ? new ShiftedExponentialFit(new Durations(new double[] {1}))
          : new ThresholdFit(base, 1);
    }
    if (parts.size() > 2 || !call.labels().get(0).matches("(?i)by|")) {
      throw unknown();
    }
    return new ShiftedFit(number(parts.get(0)), base);
  }

  private static Family truncated(Formula.Call call) {
    List<String> labels = call.labels().stream().skip(1).toList();
    if (!String.join(",", labels).matches("(?i)min|max|min,max|max,min")) {
      throw new IllegalArgumentException(
          "truncated needs its bounds by name, as in truncated(lognormal, min=2, max=12)");
    }
    double[] bounds = {0, Double.POSITIVE_INFINITY};
    for (int i = 0; i < labels.size(); i++) {
      bounds[labels.get(i).equalsIgnoreCase("min") ? 0 : 1] = number(call.parts().get(i + 1));
    }
    if (!(bounds[1] > bounds[0])) {
      throw new IllegalArgumentException("max must be above min");
    }
    return new TruncatedFit(base(call.parts().get(0)), bounds[0], bounds[1]);
  }

  private static Stream<Family> bases() {
    return Families.all().stream().filter(ClosedFormFamily.class::isInstance);
  }

  private static Family base(Formula formula) {
    return named(bases(), formula instanceof Formula.Name name ? name.name() : "")
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the law inside it must be one of "
                        + String.join(", ", bases().map(Family::name).toList())
                        + ", with no arguments"));
  }

  private static double number(Formula formula) {
    if (formula instanceof Formula.Literal literal && literal.value() >= 0) {
      return literal.value();
    }
    throw new IllegalArgumentException("a shift or a bound must be a plain number, 0 or more");
  }

  private static Optional<Family> named(Stream<Family> families, String name) {
    return families.filter(family -> family.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Whether no plug-in has taken the name of a law. */
  static boolean isOwn(String law) {
    return LawFamily.named(law).flatMap(Plugins::of).isEmpty();
  }

  private static IllegalArgumentException unknown() {
    return new IllegalArgumentException(
        "it is not one of "
            + String.join(", ", choices())
            + ", nor like shifted(2, weibull) or truncated(lognormal, max=12)");
  }
}
