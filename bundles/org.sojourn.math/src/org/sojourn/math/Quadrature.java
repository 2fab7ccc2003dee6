package org.sojourn.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.math.internal.Require;

/**
 * Integrates several non-negative functions of time at once, by adaptive Gauss-Legendre quadrature.
 * With G the {@link GaussRule}, the error of a panel from a to b with the middle m is taken as
 *
 * <pre>
 * |G(a,m) + G(m,b) − G(a,b)|.
 * </pre>
 *
 * The worst panels are halved until the errors add up to 1e-13 of each integral. A halving costs 48
 * values of the functions.
 *
 * <p>Davis and Rabinowitz, "Methods of Numerical Integration", 2nd edition, Academic Press, 1984.
 */
public final class Quadrature {
  private static final int MOST_PANELS = 20_000;
  private static final double TOLERANCE = 1e-13;

  /** What is accepted when rounding noise in the integrand keeps the tolerance out of reach. */
  private static final double NOISY_TOLERANCE = 1e-10;

  private static final double NEGLIGIBLE = 1e-300;
  private static final double LEAST_OFFSET = 1e-280;

  /** Functions that are cheaper to evaluate together than apart. */
  @FunctionalInterface
  public interface Integrand {
    /** Writes the value of each function at the time. */
    void evaluate(double time, double[] values);
  }

  /** Functions of a time that is given as an origin and a positive offset from it. */
  @FunctionalInterface
  public interface OffsetIntegrand {
    /** Writes the value of each function at the time. */
    void evaluate(double origin, double offset, double[] values);
  }

  private record Anchored(double[] origins, OffsetIntegrand functions) implements Integrand {
    @Override
    public void evaluate(double time, double[] values) {
      functions.evaluate(0, time, values);
    }
  }

  /** Its ends are offsets from its origin. */
  private record Panel(
      double origin, double from, double to, double[] left, double[] right, double[] error) {}

  private final Anchored integrand;
  private final int count;

  private final List<Panel> settled;

  /** The integrals over the panels before each, and over those from each on. */
  private final double[][] before;

  private final double[][] after;

  private Quadrature(Integrand integrand, int count, double[] cuts) {
    this.integrand =
        integrand instanceof Anchored anchored
            ? anchored
            : new Anchored(
                new double[0], (origin, time, values) -> integrand.evaluate(time, values));
    this.count = count;
    settled = refine(cuts);
    int size = settled.size();
    before = new double[size + 1][count];
    after = new double[size + 1][count];
    for (int i = 0; i < size; i++) {
      int back = size - 1 - i;
      for (int k = 0; k < count; k++) {
        before[i + 1][k] = before[i][k] + settled.get(i).left[k] + settled.get(i).right[k];
        after[back][k] =
            after[back + 1][k] + settled.get(back).left[k] + settled.get(back).right[k];
      }
    }
  }

  /**
   * Integrates from the first cut to the last, each function to a relative error of 1e-10 or less.
   *
   * @param count the number of functions
   * @param cuts increasing positive times, between which the functions are smooth
   */
  public static double[] integrate(Integrand integrand, int count, double[] cuts) {
    return of(integrand, count, cuts).upTo(Double.POSITIVE_INFINITY);
  }

  /** Integrates as {@link #integrate} does, and keeps the panels for integrals over a part. */
  public static Quadrature of(Integrand integrand, int count, double[] cuts) {
    Require.atLeast("the number of functions", count, 1);
    Require.increasing("cuts", cuts);
    return new Quadrature(integrand, count, cuts);
  }

  /**
   * Functions that may have a pole just after each of some increasing times. Time is counted from
   * the latest of those, or from 0, and so has as many digits there as it has near 0.
   */
  public static Integrand fromOrigins(double[] origins, OffsetIntegrand functions) {
    return new Anchored(origins.clone(), functions);
  }

  /** The integrals from the first cut to the time. */
  public double[] upTo(double time) {
    int number = locate(time);
    double[] sums = before[number].clone();
    if (isInside(number, time)) {
      Panel panel = settled.get(number);
      addRule(sums, panel.origin, panel.from, time - panel.origin);
    }
    return sums;
  }

  /** The integrals from the time to the last cut. */
  public double[] from(double time) {
    int number = locate(time);
    if (!isInside(number, time)) {
      return after[number].clone();
    }
    double[] sums = after[number + 1].clone();
    Panel panel = settled.get(number);
    addRule(sums, panel.origin, time - panel.origin, panel.to);
    return sums;
  }

  /**
   * The ends and the middles of the panels, between which the functions are as good as polynomials.
   */
  public double[] cuts() {
    return settled.stream()
        .flatMapToDouble(
            panel ->
                DoubleStream.of(panel.from, at(panel.from, panel.to, 0.5), panel.to)
                    .map(offset -> panel.origin + offset))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The number of the first panel that ends after the time. */
  private int locate(double time) {
    Require.number("the time", time);
    int low = 0;
    int high = settled.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time - settled.get(middle).origin >= settled.get(middle).to) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isInside(int number, double time) {
    return number < settled.size() && time - settled.get(number).origin > settled.get(number).from;
  }

  /** In halves, as the panels were judged. */
  private void addRule(double[] sums, double origin, double from, double to) {
    double[] left = rule(origin, from, at(from, to, 0.5));
    double[] right = rule(origin, at(from, to, 0.5), to);
    Arrays.setAll(sums, k -> sums[k] + left[k] + right[k]);
  }

  private List<Panel> firstPanels(double[] cuts) {
    List<Panel> panels = new ArrayList<>();
    double[] origins = integrand.origins;
    double origin = 0;
    int passed = 0;
    for (int i = 1; i < cuts.length; i++) {
      double start = cuts[i - 1];
      do {
        while (passed < origins.length && origins[passed] <= start) {
          origin = origins[passed++];
        }
        double end = passed < origins.length ? Math.min(origins[passed], cuts[i]) : cuts[i];
        double from = origin > 0 && start == origin ? LEAST_OFFSET : start - origin;
        panels.add(panel(origin, from, end - origin, rule(origin, from, end - origin)));
        start = end;
      } while (start < cuts[i]);
    }
    return panels;
  }

  private List<Panel> refine(double[] cuts) {
    List<Panel> panels = firstPanels(cuts);
    while (true) {
      double[] total = new double[count];
      double[] error = new double[count];
      for (Panel panel : panels) {
        for (int k = 0; k < count; k++) {
          total[k] += panel.left[k] + panel.right[k];
          error[k] += panel.error[k];
        }
      }
      boolean exhausted = panels.size() > MOST_PANELS;
      if (within(error, total, exhausted ? NOISY_TOLERANCE : TOLERANCE)) {
        return panels;
      }
      if (exhausted || Arrays.stream(total).anyMatch(sum -> !Double.isFinite(sum))) {
        throw new NumericalException(
            "an integral over the laws does not settle to ten digits; check them for extreme parameters, and a plug-in's law for jumps that it does not give as breakpoints");
      }
      panels = splitWorst(panels, total);
    }
  }

  private List<Panel> splitWorst(List<Panel> panels, double[] total) {
    List<Panel> finer = new ArrayList<>();
    for (Panel panel : panels) {
      if (within(panel.error, total, TOLERANCE / panels.size() / 2)) {
        finer.add(panel);
      } else {
        double middle = at(panel.from, panel.to, 0.5);
        finer.add(panel(panel.origin, panel.from, middle, panel.left));
        finer.add(panel(panel.origin, middle, panel.to, panel.right));
      }
    }
    return finer;
  }

  private static boolean within(double[] error, double[] total, double tolerance) {
    return IntStream.range(0, error.length)
        .allMatch(k -> error[k] <= tolerance * (total[k] + NEGLIGIBLE));
  }

  private Panel panel(double origin, double from, double to, double[] coarse) {
    double middle = at(from, to, 0.5);
    double[] left = rule(origin, from, middle);
    double[] right = rule(origin, middle, to);
    double[] error = new double[count];
    Arrays.setAll(error, k -> Math.abs(left[k] + right[k] - coarse[k]));
    return new Panel(origin, from, to, left, right, error);
  }

  private double[] rule(double origin, double from, double to) {
    double[] sums = new double[count];
    double[] values = new double[count];
    for (int i = 0; i < GaussRule.ORDER; i++) {
      double time = at(from, to, GaussRule.node(i));
      double stretch = isWide(from, to) ? time * (Math.log(to) - Math.log(from)) : to - from;
      integrand.functions.evaluate(origin, time, values);
      for (int k = 0; k < count; k++) {
        sums[k] += GaussRule.weight(i) * stretch * values[k];
      }
    }
    return sums;
  }

  /** Wide panels are spaced in log time, where a pole at zero and a heavy tail are both tame. */
  private static boolean isWide(double from, double to) {
    return to > 4 * from;
  }

  private static double at(double from, double to, double share) {
    return isWide(from, to)
        ? Math.exp(Math.log(from) + share * (Math.log(to) - Math.log(from)))
        : from + share * (to - from);
  }
}
