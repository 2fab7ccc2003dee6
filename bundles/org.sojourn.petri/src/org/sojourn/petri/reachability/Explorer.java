package org.sojourn.petri.reachability;

import java.util.BitSet;
import java.util.List;
import org.sojourn.math.Progress;
import org.sojourn.model.TransitionKind;

/**
 * Builds the reachability graph by breadth-first search, so that the way to each marking is a
 * shortest one. Each marking costs one test of every transition, and each edge one look-up in a
 * hash table.
 *
 * <p>Murata, "Petri nets: properties, analysis and applications", Proceedings of the IEEE 77(4),
 * 1989.
 */
final class Explorer {
  private static final int BATCH = 512;
  private static final int PROGRESS_PERIOD = 1 << 12;

  /** An unbounded net is still searched this far, for a deadlock. */
  private static final int UNBOUNDED_SEARCH = 20_000;

  private final FiringRule rules;
  private final ReachabilityGraph.Bounds limits;
  private final List<MarkingPredicate> ends;
  private final Progress progress;
  private final MarkingTable table;
  private final Edges edges;
  private final SelfCoveringSequence pumping;
  private final BitSet vanishing = new BitSet();
  private final int[] marking;
  private final int[] enabled;
  private final int[] bounds;
  private long mostTokens;
  private int expanded;

  // The successors that wait to be looked up, and where those of each marking end.
  private long[] keys;
  private final int[] hashes;
  private final int[] events;
  private final int[] rowEnds = new int[BATCH];

  Explorer(
      FiringRule rules,
      ReachabilityGraph.Bounds limits,
      List<MarkingPredicate> ends,
      Progress progress) {
    this.rules = rules;
    this.limits = limits;
    this.ends = ends;
    this.progress = progress;
    marking = rules.initial();
    table = new MarkingTable(rules, progress);
    // The limit is checked only after each batch.
    edges = new Edges(rules.size(), limits.markings() + 2L * (BATCH + rules.size()));
    pumping = new SelfCoveringSequence(rules, table, edges, ends);
    enabled = new int[rules.size()];
    bounds = new int[marking.length];
    hashes = new int[BATCH + rules.size()];
    events = new int[hashes.length];
    keys = new long[hashes.length * table.packing().words()];
  }

  static String task(int found) {
    return "Exploring: " + found + " markings";
  }

  ReachabilityGraph explore() {
    int reported = -PROGRESS_PERIOD;
    while (expanded < table.size()
        && (pumping.unbounded().isEmpty()
            || expanded < UNBOUNDED_SEARCH && table.size() <= limits.markings())) {
      if (expanded - reported >= PROGRESS_PERIOD) {
        progress.report(task(table.size()), Double.NaN);
        reported = expanded;
      }
      expandBatch();
      if (pumping.unbounded().isEmpty()) {
        limits.check(rules.net(), table.size(), table.packing().words(), edges.size());
      }
    }
    table.close();
    progress.report(task(table.size()), Double.NaN);
    return new ReachabilityGraph(
        rules,
        table,
        edges,
        vanishing,
        new ReachabilityGraph.Extent(expanded, bounds, mostTokens, pumping.unbounded()));
  }

  private void expandBatch() {
    int rows = 0;
    int pending = 0;
    while (pending < BATCH && rows < BATCH && expanded + rows < table.size()) {
      pending = expand(expanded + rows, pending);
      if (pending < 0) {
        return;
      }
      rowEnds[rows++] = pending;
    }
    table.touch(hashes, pending);
    for (int row = 0; row < rows; row++) {
      link(row == 0 ? 0 : rowEnds[row - 1], rowEnds[row]);
    }
    expanded += rows;
  }

  /** Makes a row of some of the successors that wait. */
  private void link(int from, int to) {
    int words = table.packing().words();
    for (int next = from; next < to; next++) {
      edges.add(table.add(keys, next * words, hashes[next]), events[next]);
    }
    edges.endRow();
  }

  /**
   * Adds a marking's successors to those that wait, and returns their new count; -1 if the packing
   * had to change.
   */
  private int expand(int number, int waiting) {
    table.unpack(number, marking);
    if (measure() || (number & number - 1) == 0) {
      pumping.check(number);
    }
    int count = isEnd() ? 0 : rules.enabled(marking, enabled);
    if (count > 0 && rules.event(enabled[0]).kind() == TransitionKind.IMMEDIATE) {
      vanishing.set(number);
    }
    Packing packing = table.packing();
    for (int i = 0; i < count; i++) {
      int offset = (waiting + i) * packing.words();
      table.copy(number, keys, offset);
      if (!packing.fire(enabled[i], marking, keys, offset)) {
        rules.event(enabled[i]).fire(marking);
        table.widenFor(marking);
        keys = new long[hashes.length * table.packing().words()];
        return -1;
      }
      hashes[waiting + i] = table.hash(keys, offset);
      events[waiting + i] = enabled[i];
    }
    return waiting + count;
  }

  private boolean isEnd() {
    for (int i = 0; i < ends.size(); i++) {
      if (ends.get(i).holds(marking)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Keeps the records, and returns whether a place has doubled its own, as an unbounded one does
   * again and again.
   */
  private boolean measure() {
    boolean doubled = false;
    long total = 0;
    for (int place = 0; place < marking.length; place++) {
      total += marking[place];
      if (marking[place] > bounds[place]) {
        doubled |= Integer.highestOneBit(marking[place]) > bounds[place];
        bounds[place] = marking[place];
      }
    }
    mostTokens = Math.max(mostTokens, total);
    return doubled;
  }
}
