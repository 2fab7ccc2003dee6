package org.sojourn.math.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.VanishingElimination;
import org.sojourn.math.internal.Require;
import org.sojourn.math.law.Delay;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Law;

/** A semi-Markov process as arrays: a chain, the time along each of its arcs, and a start. */
public final class MarkovRenewalProcess {
  private final Chain chain;

  /** By arc; null if the chain's weights are rates. */
  private final Delay[] times;

  /** The states that it may start in, and their probabilities. A large process has few. */
  private record Start(int[] states, double[] probabilities) {
    static Start of(double[] initial) {
      int[] states = IntStream.range(0, initial.length).filter(i -> initial[i] > 0).toArray();
      return new Start(states, Arrays.stream(states).mapToDouble(i -> initial[i]).toArray());
    }
  }

  private final Start start;

  /** Among rates, the states that take no time and have probabilities instead. */
  private final BitSet instant;

  /** Set once a search has found no loop that takes no time, so that it is not repeated. */
  private volatile boolean isTimely;

  private MarkovRenewalProcess(Chain chain, Delay[] times, BitSet instant, Start start) {
    this.instant = instant;
    this.chain = chain;
    this.times = times;
    this.start = start;
  }

  /**
   * From the probability of each arc, and its time given that it is taken, in the chain's order.
   *
   * @throws IllegalArgumentException unless there is a time for each arc, and the initial
   *     probabilities and those of each state's arcs add up to 1
   */
  public static MarkovRenewalProcess of(
      Chain probabilities, List<? extends Delay> times, double[] initial) {
    Require.initial(initial, probabilities.size());
    Require.size("times", times.size(), probabilities.arcCount(), "arcs");
    MarkovRenewalProcess process =
        new MarkovRenewalProcess(
            probabilities,
            List.copyOf(times).toArray(Delay[]::new),
            new BitSet(),
            Start.of(initial));
    for (int state = 0; state < initial.length; state++) {
      double total = process.outflow(state);
      if (total > 0 && !Require.isOne(total)) {
        throw Require.notOne("the probabilities of the arcs from state " + state, total);
      }
    }
    return process;
  }

  /**
   * A Markov process, from the rate of each arc; or its probability, if it is from a state that
   * takes no time.
   */
  public static MarkovRenewalProcess ofRates(Chain rates, BitSet instant, double[] initial) {
    Require.initial(initial, rates.size());
    Require.within("the vanishing states", instant, rates.size());
    return new MarkovRenewalProcess(rates, null, (BitSet) instant.clone(), Start.of(initial));
  }

  /** The same for one that starts in the given state. */
  public static MarkovRenewalProcess ofRates(Chain rates, BitSet instant, int start) {
    Require.within("the vanishing states", instant, rates.size());
    return new MarkovRenewalProcess(
        rates,
        null,
        (BitSet) instant.clone(),
        new Start(new int[] {Objects.checkIndex(start, rates.size())}, new double[] {1}));
  }

  /** The arcs, with their probabilities or their rates. */
  public Chain chain() {
    return chain;
  }

  /** The probability of starting in each state. */
  public double[] initial() {
    double[] initial = new double[chain.size()];
    for (int i = 0; i < start.states.length; i++) {
      initial[start.states[i]] = start.probabilities[i];
    }
    return initial;
  }

  /** The time along an arc from the state, given that it is taken. */
  public Delay time(int state, int arc) {
    return times != null
        ? times[arc]
        : instant.get(state) ? new Deterministic(0) : new Exponential(outflow(state));
  }

  /** The longest mean time along any arc; 0 if there is none. */
  public double longestMean() {
    return IntStream.range(0, chain.size())
        .mapToDouble(
            state -> arcs(state).mapToDouble(arc -> time(state, arc).mean()).max().orElse(0))
        .max()
        .orElseThrow();
  }

  /** The same, where a law of infinite mean counts by the time that nine in ten stay within. */
  public double longestTypicalTime() {
    return IntStream.range(0, chain.size())
        .boxed()
        .flatMap(state -> arcs(state).mapToObj(arc -> time(state, arc)))
        .mapToDouble(
            time ->
                time instanceof Law law && Double.isInfinite(law.mean())
                    ? law.upperQuantile(0.1)
                    : time.mean())
        .max()
        .orElse(0);
  }

  /** The arcs that can be taken and give only the mean of their time. */
  public List<Delay> withoutLaw() {
    return times == null
        ? List.of()
        : chain.reachableFrom(initial()).stream()
            .flatMap(this::arcs)
            .mapToObj(arc -> times[arc])
            .filter(time -> !(time instanceof Law))
            .toList();
  }

  /** The members of a set of states that the process can enter, and then circles in for no time. */
  public Optional<int[]> timelessLoop() {
    if (isTimely) {
      return Optional.empty();
    }
    Optional<int[]> loop = findTimelessLoop();
    isTimely = loop.isEmpty();
    return loop;
  }

  private Optional<int[]> findTimelessLoop() {
    if (times == null
        ? instant.isEmpty()
        : Arrays.stream(times).noneMatch(MarkovRenewalProcess::isInstant)) {
      return Optional.empty();
    }
    return chain.closedClasses(initial()).stream()
        .filter(
            members ->
                outflow(members[0]) > 0
                    && Arrays.stream(members)
                        .allMatch(
                            state -> arcs(state).allMatch(arc -> isInstant(time(state, arc)))))
        .findFirst();
  }

  private static boolean isInstant(Delay time) {
    return time instanceof Law law ? law.survival(0) == 0 : time.mean() == 0;
  }

  /** The same process, which stays for ever in any of these states. */
  public MarkovRenewalProcess stoppedAt(BitSet absorbing) {
    return new MarkovRenewalProcess(
        chain.stoppedAt(absorbing),
        times == null
            ? null
            : IntStream.range(0, chain.size())
                .filter(state -> !absorbing.get(state))
                .flatMap(this::arcs)
                .mapToObj(arc -> times[arc])
                .toArray(Delay[]::new),
        instant,
        start);
  }

  /** The rates, if every holding time is exponential and says nothing of where it leads. */
  Optional<Chain> rates() {
    if (times == null) {
      return Optional.of(chain);
    }
    Chain.Builder rates = new Chain.Builder(chain.size());
    for (int state = 0; state < chain.size(); state++) {
      for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
        if (!(times[arc] instanceof Exponential law) || !law.equals(times[chain.first(state)])) {
          return Optional.empty();
        }
        rates.add(
            state, chain.target(arc), Math.max(Double.MIN_VALUE, chain.weight(arc) * law.rate()));
      }
    }
    return Optional.of(rates.build());
  }

  /** Whether the weights of the chain are rates, and not probabilities. */
  boolean hasRates() {
    return times == null;
  }

  /** Throws if the process can end up circling for no time, where no solver has an answer. */
  void requireTimeToPass() {
    timelessLoop()
        .ifPresent(
            members -> {
              throw new IllegalArgumentException(
                  "the process ends up in a loop that takes no time, through state "
                      + members[0]
                      + "; give one of its arcs a time above 0");
            });
  }

  /** Among rates, the states that take no time. */
  BitSet instant() {
    return instant;
  }

  /** The states that take no time and can be reached, solved away. */
  VanishingElimination elimination(Progress progress) {
    BitSet reached = instant.isEmpty() ? instant : chain.reachableFrom(initial());
    reached.and(instant);
    return new VanishingElimination(chain, reached, progress);
  }

  /** The total weight of the arcs from a state, loops included. */
  double outflow(int state) {
    double sum = 0;
    for (int arc = chain.first(state); arc < chain.first(state + 1); arc++) {
      sum += chain.weight(arc);
    }
    return sum;
  }

  private IntStream arcs(int state) {
    return IntStream.range(chain.first(state), chain.first(state + 1));
  }
}
