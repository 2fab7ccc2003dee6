package org.sojourn.tests.math.chain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.Stationary;
import org.sojourn.tests.support.Queues;
import org.sojourn.tests.support.Queues.Queue;

/** Chains that are too well linked to eliminate. Each limit follows from detailed balance. */
class IterationTest {
  private static final String MULTILEVEL = "Iterating on several levels";
  private static final Queue SMALL = Queue.of(4, 1, 1.5);

  /** Checks every state against the stated error, and returns the tasks that were reported. */
  private static Set<String> check(Chain chain, double[] truth) {
    Set<String> tasks = new HashSet<>();
    Stationary solution = Stationary.of(chain, (task, fraction) -> tasks.add(task));
    double[] shares = solution.probabilities();
    assertEquals(1e-10, solution.relativeError());
    for (int state = 0; state < truth.length; state++) {
      assertEquals(truth[state], shares[state], 1e-10 * truth[state] + 1e-307);
    }
    return tasks;
  }

  private static Set<String> check(Queue... queues) {
    return check(Queues.of(queues).chain(), Queues.of(queues).limit());
  }

  @Property(tries = 20, seed = "211")
  void everyStateIsWithinTheStatedErrorOnAnyTimeScales(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double decades = random.nextDouble(12);
    check(
        Stream.generate(
                () -> {
                  double rate = Math.pow(10, -decades * random.nextDouble());
                  double load = Math.pow(10, random.nextDouble(-3, 1));
                  return Queue.of(random.nextInt(6, 9), load * rate, rate);
                })
            .limit(4)
            .toArray(Queue[]::new));
  }

  /** The smallest probabilities underflow, and those just above keep their digits. */
  @Test
  void aLongTailKeepsItsDigits() {
    assertFalse(check(Queue.of(200, 1, 100), SMALL, SMALL, SMALL).contains(MULTILEVEL));
  }

  @Test
  void aLongTailKeepsItsDigitsInAStiffChain() {
    assertTrue(check(Queue.of(200, 1e-6, 1e-4), SMALL, SMALL, SMALL).contains(MULTILEVEL));
  }

  /** No arc is rare, but the middle is crossed once in 1e20 steps, so sweeps seem to be at rest. */
  @Test
  void twoWellsGetTheirTrueShares() {
    assertTrue(check(Queue.withTwoWells(40, 10), SMALL, SMALL, SMALL).contains(MULTILEVEL));
  }

  /** The flow through the middle is 1e-400 of that at the ends. */
  @Test
  void wellsThatUnderflowCutsApartAreLeftToElimination() {
    Queues queues = Queues.of(Queue.withTwoWells(80, 1e10), SMALL, SMALL, Queue.of(2, 1, 1));
    Stationary solution = Stationary.of(queues.chain(), Progress.NONE);
    assertEquals(0, solution.relativeError());
    assertArrayEquals(queues.limit(), solution.probabilities(), 1e-12);
  }

  /** Each layer leads only to the one before, which sweeps move round for ever unless damped. */
  @Test
  void aPeriodicChainSettles() {
    int width = 400;
    int size = 6 * width;
    Chain.Builder chain = new Chain.Builder(size);
    for (int state = 0; state < size; state++) {
      for (int step : new int[] {0, 1, 7, 31, 90, 211}) {
        chain.add(state, (state / width + 5) % 6 * width + (state + step) % width, 1);
      }
    }
    double[] uniform = new double[size];
    Arrays.fill(uniform, 1.0 / size);
    check(chain.build(), uniform);
  }

  @Test
  void theResultDoesNotDependOnTheThreads() {
    Queue queue = Queue.of(6, 1, 3);
    Queues queues = Queues.of(queue, queue, queue, queue, queue, queue);
    Chain chain = queues.chain();
    check(chain, queues.limit());
    assertArrayEquals(onThreads(1, chain), onThreads(3, chain));
  }

  private static double[] onThreads(int count, Chain chain) {
    ForkJoinPool pool = new ForkJoinPool(count);
    try {
      return pool.submit(() -> Stationary.of(chain, Progress.NONE)).join().probabilities();
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void theMultilevelCyclesCanBeCancelled() {
    Chain chain = Queues.of(Queue.of(30, 1e-7, 2e-7), SMALL, SMALL, SMALL).chain();
    Progress cancelling =
        (task, fraction) -> {
          if (task.equals(MULTILEVEL)) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> Stationary.of(chain, cancelling));
  }

  @Test
  void weightsAreKeptWhetherFewOrManyDiffer() {
    int size = 150_000;
    Chain loops =
        Chain.unweighted(
            IntStream.rangeClosed(0, size).toArray(), IntStream.range(0, size).toArray());
    for (int distinct : new int[] {3, 65_535, 65_536, size}) {
      double[] weights =
          IntStream.range(0, size).mapToDouble(arc -> 0.5 + arc % distinct).toArray();
      Chain chain = loops.weightedInOrder(next -> Arrays.stream(weights).forEach(next));
      assertArrayEquals(weights, IntStream.range(0, size).mapToDouble(chain::weight).toArray());
    }
  }
}
