package org.sojourn.math.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.sojourn.math.GaussRule;
import org.sojourn.math.Quadrature;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Onsets;
import org.sojourn.math.law.SubdivisionPoints;

/**
 * The alpha factors of a timer: the probabilities that a uniformised chain of the rate q makes k
 * jumps before the timer expires, and the mean times that the timer runs after k jumps,
 *
 * <pre>
 * α(k) = ∫ e^(−qt) (qt)^k / k! dF(t),
 * ᾱ(k) = ∫ e^(−qt) (qt)^k / k! (1 − F(t)) dt,
 * </pre>
 *
 * and the same with t and t² under the integral. Jumps are counted up to a last one. A fixed delay
 * has a closed form. Any other law takes Gauss's rule, with one set of {@link PoissonWeights} at
 * each node.
 *
 * <p>German, "Performance Analysis of Communication Systems: Modeling with Non-Markovian Stochastic
 * Petri Nets", Wiley, 2000.
 */
final class AlphaFactors {
  /** Jumps are followed until they are so unlikely, which keeps the digits of rare outcomes. */
  static final double RARE = 1e-150;

  static final int MOMENTS = 3;

  private static final double LATEST = 1e100;

  /** A law with more than this survival at this time may have part of a moment beyond the cuts. */
  private static final double HEAVY_SURVIVAL = 1e-200;

  private static final double HEAVY_TIME = 1e60;

  private final Law law;
  private final double rate;
  private final int last;
  private final Supplier<double[]> lawCuts;
  private double[] cuts;

  /** By the power of time, and by jumps: the integral against the law, and against its survival. */
  private final double[][] expiring;

  private final double[][] running;

  /** Hears of a node of a rule of integration. */
  interface NodeVisitor {
    void visit(double time, double weight);
  }

  /** Takes the law's own {@link #cuts(Law)}. */
  AlphaFactors(Law law, Supplier<double[]> lawCuts, double rate, int last) {
    this.law = law;
    this.rate = rate;
    this.last = last;
    this.lawCuts = lawCuts;
    expiring = new double[MOMENTS][last + 1];
    running = new double[MOMENTS][last + 1];
    law.atoms().forEach(atom -> add(atom.time(), atom.mass(), 0));
    if (law.atoms().stream().mapToDouble(Law.Atom::mass).sum() == 1
        && law.atoms().stream().allMatch(atom -> isCounting(atom.time(), atom.time()))) {
      law.atoms().forEach(this::runUntil);
    } else {
      integrate();
      if (law.survival(HEAVY_TIME) > HEAVY_SURVIVAL) {
        addTail(expiring[0], 1);
        addTail(expiring[1], law.mean());
        addTail(running[0], law.mean());
        addTail(expiring[2], law.meanSquare());
      }
    }
  }

  private AlphaFactors(AlphaFactors wider, int last) {
    law = wider.law;
    rate = wider.rate;
    lawCuts = wider.lawCuts;
    this.last = last;
    expiring = Arrays.stream(wider.expiring).map(this::folded).toArray(double[][]::new);
    running = Arrays.stream(wider.running).map(this::folded).toArray(double[][]::new);
  }

  /** The same, with jumps counted only up to an earlier last one. */
  AlphaFactors upTo(int earlier) {
    return earlier == last ? this : new AlphaFactors(this, earlier);
  }

  private double[] folded(double[] factors) {
    double[] fewer = Arrays.copyOf(factors, last + 1);
    for (int k = last + 1; k < factors.length; k++) {
      fewer[last] += factors[k];
    }
    return fewer;
  }

  /** The times between which the law is as good as a polynomial. */
  static double[] cuts(Law law) {
    double[] marks = SubdivisionPoints.of(List.of(law));
    double[] onsets = Onsets.of(List.of(law));
    double[] cuts =
        Quadrature.of(
                Quadrature.fromOrigins(
                    onsets,
                    (origin, offset, values) -> {
                      values[0] = Onsets.density(law, origin, offset);
                      values[1] = Onsets.survival(law, origin, offset);
                      values[2] = (origin + offset) * values[1];
                      values[3] = (origin + offset) * values[2];
                    }),
                4,
                Arrays.stream(marks).map(mark -> Math.min(mark, LATEST)).distinct().toArray())
            .cuts();
    // Panels double in width from one rounding after an onset, where the density may have a pole.
    DoubleStream graded =
        Arrays.stream(onsets)
            .flatMap(
                onset ->
                    DoubleStream.iterate(
                            Math.ulp(onset), offset -> offset < 8 * onset, offset -> 2 * offset)
                        .map(offset -> onset + offset))
            .filter(cut -> cut < cuts[cuts.length - 1]);
    return DoubleStream.concat(Arrays.stream(cuts), graded).sorted().distinct().toArray();
  }

  /** The panel at an onset is one rounding wide, and so its probability counts as a point mass. */
  private void integrate() {
    double[] onsets = Onsets.of(List.of(law));
    double[] ends = cuts();
    int passed = 0;
    for (int i = 1; i < ends.length; i++) {
      while (passed < onsets.length && onsets[passed] <= ends[i - 1]) {
        passed++;
      }
      double origin = passed == 0 ? 0 : onsets[passed - 1];
      if (passed > 0 && ends[i - 1] == origin) {
        double mass = law.cdf(ends[i]) - law.cdf(origin);
        for (Law.Atom atom : law.atoms()) {
          mass -= atom.time() == ends[i] ? atom.mass() : 0;
        }
        add(origin, Math.max(0, mass), (ends[i] - origin) * law.survival(origin));
      } else {
        forEachNode(
            new double[] {ends[i - 1] - origin, ends[i] - origin},
            (offset, weight) ->
                add(
                    origin + offset,
                    weight * Onsets.density(law, origin, offset),
                    weight * Onsets.survival(law, origin, offset)));
      }
    }
  }

  /** Goes through Gauss's rule between each two cuts. */
  static void forEachNode(double[] cuts, NodeVisitor visitor) {
    for (int i = 1; i < cuts.length; i++) {
      double width = cuts[i] - cuts[i - 1];
      for (int node = 0; node < GaussRule.ORDER; node++) {
        visitor.visit(cuts[i - 1] + width * GaussRule.node(node), width * GaussRule.weight(node));
      }
    }
  }

  Law law() {
    return law;
  }

  double rate() {
    return rate;
  }

  int last() {
    return last;
  }

  /** From 0 on, the times between which both the law and the jumps are smooth. */
  synchronized double[] cuts() {
    if (cuts == null) {
      double[] coarse = lawCuts.get();
      DoubleStream.Builder finer = DoubleStream.builder().add(0);
      for (int i = 1; i < coarse.length; i++) {
        split(coarse[i - 1], coarse[i], finer);
      }
      cuts = finer.build().toArray();
    }
    return cuts;
  }

  /** By jumps, a moment of the time at which the law ends after so many. */
  double[] expiring(int power) {
    return expiring[power];
  }

  /** By jumps, the integral of a power of the time while the law runs after so many. */
  double[] running(int power) {
    return running[power];
  }

  PoissonWeights at(double time, double negligible) {
    return PoissonWeights.upTo(last, rate * time, negligible);
  }

  /** What the integrals lack of a moment lies beyond the cuts, and so after the last jump. */
  private void addTail(double[] factors, double moment) {
    double found = Arrays.stream(factors).sum();
    if (moment > found * (1 + 1e-12)) {
      factors[last] += moment - found;
    }
  }

  private void add(double time, double expired, double run) {
    PoissonWeights jumps = at(time, RARE);
    for (int power = 0; power < MOMENTS; power++) {
      jumps.addTo(expiring[power], expired * Math.pow(time, power));
      jumps.addTo(running[power], run * Math.pow(time, power));
    }
  }

  /**
   * The integral of t^p while exactly k jumps have come, up to a fixed time, is the chance of more
   * than k + p jumps by then, times (k + 1) ... (k + p) / rate^(p + 1).
   */
  private void runUntil(Law.Atom end) {
    PoissonWeights jumps = PoissonWeights.withMean(rate * end.time(), RARE);
    double more = 0;
    for (int number = jumps.first() + jumps.weights().length - 1; number > 0; number--) {
      more += number < jumps.first() ? 0 : end.mass() * jumps.weights()[number - jumps.first()];
      double integral = more / rate;
      for (int power = 0; power < Math.min(MOMENTS, number); power++) {
        int k = number - 1 - power;
        running[power][Math.min(k, last)] += integral;
        integral *= k / rate;
      }
    }
  }

  /** Whether jumps can have come by the later time, and not surely the last by the earlier. */
  private boolean isCounting(double from, double to) {
    return rate * to > 1e-3 && !PoissonWeights.arePast(last, rate * from, RARE);
  }

  /**
   * A panel is no wider than the spread of the jumps, and spans few doublings where anything
   * varies.
   */
  private void split(double from, double to, DoubleStream.Builder finer) {
    boolean counting = isCounting(from, to);
    boolean varying =
        law.cdf(to) > 1e-17 && law.cdf(Math.nextDown(to)) > law.cdf(from)
            || law.survival(Math.nextDown(to)) < law.survival(from);
    if (to > 2 * from && (varying || counting)) {
      double middle = Math.sqrt(from) * Math.sqrt(to);
      split(from, middle, finer);
      split(middle, to, finer);
    } else if (counting && (to > 1.25 * from || rate * (to - from) > 1 + Math.sqrt(rate * from))) {
      split(from, (from + to) / 2, finer);
      split((from + to) / 2, to, finer);
    } else {
      finer.add(to);
    }
  }
}
