package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.spelling.LawSpelling;
import org.sojourn.core.table.Column;

/** A column that names each arc's family of laws, and the columns that hold the arguments. */
record LawColumns(Column family, List<Column> arguments) {
  private static final String UNNAMED = "(param\\p{L}*|par|arg\\p{L}*) ?\\d?";

  /** Finds them among all columns, of which some have a role already. */
  static Optional<LawColumns> among(List<Column> all, Map<Role, Column> roles) {
    List<Column> free =
        all.stream()
            .filter(
                column ->
                    !roles.containsValue(column)
                        || column == roles.get(Role.TIME)
                        || column == roles.get(Role.RATE))
            .toList();
    return free.stream()
        .filter(column -> !column.heading().mentions("notes?|comments?|remarks?"))
        .filter(column -> !column.values().isEmpty())
        .filter(column -> column.values().stream().allMatch(LawSpelling::isFamily))
        .findFirst()
        .map(
            family ->
                new LawColumns(
                    family,
                    free.stream()
                        .filter(column -> column != family && label(column).isPresent())
                        .toList()))
        .filter(law -> !law.arguments.isEmpty());
  }

  /** The name of the argument that a column holds; empty text if its heading only numbers it. */
  private static Optional<String> label(Column column) {
    String name = column.heading().name();
    String first = name.split(" ")[0];
    if (name.matches(UNNAMED)) {
      return Optional.of("");
    }
    if (Role.TIME.heads(column.title())) {
      return Optional.of("mean");
    }
    if (Role.RATE.heads(column.title()) && !LawSpelling.isArgument(name)) {
      return Optional.of("rate");
    }
    return LawSpelling.isArgument(name)
        ? Optional.of(name)
        : Optional.of(first).filter(any -> first.matches("shape|scale"));
  }

  /** The column whose heading gives the unit of time, which all that give one must share. */
  Column timed() {
    List<Column> timed = new ArrayList<>(arguments);
    timed.add(family);
    timed.removeIf(column -> column.heading().unit().isEmpty());
    for (Column other : timed) {
      if (!other.heading().unit().equals(timed.get(0).heading().unit())) {
        throw StudyException.at(
            other.line(),
            timed.get(0).label() + " and " + other.label() + " have different units of time",
            "Write all laws in one unit of time.");
      }
    }
    return timed.isEmpty() ? family : timed.get(0);
  }

  /** The law of a row, as one text; empty if the row has none. */
  String text(Rows.Cursor row, Function<Column, String> cells) {
    List<String> given = new ArrayList<>();
    for (Column column : arguments) {
      String label = label(column).orElseThrow();
      String cell = cells.apply(column);
      if (!cell.isEmpty()) {
        given.add(label.isEmpty() ? cell : label + "=" + cell);
      }
    }
    String name = row.cell(family.index());
    if (name.isEmpty() != given.isEmpty()) {
      throw StudyException.at(
          row.line(),
          name.isEmpty()
              ? "the cell " + Names.quote(family.title()) + " is empty"
              : "the law " + Names.quote(name) + " has no arguments",
          "Give each arc a law with its arguments.");
    }
    // With a capital, the order of bare arguments is not taken for Sojourn's own.
    return name.isEmpty()
        ? ""
        : Character.toUpperCase(name.charAt(0))
            + name.substring(1)
            + "("
            + String.join(", ", given)
            + ")";
  }
}
