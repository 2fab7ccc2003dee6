package org.sojourn.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.report.formula.Equations;

/** Lays a result out in columns of fixed-width text, with numbers aligned at the point. */
final class TextReport {
  private static final int PAGE = 100;
  private static final int WIDEST = 130;
  private static final String DESCRIPTION = "Description";
  private static final String GAP = "  ";
  private static final Pattern WHOLE_PART = Pattern.compile("-?[\\d∞]*");
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** Two lines of heading, of which the upper may span the next columns too, and the cells. */
  private record Column(String upper, String lower, List<String> cells) {
    int width() {
      return Math.max(
          TextReport.width(lower), cells.stream().mapToInt(TextReport::width).max().orElse(0));
    }
  }

  private TextReport() {}

  static void write(Report report, Writer out) throws IOException {
    out.write(clean(report.title()) + "\n");
    for (Report.Part part : report.parts()) {
      if (part.run().isPresent()) {
        String name = clean("Run: " + part.name());
        out.write("\n" + name + "\n" + "=".repeat(width(name)) + "\n");
      }
      write(part.result(), out);
    }
  }

  private static void write(Result result, Writer out) throws IOException {
    for (Table table : result.tables()) {
      out.write("\n" + clean(table.title()) + "\n");
      if (Equations.areIn(table)) {
        for (Equations set : Equations.of(table)) {
          out.write(set.scenario().isEmpty() ? "" : clean("Scenario " + set.scenario()) + "\n");
          out.write(
              set.lines().stream()
                  .map(line -> GAP + clean(line) + "\n")
                  .collect(Collectors.joining()));
        }
      } else if (!table.entries().isEmpty()) {
        for (List<Column> block : blocks(columns(Grid.of(table)))) {
          write(block, out);
        }
      }
      for (String note : table.notes()) {
        out.write(wrap(clean(note)));
      }
    }
    if (!result.findings().isEmpty()) {
      out.write("\nWarnings\n");
      for (Finding finding : result.findings()) {
        out.write(wrap(clean((finding.isError() ? "Error: " : "") + finding.message())));
      }
    }
  }

  private static List<Column> columns(Grid grid) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(
                    "",
                    clean(grid.heading()),
                    grid.rows().stream().map(row -> clean(row.label())).toList())));
    for (int i = 0; i < grid.columns().size(); i++) {
      Grid.Column column = grid.columns().get(i);
      boolean spanned = !column.scenario().isEmpty();
      columns.add(
          new Column(
              spanned ? clean(column.title()) : "",
              clean(spanned ? column.scenario() : column.title()),
              cells(grid, i)));
    }
    if (grid.isDescribed()) {
      columns.add(
          new Column(
              "", DESCRIPTION, grid.rows().stream().map(row -> clean(row.description())).toList()));
    }
    return columns;
  }

  /**
   * A table that is too wide is cut into blocks, a scenario at a time, that each repeat the first
   * column.
   */
  private static List<List<Column>> blocks(List<Column> columns) {
    if (span(columns.stream().filter(column -> !column.lower.equals(DESCRIPTION))) <= WIDEST) {
      return List.of(columns);
    }
    boolean crossed = columns.stream().map(Column::upper).distinct().count() > 2;
    Map<String, List<Column>> byScenario = new LinkedHashMap<>();
    String scenario = "";
    for (Column column : columns.subList(1, columns.size())) {
      scenario = crossed && !column.upper.isEmpty() ? column.lower : scenario;
      byScenario
          .computeIfAbsent(scenario, any -> new ArrayList<>())
          .add(
              crossed && !column.upper.isEmpty()
                  ? new Column(column.lower, column.upper, column.cells)
                  : column);
    }
    List<List<Column>> blocks = new ArrayList<>();
    for (List<Column> group : byScenario.values()) {
      List<Column> block = List.of();
      for (Column column : group) {
        if (block.isEmpty()
            || !column.lower.equals(DESCRIPTION)
                && span(Stream.concat(block.stream(), Stream.of(column))) > WIDEST) {
          block = new ArrayList<>(List.of(columns.get(0)));
          blocks.add(block);
        }
        block.add(column);
      }
    }
    return blocks;
  }

  private static int span(Stream<Column> columns) {
    return columns.mapToInt(column -> column.width() + GAP.length()).sum();
  }

  private static List<String> cells(Grid grid, int column) {
    List<String> cells = grid.rows().stream().map(row -> clean(row.display(column))).toList();
    if (!grid.isNumeric(column)) {
      return cells;
    }
    int point = cells.stream().mapToInt(TextReport::point).max().orElse(0);
    return cells.stream().map(cell -> " ".repeat(point - point(cell)) + cell).toList();
  }

  private static int point(String number) {
    Matcher whole = WHOLE_PART.matcher(number);
    return whole.lookingAt() ? whole.end() : 0;
  }

  private static void write(List<Column> columns, Writer out) throws IOException {
    int[] widths = columns.stream().mapToInt(Column::width).toArray();
    StringBuilder upper = new StringBuilder();
    int start = 0;
    while (start < columns.size()) {
      String title = columns.get(start).upper;
      int end =
          start
              + (int)
                  columns.stream()
                      .skip(start)
                      .takeWhile(column -> column.upper.equals(title))
                      .count();
      int span = Arrays.stream(widths, start, end).sum() + GAP.length() * (end - start - 1);
      widths[end - 1] += Math.max(0, width(title) - span);
      upper.append(pad(title, span)).append(GAP);
      start = end;
    }
    String rule =
        "-".repeat(Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1)) + "\n";
    out.write(rule + (upper.toString().isBlank() ? "" : upper.toString().stripTrailing() + "\n"));
    out.write(line(widths, i -> columns.get(i).lower) + rule);
    for (int row = 0; row < columns.get(0).cells.size(); row++) {
      int at = row;
      out.write(line(widths, i -> columns.get(i).cells.get(at)));
    }
    out.write(rule);
  }

  private static String line(int[] widths, IntFunction<String> cell) {
    return IntStream.range(0, widths.length)
            .mapToObj(i -> pad(cell.apply(i), widths[i]))
            .collect(Collectors.joining(GAP))
            .stripTrailing()
        + "\n";
  }

  private static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** In a terminal an ideograph takes two columns, and a combining mark none. */
  private static int width(String text) {
    return text.codePoints()
        .map(
            c ->
                c < 0x300
                    ? 1
                    : Character.getType(c) == Character.NON_SPACING_MARK
                        ? 0
                        : c >= 0x2E80 && c < 0xD7A4 ? 2 : 1)
        .sum();
  }

  private static String wrap(String text) {
    return text.replaceAll("(.{1," + PAGE + "})(?: |$)", "$1\n");
  }

  private static String clean(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }
}
