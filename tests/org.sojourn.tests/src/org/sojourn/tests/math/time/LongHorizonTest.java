package org.sojourn.tests.math.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.math.time.Transient;
import org.sojourn.math.time.TransientDistribution;
import org.sojourn.tests.support.Queues;
import org.sojourn.tests.support.Queues.Queue;

/** Independent parts that fail and are mended, over far more steps than can be taken. */
class LongHorizonTest {
  private record Part(double failure, double repair) {
    /** The closed form of the chances of being up and down. */
    double[] at(double time) {
      double sum = failure + repair;
      return new double[] {
        (repair + failure * Math.exp(-sum * time)) / sum, -failure / sum * Math.expm1(-sum * time)
      };
    }

    double timeUp(double time) {
      double sum = failure + repair;
      return (repair * time - failure / sum * Math.expm1(-sum * time)) / sum;
    }
  }

  private static Chain chain(List<Part> parts) {
    return new Queues(parts.stream().map(part -> Queue.of(2, part.failure, part.repair)).toList())
        .chain();
  }

  private static Transient.Solution<TransientDistribution> solve(
      Chain chain, BitSet vanishing, Progress progress, double... times) {
    return Transient.solve(
        MarkovRenewalProcess.ofRates(chain, vanishing, 0),
        times,
        1e-6,
        Function.identity(),
        progress);
  }

  private static void assertHolds(double truth, Bounded found) {
    assertEquals(truth, found.value(), found.error() + 1e-14 * truth);
  }

  private static void check(List<Part> parts, Transient.Solution<TransientDistribution> solution) {
    assertTrue(solution.error() <= 1e-6);
    for (TransientDistribution now : solution.readings()) {
      double[] truth = Queues.product(parts.stream().map(part -> part.at(now.time())).toList());
      BitSet firstUp = new BitSet();
      for (int state = 0; state < truth.length; state++) {
        assertHolds(truth[state], now.probability(state));
        firstUp.set(state, state % 2 == 0);
      }
      assertHolds(parts.get(0).timeUp(now.time()), now.timeIn(firstUp));
    }
  }

  /** One of them is fast, and some are never mended. */
  private static List<Part> parts(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Stream<Part> slow =
        Stream.generate(
            () -> {
              double repair = Math.pow(10, random.nextDouble(-6, 0));
              double failure = repair * Math.pow(10, random.nextDouble(-3, 0));
              return new Part(failure, random.nextInt(6) == 0 ? 0 : repair);
            });
    return Stream.concat(slow.limit(7), Stream.of(new Part(0.01, 30))).toList();
  }

  @Property(tries = 8, seed = "212")
  void stiffCurvesAreWithinTheirBounds(@ForAll long seed) {
    List<Part> parts = parts(seed);
    Transient.Solution<TransientDistribution> solution =
        solve(chain(parts), new BitSet(), Progress.NONE, 0, 1, 9000, 2e4, 2e4, 1e5, 3e6);
    check(parts, solution);
    assertEquals("uniformisation and a Krylov method", solution.method());
  }

  /** Each arc passes through a vanishing state of its own, which changes nothing. */
  @Test
  void vanishingStatesArePassedThrough() {
    List<Part> parts = parts(1).subList(3, 8);
    Chain direct = chain(parts);
    Chain.Builder chain = new Chain.Builder(direct.size() + direct.arcCount());
    BitSet vanishing = new BitSet();
    direct.forEachArc(
        (from, to, rate) -> {
          int between = direct.size() + vanishing.cardinality();
          vanishing.set(between);
          chain.add(from, between, rate).add(between, to, 1);
        });
    Transient.Solution<TransientDistribution> solution =
        solve(chain.build(), vanishing, Progress.NONE, 1e5, 1e6);
    check(parts, solution);
    assertEquals("uniformisation and a Krylov method", solution.method());
  }

  @Test
  void theWorkStopsGrowingAtTheLimit() {
    List<Part> parts = Stream.iterate(1, n -> n + 1).limit(8).map(n -> new Part(1e-4, n)).toList();
    long[] reports = new long[2];
    for (int run = 0; run < reports.length; run++) {
      AtomicLong count = new AtomicLong();
      Transient.Solution<TransientDistribution> solution =
          solve(
              chain(parts),
              new BitSet(),
              (task, fraction) -> count.incrementAndGet(),
              1,
              run == 0 ? 1e5 : 1e14);
      check(parts, solution);
      Bounded allDown = solution.readings().get(1).probability(255);
      assertEquals(
          1,
          allDown.value() / Queues.product(parts.stream().map(part -> part.at(1e5)).toList())[255],
          1e-10);
      reports[run] = count.get();
    }
    assertEquals(reports[0], reports[1]);
  }
}
