package org.sojourn.waterway.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Sheet;

/** Where the columns of a traffic table are. */
final class TrafficHeader {
  /**
   * A row that names so many of the columns is a header, and any that it lacks is then an error.
   */
  private static final int LEAST_COLUMNS = 6;

  private static final int WIDEST = 200;

  private final Map<TrafficColumn, Integer> positions = new EnumMap<>(TrafficColumn.class);

  /** Reads the header, and names the columns that are not used. */
  TrafficHeader(Sheet.Body table, Findings warnings) {
    Sheet.Row header = table.header();
    for (int position = 0; position < header.cells().size(); position++) {
      String heading = header.cell(position);
      Optional<TrafficColumn> column =
          TrafficColumn.named(heading)
              .filter(known -> known != TrafficColumn.DESCRIPTION || !positions.containsKey(known));
      int at = position;
      if (column.isPresent()) {
        take(column.get(), position, header);
      } else if (table.rows().stream().anyMatch(row -> !row.cell(at).isEmpty())) {
        warnings.accept(
            Finding.warningAt(
                header.line(),
                (heading.isEmpty()
                        ? "column " + (position + 1) + ", which has no heading,"
                        : "the column " + Names.quote(heading))
                    + " is not used",
                ""));
      }
    }
    for (TrafficColumn column : TrafficColumn.values()) {
      if ((column.isNumber() || column == TrafficColumn.LEG) && !positions.containsKey(column)) {
        throw StudyException.at(
            header.line(),
            "the traffic table has no column " + Names.quote(column.heading()),
            "Its header is leg,leg length,course,ship type,ships per year,speed,length,breadth,offset,spread,crosses.");
      }
    }
    if (!positions.containsKey(TrafficColumn.CROSSES)) {
      refuseMisspeltCrosses(header);
    }
  }

  static boolean isOne(Sheet.Row row) {
    return row.cells().stream()
            .limit(WIDEST)
            .flatMap(cell -> TrafficColumn.named(cell).stream())
            .filter(column -> column != TrafficColumn.DESCRIPTION)
            .distinct()
            .count()
        >= LEAST_COLUMNS;
  }

  /** The position of a column, or -1. */
  int position(TrafficColumn column) {
    return positions.getOrDefault(column, -1);
  }

  private void take(TrafficColumn column, int position, Sheet.Row header) {
    Integer earlier = positions.put(column, position);
    if (earlier != null) {
      throw StudyException.at(
          header.line(),
          "the columns "
              + Names.quote(header.cell(earlier))
              + " and "
              + Names.quote(header.cell(position))
              + " both give the "
              + column.heading(),
          "Rename or delete one of them.");
    }
    column
        .refusal(header.cell(position))
        .ifPresent(
            cause -> {
              throw StudyException.at(
                  header.line(), cause, "Convert its numbers, and mend its heading.");
            });
  }

  /** The column may be absent, but under another heading it would leave every crossing out. */
  private static void refuseMisspeltCrosses(Sheet.Row header) {
    for (String heading : header.cells()) {
      if (heading.matches("(?is).*(cros|intersect).*")) {
        throw StudyException.at(
            header.line(),
            "the column " + Names.quote(heading) + " may name the legs that cross",
            "If it does, call it 'crosses'. If not, add an empty column 'crosses'.");
      }
    }
  }
}
