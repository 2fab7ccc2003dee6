package org.sojourn.petri.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.reachability.Event;

/**
 * Counts over the diagram of a net's reachable markings. Each count is a sum over paths, and visits
 * a node once for each stage that reaches it.
 */
public final class Census {
  private static final int BYTES_OF_COUNT = 150;

  private final Forest forest;
  private final int[] order;
  private final Stages stages;
  private final Effort effort;

  /** For each level, its nodes with the number of paths that lead down to each. */
  private final List<Map<Integer, BigInteger>> layers = new ArrayList<>();

  /** For each node, the number of paths from it to the end. */
  private final Map<Integer, BigInteger> sizes = new HashMap<>(Map.of(Forest.END, BigInteger.ONE));

  private final int root;
  private final int[] bounds;
  private final List<BigInteger> edges;
  private final BigInteger vanishing;
  private final Optional<BigInteger> deadlocks;

  Census(
      Forest forest,
      int root,
      int[] order,
      Stages stages,
      List<Concession> transitions,
      Effort effort) {
    this.forest = forest;
    this.root = root;
    this.order = order;
    this.stages = stages;
    this.effort = effort;
    // The hard part is done, and only the memory limits the rest.
    effort.allowSteps(Long.MAX_VALUE / 2);
    bounds = new int[order.length];
    survey();
    edges =
        transitions.stream()
            .map(transition -> passing(stages.firing(transition, List.of())))
            .toList();
    vanishing =
        transitions.stream()
            .map(Concession::event)
            .filter(event -> event.kind() == TransitionKind.IMMEDIATE)
            .mapToLong(Event::rank)
            .min()
            .stream()
            .mapToObj(rank -> markings().subtract(passing(stages.noneAbove(rank - 1))))
            .findFirst()
            .orElse(BigInteger.ZERO);
    deadlocks = findDeadlocks();
  }

  private void survey() {
    IntStream.rangeClosed(0, order.length).forEach(level -> layers.add(new HashMap<>()));
    layers.get(order.length).put(root, BigInteger.ONE);
    for (int level = order.length; level > 0; level--) {
      effort.take(2L * BYTES_OF_COUNT * layers.get(level).size());
      for (Map.Entry<Integer, BigInteger> ways : layers.get(level).entrySet()) {
        int node = ways.getKey();
        effort.step(forest.size(node));
        bounds[order[level - 1]] =
            Math.max(bounds[order[level - 1]], forest.tokens(node, forest.size(node) - 1));
        for (int branch = 0; branch < forest.size(node); branch++) {
          layers.get(level - 1).merge(forest.child(node, branch), ways.getValue(), BigInteger::add);
        }
      }
    }
    for (Map<Integer, BigInteger> layer : layers.subList(1, layers.size())) {
      for (int node : layer.keySet()) {
        effort.step(forest.size(node));
        sizes.put(
            node,
            IntStream.range(0, forest.size(node))
                .mapToObj(branch -> sizes.get(forest.child(node, branch)))
                .reduce(BigInteger.ZERO, BigInteger::add));
      }
    }
  }

  /** This follows all transitions at once, which can take far more stages than any one of them. */
  private Optional<BigInteger> findDeadlocks() {
    effort.allowSteps(100_000_000);
    try {
      return Optional.of(passing(stages.noneAbove(Long.MIN_VALUE)));
    } catch (Effort.Spent spent) {
      return Optional.empty();
    } finally {
      effort.allowSteps(Long.MAX_VALUE / 2);
    }
  }

  /** The number of markings that the automaton passes from its first stage. */
  private BigInteger passing(Stages.Stage first) {
    Map<Long, BigInteger> known = new HashMap<>();
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> ways : layers.get(first.level).entrySet()) {
      sum = sum.add(ways.getValue().multiply(passing(first, ways.getKey(), first.level, known)));
    }
    effort.take(-(long) BYTES_OF_COUNT * known.size());
    return sum;
  }

  private BigInteger passing(Stages.Stage stage, int node, int level, Map<Long, BigInteger> known) {
    if (stage.level == 0) {
      return sizes.get(node);
    }
    long key = stage.number * 0x9E3779B1L << 32 | node;
    BigInteger sum = known.get(key);
    if (sum == null) {
      effort.step(5 * forest.size(node));
      effort.take(BYTES_OF_COUNT);
      sum = BigInteger.ZERO;
      for (int branch = 0; branch < forest.size(node); branch++) {
        Stages.Stage next =
            stage.level == level ? stage.on(forest.tokens(node, branch)).next() : stage;
        sum =
            next == null
                ? sum
                : sum.add(passing(next, forest.child(node, branch), level - 1, known));
      }
      known.put(key, sum);
    }
    return sum;
  }

  /** The number of reachable markings. */
  public BigInteger markings() {
    return sizes.get(root);
  }

  /** The number of those in which an immediate transition is enabled. */
  public BigInteger vanishing() {
    return vanishing;
  }

  /** The number of those in which none is enabled; nothing if it could not be found. */
  public Optional<BigInteger> deadlocks() {
    return deadlocks;
  }

  /** The number of edges of the transitions from one number to before another. */
  public BigInteger edges(int from, int to) {
    return edges.subList(from, to).stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The most tokens that the places from one number to before another hold together. */
  public long mostTokens(int from, int to) {
    if (to - from == 1) {
      return bounds[from];
    }
    Map<Integer, Long> below = Map.of(Forest.END, 0L);
    for (int level = 1; level <= order.length; level++) {
      int weight = order[level - 1] >= from && order[level - 1] < to ? 1 : 0;
      Map<Integer, Long> here = new HashMap<>();
      for (int node : layers.get(level).keySet()) {
        effort.step(forest.size(node));
        for (int branch = 0; branch < forest.size(node); branch++) {
          here.merge(
              node,
              weight * forest.tokens(node, branch) + below.get(forest.child(node, branch)),
              Math::max);
        }
      }
      below = here;
    }
    return below.get(root);
  }
}
