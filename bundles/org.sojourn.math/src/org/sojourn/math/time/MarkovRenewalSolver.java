package org.sojourn.math.time;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.linear.DenseMatrix;

/**
 * Solves the Markov renewal equations by collocation. With α the start, Q the kernel and S the
 * survival of a holding time, the measure of entries H and the state probabilities are
 *
 * <pre>
 * H(j,t) = α(j) + Σ(i) ∫(0..t) Q(i,j,t − u) dH(i,u),
 * P(j,t) = ∫(0..t) S(j,t − u) dH(j,u).
 * </pre>
 *
 * It goes forward in time, on panels that are as long as the solution allows. On each, the density
 * of entering a state is a polynomial, chosen so that at the Radau nodes as much has entered as has
 * left the arcs that lead there.
 *
 * <p>Between the nodes the two differ by a defect, which is probability that arrives at a wrong
 * time. Whatever happens to it later, it can move no probability by more than its own size, so the
 * defects of all panels add up to a bound on the error. A second bound suits many small panels: the
 * highest defect, times the variation of a probability, which is at most twice the expected number
 * of steps.
 *
 * <p>A panel costs one {@link CollocationSystem}, and one pass of each arc over the {@link
 * ConvolutionHistory}.
 *
 * <p>Limnios and Oprişan, "Semi-Markov Processes and Reliability", Birkhäuser, 2001.
 *
 * <p>Brunner, "Collocation Methods for Volterra Integral and Related Functional Differential
 * Equations", Cambridge University Press, 2004.
 */
final class MarkovRenewalSolver {
  /** Times that are closer than this share of their size are not told apart. */
  static final double RESOLUTION = 1e-11;

  private static final int SIZE = CollocationBasis.SIZE;

  private static final int MOST_UNRESOLVED = 40;
  private static final int PANELS_OF_BREAK = 2;
  private static final int TELLING_BREAKS = 20;
  private static final int PARALLEL_LAWS = 32;

  /**
   * The defect swings between the nodes; this turns its height into its variation, with a margin.
   */
  private static final int SWINGS = 3 * SIZE;

  private static final double[][] PROBES =
      Arrays.stream(CollocationBasis.POINTS, SIZE, CollocationBasis.POINTS.length)
          .mapToObj(CollocationBasis::value)
          .toArray(double[][]::new);

  private final SemiMarkovKernel kernel;
  private final double[] times;
  private final double horizon;
  private final double allowed;
  private final double tableError;
  private final Progress progress;
  private final List<SurvivalTable> tables;
  private final RenewalAtoms exactEntries;
  private final CollocationSystem system;
  private final ConvolutionHistory history = new ConvolutionHistory();

  /** For the states that have an arc with a law of point masses alone. */
  private final Map<Integer, CumulativeEntries> cumulative = new HashMap<>();

  /** By law, the weights of the present panel's own masses in the load at each point. */
  private final double[][][] surviving;

  private double[] lastLoads;
  private double width;
  private int unresolved;

  /** The solution needs more panels than it was given. */
  static final class TooRough extends Exception {
    private static final long serialVersionUID = 1L;

    TooRough(String cause) {
      super(cause, null, false, false);
    }
  }

  /**
   * Prepares to solve with a defect of at most {@code allowed} in each panel, and laws that are
   * right to {@code tableError}.
   */
  MarkovRenewalSolver(
      SemiMarkovKernel kernel,
      double[] times,
      double allowed,
      double tableError,
      Progress progress) {
    this.kernel = kernel;
    this.times = times;
    this.allowed = allowed;
    this.progress = progress;
    // A little past the last time, for the density just after it.
    horizon = times[times.length - 1] > 0 ? 1.001 * times[times.length - 1] : 1e-200;
    this.tableError = tableError;
    exactEntries = new RenewalAtoms(kernel, horizon, progress);
    tables =
        laws()
            .mapToObj(law -> new SurvivalTable(kernel.laws().get(law), 1.001 * horizon, tableError))
            .toList();
    system = new CollocationSystem(kernel);
    kernel.arcs().stream()
        .filter(arc -> tables.get(arc.law()).smoothMass() == 0)
        .forEach(arc -> cumulative.computeIfAbsent(arc.source(), any -> new CumulativeEntries()));
    surviving = new double[tables.size()][CollocationBasis.POINTS.length][];
    lastLoads = new double[kernel.arcCount() * CollocationPanel.STRIDE];
    width = horizon / 64;
  }

  /** Returns the largest error. Any past is kept up to date for the reader. */
  double solve(
      int mostPanels, Optional<EntryHistory> entries, Consumer<TransientDistribution> reader)
      throws TooRough {
    entries.ifPresent(kept -> kept.restart(exactEntries));
    NavigableSet<Double> breaks = Breakpoints.of(kernel, tables, horizon, progress);
    CollocationPanel.Sums sums =
        new CollocationPanel.Sums(new double[kernel.size()], new double[kernel.size()]);
    long fitting = Runtime.getRuntime().maxMemory() / (32L * SIZE * kernel.size());
    DoubleSummaryStatistics defects = new DoubleSummaryStatistics();
    double now = 0;
    double largest = 0;
    int next = 0;
    int passed = 0;
    while (next < times.length) {

      if (defects.getCount() == fitting
          || isHopeless(defects.getCount(), passed, breaks.size(), mostPanels)) {
        throw new TooRough(
            "the curves change too often to be followed past the time "
                + Digits.trimmed(now, 3)
                + (defects.getCount() == fitting ? " in the memory at hand" : ""));
      }
      CollocationPanel panel =
          advance(now, Objects.requireNonNullElse(breaks.higher(now * (1 + RESOLUTION)), horizon));
      double[] entered = sums.entered();
      entries.ifPresent(kept -> kept.add(panel, entered));
      CollocationPanel.Sums after = panel.sums(kernel, sums, 1);
      // What the rounding of times misplaces is gone once the panel has passed.
      double passing = Math.min(panel.defect(), jitter(panel));
      defects.accept(panel.defect() - passing);
      double steps = Arrays.stream(after.entered()).sum();
      double error =
          Math.min(
                  defects.getSum(),
                  defects.getMax() * SIZE / SWINGS * (3 + 2 * (steps + exactEntries.total())))
              + exactEntries.error()
              + tableError
              + steps * (tableError / 8 + system.rounding());
      for (; next < times.length && times[next] < panel.to(); next++) {
        double local = SIZE * (panel.defect() + SWINGS * tableError) / panel.width();
        double own = times[next] == 0 ? 0 : error + (times[next] == now ? 0 : passing);
        reader.accept(
            panel.at(
                times[next],
                kernel,
                exactEntries,
                sums,
                new TransientDistribution.Errors(own, 0, local + error / panel.to())));
        largest = Math.max(largest, own);
      }
      history.add(panel.from(), panel.to(), panel.masses());
      cumulative.forEach((state, own) -> own.add(panel.to(), panel.masses(), state * SIZE));
      lastLoads = panel.loads();
      sums = after;
      now = panel.to();
      passed += breaks.contains(now) ? 1 : 0;
    }
    return largest;
  }

  /**
   * Each breakpoint brings a few panels of its own. Where each has taken many more, that tells
   * early what the rest will take.
   */
  private static boolean isHopeless(long panels, int passed, int breaks, int mostPanels) {
    double allowed = mostPanels + (double) PANELS_OF_BREAK * breaks;
    return panels > allowed
        || passed >= TELLING_BREAKS
            && panels > mostPanels / 5
            && (double) panels / passed * breaks > allowed;
  }

  private static boolean isShortest(double from, double to) {
    return to - from <= Math.max(2 * RESOLUTION * from, 1e-250);
  }

  /** The next panel: as long as its defect allows, and ending at the limit or before. */
  private CollocationPanel advance(double from, double limit) {
    while (true) {
      progress.report("Solving over time", from / horizon);
      double to = from + 1.1 * width >= limit ? limit : from + width;
      Optional<CollocationPanel> trial = attempt(from, to);
      double excess =
          trial
              .map(panel -> panel.defect() / (allowed + noise(panel) + jitter(panel)))
              .filter(Double::isFinite)
              .orElse(1e4);
      boolean fits = excess <= 1;
      double factor =
          Math.max(
              from == 0 ? 0.03 : 0.2,
              Math.min(fits ? 4 : 0.7, 0.85 * Math.pow(excess, -1.0 / SIZE)));
      width =
          Math.max(
              fits && to == limit && factor > 1 ? width : RESOLUTION * from, (to - from) * factor);
      if (fits) {
        unresolved = 0;
        return trial.orElseThrow();
      }
      if (isShortest(from, to)) {
        CollocationPanel panel =
            trial
                .filter(found -> Double.isFinite(found.defect()) && ++unresolved < MOST_UNRESOLVED)
                .orElseThrow(
                    () ->
                        new NumericalException(
                            "the curves change too sharply to be followed past the time "
                                + Digits.trimmed(from, 3)));
        // What is misplaced within so short a panel is at the right time, to the resolution.
        width = 2 * (to - from);
        return new CollocationPanel(from, to, panel.masses(), panel.loads(), 0);
      }
    }
  }

  /** The defect that comes of rounding the times, where loads change steeply. */
  private double jitter(CollocationPanel panel) {
    double change = 0;
    for (SemiMarkovKernel.Arc arc : kernel.arcs()) {
      int row = arc.number() * CollocationPanel.STRIDE;
      change += arc.probability() * Math.abs(panel.loads()[row + SIZE] - panel.loads()[row]);
    }
    return SWINGS * 4 * Math.ulp(panel.to()) * change / panel.width();
  }

  /** The defect that rounding alone can cause, which no shorter panel would mend. */
  private double noise(CollocationPanel panel) {
    double size = 0;
    for (SemiMarkovKernel.Arc arc : kernel.arcs()) {
      size += arc.probability() * Math.abs(panel.loads()[arc.number() * CollocationPanel.STRIDE]);
    }
    return SWINGS * 2e-15 * size;
  }

  private Optional<CollocationPanel> attempt(double from, double to) {

    double[] loads = new double[lastLoads.length];
    List<DenseMatrix> passing = laws().mapToObj(law -> weigh(law, from, to - from, loads)).toList();
    double[] released = new double[kernel.size() * SIZE];
    for (SemiMarkovKernel.Arc arc : kernel.arcs()) {
      int row = arc.number() * CollocationPanel.STRIDE;
      for (int point = 0; point < SIZE; point++) {
        released[arc.target() * SIZE + point] +=
            arc.probability() * (loads[row] - loads[row + 1 + point]);
      }
    }
    double[] masses = CollocationBasis.FROM_GATHERED.timesEach(released);
    if (!system.solve(
        passing::get, masses, () -> progress.report("Solving over time", from / horizon))) {
      return Optional.empty();
    }
    double height = 0;
    for (SemiMarkovKernel.Arc arc : kernel.arcs()) {
      int row = arc.number() * CollocationPanel.STRIDE;
      for (int point = 0; point < CollocationBasis.POINTS.length; point++) {
        loads[row + 1 + point] +=
            CollocationBasis.dot(surviving[arc.law()][point], masses, arc.source() * SIZE);
      }
      double highest = 0;
      for (int probe = 0; probe < PROBES.length; probe++) {
        highest =
            Math.max(
                highest,
                Math.abs(
                    CollocationBasis.dot(PROBES[probe], loads, row)
                        - loads[row + 1 + SIZE + probe]));
      }
      height += arc.probability() * highest;
    }
    return Optional.of(new CollocationPanel(from, to, masses, loads, SWINGS * height));
  }

  /**
   * Fills in what the past adds to the loads of a law's arcs, and returns what passes within the
   * panel.
   */
  private DenseMatrix weigh(int law, double from, double length, double[] loads) {
    SurvivalTable survival = tables.get(law);
    List<SemiMarkovKernel.Arc> arcs = kernel.withLaw(law);
    // An exponential law forgets the past, but exact entries are accounted for by their times.
    boolean forgets =
        kernel.laws().get(law) instanceof Exponential
            && arcs.stream().allMatch(arc -> exactEntries.by(arc.source(), horizon, 0) == 0);
    for (int point = 0; point < CollocationBasis.POINTS.length; point++) {
      double offset = length * CollocationBasis.POINTS[point];
      int column = 1 + point;
      for (SemiMarkovKernel.Arc arc : arcs) {
        loads[arc.number() * CollocationPanel.STRIDE] =
            lastLoads[arc.number() * CollocationPanel.STRIDE + SIZE];
        loads[arc.number() * CollocationPanel.STRIDE + column] =
            forgets
                ? loads[arc.number() * CollocationPanel.STRIDE]
                    * kernel.laws().get(law).survival(offset)
                : survival.smoothMass() == 0
                    ? cumulative.get(arc.source()).onTheWay(kernel.atoms(arc), offset)
                    : -exactEntries.leaked(arc.source(), survival, from, offset);
      }
      if (survival.smoothMass() > 0 && !forgets) {
        history.weigh(
            survival,
            offset,
            (weights, masses) -> {
              for (SemiMarkovKernel.Arc arc : arcs) {
                loads[arc.number() * CollocationPanel.STRIDE + column] +=
                    CollocationBasis.dot(weights, masses, arc.source() * SIZE);
              }
            });
      }
      surviving[law][point] = CollocationBasis.asWeights(survival.spreadUpTo(offset, length));
    }
    DenseMatrix passing = DenseMatrix.identity(SIZE);
    passing.subtractProduct(
        CollocationBasis.FROM_GATHERED, DenseMatrix.of(Arrays.copyOf(surviving[law], SIZE)));
    return passing;
  }

  private IntStream laws() {
    IntStream laws = IntStream.range(0, kernel.laws().size());
    return kernel.laws().size() >= PARALLEL_LAWS ? laws.parallel() : laws;
  }
}
