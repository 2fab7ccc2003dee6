package org.sojourn.math.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.math.chain.Stationary;
import org.sojourn.math.chain.VanishingElimination;
import org.sojourn.math.internal.Require;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;

/**
 * A Markov regenerative process: a chain of rates, in some of whose states one timer runs as well.
 * Seen only where a timer starts or none runs, it is a semi-Markov process over the same states,
 * and that is what is solved.
 *
 * <p>A {@link NumericalException} says, as a clause, why it cannot be.
 *
 * <p>With π the stationary distribution of the embedded chain, and c(i,j) the mean time in j during
 * a cycle that starts in i, the limit is
 *
 * <pre>
 * P(j) = Σ(i) π(i) c(i,j) / Σ(i,k) π(i) c(i,k).
 * </pre>
 *
 * Each state in which a timer can start costs one {@link SubordinatedCtmc}.
 *
 * <p>Choi, Kulkarni and Trivedi, "Markov regenerative stochastic Petri nets", Performance
 * Evaluation 20, 1994.
 */
public final class MarkovRegenerativeProcess {
  private static final double MOST_WORK = 2e10;
  private static final int MOST_ARCS = 5_000_000;
  private static final int MOST_LAWS = 3000;
  private static final double MOST_KEPT = 2e8;
  private static final double QUADRATURE_ERROR = 1e-12;

  private final Chain chain;
  private final BitSet instant;
  private final BitSet expiries;
  private final Timer[] running;
  private final Progress progress;
  private final Map<Integer, SubordinatedCtmc> cycles = new TreeMap<>();
  private final VanishingElimination elimination;

  /** By arc of the semi-Markov process, the state in which a timer expired; else -1. */
  private final int[] expiredIn;

  private final MarkovRenewalProcess embedded;
  private Optional<String> paused = Optional.empty();

  private record Step(int target, double probability, Law time, int expiredIn) {}

  /**
   * Works out every cycle that can start. No closed class may be of instant states alone.
   *
   * @param chain with rates, but probabilities from the instant states
   * @param expiries the arcs that a timer takes, whose weights do not count
   */
  public MarkovRegenerativeProcess(
      Chain chain,
      BitSet instant,
      BitSet expiries,
      List<Timer> timers,
      double[] initial,
      Progress progress) {
    Require.initial(initial, chain.size());
    Require.within("the arcs of timers", expiries, chain.arcCount());
    timers.forEach(
        timer -> Require.within("the states of " + timer.name(), timer.enabled(), chain.size()));
    this.chain = chain;
    this.instant = (BitSet) instant.clone();
    this.expiries = (BitSet) expiries.clone();
    this.progress = progress;
    elimination = new VanishingElimination(chain, instant);
    running = new Timer[chain.size()];
    for (Timer timer : timers) {
      timer.keepWhileItCanResume(chain, instant);
      timer.enabled().stream()
          .filter(state -> !instant.get(state))
          .forEach(state -> running[state] = timer);
    }
    Chain.Builder arcs = new Chain.Builder(chain.size());
    List<Step> all = new ArrayList<>();
    explore(initial)
        .forEach(
            (state, steps) ->
                steps.forEach(
                    step -> {
                      arcs.add(state, step.target, step.probability);
                      all.add(step);
                    }));
    expiredIn = all.stream().mapToInt(Step::expiredIn).toArray();
    embedded =
        MarkovRenewalProcess.of(arcs.build(), all.stream().map(Step::time).toList(), initial);
  }

  private SortedMap<Integer, List<Step>> explore(double[] initial) {
    SortedMap<Integer, List<Step>> found = new TreeMap<>();
    BitSet open = new BitSet();
    IntStream.range(0, initial.length).filter(state -> initial[state] > 0).forEach(open::set);
    BitSet seen = (BitSet) open.clone();
    double work = 0;
    long arcs = 0;
    for (int state = open.nextSetBit(0); state >= 0; state = open.nextSetBit(0)) {
      progress.report("Following general delays", Double.NaN);
      open.clear(state);
      List<Step> steps = running[state] == null ? race(state) : cycle(state);
      found.put(state, steps);
      steps.stream()
          .mapToInt(Step::target)
          .filter(target -> !seen.get(target))
          .forEach(
              target -> {
                seen.set(target);
                open.set(target);
              });
      work += running[state] == null ? 0 : cycles.get(state).work();
      arcs += steps.size();
      if (work > MOST_WORK || arcs > Math.min(MOST_ARCS, Runtime.getRuntime().maxMemory() / 500)) {
        throw new NumericalException("too much can happen while its general delays run");
      }
    }
    return found;
  }

  private List<Step> race(int state) {
    double total = outflow(state);
    Law time = instant.get(state) || total == 0 ? new Deterministic(0) : new Exponential(total);
    return arcs(state)
        .mapToObj(arc -> new Step(chain.target(arc), chain.weight(arc) / total, time, -1))
        .filter(step -> step.probability > 0)
        .toList();
  }

  private List<Step> cycle(int state) {
    SubordinatedCtmc cycle = new SubordinatedCtmc(this, running[state], state);
    cycles.put(state, cycle);
    return cycle.outcomes().stream()
        .map(
            end ->
                end.isDropped()
                    ? new Step(end.state(), end.probability(), end, -1)
                    : new Step(
                        chain.target(
                            arcs(end.state()).filter(expiries::get).findFirst().orElseThrow()),
                        end.probability(),
                        end.simplest(),
                        end.state()))
        .toList();
  }

  /** The semi-Markov process. It reaches a state that has no arcs when this process does. */
  public MarkovRenewalProcess embedded() {
    paused.ifPresent(
        name -> {
          throw new NumericalException(
              "the clock of " + name + " pauses, and keeps its age while time goes on");
        });
    return embedded;
  }

  /** The members of a set of states that the process can enter, and then circles in for no time. */
  public Optional<int[]> timelessLoop() {
    return embedded.timelessLoop();
  }

  /** Throws unless curves of the semi-Markov process can be had in reasonable time and memory. */
  public void checkCurves() {
    long laws =
        cycles.values().stream()
            .flatMap(cycle -> cycle.outcomes().stream())
            .filter(end -> end.simplest() == end)
            .count();
    if (laws > MOST_LAWS
        || cycles.values().stream().mapToDouble(SubordinatedCtmc::work).sum() > MOST_KEPT) {
      throw new NumericalException(
          "too much can happen while its general delays run to follow it over time");
    }
  }

  /**
   * Solves it over time, as {@link Transient#solve} does. The moments are of the whole chain, and
   * have no densities.
   */
  public <T> Transient.Solution<T> follow(
      double[] times, double tolerance, Function<TransientDistribution, T> reader) {
    Require.fraction("the tolerance", tolerance);
    EntryHistory entries = new EntryHistory();
    Transient.Solution<T> solution =
        Transient.solve(
            embedded(),
            times,
            tolerance / 2,
            Optional.of(entries),
            distribution -> reader.apply(unfold(distribution, entries)),
            progress);
    return new Transient.Solution<>(
        solution.readings(), solution.method(), 2 * solution.error() + relativeError());
  }

  private TransientDistribution unfold(TransientDistribution distribution, EntryHistory entries) {
    double[] probabilities = distribution.probabilities();
    double[] spent = distribution.spent();
    cycles
        .keySet()
        .forEach(
            state -> {
              probabilities[state] = 0;
              spent[state] = 0;
            });
    cycles.forEach(
        (state, cycle) -> entries.follow(state, cycle, distribution.time(), probabilities, spent));
    TransientDistribution.Errors errors = distribution.errors();
    return new TransientDistribution(
        distribution.time(),
        probabilities,
        spent,
        flow(spent, distribution.taken(), embedded.initial()),
        state -> Double.NaN,
        new TransientDistribution.Errors(
            2 * errors.absolute(),
            errors.relative() + (distribution.time() > 0 ? relativeError() : 0),
            Double.NaN));
  }

  /** A clause that says why delays of infinite mean leave it without a limit, if they do. */
  public Optional<String> withoutLimit() {
    if (cycles.values().stream().noneMatch(SubordinatedCtmc::isEndless)) {
      return Optional.empty();
    }
    try {
      embedded.chain().closedClasses(embedded.initial()).stream()
          .map(this::endless)
          .filter(endless -> !endless.isEmpty())
          .forEach(endless -> EndlessCycles.shares(endless, chain.size()));
      return Optional.empty();
    } catch (NumericalException unsettled) {
      return Optional.of(unsettled.getMessage());
    }
  }

  private List<SubordinatedCtmc> endless(int[] members) {
    return Arrays.stream(members)
        .filter(cycles::containsKey)
        .mapToObj(cycles::get)
        .filter(SubordinatedCtmc::isEndless)
        .toList();
  }

  /** The long run. There must be no timeless loop. */
  public LimitingDistribution limit() {
    return limit(Stationary::of);
  }

  /** The same, where the embedded chain is solved by a method of the caller's choice. */
  public LimitingDistribution limit(Stationary.Method method) {
    embedded.requireTimeToPass();
    LongRun run = new LongRun(embedded.chain(), embedded.initial(), progress);
    double[] entries = new double[chain.size()];
    double[] shares = new double[chain.size()];
    for (LongRun.Fate fate : run.fates()) {
      int[] members = fate.states();
      List<SubordinatedCtmc> endless = endless(members);
      if (arcs(members[0]).findAny().isEmpty()) {
        shares[members[0]] = fate.probability();
      } else if (!endless.isEmpty()) {
        double[] settled = EndlessCycles.shares(endless, shares.length);
        Arrays.setAll(shares, state -> shares[state] + fate.probability() * settled[state]);
      } else {
        double[] steps = run.stationary(fate, method);
        double length =
            IntStream.range(0, members.length)
                .mapToDouble(i -> steps[i] * duration(members[i]))
                .sum();
        IntStream.range(0, members.length)
            .forEach(i -> entries[members[i]] = fate.probability() * steps[i] / length);
      }
    }
    for (int state = 0; state < entries.length; state++) {
      if (entries[state] > 0 && running[state] != null) {
        cycles.get(state).addTimes(entries[state], shares);
      } else if (entries[state] > 0) {
        shares[state] += entries[state] * duration(state);
      }
    }
    return new LimitingDistribution(
        shares,
        flow(
            shares,
            (state, arc) -> entries[state] * embedded.chain().weight(arc),
            new double[shares.length]),
        run.fates().size(),
        2 * run.relativeError() + 10 * relativeError());
  }

  private double relativeError() {
    return QUADRATURE_ERROR
        + cycles.values().stream().mapToDouble(SubordinatedCtmc::rounding).max().orElse(0);
  }

  private double duration(int state) {
    return instant.get(state)
        ? 0
        : running[state] == null ? 1 / outflow(state) : cycles.get(state).duration();
  }

  /**
   * The flow along the chain's arcs, from the time in its states and the flow of the semi-Markov
   * process.
   */
  private TransientDistribution.Flow flow(
      double[] spent, TransientDistribution.Flow taken, double[] entered) {
    double[] expired = new double[spent.length];
    for (int state : cycles.keySet()) {
      for (int arc = embedded.chain().first(state);
          arc < embedded.chain().first(state + 1);
          arc++) {
        if (expiredIn[arc] >= 0) {
          expired[expiredIn[arc]] += taken.along(state, arc);
        }
      }
    }
    TransientDistribution.Flow lasting =
        (state, arc) -> expiries.get(arc) ? expired[state] : spent[state] * chain.weight(arc);
    IntStream.range(0, spent.length)
        .filter(state -> !instant.get(state))
        .forEach(
            state ->
                arcs(state)
                    .forEach(arc -> entered[chain.target(arc)] += lasting.along(state, arc)));
    double[] visits = elimination.visits(entered);
    return (state, arc) ->
        instant.get(state) ? visits[state] * chain.weight(arc) : lasting.along(state, arc);
  }

  Chain chain() {
    return chain;
  }

  boolean isExpiry(int arc) {
    return expiries.get(arc);
  }

  boolean isInstant(int state) {
    return instant.get(state);
  }

  /** Whether a timer that is kept in the state runs there. */
  boolean runsIn(Timer timer, int state) {
    if (running[state] != null && running[state] != timer) {
      throw new NumericalException(
          running[state].name() + " can run while the clock of " + timer.name() + " pauses");
    }
    if (running[state] == null && !instant.get(state)) {
      paused = Optional.of(timer.name());
    }
    return running[state] != null;
  }

  private double outflow(int state) {
    return arcs(state).mapToDouble(chain::weight).sum();
  }

  private IntStream arcs(int state) {
    return IntStream.range(chain.first(state), chain.first(state + 1));
  }
}
