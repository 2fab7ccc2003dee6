package org.sojourn.petri.timed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.ageing.AgeingChain;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.Stationary;
import org.sojourn.math.law.Law;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.LimitingDistribution;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.math.time.TransientDistribution;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.stochastic.spi.PassageMoments;

/**
 * Recognises a net whose general delays all start at the time 0 and never start again, such as one
 * of parts that wear out and are not repaired. One pass over the edges tests that no firing gives a
 * general transition concession, apart from those that come before any time has passed.
 */
final class AgeingClocks {
  private static final int MOST_EDGES = 1_500_000;

  private AgeingClocks() {}

  /** Nothing if the net is not of that kind, or is too large. The chain has the graph's rates. */
  static Optional<AgeingChain> of(
      ReachabilityGraph graph, Chain chain, int[] general, Progress progress) {
    if (general.length > AgeingChain.MOST_CLOCKS || chain.arcCount() > MOST_EDGES) {
      return Optional.empty();
    }
    FiringRule rules = graph.rules();
    long[] running = new long[graph.size()];
    graph.forEach(
        number -> chain.first(number + 1) > chain.first(number),
        (number, marking) -> {
          for (int clock = 0; clock < general.length; clock++) {
            running[number] |= rules.event(general[clock]).hasConcession(marking) ? 1L << clock : 0;
          }
        });
    int[] clocks =
        IntStream.range(0, chain.arcCount())
            .map(edge -> Math.max(-1, Arrays.binarySearch(general, graph.event(edge))))
            .toArray();
    BitSet timed = afterTimeHasPassed(graph, chain);
    for (int number = timed.nextSetBit(0); number >= 0; number = timed.nextSetBit(number + 1)) {
      for (int edge = chain.first(number); edge < chain.first(number + 1); edge++) {
        long kept = running[number] & ~(clocks[edge] < 0 ? 0 : 1L << clocks[edge]);
        if ((running[chain.target(edge)] & ~kept) != 0) {
          return Optional.empty();
        }
      }
    }
    List<Law> laws = Arrays.stream(general).mapToObj(event -> rules.event(event).law()).toList();
    return Optional.of(new AgeingChain(chain, graph.vanishing(), clocks, running, laws, progress));
  }

  /** The tangible markings, and all that follow one. */
  private static BitSet afterTimeHasPassed(ReachabilityGraph graph, Chain chain) {
    return chain.reachableFrom(
        IntStream.range(0, graph.size())
            .mapToDouble(number -> graph.vanishing().get(number) ? 0 : 1)
            .toArray());
  }

  /** The chain's long run from where the last clock leaves it. */
  static LimitingDistribution limit(AgeingChain process, Stationary.Method method) {
    TransientDistribution settled = process.settled();
    double[] start = settled.probabilities();
    Arrays.setAll(start, number -> process.running()[number] == 0 ? start[number] : 0);
    double total = Arrays.stream(start).sum();
    Arrays.setAll(start, number -> start[number] / total);
    LimitingDistribution limit =
        LimitingDistribution.of(
            MarkovRenewalProcess.ofRates(process.chain(), process.instant(), start),
            method,
            process.progress());
    double least = Arrays.stream(start).filter(share -> share > 0).min().orElseThrow();
    double error =
        2 * settled.errors().relative()
            + (limit.classes() > 1 ? settled.errors().absolute() / least : 0);
    if (error > 1e-7) {
      throw new NumericalException("some of its ends are too rare to be told to their digits");
    }
    return new LimitingDistribution(
        limit.shares(),
        limit.flow(),
        limit.classes(),
        limit.relativeError() + (limit.classes() > 1 ? error : 0));
  }

  /** The first passage, where the process is stopped as the Markov one is. */
  static PassageMoments passage(AgeingChain process, MarkovRenewalProcess stopped, BitSet target) {
    AgeingChain.Arrival arrival = process.arrival(stops(stopped), target);
    return new PassageMoments() {
      @Override
      public MarkovRenewalProcess stopped() {
        return stopped;
      }

      @Override
      public double probability() {
        return arrival.probability();
      }

      @Override
      public boolean isCertain() {
        return arrival.certain();
      }

      @Override
      public double relativeError() {
        return arrival.relativeError();
      }

      @Override
      public double meanGivenArrival() {
        return arrival.mean();
      }

      @Override
      public Bounded deviationGivenArrival() {
        if (Double.isNaN(arrival.deviation().value()) && arrival.probability() > 0) {
          throw new NumericalException(
              "the tails of the delays are too heavy to follow to their end");
        }
        return arrival.deviation();
      }
    };
  }

  /** The states without arcs. */
  static BitSet stops(MarkovRenewalProcess part) {
    Chain chain = part.chain();
    return IntStream.range(0, chain.size())
        .filter(state -> chain.first(state) == chain.first(state + 1))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }
}
