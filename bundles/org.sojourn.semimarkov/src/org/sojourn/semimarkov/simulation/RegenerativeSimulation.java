package org.sojourn.semimarkov.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Tails;
import org.sojourn.math.simulation.Experiment;
import org.sojourn.math.simulation.Interval;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.model.State;
import org.sojourn.semimarkov.Kernel;
import org.sojourn.semimarkov.solution.ProcessAnalysis;
import org.sojourn.semimarkov.solution.ProcessStateSpace;
import org.sojourn.semimarkov.solution.ProcessSteadyState;
import org.sojourn.stochastic.spi.Sampling;
import org.sojourn.stochastic.spi.Values;

/**
 * Simulates the steady state of a process by the regenerative method. A run follows the start until
 * it is in a closed class, and then one cycle of that class, from its most visited state back to
 * it. Then
 *
 * <pre>P_j ≈ Σ (time in j during a cycle) / Σ (length of a cycle).</pre>
 *
 * Cycles are independent, so there is no warm-up to choose and no bias from the start. The work
 * grows with the mean length of a cycle, and with the inverse square of the precision.
 *
 * <p>Crane and Iglehart, "Simulating stable stochastic systems: III. Regenerative processes and
 * discrete-event simulations", Operations Research 23(1), 1975.
 */
final class RegenerativeSimulation {
  private static final int PILOT_STEPS = 2000;

  /**
   * The steps that may be spent on waiting for a rare state, and the most that one run may take.
   */
  private static final double PATIENCE = TrajectorySampler.MOST_STEPS / 32.0;

  /** The runs that should see each state, and the fewest that pass without a warning. */
  private static final int WANTED = 256;

  private static final int FEW = 30;

  private final Request request;
  private final Kernel kernel;
  private final TrajectorySampler.Plan plan;
  private final Sampling sampling;
  private final List<int[]> classes;
  private final int[] classOf;
  private final int[] homes;
  private final double[] skews;

  /** The nodes whose holding time has an infinite variance. */
  private final BitSet wild;

  private final Experiment experiment;

  RegenerativeSimulation(
      Request request, ProcessStateSpace stateSpace, TrajectorySampler.Plan plan) {
    this.request = request;
    this.plan = plan;
    kernel = stateSpace.kernel();
    sampling = new Sampling(request);
    classes =
        stateSpace.renewalProcess().chain().closedClasses(stateSpace.renewalProcess().initial());
    classOf = new int[plan.rows().length];
    Arrays.fill(classOf, -1);
    IntStream.range(0, classes.size())
        .forEach(
            number -> Arrays.stream(classes.get(number)).forEach(state -> classOf[state] = number));
    wild = new BitSet();
    IntStream.range(0, classOf.length)
        .filter(node -> lacksVariance(stateSpace.renewalProcess(), node))
        .forEach(wild::set);
    refuseWildCycles();
    homes = classes.stream().mapToInt(this::busiest).toArray();
    skews =
        IntStream.range(0, classOf.length)
            .mapToDouble(node -> skew(stateSpace.renewalProcess(), node))
            .toArray();
    experiment = sampling.start(3L * classOf.length + 3L * classes.size(), Cycle::new);
  }

  // The sums: time, visits and runs by node, and then for each class its time, steps and runs.
  private static int time(int node) {
    return 3 * node;
  }

  private static int visits(int node) {
    return 3 * node + 1;
  }

  private static int runsWith(int node) {
    return 3 * node + 2;
  }

  private int ofClass(int number) {
    return 3 * classOf.length + 3 * number;
  }

  private static boolean lacksVariance(MarkovRenewalProcess process, int node) {
    return IntStream.range(process.chain().first(node), process.chain().first(node + 1))
        .anyMatch(arc -> Tails.lacksMoment(process.time(node, arc), 2));
  }

  /** The intervals rest on the central limit theorem, which needs cycles of finite variance. */
  private void refuseWildCycles() {
    wild.stream()
        .filter(node -> classOf[node] >= 0)
        .findFirst()
        .ifPresent(
            state -> {
              throw new StudyException(
                  kernel.state(state),
                  "its holding time has an infinite "
                      + (Double.isInfinite(kernel.meanHoldingTime(state)) ? "mean" : "variance")
                      + ", so a simulation cannot tell the long run",
                  "Solve it with steady-state, or give --times.");
            });
  }

  private int busiest(int[] members) {
    Map<Integer, Integer> visits = new TreeMap<>();
    TrajectorySampler sampler = new TrajectorySampler(plan, new SplittableRandom(sampling.seed()));
    sampler.moveTo(members[0]);
    for (int step = 0;
        step < Math.min(PILOT_STEPS, 20 * members.length) + 20 * members.length;
        step++) {
      sampler.step();
      visits.merge(sampler.node(), 1, Integer::sum);
    }
    return Collections.max(visits.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The squared coefficient of variation of the holding time, and at least 1. */
  private static double skew(MarkovRenewalProcess renewalProcess, int node) {
    double mean = 0;
    double square = 0;
    for (int arc = renewalProcess.chain().first(node);
        arc < renewalProcess.chain().first(node + 1);
        arc++) {
      mean += renewalProcess.chain().weight(arc) * renewalProcess.time(node, arc).mean();
      square += renewalProcess.chain().weight(arc) * renewalProcess.time(node, arc).meanSquare();
    }
    double skew = square / mean / mean - 1;
    return skew > 1 ? skew : 1;
  }

  private final class Cycle implements Experiment.Trial {
    private final long[] lastSeen = new long[classOf.length];
    private long run;
    private long steps;

    @Override
    public void run(RandomGenerator random, double[] sums, Runnable pulse) {
      run++;
      steps = 0;
      TrajectorySampler sampler = new TrajectorySampler(plan, random);
      while (classOf[sampler.node()] < 0) {
        hold(sampler, sums, pulse);
      }
      int number = classOf[sampler.node()];
      sampler.moveTo(homes[number]);
      sums[ofClass(number) + 2]++;
      do {
        sums[ofClass(number)] += hold(sampler, sums, pulse);
        sums[ofClass(number) + 1]++;
      } while (sampler.node() != homes[number]);
    }

    /** An endless holding time counts as one unit of time, which gives its class all to it. */
    private double hold(TrajectorySampler sampler, double[] sums, Runnable pulse) {
      if (++steps > PATIENCE) {
        throw new StudyException(
            kernel.process(),
            "simulating it would take too long: one run has not ended after the limit of "
                + Digits.plain(PATIENCE)
                + " steps",
            "Solve it with steady-state instead.");
      }
      int node = sampler.node();
      double drawn = sampler.step();
      double duration = Double.isFinite(drawn) ? drawn : 1;
      sums[time(node)] += duration;
      sums[visits(node)]++;
      sums[runsWith(node)] += lastSeen[node] == run ? 0 : 1;
      lastSeen[node] = run;
      pulse.run();
      return duration;
    }
  }

  /** The share of time, or of steps, in some states. */
  private Experiment.Statistic share(int[] states, boolean ofSteps) {
    return (sums, runs) ->
        Arrays.stream(states)
            .filter(state -> classOf[state] >= 0 && sums.applyAsDouble(visits(state)) > 0)
            .mapToDouble(
                state -> {
                  int whole = ofClass(classOf[state]);
                  return sums.applyAsDouble(whole + 2)
                      / runs
                      * sums.applyAsDouble(ofSteps ? visits(state) : time(state))
                      / sums.applyAsDouble(ofSteps ? whole + 1 : whole);
                })
            .sum();
  }

  /**
   * The lasting states that fewer runs have seen. A skewed holding time needs more visits besides.
   */
  private IntStream seenLess(int often) {
    return classes.stream()
        .flatMapToInt(Arrays::stream)
        .filter(
            state ->
                experiment.total(runsWith(state)) < often
                    || experiment.total(visits(state)) < often * skews[state]);
  }

  private void warn(String seen, IntPredicate which) {
    List<State> states = seenLess(FEW).filter(which).mapToObj(kernel::state).toList();
    if (!states.isEmpty()) {
      request
          .evaluation()
          .warnings()
          .warning(
              kernel.process(),
              "the simulation "
                  + seen
                  + " "
                  + Names.list(Names.all(states))
                  + ", and its intervals do not allow for that",
              "Make more runs, or solve it with steady-state.");
    }
  }

  List<Table> tables(Optional<BitSet> where) {
    List<int[]> sets =
        Stream.concat(
                IntStream.range(0, kernel.size()).mapToObj(state -> new int[] {state}),
                where.stream().map(nodes -> nodes.stream().toArray()))
            .toList();
    sampling.complete(
        experiment,
        TrajectorySampler.MOST_STEPS,
        () ->
            experiment.steps() < PATIENCE && seenLess(WANTED).findAny().isPresent()
                ? Double.NaN
                : sets.stream()
                    .flatMap(set -> Stream.of(share(set, false), share(set, true)))
                    .map(experiment.estimator(sampling.confidence()))
                    .mapToDouble(Interval::reach)
                    .max()
                    .orElseThrow());
    warn("never saw", state -> experiment.total(visits(state)) == 0);
    warn("saw too little of", state -> experiment.total(visits(state)) > 0);
    Function<Experiment.Statistic, Interval> estimator =
        experiment.estimator(sampling.confidence());
    String note = sampling.note(experiment, "regenerative cycles");
    List<Table> tables = new ArrayList<>();
    where.ifPresent(
        any ->
            tables.add(
                Table.byQuantity(
                    "Condition",
                    List.of(
                        Entry.of(
                            Options.probabilityWhere(request),
                            Subject.NONE,
                            estimate(estimator, sets.get(kernel.size()), false))),
                    note)));
    List<Entry> entries = new ArrayList<>();
    for (int state = 0; state < kernel.size(); state++) {
      Subject subject = Subject.of(kernel.state(state));
      entries.add(
          Entry.of(
              ProcessSteadyState.LIMITING, subject, estimate(estimator, sets.get(state), false)));
      entries.add(
          Entry.of(
              ProcessSteadyState.EMBEDDED, subject, estimate(estimator, sets.get(state), true)));
      holdingTime(estimator, state)
          .ifPresent(
              value ->
                  entries.add(Entry.of(ProcessAnalysis.meanHoldingTime(request), subject, value)));
    }
    tables.add(Table.bySubject("Limiting distribution", "State", entries, note));
    return tables;
  }

  /**
   * A state that does not last has exactly no share. Of one that was never seen, nothing is known.
   */
  private Value estimate(
      Function<Experiment.Statistic, Interval> estimator, int[] states, boolean ofSteps) {
    Interval interval = estimator.apply(share(states, ofSteps));
    if (interval.value() > 0) {
      return Values.of(interval.onLogitScale());
    }
    boolean missed =
        Arrays.stream(states)
            .anyMatch(state -> classOf[state] >= 0 && experiment.total(visits(state)) == 0);
    return missed ? new Value.Numeric(0, 0, 1) : Value.of(0);
  }

  private Optional<Value> holdingTime(
      Function<Experiment.Statistic, Interval> estimator, int state) {
    if (Double.isInfinite(kernel.meanHoldingTime(state))) {
      return Optional.of(Value.of(Double.POSITIVE_INFINITY));
    }
    if (wild.get(state)) {
      request
          .evaluation()
          .warnings()
          .warning(
              kernel.state(state),
              "its mean holding time is left out, as the variance is infinite and a simulation has no interval for it",
              "Use kernel.");
      return Optional.empty();
    }
    return experiment.total(visits(state)) == 0
        ? Optional.empty()
        : Optional.of(
            Values.of(
                estimator
                    .apply(
                        (sums, runs) ->
                            sums.applyAsDouble(time(state)) / sums.applyAsDouble(visits(state)))
                    .onLogScale()));
  }
}
