package org.sojourn.core.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;

/** A table laid out in rows and columns for a reader. */
public record Grid(String heading, List<Column> columns, List<Row> rows) {
  /**
   * A column of values.
   *
   * @param scenario empty unless the table compares scenarios
   */
  public record Column(String title, String scenario) {
    /** The title and the scenario in one line. */
    public String label() {
      return title.isEmpty() || scenario.isEmpty() ? title + scenario : title + ", " + scenario;
    }
  }

  /**
   * A row.
   *
   * @param first its first entry, which tells its subject, quantity or time
   * @param cells a value for each column, or null where there is none
   */
  public record Row(String label, Entry first, List<Value> cells) {
    /** The description of its subject, unless it has several. */
    public String description() {
      return Double.isNaN(first.time()) ? first.subject().description() : "";
    }

    /** The cell for a reader; empty where there is no value. */
    public String display(int column) {
      return cells.get(column) == null ? "" : cells.get(column).display();
    }
  }

  private record RowKey(String label, List<Element> elements) {}

  /** Lays out the table. */
  public static Grid of(Table table) {
    List<String> scenarios = table.entries().stream().map(Entry::scenario).distinct().toList();
    boolean oneQuantity =
        table.entries().stream()
                .map(entry -> entry.quantity().heading())
                .distinct()
                .limit(2)
                .count()
            == 1;
    Function<Entry, Column> columnOf =
        entry ->
            new Column(
                title(table.layout(), entry, oneQuantity, scenarios.size() > 1),
                scenarios.size() > 1 ? entry.scenario() : "");
    Map<String, Set<Column>> byTitle = new LinkedHashMap<>();
    table.entries().stream()
        .map(columnOf)
        .forEach(
            column ->
                byTitle.computeIfAbsent(column.title, title -> new LinkedHashSet<>()).add(column));
    List<Column> columns = byTitle.values().stream().flatMap(Set::stream).toList();
    Map<Column, Integer> position = new HashMap<>();
    columns.forEach(column -> position.put(column, position.size()));
    Map<RowKey, Row> latest = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (Entry entry : table.entries()) {
      RowKey key =
          new RowKey(
              label(table.layout(), entry),
              table.layout() == Table.Layout.BY_TIME ? List.of() : entry.subject().elements());
      int column = position.get(columnOf.apply(entry));
      // A second value for a cell starts another row, rather than hide the first.
      if (!latest.containsKey(key) || latest.get(key).cells.get(column) != null) {
        latest.put(key, new Row(key.label, entry, Arrays.asList(new Value[columns.size()])));
        rows.add(latest.get(key));
      }
      latest.get(key).cells.set(column, entry.value());
    }
    return new Grid(table.heading(), columns, List.copyOf(rows));
  }

  /** Whether any row has a description, which then needs a column. */
  public boolean isDescribed() {
    return rows.stream().anyMatch(row -> !row.description().isEmpty());
  }

  /** Whether the column holds numbers only. */
  public boolean isNumeric(int column) {
    return rows.stream().noneMatch(row -> row.cells.get(column) instanceof Value.Word);
  }

  private static String label(Table.Layout layout, Entry entry) {
    return switch (layout) {
      case BY_SUBJECT -> entry.subject().name();
      case BY_QUANTITY -> entry.quantity().heading();
      case BY_TIME -> Digits.plain(entry.time());
    };
  }

  private static String title(
      Table.Layout layout, Entry entry, boolean oneQuantity, boolean compared) {
    String subject = entry.subject().name();
    return switch (layout) {
      case BY_SUBJECT -> entry.quantity().heading();
      case BY_QUANTITY -> compared ? "" : "Value";
      case BY_TIME ->
          subject.isEmpty()
              ? entry.quantity().heading()
              : oneQuantity ? subject : entry.quantity().heading() + " " + subject;
    };
  }

  /**
   * The same, where a column that has rough numbers is followed by their lower and upper bounds.
   * This is for wherever numbers go out at full precision.
   */
  public Grid withBounds() {
    List<Column> wider = new ArrayList<>();
    List<Function<Row, Value>> readers = new ArrayList<>();
    for (int number = 0; number < columns.size(); number++) {
      int at = number;
      Column column = columns.get(at);
      wider.add(column);
      readers.add(row -> row.cells.get(at));
      if (rows.stream()
          .anyMatch(
              row -> row.cells.get(at) instanceof Value.Numeric numeric && numeric.isRough())) {
        String stem = column.title.isEmpty() ? "" : column.title + ", ";
        wider.addAll(
            List.of(
                new Column(stem + "lower bound", column.scenario),
                new Column(stem + "upper bound", column.scenario)));
        readers.add(
            row ->
                row.cells.get(at) instanceof Value.Numeric numeric
                    ? Value.of(numeric.least())
                    : null);
        readers.add(
            row ->
                row.cells.get(at) instanceof Value.Numeric numeric
                    ? Value.of(numeric.most())
                    : null);
      }
    }
    return new Grid(
        heading,
        List.copyOf(wider),
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.label,
                        row.first,
                        readers.stream().map(reader -> reader.apply(row)).toList()))
            .toList());
  }
}
