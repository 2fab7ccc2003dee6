package org.sojourn.math.law;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.sojourn.math.internal.Require;

/**
 * A fixed time, and then a time of another law. That law is never a mixture or shifted itself, so
 * that {@link Onsets} finds every shift at the top of a law.
 */
public final class Shifted implements Law {
  private final double by;
  private final Law law;

  /** The times of the point masses before the shift. */
  private final double[] jumps;

  private Shifted(double by, Law law) {
    this.by = by;
    this.law = law;
    jumps = law.atoms().stream().mapToDouble(Atom::time).toArray();
  }

  /** The law moved later by a time, as a law of its own family where there is one. */
  public static Law of(double by, Law law) {
    Checks.notNegative("by", by);
    if (by == 0) {
      return law;
    }
    if (law instanceof Mixture mixture) {
      return new Mixture(
          mixture.parts().stream()
              .map(part -> new Mixture.Part(part.weight(), of(by, part.law())))
              .toList());
    }
    if (law instanceof Shifted shifted) {
      return of(by + shifted.by, shifted.law);
    }
    if (law instanceof Deterministic fixed) {
      return new Deterministic(by + fixed.value());
    }
    if (law instanceof Empirical observed) {
      return new Empirical(observed.times().map(time -> by + time).toArray());
    }
    if (law instanceof Uniform even && by + even.max() > by + even.min()) {
      return new Uniform(by + even.min(), by + even.max());
    }
    return new Shifted(by, law);
  }

  /** The fixed time. */
  public double by() {
    return by;
  }

  /** The law of the time that follows it. */
  public Law law() {
    return law;
  }

  @Override
  public double cdf(double time) {
    return time < by ? 0 : law.cdf(unshifted(time));
  }

  @Override
  public double survival(double time) {
    return time < by ? 1 : law.survival(unshifted(time));
  }

  @Override
  public double density(double time) {
    return time <= by ? 0 : law.density(time - by);
  }

  /** The difference is rounded, and must stay on the same side of each point mass as the time. */
  double unshifted(double time) {
    double rest = time - by;
    for (double jump : jumps) {
      rest = by + jump <= time ? Math.max(rest, jump) : Math.min(rest, Math.nextDown(jump));
    }
    return rest;
  }

  @Override
  public double mean() {
    return by + law.mean();
  }

  @Override
  public double meanSquare() {
    return by * (by + 2 * law.mean()) + law.meanSquare();
  }

  @Override
  public List<Atom> atoms() {
    return law.atoms().stream().map(atom -> new Atom(by + atom.time(), atom.mass())).toList();
  }

  @Override
  public double[] breakpoints() {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(law.breakpoints()))
        .map(time -> by + time)
        .toArray();
  }

  @Override
  public double sample(RandomGenerator random) {
    return by + law.sample(random);
  }

  @Override
  public Law after(double elapsed) {
    Require.notNegative("the elapsed time", elapsed);
    return elapsed < by || elapsed == by && law.cdf(0) == 0
        ? of(by - elapsed, law)
        : law.after(unshifted(elapsed));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Shifted that && by == that.by && law.equals(that.law);
  }

  @Override
  public int hashCode() {
    return Objects.hash(by, law);
  }

  @Override
  public String toString() {
    return "Shifted[by=" + by + ", law=" + law + "]";
  }
}
