package org.sojourn.estimation.internal.log;

import java.util.HashMap;
import java.util.Map;

/** Reads a timestamp quickly when all of it but the time of day has been seen before. */
final class ClockCache {
  private static final int MOST_DAYS = 200_000;

  /** A day as it is written around the clock, with the seconds at its start. */
  private record Day(String before, String after, double start, boolean twelveHours) {}

  private final Map<String, Day> days = new HashMap<>();
  private Day last = new Day("?", "?", 0, false);
  private int from;
  private int to;
  private int hour;
  private double rest;

  /** The seconds, or NaN if the timestamp has to be read in full. */
  double seconds(String text) {
    if (!split(text)) {
      return Double.NaN;
    }
    if (last.before.length() != from
        || last.after.length() != text.length() - to
        || !text.startsWith(last.before)
        || !text.endsWith(last.after)) {
      Day known = days.get(key(text));
      if (known == null) {
        return Double.NaN;
      }
      last = known;
    }
    return last.start + sinceStart(last.twelveHours);
  }

  /**
   * Keeps the day of the timestamp that {@link #seconds} was just given. Its clocks must not change
   * on that day.
   */
  void learn(String text, double seconds, boolean twelveHours) {
    if (split(text) && days.size() < MOST_DAYS && !Double.isNaN(sinceStart(twelveHours))) {
      days.put(
          key(text),
          new Day(
              text.substring(0, from),
              text.substring(to),
              Math.rint(1e3 * (seconds - sinceStart(twelveHours))) / 1e3,
              twelveHours));
    }
  }

  private double sinceStart(boolean twelveHours) {
    return twelveHours
        ? hour >= 1 && hour <= 12 ? hour % 12 * 3600 + rest : Double.NaN
        : hour < 24 ? hour * 3600 + rest : Double.NaN;
  }

  private String key(String text) {
    return to == text.length()
        ? text.substring(0, from)
        : text.substring(0, from) + '\n' + text.substring(to);
  }

  /** Finds H:MM or H:MM:SS with any decimals, after a space or a T. */
  private boolean split(String text) {
    int colon = text.indexOf(':');
    if (colon < 3 || digit(text, colon - 1) > 9) {
      return false;
    }
    from = digit(text, colon - 2) > 9 ? colon - 1 : colon - 2;
    hour = from == colon - 1 ? digit(text, from) : pair(text, from);
    int minute = pair(text, colon + 1);
    to = colon + 3;
    double second = 0;
    if (text.startsWith(":", to)) {
      second = pair(text, to + 1);
      to += 3;
      if (text.startsWith(".", to) && digit(text, to + 1) <= 9) {
        to++;
        for (double worth = 0.1; digit(text, to) <= 9; worth /= 10) {
          second += worth * digit(text, to++);
        }
      }
    }
    rest = 60 * minute + second;
    return minute < 60
        && second < 60
        && (text.charAt(from - 1) == ' ' || text.charAt(from - 1) == 'T')
        && !text.startsWith(":", to)
        && !text.startsWith(".", to)
        && !text.startsWith(",", to);
  }

  private static int pair(String text, int at) {
    return 10 * digit(text, at) + digit(text, at + 1);
  }

  /** 100 for what is no digit, which puts a pair out of range. */
  private static int digit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'
        ? text.charAt(at) - '0'
        : 100;
  }
}
