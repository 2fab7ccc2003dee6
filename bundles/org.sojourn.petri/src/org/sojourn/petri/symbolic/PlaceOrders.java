package org.sojourn.petri.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.math.Progress;
import org.sojourn.petri.reachability.FiringRule;

/**
 * Orders of the places that are worth trying. A diagram stays small if the places of each
 * transition lie close together. The FORCE heuristic moves each place to the mean of its
 * transitions' centres, again and again. It ends in a local optimum, so it is started from several
 * orders.
 *
 * <p>Aloul, Markov and Sakallah, "FORCE: a fast and easy-to-implement variable-ordering heuristic",
 * Great Lakes Symposium on VLSI, 2003.
 */
final class PlaceOrders {
  private static final int MOST_ROUNDS = 200;
  private static final int PATIENCE = 10;
  private static final int RANDOM_STARTS = 8;
  private static final int KEPT = 2;

  /** A place of more transitions than this says nothing of which others belong together. */
  private static final int MOST_NEIGHBOURS = 200;

  private final int size;
  private final Progress progress;
  private final int[][] supports;
  private final List<List<int[]>> around = new ArrayList<>();

  private PlaceOrders(FiringRule rules, Progress progress) {
    this.progress = progress;
    size = rules.places();
    supports = rules.events().map(Concession::support).toArray(int[][]::new);
    IntStream.range(0, size).forEach(place -> around.add(new ArrayList<>()));
    for (int[] support : supports) {
      Arrays.stream(support).forEach(place -> around.get(place).add(support));
    }
  }

  /** Each from the bottom level up, and the most promising first. */
  static List<int[]> of(FiringRule rules, Progress progress) {
    PlaceOrders orders = new PlaceOrders(rules, progress);
    int[] drawn = IntStream.range(0, orders.size).toArray();
    int[] named = byNumbers(rules);
    int[] walked = orders.walk(orders.walk(0, false)[orders.size - 1], true);
    RandomGenerator random = new SplittableRandom(1);
    Stream<int[]> forced =
        Stream.concat(
                Stream.of(drawn, named, walked),
                random
                    .ints(RANDOM_STARTS, 0, orders.size)
                    .mapToObj(start -> orders.walk(start, false)))
            .map(orders::forced)
            .sorted(Comparator.comparingLong(orders::span))
            .limit(KEPT);
    Set<List<Integer>> seen = new HashSet<>();
    return Stream.concat(forced, Stream.of(walked, named, drawn))
        .flatMap(
            order ->
                Stream.of(
                        order,
                        IntStream.range(0, order.length)
                            .map(i -> order[order.length - 1 - i])
                            .toArray())
                    .sorted(Comparator.comparingLong(orders::tops)))
        .filter(order -> seen.add(Arrays.stream(order).boxed().toList()))
        .toList();
  }

  /** Places of one part of a system tend to have the same number or colour in their names. */
  private static int[] byNumbers(FiringRule rules) {
    Map<String, Integer> parts = new HashMap<>();
    long[] keys = new long[rules.places()];
    for (int place = 0; place < keys.length; place++) {
      String name = Names.of(rules.place(place));
      Matcher number = Pattern.compile("\\d{1,9}").matcher(name);
      keys[place] =
          name.contains("[") && !number.find(name.indexOf('['))
              ? parts.computeIfAbsent(name.substring(name.indexOf('[')), any -> parts.size())
              : number.find(Math.max(0, name.indexOf('['))) ? Long.parseLong(number.group()) : -1;
    }
    return sorted(IntStream.range(0, keys.length).toArray(), place -> keys[place]);
  }

  private static int[] sorted(int[] places, IntToDoubleFunction key) {
    return IntStream.of(places)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Goes through the net breadth first, or else always on to the place with most ties to those so
   * far.
   */
  private int[] walk(int start, boolean greedy) {
    progress.report("Ordering the places", Double.NaN);
    double[] priorities = new double[size];
    TreeSet<Integer> waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingDouble(place -> -priorities[place])
                .thenComparingInt(place -> place));
    priorities[start] = 2.0 * size;
    IntStream.range(0, size).forEach(waiting::add);
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = waiting.pollFirst();
      for (int[] support :
          around.get(order[i]).size() > MOST_NEIGHBOURS ? List.<int[]>of() : around.get(order[i])) {
        for (int other : support) {
          if (waiting.remove(other)) {
            priorities[other] =
                greedy
                    ? priorities[other] + 1.0 / support.length / around.get(other).size()
                    : Math.max(priorities[other], size - i);
            waiting.add(other);
          }
        }
      }
    }
    return order;
  }

  private int[] positions(int[] order) {
    int[] positions = new int[size];
    IntStream.range(0, size).forEach(i -> positions[order[i]] = i);
    return positions;
  }

  private int[] forced(int[] start) {
    int[] best = start;
    long least = span(best);
    int[] order = start;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
      progress.report("Ordering the places", Double.NaN);
      int[] positions = positions(order);
      double[] pulls = new double[size];
      for (int[] support : supports) {
        double centre = 0;
        for (int place : support) {
          centre += (double) positions[place] / support.length;
        }
        for (int place : support) {
          pulls[place] += centre / around.get(place).size();
        }
      }
      order = sorted(order, place -> pulls[place]);
      long span = span(order);
      idle = span < least ? 0 : idle + 1;
      best = span < least ? order : best;
      least = Math.min(least, span);
    }
    return best;
  }

  /** The sum over the transitions of the levels that each spans. */
  private long span(int[] order) {
    int[] positions = positions(order);
    return tops(order)
        - Arrays.stream(supports)
            .mapToLong(
                support ->
                    Arrays.stream(support).map(place -> positions[place]).min().orElseThrow())
            .sum();
  }

  /** The sum of their top levels. Saturation does best if these are low. */
  private long tops(int[] order) {
    int[] positions = positions(order);
    return Arrays.stream(supports)
        .mapToLong(
            support -> Arrays.stream(support).map(place -> positions[place]).max().orElseThrow())
        .sum();
  }
}
