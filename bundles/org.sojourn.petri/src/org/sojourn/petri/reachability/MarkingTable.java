package org.sojourn.petri.reachability;

import java.util.Arrays;
import org.sojourn.math.Progress;

/** Numbers markings, which it holds packed, in a hash table of primitives. */
final class MarkingTable {
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final int PROGRESS_PERIOD = 1 << 20;
  private static final double MOST_LOAD = 0.7;

  private final Progress progress;
  private Packing packing;
  private int words;

  /** In pages, of which the first starts short. */
  private long[][] store;

  private int size;

  /**
   * Each holds a marking's number plus 1, and in the bits that this leaves over a part of its hash,
   * so that a probe rarely looks at the store in vain.
   */
  private int[] slots = new int[1 << 10];

  /** What {@link #touch} has read, kept so that the compiler cannot drop the reading. */
  private int touched;

  MarkingTable(FiringRule rules, Progress progress) {
    this.progress = progress;
    packing = Packing.of(rules);
    words = packing.words();
    store = new long[][] {new long[16 * words]};
    long[] key = new long[words];
    packing.pack(rules.initial(), key, 0);
    add(key, 0, hash(key, 0));
  }

  int size() {
    return size;
  }

  Packing packing() {
    return packing;
  }

  void unpack(int number, int[] marking) {
    packing.unpack(store[number >>> PAGE_BITS], offset(number), marking);
  }

  void copy(int number, long[] into, int offset) {
    long[] page = store[number >>> PAGE_BITS];
    into[offset] = page[offset(number)];
    for (int i = 1; i < words; i++) {
      into[offset + i] = page[offset(number) + i];
    }
  }

  private int offset(int number) {
    return (number & PAGE - 1) * words;
  }

  int hash(long[] keys, int offset) {
    long hash = keys[offset] * 0x9E3779B97F4A7C15L;
    for (int i = 1; i < words; i++) {
      hash = (hash ^ hash >>> 29 ^ keys[offset + i]) * 0x9E3779B97F4A7C15L;
    }
    return (int) ((hash ^ hash >>> 29) * 0xBF58476D1CE4E5B9L >>> Integer.SIZE);
  }

  /**
   * Reads the slots of many hashes at once, so that the memory fetches them side by side rather
   * than in turn.
   */
  void touch(int[] hashes, int count) {
    int sum = touched;
    for (int i = 0; i < count; i++) {
      sum += slots[hashes[i] & slots.length - 1];
    }
    touched = sum;
  }

  /** The number of a packed marking, which is the next free one if the marking is new. */
  int add(long[] keys, int offset, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = slot + 1 & mask) {
      if (((slots[slot] ^ hash) & ~mask) == 0 && matches((slots[slot] & mask) - 1, keys, offset)) {
        return (slots[slot] & mask) - 1;
      }
    }
    append(keys, offset);
    slots[slot] = hash & ~mask | size;
    if (size > MOST_LOAD * slots.length) {
      slots = new int[2 * slots.length];
      rehash();
    }
    return size - 1;
  }

  private void append(long[] keys, int offset) {
    int page = size >>> PAGE_BITS;
    store = page < store.length ? store : Arrays.copyOf(store, 2 * page);
    if (store[page] == null) {
      store[page] = new long[PAGE * words];
    } else if (offset(size) == store[page].length) {
      store[page] = Arrays.copyOf(store[page], 2 * offset(size));
    }
    for (int i = 0; i < words; i++) {
      store[page][offset(size) + i] = keys[offset + i];
    }
    size++;
  }

  /** Packs all markings anew, with room for this one too. */
  void widenFor(int[] marking) {
    Packing wider = packing.widened(marking);
    int[] each = new int[marking.length];
    for (int page = 0; page << PAGE_BITS < size; page++) {
      long[] old = store[page];
      store[page] = wider.words() == words ? old : new long[old.length / words * wider.words()];
      for (int at = 0; at < Math.min(PAGE, size - (page << PAGE_BITS)); at++) {
        packing.unpack(old, at * words, each);
        wider.pack(each, store[page], at * wider.words());
      }
      report((page + 1) << PAGE_BITS);
    }
    packing = wider;
    words = wider.words();
    Arrays.fill(slots, 0);
    rehash();
  }

  /** Lets go of the hash table, after which markings can only be read. */
  void close() {
    slots = null;
  }

  private boolean matches(int number, long[] keys, int offset) {
    long[] page = store[number >>> PAGE_BITS];
    long difference = page[offset(number)] ^ keys[offset];
    for (int i = 1; i < words; i++) {
      difference |= page[offset(number) + i] ^ keys[offset + i];
    }
    return difference == 0;
  }

  private void rehash() {
    for (int number = 0; number < size; number++) {
      put(number);
      report(number + 1);
    }
  }

  private void put(int number) {
    int mask = slots.length - 1;
    int hash = hash(store[number >>> PAGE_BITS], offset(number));
    int slot = hash & mask;
    while (slots[slot] != 0) {
      slot = slot + 1 & mask;
    }
    slots[slot] = hash & ~mask | number + 1;
  }

  private void report(int done) {
    if (done % PROGRESS_PERIOD == 0) {
      progress.report(Explorer.task(size), Double.NaN);
    }
  }
}
