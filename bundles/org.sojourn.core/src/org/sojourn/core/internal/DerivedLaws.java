package org.sojourn.core.internal;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.evaluation.Distribution;
import org.sojourn.core.evaluation.LawArguments;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Mixture;
import org.sojourn.math.law.Shifted;
import org.sojourn.math.law.Truncated;

/** The families that make a law of other laws. */
public final class DerivedLaws {
  private DerivedLaws() {}

  /** Weights and laws in turn. */
  public static final class MixtureFamily extends StandardLaws {
    public MixtureFamily() {
      super(
          "mixture(0.7, exponential(mean=10), 0.3, deterministic(value=50))",
          given -> mix(given, part -> given.law(2 * part + 1)));
    }

    @Override
    public Distribution distribution(LawArguments given) {
      return PiecedDistribution.mixed(
          mix(given, Deterministic::new),
          IntStream.range(0, given.count() / 2)
              .mapToObj(part -> given.distribution(2 * part + 1))
              .toList());
    }

    private static Law mix(LawArguments given, IntFunction<Law> laws) {
      if (given.count() % 2 != 0) {
        throw given.misuse("needs weights and laws in turn");
      }
      return new Mixture(
          IntStream.range(0, given.count() / 2)
              .mapToObj(i -> new Mixture.Part(given.number(2 * i), laws.apply(i)))
              .toList());
    }
  }

  /** See {@link Shifted}. */
  public static final class ShiftedFamily extends StandardLaws {
    public ShiftedFamily() {
      super("shifted(20, weibull(shape=2, scale=90))", ShiftedFamily::make, "by", "law");
    }

    private static Law make(LawArguments given) {
      Law law = given.law(given.position("law"));
      return Shifted.of(given.number("by"), law);
    }

    @Override
    public Distribution distribution(LawArguments given) {
      Distribution whole = given.distribution(given.position("law"));
      return PiecedDistribution.shifted(given.number("by"), whole);
    }
  }

  /** See {@link Truncated}. */
  public static final class TruncatedFamily extends StandardLaws {
    public TruncatedFamily() {
      super(
          "truncated(lognormal(mu=4.5, sigma=0.5), min=50, max=200)",
          given ->
              Truncated.of(
                  given.law(given.position("law")),
                  bound(given, "min", 0),
                  bound(given, "max", Double.POSITIVE_INFINITY)),
          "law",
          "min",
          "max");
    }

    @Override
    public Distribution distribution(LawArguments given) {
      return PiecedDistribution.truncated(
          given.distribution(given.position("law")),
          bound(given, "min", Double.NEGATIVE_INFINITY),
          bound(given, "max", Double.POSITIVE_INFINITY));
    }

    private static double bound(LawArguments given, String name, double otherwise) {
      if (given.count() == 1) {
        throw given.misuse("needs min=, max= or both");
      }
      return given.has(name) ? given.number(name) : otherwise;
    }
  }
}
