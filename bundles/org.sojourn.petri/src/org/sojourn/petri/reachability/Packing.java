package org.sojourn.petri.reachability;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where each place's tokens lie in the words of a packed marking. No place straddles two words. */
final class Packing {
  /** The top bit of a word stays free, so that a carry out of its last place shows. */
  private static final int WORD_BITS = Long.SIZE - 1;

  private final FiringRule rules;
  private final int[] bits;
  private final int[] word;
  private final int[] shift;
  private final int[] most;
  private final int words;

  /** By event, made when first needed. */
  private final Move[] moves;

  /**
   * A firing as sums on the words of a packed marking, one link for each word that changes.
   *
   * @param carries the bit above each place that gains
   */
  private record Move(int word, long added, long taken, long carries, Move next) {
    /** For an event whose changes depend on the marking, or are too large for their places. */
    static final Move NONE = new Move(0, 0, 0, 0, null);
  }

  private Packing(FiringRule rules, int[] bits) {
    this.rules = rules;
    this.bits = bits;
    moves = new Move[rules.size()];
    word = new int[bits.length];
    shift = new int[bits.length];
    most = Arrays.stream(bits).map(count -> (int) ((1L << count) - 1)).toArray();
    int current = 0;
    int used = 0;
    for (int place = 0; place < bits.length; place++) {
      if (used + bits[place] > WORD_BITS) {
        current++;
        used = 0;
      }
      word[place] = current;
      shift[place] = used;
      used += bits[place];
    }
    words = current + 1;
  }

  /** The tightest packing that holds the initial marking. */
  static Packing of(FiringRule rules) {
    return new Packing(rules, Arrays.stream(rules.initial()).map(Packing::bits).toArray());
  }

  /** The tightest that holds the marking, and all that this one does. */
  Packing widened(int[] marking) {
    return new Packing(
        rules,
        IntStream.range(0, bits.length)
            .map(place -> Math.max(bits[place], bits(marking[place])))
            .toArray());
  }

  private static int bits(int tokens) {
    return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(tokens));
  }

  int words() {
    return words;
  }

  void pack(int[] marking, long[] into, int offset) {
    Arrays.fill(into, offset, offset + words, 0);
    for (int place = 0; place < word.length; place++) {
      into[offset + word[place]] |= (long) marking[place] << shift[place];
    }
  }

  void unpack(long[] from, int offset, int[] marking) {
    for (int place = 0; place < word.length; place++) {
      marking[place] = (int) (from[offset + word[place]] >>> shift[place]) & most[place];
    }
  }

  /** Fires an event on the packed copy of a marking, unless the outcome does not fit. */
  boolean fire(int event, int[] marking, long[] packed, int offset) {
    if (moves[event] == null) {
      moves[event] = move(rules.event(event).changes());
    }
    if (moves[event] == Move.NONE) {
      return fireByPlace(rules.event(event), marking, packed, offset);
    }
    long overflow = 0;
    for (Move move = moves[event]; move != null; move = move.next) {
      long before = packed[offset + move.word];
      long sum = before + move.added;
      overflow |= (before ^ move.added ^ sum) & move.carries;
      packed[offset + move.word] = sum - move.taken;
    }
    return overflow == 0;
  }

  private Move move(Arcs changes) {
    if (!changes.isFixed() || changes.size() == 0) {
      return Move.NONE;
    }
    Move move = null;
    for (int change = 0; change < changes.size(); change++) {
      int place = changes.place(change);
      long tokens = changes.tokens(change, null);
      if (tokens > most[place]) {
        return Move.NONE;
      }
      Move known =
          move != null && move.word == word[place] ? move : new Move(word[place], 0, 0, 0, move);
      move =
          new Move(
              known.word,
              known.added + (Math.max(0, tokens) << shift[place]),
              known.taken + (Math.max(0, -tokens) << shift[place]),
              known.carries | (tokens > 0 ? 1L << shift[place] + bits[place] : 0),
              known.next);
    }
    return move;
  }

  private boolean fireByPlace(Event event, int[] marking, long[] packed, int offset) {
    Arcs changes = event.changes();
    for (int change = 0; change < changes.size(); change++) {
      int place = changes.place(change);
      int tokens = event.after(change, marking);
      if (tokens > most[place]) {
        return false;
      }
      packed[offset + word[place]] += (long) (tokens - marking[place]) << shift[place];
    }
    return true;
  }
}
