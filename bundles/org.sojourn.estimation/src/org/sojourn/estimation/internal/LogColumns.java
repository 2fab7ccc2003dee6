package org.sojourn.estimation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Sheet;

/**
 * Where a log keeps what.
 *
 * @param unit the column of the unit, or -1 if the whole log is of one
 * @param time one column, or those of the date and the time of day
 */
record LogColumns(Sheet.Body body, int unit, int state, int[] time) {
  private static final List<String> UNITS =
      List.of(
          "unit",
          "trip",
          "trip id",
          "voyage",
          "ship",
          "vessel",
          "mmsi",
          "imo",
          "id",
          "unit id",
          "ship id",
          "vessel id",
          "ship name",
          "vessel name",
          "subject");
  private static final List<String> STATES =
      List.of("state", "status", "navigational status", "nav status", "mode", "activity");
  private static final List<String> STAMPS =
      List.of("timestamp", "datetime", "date time", "base date time", "timestamp utc", "time utc");
  private static final List<String> DATES = List.of("date", "dates");
  private static final List<String> TIMES = List.of("time", "t");

  /** Finds the header and the columns, by the options or else by their usual names. */
  static LogColumns find(Sheet sheet, Arguments arguments, Findings warnings) {
    Optional<String> stateName = arguments.find(LogOptions.STATE);
    List<String> stateNames = stateName.map(List::of).orElse(STATES);
    Sheet.Body body =
        sheet
            .under(row -> row.cells().size() > 1 && row.find(stateNames) >= 0)
            .orElseThrow(
                () -> {
                  Sheet.Row widest =
                      sheet.rows().stream()
                          .limit(50)
                          .max(Comparator.comparingInt(row -> row.cells().size()))
                          .orElse(new Sheet.Row(0, List.of()));
                  return missing(widest, LogOptions.STATE, stateName);
                });
    Sheet.Row header = body.header();
    if (body.rows().isEmpty()) {
      throw StudyException.at(header.line(), "the log has no rows", "");
    }
    int unit =
        arguments
            .find(LogOptions.UNIT)
            .map(name -> column(header, LogOptions.UNIT, name))
            .orElseGet(() -> header.find(UNITS));
    int[] time =
        arguments
            .find(LogOptions.TIME)
            .map(
                names ->
                    header.find(List.of(names)) >= 0
                        ? new int[] {header.find(List.of(names))}
                        : Arrays.stream(names.split(",", 2))
                            .mapToInt(name -> column(header, LogOptions.TIME, name.strip()))
                            .toArray())
            .orElseGet(() -> usualTime(header));
    if (unit < 0 && header.cells().size() > time.length + 1) {
      warnings.accept(
          Finding.warningAt(
              header.line(),
              "no column names the unit, so all rows count as one ship's",
              "If there are several, name their column with --unit."));
    }
    return new LogColumns(body, unit, header.find(stateNames), time);
  }

  /** Which columns were read, for the report. */
  String reading() {
    Sheet.Row header = body.header();
    return "States from "
        + Names.quote(header.cell(state))
        + ", times from "
        + Arrays.stream(time)
            .mapToObj(header::cell)
            .map(Names::quote)
            .collect(Collectors.joining(" and "))
        + (unit < 0 ? "" : ", units from " + Names.quote(header.cell(unit)))
        + ".";
  }

  /** The cell, which must not be empty. */
  String required(Sheet.Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty() || cell.equals("NA")) {
      throw StudyException.at(
          row.line(),
          "the row has no value for " + Names.quote(body.header().cell(column)),
          "Fill it in, or delete the row.");
    }
    return cell;
  }

  private static int[] usualTime(Sheet.Row header) {
    int[] columns =
        header.find(STAMPS) >= 0
            ? new int[] {header.find(STAMPS)}
            : IntStream.of(header.find(DATES), header.find(TIMES))
                .filter(column -> column >= 0)
                .toArray();
    if (columns.length == 0) {
      throw missing(header, LogOptions.TIME, Optional.empty());
    }
    return columns;
  }

  private static int column(Sheet.Row header, Option<String> option, String name) {
    int column = header.find(List.of(name));
    if (column < 0) {
      throw missing(header, option, Optional.of(name));
    }
    return column;
  }

  private static StudyException missing(
      Sheet.Row header, Option<String> option, Optional<String> name) {
    return name.map(
            given ->
                StudyException.at(
                    header.line(),
                    "there is no column " + Names.quote(given),
                    Names.suggest(given, header.cells())))
        .orElseGet(
            () ->
                StudyException.at(
                    header.line(),
                    "no column has a usual name for the " + option.name(),
                    "Name it with --"
                        + option.name()
                        + ". The columns are: "
                        + Names.list(header.cells())
                        + "."));
  }
}
