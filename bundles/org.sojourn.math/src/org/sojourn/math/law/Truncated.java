package org.sojourn.math.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.sojourn.math.Digits;
import org.sojourn.math.GaussRule;

/**
 * A law, given that the time lies from min to max, both included. Each probability is a difference
 * within the thinner tail of the whole law, or an integral of its density where that would cancel.
 * Each moment takes one quadrature.
 */
public final class Truncated implements Law {
  /** A smaller part of a law leaves too few digits for its own tails. */
  private static final double LEAST_KEPT = 1e-200;

  /** A difference below this share of its terms has lost too many digits. */
  private static final double CANCELLED = 1e-2;

  /** From this share on, drawing until a time fits is quicker than inverting the survival. */
  private static final double WORTH_REJECTING = 0.005;

  private final Law law;
  private final double min;
  private final double max;

  /** The open end of the range, which leaves a point mass at min inside. */
  private final double below;

  private final double kept;
  private volatile double mean = Double.NaN;
  private volatile double meanSquare = Double.NaN;

  private Truncated(Law law, double min, double max) {
    this.law = law;
    this.min = min;
    this.max = max;
    below = law.atoms().stream().anyMatch(atom -> atom.time() == min) ? Math.nextDown(min) : min;
    kept = between(below, max);
  }

  /**
   * The law within a range, as a law of its own family where there is one.
   *
   * @param max may be infinite
   */
  public static Law of(Law law, double min, double max) {
    Checks.notNegative("min", min);
    if (max != Double.POSITIVE_INFINITY) {
      Checks.range(min, max);
    }
    return part(law, min, max)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "its law has no probability, or next to none, from "
                        + Digits.plain(min)
                        + (Double.isFinite(max) ? " to " + Digits.plain(max) : " on")))
        .law();
  }

  /** The law before it was cut. */
  public Law whole() {
    return law;
  }

  /** The probability of any range, with the law within it; nothing if that is next to 0. */
  public static Optional<Mixture.Part> part(Law law, double min, double max) {
    if (max < min || max < 0) {
      return Optional.empty();
    }
    if (min <= 0 && max == Double.POSITIVE_INFINITY) {
      return Optional.of(new Mixture.Part(1, law));
    }
    if (law instanceof Mixture mixture) {
      return ofMixture(mixture, min, max);
    }
    if (law instanceof Shifted shifted) {
      double from = min - shifted.by();
      for (Atom atom : shifted.law().atoms()) {
        from = shifted.by() + atom.time() == min ? atom.time() : from;
      }
      return part(shifted.law(), from, shifted.unshifted(max))
          .map(part -> new Mixture.Part(part.weight(), Shifted.of(shifted.by(), part.law())));
    }
    if (law instanceof Truncated inner) {
      return part(inner.law, Math.max(min, inner.min), Math.min(max, inner.max))
          .map(part -> new Mixture.Part(part.weight() / inner.kept, part.law()));
    }
    Truncated cut = new Truncated(law, Math.max(0, min), max);
    return cut.kept > LEAST_KEPT
        ? Optional.of(new Mixture.Part(cut.kept, cut.simplest()))
        : Optional.empty();
  }

  private static Optional<Mixture.Part> ofMixture(Mixture mixture, double min, double max) {
    List<Mixture.Part> parts = new ArrayList<>();
    for (Mixture.Part whole : mixture.parts()) {
      part(whole.law(), min, max)
          .ifPresent(
              part -> parts.add(new Mixture.Part(whole.weight() * part.weight(), part.law())));
    }
    double total = parts.stream().mapToDouble(Mixture.Part::weight).sum();
    if (!(total > LEAST_KEPT)) {
      return Optional.empty();
    }
    parts.replaceAll(part -> new Mixture.Part(part.weight() / total, part.law()));
    return Optional.of(
        new Mixture.Part(total, parts.size() == 1 ? parts.get(0).law() : new Mixture(parts)));
  }

  private Law simplest() {
    if (law instanceof Deterministic) {
      return law;
    }
    if (law instanceof Empirical observed) {
      return new Empirical(observed.times().filter(time -> time >= min && time <= max).toArray());
    }
    if (law instanceof Uniform even) {
      return new Uniform(Math.max(min, even.min()), Math.min(max, even.max()));
    }
    return law instanceof Pareto pareto && max == Double.POSITIVE_INFINITY
        ? new Pareto(pareto.shape(), Math.max(min, pareto.scale()))
        : this;
  }

  Law law() {
    return law;
  }

  double max() {
    return max;
  }

  @Override
  public double cdf(double time) {
    return time < min ? 0 : time >= max ? 1 : Math.min(1, between(below, time) / kept);
  }

  @Override
  public double survival(double time) {
    return time < min ? 1 : time >= max ? 0 : Math.min(1, between(time, max) / kept);
  }

  @Override
  public double density(double time) {
    return time < min || time > max ? 0 : law.density(time) / kept;
  }

  /** The probability that the whole law gives to the times after one, and up to another. */
  private double between(double from, double to) {
    if (!(from < to)) {
      return 0;
    }
    double later = from < 0 ? 1 : law.survival(from);
    if (to == Double.POSITIVE_INFINITY) {
      return later;
    }
    double earlier = law.cdf(to);
    double term = Math.min(earlier, later);
    double difference =
        earlier < later ? earlier - (from < 0 ? 0 : law.cdf(from)) : later - law.survival(to);
    if (difference >= CANCELLED * term) {
      return difference;
    }
    double integral = integral(Math.max(0, from), to);
    for (Atom atom : law.atoms()) {
      integral += atom.time() > from && atom.time() <= to ? atom.mass() : 0;
    }
    // An integral that contradicts the difference has missed a peak, and the difference stands.
    return Math.abs(integral - difference) <= 1e-12 * term ? integral : Math.max(0, difference);
  }

  private double integral(double from, double to) {
    for (double bend : law.breakpoints()) {
      if (bend > from && bend < to) {
        return integral(from, bend) + integral(bend, to);
      }
    }
    double sum = 0;
    for (int node = 0; node < GaussRule.ORDER && to > from; node++) {
      sum += GaussRule.weight(node) * law.density(from + (to - from) * GaussRule.node(node));
    }
    return sum * (to - from);
  }

  @Override
  public double mean() {
    if (Double.isNaN(mean)) {
      mean = moment(1);
    }
    return mean;
  }

  @Override
  public double meanSquare() {
    if (Double.isNaN(meanSquare)) {
      meanSquare = moment(2);
    }
    return meanSquare;
  }

  private double moment(int order) {
    return Tails.lacksMoment(this, order)
        ? Double.POSITIVE_INFINITY
        : SubdivisionPoints.moment(this, order);
  }

  @Override
  public List<Atom> atoms() {
    return law.atoms().stream()
        .filter(atom -> atom.time() >= min && atom.time() <= max)
        .map(atom -> new Atom(atom.time(), atom.mass() / kept))
        .toList();
  }

  @Override
  public double[] breakpoints() {
    return DoubleStream.concat(DoubleStream.of(min, max), Arrays.stream(law.breakpoints()))
        .filter(time -> time > 0 && time >= min && time <= max && Double.isFinite(time))
        .sorted()
        .toArray();
  }

  @Override
  public double sample(RandomGenerator random) {
    if (kept < WORTH_REJECTING) {
      return Law.super.sample(random);
    }
    double time;
    do {
      time = law.sample(random);
    } while (time < min || time > max);
    return time;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Truncated that
        && min == that.min
        && max == that.max
        && law.equals(that.law);
  }

  @Override
  public int hashCode() {
    return Objects.hash(law, min, max);
  }

  @Override
  public String toString() {
    return "Truncated[law=" + law + ", min=" + min + ", max=" + max + "]";
  }
}
