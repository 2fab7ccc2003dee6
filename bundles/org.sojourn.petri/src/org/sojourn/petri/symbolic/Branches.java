package org.sojourn.petri.symbolic;

import java.util.Arrays;

/** A node that is being made: for some numbers of tokens, in their order, the node below. */
final class Branches {
  private int[] cells = new int[8];
  private int size;

  int size() {
    return size;
  }

  int tokens(int branch) {
    return cells[2 * branch];
  }

  int child(int branch) {
    return cells[2 * branch + 1];
  }

  /** The node below for so many tokens. */
  int at(int tokens) {
    int branch = find(tokens);
    return branch < size && tokens(branch) == tokens ? child(branch) : Forest.EMPTY;
  }

  void set(int tokens, int child) {
    int branch = find(tokens);
    if (branch == size || tokens(branch) != tokens) {
      if (2 * size == cells.length) {
        cells = Arrays.copyOf(cells, 4 * size);
      }
      System.arraycopy(cells, 2 * branch, cells, 2 * branch + 2, 2 * (size++ - branch));
      cells[2 * branch] = tokens;
    }
    cells[2 * branch + 1] = child;
  }

  /** The first branch with so many tokens or more. */
  private int find(int tokens) {
    int low = size > 0 && tokens(size - 1) < tokens ? size : 0;
    int high = size;
    while (low < high) {
      int middle = low + high >>> 1;
      if (tokens(middle) < tokens) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Tokens and children in turn, in an array that may be longer and is only lent. */
  int[] cells() {
    return cells;
  }
}
