package org.sojourn.petri.symbolic;

import java.util.Arrays;

/**
 * Sets of markings as multi-valued decision diagrams. Each place has a level, from 1 at the bottom.
 * A node branches on the tokens of its level's place, to nodes of the next level down, so each path
 * is a marking. Equal nodes are kept once, and a node is a number that is above those of its
 * children.
 */
final class Forest {
  /** The set of no markings, at any level. */
  static final int EMPTY = 0;

  /** The end of every path, at level 0. */
  static final int END = 1;

  private static final int MOST_CELLS = 1 << 30;

  private final Effort effort;
  private final PairTable unions;

  /** For each node its number of branches, and then their tokens and children in turn. */
  private int[] cells = new int[1 << 12];

  private int used = 2;
  private int[] slots = new int[1 << 10];
  private int nodes;

  Forest(Effort effort) {
    this.effort = effort;
    unions = new PairTable(effort);
  }

  int size(int node) {
    return cells[node];
  }

  int tokens(int node, int branch) {
    return cells[node + 1 + 2 * branch];
  }

  int child(int node, int branch) {
    return cells[node + 2 + 2 * branch];
  }

  /** The one node that has these branches. */
  int node(Branches branches) {
    int length = 2 * branches.size();
    if (length == 0) {
      return EMPTY;
    }
    makeRoom(length + 1);
    int slot = slot(branches.cells(), 0, length);
    if (slots[slot] == EMPTY) {
      slots[slot] = used;
      cells[used] = branches.size();
      System.arraycopy(branches.cells(), 0, cells, used + 1, length);
      used += length + 1;
      nodes++;
    }
    return slots[slot];
  }

  private int slot(int[] content, int from, int length) {
    long hash = 0;
    for (int i = from; i < from + length; i++) {
      hash = (hash + content[i] + 1) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    int slot = (int) (hash >>> 20) & slots.length - 1;
    for (int node = slots[slot];
        node != EMPTY
            && !Arrays.equals(
                cells, node + 1, node + 1 + 2 * size(node), content, from, from + length);
        node = slots[slot]) {
      slot = slot + 1 & slots.length - 1;
    }
    return slot;
  }

  private void makeRoom(int more) {
    while (used + more > cells.length) {
      if (cells.length == MOST_CELLS) {
        throw new Effort.Spent(true);
      }
      effort.take(4L * cells.length);
      cells = Arrays.copyOf(cells, 2 * cells.length);
    }
    if (2 * nodes > slots.length) {
      effort.take(4L * slots.length);
      slots = new int[2 * slots.length];
      for (int node = 2; node < used; node += 1 + 2 * size(node)) {
        slots[slot(cells, node + 1, 2 * size(node))] = node;
      }
    }
  }

  /** The union of two sets of one level. */
  int union(int one, int other) {
    if (one == other || one == EMPTY || other == EMPTY) {
      return Math.max(one, other);
    }
    int known = unions.get(Math.min(one, other), Math.max(one, other));
    if (known == PairTable.ABSENT) {
      effort.step(size(one) + size(other));
      known = node(merged(one, other));
      unions.put(Math.min(one, other), Math.max(one, other), known);
    }
    return known;
  }

  private Branches merged(int one, int other) {
    Branches both = new Branches();
    int i = 0;
    int j = 0;
    while (i < size(one) || j < size(other)) {
      int left = i < size(one) ? tokens(one, i) : Integer.MAX_VALUE;
      int right = j < size(other) ? tokens(other, j) : Integer.MAX_VALUE;
      both.set(
          Math.min(left, right),
          union(
              left <= right ? child(one, i++) : EMPTY, right <= left ? child(other, j++) : EMPTY));
    }
    return both;
  }
}
