package org.sojourn.ais;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;

/** The row of headings of a position file, in which columns go by name. */
final class Header {
  private static final int MOST_TITLE_ROWS = 50;

  /** The columns that are read, each with the headings that it may have. */
  enum Field {
    TIME(
        "time",
        "Timestamp",
        "BaseDateTime",
        "Timestamp UTC",
        "Date time UTC",
        "Date time",
        "Time UTC",
        "Time"),
    MMSI("MMSI", "MMSI"),
    LATITUDE("latitude", "Latitude", "LAT"),
    LONGITUDE("longitude", "Longitude", "LON", "Long", "Lng"),
    SPEED("speed", "SOG", "Speed over ground"),
    COURSE("course", "COG", "Course over ground"),
    STATION("type of station", "Type of mobile"),
    NAME("name", "VesselName", "Ship name", "Name");

    private final String word;
    private final List<String> headings;

    Field(String word, String... headings) {
      this.word = word;
      this.headings = List.of(headings);
    }
  }

  private static final List<Field> NEEDED =
      List.of(Field.TIME, Field.MMSI, Field.LATITUDE, Field.LONGITUDE);

  private final Sheet.Row row;
  private final int[] columns;

  private Header(Sheet.Row row) {
    this.row = row;
    columns = Arrays.stream(Field.values()).mapToInt(field -> row.find(field.headings)).toArray();
  }

  /** Finds it near the top, or throws a {@link StudyException} that names what is missing. */
  static Header of(Rows data) {
    Header header =
        data.first(MOST_TITLE_ROWS).rows().stream()
            .map(Header::new)
            .min(Comparator.comparingInt(each -> each.missing().size()))
            .orElseThrow(() -> StudyException.at(0, "the file is empty", ""));
    List<Field> missing = header.missing();
    if (!missing.isEmpty()) {
      throw StudyException.at(
          header.row.line(),
          "there is no column for the "
              + missing.stream().map(field -> field.word).collect(Collectors.joining(" or the ")),
          "A file of AIS positions needs "
              + (missing.size() == 1 ? "a column" : "columns")
              + " headed "
              + missing.stream()
                  .map(
                      field -> field.headings.stream().limit(2).collect(Collectors.joining(" or ")))
                  .collect(Collectors.joining("; "))
              + ".");
    }
    Arrays.stream(Field.values()).forEach(header::checkUnique);
    return header;
  }

  private List<Field> missing() {
    return NEEDED.stream().filter(field -> column(field) < 0).toList();
  }

  private void checkUnique(Field field) {
    if (column(field) >= 0
        && row.cells().stream().filter(heading(field)::equalsIgnoreCase).count() > 1) {
      throw StudyException.at(
          row.line(),
          "two columns are headed " + Names.quote(heading(field)),
          "Rename one of them.");
    }
  }

  Sheet.Row row() {
    return row;
  }

  /** The field's column, or -1. */
  int column(Field field) {
    return columns[field.ordinal()];
  }

  String heading(Field field) {
    return row.cell(column(field));
  }

  /** Whether the times have the Danish heading, under which the day is known to come first. */
  boolean isDanish() {
    return heading(Field.TIME).startsWith("#") || column(Field.STATION) >= 0;
  }

  /** The headings of the other columns, but for the one that names each of several files. */
  List<String> unused() {
    return IntStream.range(0, row.cells().size())
        .filter(column -> Arrays.stream(columns).noneMatch(used -> used == column))
        .mapToObj(row::cell)
        .filter(heading -> !heading.isEmpty() && !heading.equals("(file)"))
        .toList();
  }
}
