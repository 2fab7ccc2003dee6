package org.sojourn.tests.ais;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.math.Progress;

/** Position files for tests, and the search for encounters in them. */
final class Voyages {
  static final String HEADER = "MMSI,BaseDateTime,LAT,LON,SOG,COG";
  static final LocalDateTime START = LocalDateTime.of(2023, 12, 31, 23, 50);

  private Voyages() {}

  /** A row, so many seconds after the start. */
  static String row(
      int mmsi, int second, double latitude, double longitude, Object speed, Object course) {
    String time = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(START.plusSeconds(second));
    return mmsi + "," + time + "," + latitude + "," + longitude + "," + speed + "," + course;
  }

  /**
   * A report every two minutes between two minutes, from a ship that starts so many miles east and
   * north of 0° N 30° E. A minute of longitude is a mile there.
   */
  static List<String> straight(
      int mmsi, int from, int to, double east, double north, double course, double speed) {
    List<String> rows = new ArrayList<>();
    for (int minute = from; minute <= to; minute += 2) {
      double miles = speed * (minute - from) / 60;
      rows.add(
          row(
              mmsi,
              60 * minute,
              (north + miles * Math.cos(Math.toRadians(course))) / 60,
              30 + (east + miles * Math.sin(Math.toRadians(course))) / 60,
              speed,
              course));
    }
    return rows;
  }

  /** Ships 1 and 2 pass a quarter of a mile apart after 21 minutes, which is between reports. */
  static List<String> headOn() {
    List<String> rows = straight(1, 0, 40, 0, 0, 0, 12);
    rows.addAll(straight(2, 0, 40, 0.25, 8.4, 180, 12));
    return rows;
  }

  static String file(List<String> rows) {
    return HEADER + "\n" + String.join("\n", rows);
  }

  static Result encounters(List<String> rows, Map<String, String> options) {
    return encounters(file(rows), options);
  }

  static Result encounters(String text, Map<String, String> options) {
    Findings warnings = new Findings();
    List<Sheet.Row> rows = new ArrayList<>();
    text.lines()
        .forEach(line -> rows.add(new Sheet.Row(rows.size() + 1, List.of(line.split(",")))));
    List<Table> tables =
        DataAnalysis.EXTENSIONS.all().stream()
            .filter(analysis -> analysis.id().equals("encounters"))
            .findFirst()
            .orElseThrow()
            .run(Rows.of(new Sheet(rows)), new Arguments(options), warnings, Progress.NONE);
    return new Result("", tables, warnings.list());
  }
}
