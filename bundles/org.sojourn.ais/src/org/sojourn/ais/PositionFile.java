package org.sojourn.ais;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sojourn.ais.Header.Field;
import org.sojourn.ais.Omissions.Cause;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.math.Progress;

/**
 * Reads AIS position reports in one pass, and keeps only their numbers. The values that mean "not
 * available", and the series of MMSIs, are the ITU's.
 *
 * <p>International Telecommunication Union, Recommendations ITU-R M.1371 and M.585.
 */
final class PositionFile {
  /** If more than one row in so many cannot be read, the fault is the file's and not a row's. */
  private static final int TOLERATED = 10;

  private static final int NO_LATITUDE = 91;
  private static final int NO_LONGITUDE = 181;
  private static final int POLAR = 85;
  private static final int LAST_MMSI = 999_999_999;

  /** MarineCadastre has read a course's 12 bits, in tenths of a degree, as a signed number. */
  private static final double COURSE_WRAP = 409.6;

  private final Header header;
  private final Omissions omissions;
  private final Timestamps timestamps = new Timestamps();
  private final Map<Integer, Reports> ships = new HashMap<>();
  private long rows;
  private long unreadableMotions;
  private Finding firstFault;
  private Finding firstDoubt;

  private PositionFile(Header header, Omissions omissions) {
    this.header = header;
    this.omissions = omissions;
  }

  /** Reads all rows, or throws a {@link StudyException} that names a column or a line. */
  static PositionFile read(Rows data, Omissions omissions, Findings warnings, Progress progress) {
    PositionFile file = new PositionFile(Header.of(data), omissions);
    try (Rows.Cursor row = data.open(progress)) {
      while (row.next()) {
        file.take(row);
      }
    }
    file.settle(warnings);
    return file;
  }

  /** Each ship that gave a position, in the order of the MMSIs. */
  List<Reports> ships() {
    return ships.values().stream().sorted(Comparator.comparingInt(Reports::mmsi)).toList();
  }

  /** The number of rows, without the headings. */
  long rows() {
    return rows;
  }

  Header header() {
    return header;
  }

  private void take(Rows.Cursor row) {
    String identity = cell(row, Field.MMSI);
    double mmsi = Numbers.read(identity);
    if (mmsi == Numbers.UNREADABLE && identity.equals(header.heading(Field.MMSI))) {
      return;
    }
    rows++;
    if (row.line() < header.row().line()) {
      omissions.add(Cause.TITLE);
    } else if (row.width() > header.row().cells().size()) {
      fault(() -> Sheet.tooWide(row.row(), header.row()).findings().get(0));
    } else if (!(mmsi >= 0 && mmsi <= LAST_MMSI && mmsi == (int) mmsi)) {
      fault(() -> wrong(row, Field.MMSI, "a whole number of at most nine digits"));
    } else if (isFixed(cell(row, Field.STATION), (int) mmsi)) {
      omissions.add(Cause.NOT_A_SHIP);
    } else {
      take(row, (int) mmsi);
    }
  }

  private void take(Rows.Cursor row, int mmsi) {
    double time = timestamps.read(cell(row, Field.TIME));
    double latitude = Numbers.read(cell(row, Field.LATITUDE));
    double longitude = Numbers.read(cell(row, Field.LONGITUDE));
    if (Double.isNaN(time)) {
      fault(
          () ->
              wrong(row, Field.TIME, "a time such as 2021-12-31T23:59:59 or 31/12/2021 23:59:59"));
    } else if (Double.isNaN(latitude)
        || Double.isNaN(longitude)
        || latitude == NO_LATITUDE
        || longitude == NO_LONGITUDE) {
      omissions.add(Cause.NO_POSITION);
    } else if (Math.abs(latitude) > 90) {
      fault(() -> wrong(row, Field.LATITUDE, "a latitude from -90 to 90"));
    } else if (Math.abs(longitude) > 180) {
      fault(() -> wrong(row, Field.LONGITUDE, "a longitude from -180 to 180"));
    } else {
      Reports ship = ships.computeIfAbsent(mmsi, Reports::new);
      if (ship.name().isEmpty()) {
        ship.setName(cell(row, Field.NAME));
      }
      if (isAircraft(cell(row, Field.STATION), mmsi)) {
        omissions.add(Cause.AIRCRAFT);
      } else if (Math.abs(latitude) > POLAR) {
        omissions.add(Cause.POLAR);
      } else {
        ship.add(time, latitude, longitude, speed(row), course(row));
      }
    }
  }

  /** Where the file does not say what a station is, its MMSI does: 00MIDxxxx or 99MIDxxxx. */
  private static boolean isFixed(String station, int mmsi) {
    return station.isEmpty()
        ? isCountry(mmsi / 10_000) || isCountry(mmsi / 10_000 - 99_000)
        : station.equalsIgnoreCase("Base Station") || station.equalsIgnoreCase("AtoN");
  }

  /** An aircraft's MMSI is 111MIDxxx. */
  private static boolean isAircraft(String station, int mmsi) {
    return station.isEmpty()
        ? isCountry(mmsi / 1000 - 111_000)
        : station.equalsIgnoreCase("SAR Airborne");
  }

  /** Whether three digits are in the range of the maritime identification digits, the MID. */
  private static boolean isCountry(int digits) {
    return digits >= 201 && digits <= 775;
  }

  private double speed(Rows.Cursor row) {
    double speed = motion(row, Field.SPEED);
    return speed >= 0 && speed <= Reports.TOP_SPEED ? speed : Double.NaN;
  }

  private double course(Rows.Cursor row) {
    double written = motion(row, Field.COURSE);
    double course = written < 0 ? Math.rint(100 * (written + COURSE_WRAP)) / 100 : written;
    return course >= 0 && course < 360 ? course : Double.NaN;
  }

  private double motion(Rows.Cursor row, Field field) {
    double value = Numbers.read(cell(row, field));
    if (value == Numbers.UNREADABLE && unreadableMotions++ == 0) {
      firstDoubt = wrong(row, field, "a number");
    }
    return value;
  }

  private String cell(Rows.Cursor row, Field field) {
    return row.cell(header.column(field));
  }

  private void fault(Supplier<Finding> finding) {
    omissions.add(Cause.UNREADABLE);
    firstFault = firstFault == null ? finding.get() : firstFault;
  }

  private Finding wrong(Rows.Cursor row, Field field, String wanted) {
    String cell = cell(row, field);
    return Finding.warningAt(
        row.line(),
        "the column "
            + Names.quote(header.heading(field))
            + (cell.isEmpty() ? " is empty" : " has " + Names.quote(cell))
            + ", where it needs "
            + wanted,
        "");
  }

  private void settle(Findings warnings) {
    long faults = omissions.count(Cause.UNREADABLE);
    if (faults * TOLERATED > rows) {
      throw StudyException.at(
          firstFault.line(),
          firstFault.cause(),
          ("In all, "
                  + faults
                  + " of "
                  + rows
                  + " rows cannot be read, which is too many to leave out. "
                  + firstFault.mend())
              .strip());
    }
    if (rows == omissions.count(Cause.TITLE)) {
      throw StudyException.at(header.row().line(), "there are no rows under the headings", "");
    }
    if (faults > 0) {
      warnings.accept(
          Finding.warningAt(
              firstFault.line(),
              firstFault.cause(),
              "The row was left out"
                  + (faults == 1
                      ? "."
                      : ", as were " + (faults - 1) + " more that cannot be read.")));
    }
    if (unreadableMotions > 0) {
      warnings.accept(
          Finding.warningAt(
              firstDoubt.line(),
              firstDoubt.cause(),
              "The positions stand in for "
                  + (unreadableMotions == 1
                      ? "it."
                      : "all " + unreadableMotions + " such speeds and courses.")));
    }
    if (timestamps.isAmbiguous() && !header.isDanish()) {
      warnings.warning(
          null,
          "the dates in the column "
              + Names.quote(header.heading(Field.TIME))
              + " were read with the day before the month",
          "If the month comes first, write them as in 2021-12-31.");
    }
  }
}
