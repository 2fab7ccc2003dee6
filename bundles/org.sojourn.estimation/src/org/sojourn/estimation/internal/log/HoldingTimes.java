package org.sojourn.estimation.internal.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The holding times of a log, unit by unit and in order of time, as arrays that can hold millions.
 */
public final class HoldingTimes {
  /** In place of a state: none is known. */
  public static final int UNKNOWN = -1;

  private final BitSet openings = new BitSet();
  private int[] states = new int[16];
  private int[] nexts = new int[16];
  private double[] durations = new double[16];
  private int[] lines = new int[16];
  private double[] entries = new double[0];
  private double[] afters = new double[0];
  private int size;

  /** The next holding time is the first of another unit. */
  void beginUnit() {
    openings.set(size);
  }

  void add(int state, double duration, int next, int line) {
    if (size == states.length) {
      int room = size + size / 2;
      states = Arrays.copyOf(states, room);
      nexts = Arrays.copyOf(nexts, room);
      lines = Arrays.copyOf(lines, room);
      durations = Arrays.copyOf(durations, room);
    }
    states[size] = state;
    nexts[size] = next;
    lines[size] = line;
    durations[size++] = duration;
  }

  /** The holding time that was added last came under observation at that age. */
  void enteredAt(double age) {
    if (entries.length < size) {
      entries = Arrays.copyOf(entries, states.length);
    }
    entries[size - 1] = age;
  }

  /** The holding time that was added last ended at some age between this and its duration. */
  void endedAfter(double age) {
    if (afters.length < size) {
      int known = afters.length;
      afters = Arrays.copyOf(afters, states.length);
      Arrays.fill(afters, known, afters.length, Double.NaN);
    }
    afters[size - 1] = age;
  }

  /** Those that began in some of the lines. */
  HoldingTimes in(IntPredicate someLines) {
    HoldingTimes part = new HoldingTimes();
    for (int holdingTime = 0; holdingTime < size; holdingTime++) {
      boolean inside = someLines.test(lines[holdingTime]);
      if (!inside || openings.get(holdingTime)) {
        part.beginUnit();
      }
      if (inside) {
        part.add(
            states[holdingTime], durations[holdingTime], nexts[holdingTime], lines[holdingTime]);
        if (entry(holdingTime) > 0) {
          part.enteredAt(entry(holdingTime));
        }
        if (!Double.isNaN(after(holdingTime))) {
          part.endedAfter(after(holdingTime));
        }
      }
    }
    return part;
  }

  void renumber(int[] numbers) {
    for (int holdingTime = 0; holdingTime < size; holdingTime++) {
      states[holdingTime] = numbers[states[holdingTime]];
      nexts[holdingTime] = nexts[holdingTime] == UNKNOWN ? UNKNOWN : numbers[nexts[holdingTime]];
    }
  }

  /** The number of holding times. */
  public int size() {
    return size;
  }

  /** The state of a holding time. */
  public int state(int holdingTime) {
    return states[holdingTime];
  }

  /** How long it was seen to last. */
  public double duration(int holdingTime) {
    return durations[holdingTime];
  }

  /** The age at which it came under observation, which is 0 unless it is left-truncated. */
  public double entry(int holdingTime) {
    return holdingTime < entries.length ? entries[holdingTime] : 0;
  }

  /** The age that it outlasted, if it is only known to have ended by its duration; else NaN. */
  public double after(int holdingTime) {
    return holdingTime < afters.length ? afters[holdingTime] : Double.NaN;
  }

  /** Whether any holding time is interval-censored. */
  public boolean hasBounds() {
    return afters.length > 0;
  }

  /** The line of the row that it began in. */
  public int line(int holdingTime) {
    return lines[holdingTime];
  }

  /** Whether any holding time is left-truncated. */
  public boolean hasEntries() {
    return entries.length > 0;
  }

  /** The state that followed; {@link #UNKNOWN} if the holding time is censored. */
  public int next(int holdingTime) {
    return nexts[holdingTime];
  }

  /** The state that came before, or {@link #UNKNOWN}. */
  public int previous(int holdingTime) {
    return openings.get(holdingTime) || nexts[holdingTime - 1] != states[holdingTime]
        ? UNKNOWN
        : states[holdingTime - 1];
  }

  /** The first holding time of the next unit, or the size. */
  public int endOfUnit(int holdingTime) {
    return openings.nextSetBit(holdingTime + 1) < 0 ? size : openings.nextSetBit(holdingTime + 1);
  }

  /** For each of so many states, the numbers of its holding times. */
  public int[][] byState(int count) {
    int[] filled = new int[count];
    IntStream.range(0, size).forEach(holdingTime -> filled[states[holdingTime]]++);
    int[][] numbers = Arrays.stream(filled).mapToObj(int[]::new).toArray(int[][]::new);
    for (int holdingTime = size - 1; holdingTime >= 0; holdingTime--) {
      numbers[states[holdingTime]][--filled[states[holdingTime]]] = holdingTime;
    }
    return numbers;
  }
}
