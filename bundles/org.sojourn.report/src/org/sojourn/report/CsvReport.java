package org.sojourn.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.io.SpreadsheetText;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;

/** The result rows, at full precision. */
final class CsvReport {
  private CsvReport() {}

  /** The columns of result rows. Those of saved runs have one more at the end. */
  static List<String> header(Report report) {
    return Stream.of("scenario", "measure", "subject", "time", "value", "lower", "upper", "run")
        .limit(report.hasRuns() ? 8 : 7)
        .toList();
  }

  static void write(Report report, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(header(report));
    boolean named = report.hasRuns();
    for (Report.Part part : report.parts()) {
      part.result()
          .entries()
          .forEach(
              entry -> {
                List<String> cells = cells(entry);
                if (named) {
                  cells.add(SpreadsheetText.guard(part.name()));
                }
                csv.writeRecord(cells);
              });
    }
    csv.flush();
  }

  private static List<String> cells(Entry entry) {
    List<String> cells =
        new ArrayList<>(
            Stream.of(entry.scenario(), entry.quantity().id(), entry.subject().name())
                .map(SpreadsheetText::guard)
                .toList());
    cells.add(cell(entry.time()));
    cells.addAll(
        entry.value() instanceof Value.Numeric numeric
            ? List.of(cell(numeric.number()), cell(numeric.lower()), cell(numeric.upper()))
            : List.of(SpreadsheetText.guard(entry.value().display()), "", ""));
    return cells;
  }

  private static String cell(double number) {
    return Double.isNaN(number) ? "" : Digits.exact(number);
  }
}
