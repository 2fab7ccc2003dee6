package org.sojourn.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.sojourn.core.Finding;
import org.sojourn.core.StudyException;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;

/**
 * A workbook with a sheet for each table, one of all rows with their bounds, and one of the
 * warnings. No cell is a formula.
 */
final class XlsxReport {
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_COLUMNS = 16_384;
  private static final int LONGEST_TEXT = 32_767;
  private static final int LONGEST_NAME = 27;

  private XlsxReport() {}

  static void write(Report report, OutputStream out) throws IOException {
    if (report.parts().stream().mapToLong(part -> part.result().entries().count()).sum()
        >= MOST_ROWS) {
      throw StudyException.at(
          0, "the result has more rows than a sheet holds", "Write it as .csv.");
    }
    Workbook book = new Workbook(out, "Sojourn", "1.0");
    Set<String> names = new HashSet<>();
    for (Report.Part part : report.parts()) {
      for (Table table : part.result().tables()) {
        Grid grid = Grid.of(table).withBounds();
        if (grid.columns().size() + 2 <= MOST_COLUMNS) {
          table(sheet(book, part.titleOf(table), names), part.titleOf(table), table, grid);
        }
      }
    }
    Worksheet all = sheet(book, "All rows", names);
    heading(all, 0, CsvReport.header(report));
    int row = 0;
    for (Report.Part part : report.parts()) {
      for (Entry entry : part.result().entries().toList()) {
        Value.Numeric bounds =
            (Value.Numeric)
                (entry.value() instanceof Value.Numeric ? entry.value() : Value.of(Double.NaN));
        row(
            all,
            ++row,
            List.of(
                Value.of(entry.scenario()),
                Value.of(entry.quantity().id()),
                Value.of(entry.subject().name()),
                Value.of(entry.time()),
                entry.value(),
                Value.of(bounds.lower()),
                Value.of(bounds.upper()),
                Value.of(part.name())));
      }
    }
    List<Finding> findings = report.findings();
    if (!findings.isEmpty()) {
      Worksheet warnings = sheet(book, "Warnings", names);
      IntStream.range(0, findings.size())
          .forEach(
              number -> row(warnings, number, List.of(Value.of(findings.get(number).message()))));
    }
    book.finish();
  }

  private static void table(Worksheet sheet, String title, Table table, Grid grid) {
    heading(sheet, 0, List.of(title));
    heading(
        sheet,
        1,
        Stream.of(
                Stream.of(grid.heading()),
                grid.columns().stream().map(Grid.Column::label),
                Stream.of("Description").filter(any -> grid.isDescribed()))
            .flatMap(part -> part)
            .toList());
    int row = 1;
    for (Grid.Row each : grid.rows()) {
      List<Value> cells = new ArrayList<>(each.cells());
      cells.add(
          0,
          table.layout() == Table.Layout.BY_TIME
              ? Value.of(each.first().time())
              : Value.of(each.label()));
      cells.add(Value.of(each.description()));
      row(sheet, ++row, cells);
    }
    for (String note : table.notes()) {
      row(sheet, ++row + 1, List.of(Value.of(note)));
    }
  }

  private static Worksheet sheet(Workbook book, String title, Set<String> taken) {
    String clean =
        title.replaceAll("[\\p{Cc}\\p{So}\\[\\]:*?/\\\\'<>&\"]", " ").replaceAll(" +", " ").strip();
    String stem =
        clean.isEmpty() ? "Table" : clean.substring(0, Math.min(LONGEST_NAME, clean.length()));
    Worksheet sheet =
        book.newWorksheet(
            IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? stem : stem + " " + count)
                .filter(name -> taken.add(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow());
    sheet.width(0, 28);
    return sheet;
  }

  private static void heading(Worksheet sheet, int row, List<String> texts) {
    row(sheet, row, texts.stream().map(Value::of).toList());
    IntStream.range(0, texts.size()).forEach(column -> sheet.style(row, column).bold().set());
  }

  private static void row(Worksheet sheet, int row, List<Value> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Value cell = cells.get(column);
      if (cell instanceof Value.Numeric numeric && !Double.isInfinite(numeric.number())) {
        sheet.value(row, column, Double.isNaN(numeric.number()) ? null : (Number) numeric.number());
      } else if (cell != null && !cell.display().isEmpty()) {
        sheet.value(
            row,
            column,
            cell.display().substring(0, Math.min(LONGEST_TEXT, cell.display().length())));
      }
    }
  }
}
