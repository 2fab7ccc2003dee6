package org.sojourn.model.edit.assist;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Plugins;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.math.Digits;

/** Laws of each family that have a given mean, to put in place of another. */
public final class LawChoices {
  private LawChoices() {}

  /** A law of every family that can be given any mean. Their spreads are only a start. */
  public static List<String> withMean(double mean) {
    String same = written(mean);
    return Stream.of(
            "exponential(mean=" + same + ")",
            // The mean of a Weibull law of shape 2 is its scale times half the root of pi.
            "weibull(shape=2, scale=" + written(2 * mean / Math.sqrt(Math.PI)) + ")",
            "gamma(shape=2, scale=" + written(mean / 2) + ")",
            "erlang(stages=3, rate=" + written(3 / mean) + ")",
            "lognormal(mu=" + written(Math.log(mean) - 0.125) + ", sigma=0.5)",
            "normal(mean=" + same + ", sd=" + written(mean / 10) + ")",
            "uniform(min=" + written(mean / 2) + ", max=" + written(1.5 * mean) + ")",
            "triangular(min="
                + written(mean / 2)
                + ", mode="
                + same
                + ", max="
                + written(1.5 * mean)
                + ")",
            "deterministic(value=" + same + ")",
            "pareto(shape=3, scale=" + written(mean / 1.5) + ")",
            "loglogistic(shape=4, scale=" + written(mean * Math.sqrt(8) / Math.PI) + ")",
            "shifted(" + written(mean / 2) + ", exponential(mean=" + written(mean / 2) + "))",
            "truncated(normal(mean="
                + same
                + ", sd="
                + written(mean / 4)
                + "), min="
                + written(mean / 2)
                + ", max="
                + written(1.5 * mean)
                + ")")
        // A plug-in's law of such a name may have another mean.
        .filter(
            law ->
                LawFamily.named(law.substring(0, law.indexOf('('))).flatMap(Plugins::of).isEmpty())
        .toList();
  }

  /** The examples of all other families, each of which has a mean of its own. */
  public static List<String> others() {
    List<String> scalable = withMean(1);
    return LawFamily.inUse().stream()
        .filter(family -> scalable.stream().noneMatch(law -> law.startsWith(family.name() + "(")))
        .map(LawFamily::example)
        .toList();
  }

  private static String written(double number) {
    return Digits.trimmed(number, 7);
  }
}
