package org.sojourn.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.io.SpreadsheetText;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;

/** The result rows, at full precision. */
final class CsvReport {
  static final List<String> HEADER =
      List.of("scenario", "measure", "subject", "time", "value", "lower", "upper");

  private CsvReport() {}

  static void write(Result result, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(HEADER);
    result
        .entries()
        .forEach(
            entry -> {
              List<String> cells =
                  new ArrayList<>(
                      Stream.of(entry.scenario(), entry.quantity().id(), entry.subject().name())
                          .map(SpreadsheetText::guard)
                          .toList());
              cells.add(cell(entry.time()));
              cells.addAll(
                  entry.value() instanceof Value.Numeric numeric
                      ? List.of(
                          cell(numeric.number()), cell(numeric.lower()), cell(numeric.upper()))
                      : List.of(SpreadsheetText.guard(entry.value().display()), "", ""));
              csv.writeRecord(cells);
            });
    csv.flush();
  }

  private static String cell(double number) {
    return Double.isNaN(number) ? "" : Digits.exact(number);
  }
}
