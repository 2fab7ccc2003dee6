package org.sojourn.ais;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads the numbers in a report. None reaches 1,000, so a comma in one is a decimal mark. */
final class Numbers {
  /** Stands for a cell that is no number. It fails every check of a range. */
  static final double UNREADABLE = Double.POSITIVE_INFINITY;

  /** So many digits and their power of ten are exact, so their quotient is rounded rightly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
  private static final Pattern ANY = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern MISSING = Pattern.compile("(?i)n/?a|nan|null|none|unknown|-");

  private Numbers() {}

  /** The number, NaN if the cell says that there is none, and else {@link #UNREADABLE}. */
  static double read(String cell) {
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    boolean negative = cell.charAt(0) == '-';
    long whole = 0;
    int digits = 0;
    int point = -1;
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char mark = cell.charAt(i);
      if (mark >= '0' && mark <= '9' && digits < EXACT_DIGITS) {
        whole = 10 * whole + mark - '0';
        digits++;
      } else if ((mark == '.' || mark == ',') && point < 0) {
        point = digits;
      } else {
        return unusual(cell);
      }
    }
    return digits == 0
        ? unusual(cell)
        : (negative ? -whole : whole) / TENS[point < 0 ? 0 : digits - point];
  }

  private static double unusual(String cell) {
    String plain = cell.replace(',', '.').replace('−', '-');
    if (ANY.matcher(plain).matches()) {
      return Double.parseDouble(plain);
    }
    return MISSING.matcher(cell).matches() ? Double.NaN : UNREADABLE;
  }
}
