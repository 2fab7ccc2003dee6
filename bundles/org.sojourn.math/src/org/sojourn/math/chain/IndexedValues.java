package org.sojourn.math.chain;

import java.util.Arrays;

/**
 * A long list of numbers, held as two-byte indices into a table of the distinct ones. The rates of
 * a net repeat so much that this takes a quarter of the memory. Past 65,535 distinct numbers it is
 * a plain array.
 *
 * <p>Parker, "Implementation of Symbolic Model Checking for Probabilistic Systems", PhD thesis,
 * University of Birmingham, 2002.
 */
final class IndexedValues {
  /** A shorter list is not worth indexing. */
  private static final int LEAST_LENGTH = 100_000;

  private static final int HASH_BITS = 17;

  /** Null once the values are plain. */
  private char[] indices;

  private double[] values;

  /** A hash table of the indices plus 1. */
  private char[] slots;

  private int distinct;
  private int size;

  /** An empty list with room for so many numbers. */
  IndexedValues(int length) {
    if (length < LEAST_LENGTH) {
      values = new double[length];
    } else {
      indices = new char[length];
      values = new double[1 << Character.SIZE];
      slots = new char[1 << HASH_BITS];
    }
  }

  /** Takes over a plain array. */
  IndexedValues(double[] values) {
    this.values = values;
    size = values.length;
  }

  int size() {
    return size;
  }

  /** The index of each number; null if the numbers are plain. */
  char[] indices() {
    return indices;
  }

  /** What the indices point into, whose length is a power of two. */
  double[] table() {
    return values;
  }

  double get(int at) {
    return values[indices == null ? at : indices[at]];
  }

  void add(double value) {
    int index = indices == null ? -1 : indexOf(value);
    if (index >= 0) {
      indices[size++] = (char) index;
      return;
    }
    if (indices != null) {
      double[] plain = new double[indices.length];
      Arrays.setAll(plain, this::get);
      values = plain;
      indices = null;
      slots = null;
    }
    values[size++] = value;
  }

  /** Enters the value if it is new; -1 if the table is full. */
  private int indexOf(double value) {
    int slot =
        (int) (Double.doubleToRawLongBits(value) * 0x9E3779B97F4A7C15L >>> Long.SIZE - HASH_BITS);
    for (; slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
      if (values[slots[slot] - 1] == value) {
        return slots[slot] - 1;
      }
    }
    if (distinct == Character.MAX_VALUE) {
      return -1;
    }
    values[distinct++] = value;
    slots[slot] = (char) distinct;
    return distinct - 1;
  }
}
