package org.sojourn.petri.symbolic;

/** The results of an operation on two numbers above 0, in a hash table without objects. */
final class PairTable {
  static final int ABSENT = -1;

  private static final int MOST_SLOTS = 1 << 29;

  private final Effort effort;

  /** Three numbers for each slot: the pair, and its result. */
  private int[] cells = new int[3 << 10];

  private int mask = (1 << 10) - 1;
  private int size;

  PairTable(Effort effort) {
    this.effort = effort;
  }

  private int cell(int first, int second) {
    int slot = (int) ((((long) first << 32 | second) * 0x9E3779B97F4A7C15L) >>> 34) & mask;
    while (cells[3 * slot] != 0 && (cells[3 * slot] != first || cells[3 * slot + 1] != second)) {
      slot = slot + 1 & mask;
    }
    return 3 * slot;
  }

  int get(int first, int second) {
    int cell = cell(first, second);
    return cells[cell] == 0 ? ABSENT : cells[cell + 2];
  }

  void put(int first, int second, int result) {
    if (size > 0.6 * mask) {
      grow();
    }
    set(first, second, result);
    size++;
  }

  private void set(int first, int second, int result) {
    int cell = cell(first, second);
    cells[cell] = first;
    cells[cell + 1] = second;
    cells[cell + 2] = result;
  }

  private void grow() {
    if (mask + 1 == MOST_SLOTS) {
      throw new Effort.Spent(true);
    }
    effort.take(4L * cells.length);
    int[] old = cells;
    cells = new int[2 * old.length];
    mask = 2 * mask + 1;
    for (int cell = 0; cell < old.length; cell += 3) {
      if (old[cell] != 0) {
        set(old[cell], old[cell + 1], old[cell + 2]);
      }
    }
  }
}
