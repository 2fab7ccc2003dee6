package org.sojourn.tests.math.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.LongRun;
import org.sojourn.math.chain.Stationary;

class ChainTest {
  /** By symmetry the two ends are equally likely, though the states between are below 1e-308. */
  @ParameterizedTest
  @ValueSource(ints = {66, 80, 120, 400})
  void twoWellsAreWeighedOrRefusedAcrossAValleyThatUnderflows(int size) {
    Chain.Builder chain = new Chain.Builder(size);
    for (int state = 0; state < size; state++) {
      if (state > 0) {
        chain.add(state, state - 1, 2 * state < size ? 1e10 : 1);
      }
      if (state < size - 1) {
        chain.add(state, state + 1, 2 * state < size ? 1 : 1e10);
      }
    }
    try {
      assertEquals(0.5, Stationary.of(chain.build(), Progress.NONE).probabilities()[0], 1e-9);
    } catch (NumericalException refusal) {
      assertTrue(refusal.getMessage().contains("below 1e-290"), refusal::getMessage);
    }
  }

  /** With symmetric conductances c_ij, the rates c_ij / w_i are in detailed balance with w. */
  private static void checkReversible(int size, int chords, double decades, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] weights = random.doubles(size).map(u -> Math.pow(10, -decades * u)).toArray();
    Chain.Builder chain = new Chain.Builder(size);
    for (int edge = 1; edge < size + chords; edge++) {
      int a = edge < size ? edge : random.nextInt(size);
      int b = edge < size ? edge - 1 : random.nextInt(size);
      double conductance = random.nextDouble(0.1, 1) * Math.min(weights[a], weights[b]);
      chain.add(a, b, conductance / weights[a]).add(b, a, conductance / weights[b]);
    }
    double[] shares = Stationary.of(chain.build(), Progress.NONE).probabilities();
    double total = Arrays.stream(weights).sum();
    for (int state = 0; state < size; state++) {
      assertClose(weights[state] / total, shares[state], 1e-10);
    }
  }

  @Property(tries = 60, seed = "2")
  void tinyProbabilitiesKeepTheirRelativeAccuracy(
      @ForAll @IntRange(min = 2, max = 300) int size,
      @ForAll @IntRange(max = 300) int chords,
      @ForAll long seed) {
    checkReversible(size, chords, 60, seed);
  }

  @Test
  void aLongThinChainIsEliminated() {
    checkReversible(50_000, 0, 30, 3);
  }

  /** Every state has as much flowing in as out, so the limit is uniform. */
  @Test
  void aLatticeThatFillsInIsSolved() {
    int size = 20_000;
    Chain.Builder torus = new Chain.Builder(size);
    IntStream.range(0, size)
        .forEach(
            state ->
                IntStream.of(1, -1, 141, -141)
                    .forEach(
                        step ->
                            torus.add(
                                state, Math.floorMod(state + step, size), step == 1 ? 0.3 : 0.29)));
    Arrays.stream(Stationary.of(torus.build(), Progress.NONE).probabilities())
        .forEach(share -> assertClose(1.0 / size, share, 1e-10));
  }

  @Test
  void anInterwovenChainIsIterated() {
    checkReversible(8000, 30_000, 1, 4);
  }

  @Property(tries = 30, seed = "5")
  void gamblersRuinMatchesTheClosedForm(
      @ForAll @IntRange(min = 2, max = 80) int goal,
      @ForAll @DoubleRange(min = 0.05, max = 0.45) double win) {
    Chain.Builder chain = new Chain.Builder(goal + 1);
    IntStream.range(1, goal)
        .forEach(stake -> chain.add(stake, stake + 1, win).add(stake, stake - 1, 1 - win));
    double[] start = new double[goal + 1];
    start[1] = 1;
    double odds = (1 - win) / win;
    assertClose(
        (odds - 1) / (Math.pow(odds, goal) - 1),
        new LongRun(chain.build(), start, Progress.NONE).fates().get(1).probability(),
        1e-11);
  }

  @Test
  void workCanBeCancelled() {
    Chain ring = new Chain.Builder(3).add(0, 1, 1).add(1, 2, 1).add(2, 0, 1).build();
    assertThrows(
        CancellationException.class,
        () ->
            Stationary.of(
                ring,
                (task, fraction) -> {
                  throw new CancellationException();
                }));
  }
}
