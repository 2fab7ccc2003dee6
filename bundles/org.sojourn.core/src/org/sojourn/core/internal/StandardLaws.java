package org.sojourn.core.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.evaluation.Distribution;
import org.sojourn.core.evaluation.LawArguments;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.math.law.Beta;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Empirical;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Gamma;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.LogLogistic;
import org.sojourn.math.law.Lognormal;
import org.sojourn.math.law.Pareto;
import org.sojourn.math.law.Triangular;
import org.sojourn.math.law.TruncatedNormal;
import org.sojourn.math.law.Uniform;
import org.sojourn.math.law.Weibull;

/** The families of laws that come with Sojourn. */
public abstract class StandardLaws implements LawFamily {
  private final String name;
  private final String example;
  private final List<String> parameters;
  private final Function<LawArguments, Law> maker;

  StandardLaws(String example, Function<LawArguments, Law> maker, String... parameters) {
    this.example = example;
    this.maker = maker;
    this.parameters = List.of(parameters);
    name = example.substring(0, example.indexOf('('));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public String example() {
    return example;
  }

  @Override
  public Law create(LawArguments arguments) {
    return maker.apply(arguments);
  }

  @Override
  public Distribution distribution(LawArguments arguments) {
    return PiecedDistribution.of(0, create(arguments));
  }

  /** How far a range that starts below zero lies from one that starts at zero. */
  private static double shift(LawArguments given) {
    double min = given.number("min");
    if (min < 0 && given.number("max") <= min) {
      throw new IllegalArgumentException("max must be above min");
    }
    return Math.min(0, min);
  }

  private static Distribution shifted(Law law, double shift) {
    return PiecedDistribution.of(shift, law);
  }

  /** By rate or by mean, which must be named as either is a common habit. */
  public static final class ExponentialFamily extends StandardLaws {
    public ExponentialFamily() {
      super("exponential(mean=100)", ExponentialFamily::make, "rate", "mean");
    }

    private static Law make(LawArguments given) {
      if (given.count() != 1 || !given.names("rate") && !given.names("mean")) {
        throw given.misuse("needs either rate= or mean=");
      }
      return given.names("rate")
          ? new Exponential(given.number("rate"))
          : Exponential.withMean(given.number("mean"));
    }
  }

  /** See {@link Weibull}. */
  public static final class WeibullFamily extends StandardLaws {
    public WeibullFamily() {
      super(
          "weibull(shape=2, scale=100)",
          given -> new Weibull(given.number("shape"), given.number("scale")),
          "shape",
          "scale");
    }
  }

  /** See {@link Beta}. */
  public static final class BetaFamily extends StandardLaws {
    public BetaFamily() {
      super("beta(a=2, b=8)", given -> new Beta(given.number("a"), given.number("b")), "a", "b");
    }
  }

  /** See {@link Gamma}. */
  public static final class GammaFamily extends StandardLaws {
    public GammaFamily() {
      super(
          "gamma(shape=2, scale=50)",
          given -> new Gamma(given.number("shape"), given.number("scale")),
          "shape",
          "scale");
    }
  }

  /** A gamma law by its stages. */
  public static final class ErlangFamily extends StandardLaws {
    public ErlangFamily() {
      super(
          "erlang(stages=3, rate=0.03)",
          given -> Gamma.erlang(given.number("stages"), given.number("rate")),
          "stages",
          "rate");
    }
  }

  /** See {@link Lognormal}. */
  public static final class LognormalFamily extends StandardLaws {
    public LognormalFamily() {
      super(
          "lognormal(mu=4.5, sigma=0.5)",
          given -> new Lognormal(given.number("mu"), given.number("sigma")),
          "mu",
          "sigma");
    }
  }

  /** See {@link TruncatedNormal}. */
  public static final class NormalFamily extends StandardLaws {
    /** No number can hold the probability beyond so many deviations. */
    private static final double REACH = 40;

    public NormalFamily() {
      super(
          "normal(mean=100, sd=20)",
          given -> new TruncatedNormal(given.number("mean"), given.number("sd")),
          "mean",
          "sd");
    }

    @Override
    public Distribution distribution(LawArguments given) {
      double mean = given.number("mean");
      double sd = new TruncatedNormal(Math.abs(mean), given.number("sd")).sd();
      return new PiecedDistribution(
          random -> random.nextGaussian(mean, sd),
          List.of(
              new PiecedDistribution.Piece(
                  1, mean - REACH * sd, new TruncatedNormal(REACH * sd, sd))));
    }
  }

  /** See {@link Uniform}. */
  public static final class UniformFamily extends StandardLaws {
    public UniformFamily() {
      super(
          "uniform(min=50, max=150)",
          given -> new Uniform(given.number("min"), given.number("max")),
          "min",
          "max");
    }

    @Override
    public Distribution distribution(LawArguments given) {
      double shift = shift(given);
      return shifted(new Uniform(given.number("min") - shift, given.number("max") - shift), shift);
    }
  }

  /** See {@link Triangular}. */
  public static final class TriangularFamily extends StandardLaws {
    public TriangularFamily() {
      super(
          "triangular(min=50, mode=80, max=170)",
          given -> new Triangular(given.number("min"), given.number("mode"), given.number("max")),
          "min",
          "mode",
          "max");
    }

    @Override
    public Distribution distribution(LawArguments given) {
      double shift = shift(given);
      return shifted(
          new Triangular(
              given.number("min") - shift,
              given.number("mode") - shift,
              given.number("max") - shift),
          shift);
    }
  }

  /** See {@link Deterministic}. */
  public static final class DeterministicFamily extends StandardLaws {
    public DeterministicFamily() {
      super("deterministic(value=100)", given -> new Deterministic(given.number("value")), "value");
    }

    @Override
    public Distribution distribution(LawArguments given) {
      double value = given.number("value");
      return PiecedDistribution.ofValues(random -> value, value);
    }
  }

  /** See {@link Pareto}. */
  public static final class ParetoFamily extends StandardLaws {
    public ParetoFamily() {
      super(
          "pareto(shape=3, scale=60)",
          given -> new Pareto(given.number("shape"), given.number("scale")),
          "shape",
          "scale");
    }
  }

  /** See {@link LogLogistic}. */
  public static final class LogLogisticFamily extends StandardLaws {
    public LogLogisticFamily() {
      super(
          "loglogistic(shape=4, scale=90)",
          given -> new LogLogistic(given.number("shape"), given.number("scale")),
          "shape",
          "scale");
    }
  }

  /** The observed times. */
  public static final class EmpiricalFamily extends StandardLaws {
    public EmpiricalFamily() {
      super(
          "empirical(80, 95, 125)",
          given ->
              new Empirical(
                  IntStream.range(0, given.count()).mapToDouble(given::number).toArray()));
    }

    @Override
    public Distribution distribution(LawArguments given) {
      double[] values = IntStream.range(0, given.count()).mapToDouble(given::number).toArray();
      return PiecedDistribution.ofValues(random -> values[random.nextInt(values.length)], values);
    }
  }
}
