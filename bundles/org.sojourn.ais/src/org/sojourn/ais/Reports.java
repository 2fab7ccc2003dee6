package org.sojourn.ais;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sojourn.maritime.Offset;

/** The position reports of one ship, in 20 bytes each. */
final class Reports {
  /** The greatest speed that AIS can report, in knots. */
  static final double TOP_SPEED = 102.2;

  /** In hundredths, a speed or a course fits in a char, and this value is left over. */
  private static final char UNKNOWN = Character.MAX_VALUE;

  private final int mmsi;
  private String name = "";
  private double[] times = new double[4];
  private int[] latitudes = new int[4];
  private int[] longitudes = new int[4];
  private char[] speeds = new char[4];
  private char[] courses = new char[4];
  private int size;

  Reports(int mmsi) {
    this.mmsi = mmsi;
  }

  int mmsi() {
    return mmsi;
  }

  /** The MMSI in its nine digits. */
  String label() {
    String digits = Integer.toString(mmsi);
    return "0".repeat(9 - digits.length()) + digits;
  }

  /** The ship's name, or empty text. */
  String name() {
    return name;
  }

  void setName(String name) {
    this.name = name;
  }

  int size() {
    return size;
  }

  /** In seconds since 1970. */
  double time(int report) {
    return times[report];
  }

  /** As one of {@link Angles}. */
  int latitude(int report) {
    return latitudes[report];
  }

  /** As one of {@link Angles}. */
  int longitude(int report) {
    return longitudes[report];
  }

  /** In knots, or NaN. */
  double speed(int report) {
    return unpacked(speeds[report]);
  }

  /** In degrees, or NaN. */
  double course(int report) {
    return unpacked(courses[report]);
  }

  /** The way from one report to another, by mid-latitude sailing. */
  Offset way(int from, int to) {
    return new Offset(
        (longitudes[to] - longitudes[from])
            * Angles.narrowing(0.5 * latitudes[from] + 0.5 * latitudes[to])
            / Angles.MILE,
        (latitudes[to] - latitudes[from]) / Angles.MILE);
  }

  /** No less than the length of that way, and quicker to find. */
  double bound(int from, int to) {
    return (Math.abs((double) (longitudes[to] - longitudes[from]))
            + Math.abs(latitudes[to] - latitudes[from]))
        / Angles.MILE;
  }

  /** Adds a report, with its position in degrees. The speed and the course may be NaN. */
  void add(double time, double latitude, double longitude, double speed, double course) {
    if (size == times.length) {
      resize(size + size / 2 + 4);
    }
    times[size] = time;
    latitudes[size] = Angles.of(latitude);
    longitudes[size] = Angles.of(longitude);
    speeds[size] = packed(speed);
    courses[size++] = packed(course);
  }

  /** Puts them in order of time. Those of one time keep their order. */
  void sort() {
    int sorted = 1;
    while (sorted < size && times[sorted - 1] <= times[sorted]) {
      sorted++;
    }
    if (sorted < size) {
      // A time's rank and the report's number make one key, which sorts without objects.
      double[] ranked = Arrays.copyOf(times, size);
      Arrays.sort(ranked);
      select(
          IntStream.range(0, size)
              .mapToLong(i -> (long) Arrays.binarySearch(ranked, times[i]) << Integer.SIZE | i)
              .sorted()
              .mapToInt(key -> (int) key)
              .toArray());
    }
  }

  /** Drops the reports of these numbers. */
  void remove(BitSet dropped) {
    if (!dropped.isEmpty()) {
      select(IntStream.range(0, size).filter(report -> !dropped.get(report)).toArray());
    }
  }

  private void select(int[] order) {
    Reports chosen = new Reports(mmsi);
    chosen.resize(order.length);
    for (int i = 0; i < order.length; i++) {
      chosen.times[i] = times[order[i]];
      chosen.latitudes[i] = latitudes[order[i]];
      chosen.longitudes[i] = longitudes[order[i]];
      chosen.speeds[i] = speeds[order[i]];
      chosen.courses[i] = courses[order[i]];
    }
    times = chosen.times;
    latitudes = chosen.latitudes;
    longitudes = chosen.longitudes;
    speeds = chosen.speeds;
    courses = chosen.courses;
    size = order.length;
  }

  private void resize(int room) {
    times = Arrays.copyOf(times, room);
    latitudes = Arrays.copyOf(latitudes, room);
    longitudes = Arrays.copyOf(longitudes, room);
    speeds = Arrays.copyOf(speeds, room);
    courses = Arrays.copyOf(courses, room);
  }

  private static char packed(double value) {
    return Double.isNaN(value) ? UNKNOWN : (char) (100 * value + 0.5);
  }

  private static double unpacked(char value) {
    return value == UNKNOWN ? Double.NaN : value / 100.0;
  }
}
