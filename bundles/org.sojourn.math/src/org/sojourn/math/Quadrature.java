package org.sojourn.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Adaptive Gauss-Legendre integration of several non-negative functions of time at once. */
public final class Quadrature {
  private static final int ORDER = 12;
  private static final int MOST_PANELS = 20_000;
  private static final double TOLERANCE = 1e-13;

  /** What is accepted when rounding noise in the integrand keeps the tolerance out of reach. */
  private static final double NOISY_TOLERANCE = 1e-10;

  private static final double NEGLIGIBLE = 1e-300;
  private static final double[] NODES = new double[ORDER];
  private static final double[] WEIGHTS = new double[ORDER];

  static {
    // Newton's method on the Legendre polynomial, from the cosine estimate of each root.
    for (int i = 0; i < ORDER; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (ORDER + 0.5));
      double slope = 0;
      for (int step = 0; step < 8; step++) {
        double previous = 1;
        double value = x;
        for (int k = 2; k <= ORDER; k++) {
          double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
          previous = value;
          value = next;
        }
        slope = ORDER * (x * value - previous) / (x * x - 1);
        x -= value / slope;
      }
      NODES[i] = (1 + x) / 2;
      WEIGHTS[i] = 1 / ((1 - x * x) * slope * slope);
    }
  }

  /** Functions that are cheaper to evaluate together than apart. */
  @FunctionalInterface
  public interface Integrand {
    /** Writes the value of each function at the time. */
    void evaluate(double time, double[] values);
  }

  private record Panel(double from, double to, double[] left, double[] right, double[] error) {}

  private final Integrand integrand;
  private final int count;

  private Quadrature(Integrand integrand, int count) {
    this.integrand = integrand;
    this.count = count;
  }

  /**
   * Integrates from the first cut to the last, each function to a relative error of 1e-10 or less.
   *
   * @param count the number of functions
   * @param cuts increasing positive times, between which the functions are smooth
   */
  public static double[] integrate(Integrand integrand, int count, double[] cuts) {
    return new Quadrature(integrand, count).refine(cuts);
  }

  private double[] refine(double[] cuts) {
    List<Panel> panels = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      panels.add(panel(cuts[i - 1], cuts[i], rule(cuts[i - 1], cuts[i])));
    }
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
        return total;
      }
      if (exhausted || Arrays.stream(total).anyMatch(sum -> !Double.isFinite(sum))) {
        throw new NumericalException("an integral over the laws does not settle to ten digits");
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
        finer.add(panel(panel.from, middle, panel.left));
        finer.add(panel(middle, panel.to, panel.right));
      }
    }
    return finer;
  }

  private static boolean within(double[] error, double[] total, double tolerance) {
    return IntStream.range(0, error.length)
        .allMatch(k -> error[k] <= tolerance * (total[k] + NEGLIGIBLE));
  }

  private Panel panel(double from, double to, double[] coarse) {
    double middle = at(from, to, 0.5);
    double[] left = rule(from, middle);
    double[] right = rule(middle, to);
    double[] error = new double[count];
    Arrays.setAll(error, k -> Math.abs(left[k] + right[k] - coarse[k]));
    return new Panel(from, to, left, right, error);
  }

  private double[] rule(double from, double to) {
    double[] sums = new double[count];
    double[] values = new double[count];
    for (int i = 0; i < ORDER; i++) {
      double time = at(from, to, NODES[i]);
      double stretch = isWide(from, to) ? time * (Math.log(to) - Math.log(from)) : to - from;
      integrand.evaluate(time, values);
      for (int k = 0; k < count; k++) {
        sums[k] += WEIGHTS[i] * stretch * values[k];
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
