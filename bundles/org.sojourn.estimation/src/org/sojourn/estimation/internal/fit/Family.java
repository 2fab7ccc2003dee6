package org.sojourn.estimation.internal.fit;

import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Lognormal;
import org.sojourn.math.law.Weibull;

/**
 * The laws that are fitted, each with coordinates in which any value is valid and the likelihood is
 * round.
 */
public enum Family {
  /** The coordinate is the logarithm of the mean. */
  EXPONENTIAL("rate") {
    @Override
    double[] start(double mean, double spread) {
      return new double[] {Math.log(mean)};
    }

    @Override
    double[] parameters(double[] at) {
      return new double[] {Math.exp(-at[0])};
    }

    @Override
    Law law(double[] parameters) {
      return new Exponential(parameters[0]);
    }

    @Override
    double[] information(double[] at) {
      return new double[] {1};
    }

    @Override
    double logDensity(double[] at, Durations ended, double[] slope) {
      double exposure = ended.sum * Math.exp(-at[0]);
      slope[0] = exposure - ended.count;
      return -ended.count * at[0] - exposure;
    }

    @Override
    Survival survival(double[] at) {
      double rate = Math.exp(-at[0]);
      return (time, log, slope) -> {
        slope[0] = rate * time;
        return -slope[0];
      };
    }
  },
  /** The logarithms of the scale and the shape. */
  WEIBULL("shape", "scale") {
    @Override
    double[] start(double mean, double spread) {
      return new double[] {
        Math.log(mean) - LogGamma.value(1 + spread / EXPONENTIAL_SPREAD),
        Math.log(EXPONENTIAL_SPREAD / spread)
      };
    }

    @Override
    double[] parameters(double[] at) {
      return new double[] {Math.exp(at[1]), Math.exp(at[0])};
    }

    @Override
    Law law(double[] parameters) {
      return new Weibull(parameters[0], parameters[1]);
    }

    @Override
    double[] information(double[] at) {
      return new double[] {Math.exp(2 * at[1]), 1.8};
    }

    @Override
    double logDensity(double[] at, Durations ended, double[] slope) {
      double shape = Math.exp(at[1]);
      double hazard = 0;
      double weighted = 0;
      for (int i = 0; i < ended.logs.length; i++) {
        double score = shape * (ended.logs[i] - at[0]);
        double term = ended.counts[i] * Math.exp(score);
        hazard += term;
        weighted += term * score;
      }
      double scores = ended.count * shape * (ended.meanLog - at[0]);
      slope[0] = shape * (hazard - ended.count);
      slope[1] = ended.count + scores - weighted;
      return ended.count * (at[1] - ended.meanLog) + scores - hazard;
    }

    @Override
    Survival survival(double[] at) {
      double shape = Math.exp(at[1]);
      return (time, log, slope) -> {
        double score = shape * (log - at[0]);
        double hazard = Math.exp(score);
        slope[0] = shape * hazard;
        slope[1] = -score * hazard;
        return -hazard;
      };
    }
  },
  /** The logarithms of the mean and the shape. */
  GAMMA("shape", "scale") {
    @Override
    double[] start(double mean, double spread) {
      return new double[] {Math.log(mean), Math.log(0.4 + 1 / (spread * spread))};
    }

    @Override
    double[] parameters(double[] at) {
      return new double[] {Math.exp(at[1]), Math.exp(at[0] - at[1])};
    }

    @Override
    Law law(double[] parameters) {
      return new org.sojourn.math.law.Gamma(parameters[0], parameters[1]);
    }

    @Override
    double[] information(double[] at) {
      return new double[] {Math.exp(at[1]), 0.6};
    }

    @Override
    double logDensity(double[] at, Durations ended, double[] slope) {
      double shape = Math.exp(at[1]);
      double ratio = ended.sum / ended.count * Math.exp(-at[0]);
      double inner = at[1] - at[0] + ended.meanLog - ratio;
      slope[0] = ended.count * shape * (ratio - 1);
      slope[1] = ended.count * shape * (inner + 1 - Digamma.value(shape));
      return ended.count * (shape * inner - ended.meanLog - LogGamma.value(shape));
    }

    @Override
    Survival survival(double[] at) {
      double shape = Math.exp(at[1]);
      double rate = Math.exp(at[1] - at[0]);
      double logGamma = LogGamma.value(shape);
      return (time, log, slope) -> {
        double x = rate * time;
        double value = logTail(shape, x);
        slope[0] = Math.exp(shape * Math.log(x) - x - logGamma - value);
        // The derivative by the shape has no closed form.
        slope[1] =
            (logTail(shape * (1 + NUDGE), x * (1 + NUDGE))
                    - logTail(shape * (1 - NUDGE), x * (1 - NUDGE)))
                / (2 * NUDGE);
        return value;
      };
    }
  },
  /** The mean of the logarithm, and the logarithm of its deviation. */
  LOGNORMAL("mu", "sigma") {
    @Override
    double[] start(double mean, double spread) {
      return new double[] {Math.log(mean) - spread * spread / 2, Math.log(spread)};
    }

    @Override
    double[] parameters(double[] at) {
      return new double[] {at[0], Math.exp(at[1])};
    }

    @Override
    Law law(double[] parameters) {
      return new Lognormal(parameters[0], parameters[1]);
    }

    @Override
    double[] information(double[] at) {
      return new double[] {Math.exp(-2 * at[1]), 2};
    }

    @Override
    double logDensity(double[] at, Durations ended, double[] slope) {
      double precision = Math.exp(-2 * at[1]);
      double offset = ended.meanLog - at[0];
      double square = (ended.logVariance + offset * offset) * precision;
      slope[0] = ended.count * offset * precision;
      slope[1] = ended.count * (square - 1);
      return -ended.count * (ended.meanLog + at[1] + (Math.log(2 * Math.PI) + square) / 2);
    }

    @Override
    Survival survival(double[] at) {
      double sigma = Math.exp(at[1]);
      return (time, log, slope) -> {
        double z = (log - at[0]) / sigma;
        double value =
            z > 0
                ? Math.log(Erfcx.value(z / Math.sqrt(2)) / 2) - z * z / 2
                : Math.log1p(-Erfc.value(-z / Math.sqrt(2)) / 2);
        double hazard = Math.exp(-z * z / 2 - value) / Math.sqrt(2 * Math.PI);
        slope[0] = hazard / sigma;
        slope[1] = hazard * z;
        return value;
      };
    }
  };

  /** The deviation of the logarithm of an exponential time. */
  static final double EXPONENTIAL_SPREAD = Math.PI / Math.sqrt(6);

  private static final double NUDGE = 1e-5;

  /** The logarithm of a survival, which also writes its derivatives by the coordinates. */
  interface Survival {
    double log(double time, double logTime, double[] slope);
  }

  private final List<String> names;

  Family(String... names) {
    this.names = List.of(names);
  }

  /** The name of the law in a formula. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names of its parameters. */
  public List<String> names() {
    return names;
  }

  /** The coordinates of a law with about that mean, and that deviation of its logarithm. */
  abstract double[] start(double mean, double spread);

  abstract double[] parameters(double[] at);

  abstract Law law(double[] parameters);

  /** About how sharply one complete stay tells each coordinate. */
  abstract double[] information(double[] at);

  /** The logarithm of the density of all the stays, which also writes its derivatives. */
  abstract double logDensity(double[] at, Durations ended, double[] slope);

  abstract Survival survival(double[] at);

  /**
   * The logarithm of the upper incomplete gamma ratio, by its leading term where that underflows.
   */
  private static double logTail(double shape, double x) {
    double tail = RegularizedGamma.Q.value(shape, Math.min(x, 1e100));
    return tail > 1e-290
        ? Math.log(tail)
        : shape * Math.log(x) - x - LogGamma.value(shape) - Math.log(x - shape + 1);
  }
}
