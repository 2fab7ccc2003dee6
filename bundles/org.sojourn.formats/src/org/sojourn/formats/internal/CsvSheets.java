package org.sojourn.formats.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.SpreadsheetText;

/** Reads delimited text, with commas, semicolons, tabs or bars between the cells. */
public final class CsvSheets implements SheetReader {
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CHARACTERS = 200_000;

  @Override
  public boolean recognises(Source source) {
    return TextDecoder.isText(source) && !source.head().matches("(?s)([<{]|%PDF).*");
  }

  @Override
  public Sheet read(Source source, Findings warnings) {
    String text = TextDecoder.decode(source, warnings);
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    char separator =
        SEPARATORS
            .chars()
            .mapToObj(c -> (char) c)
            .max(Comparator.comparingLong(c -> fit(sample, c)))
            .orElseThrow();
    List<Sheet.Row> rows = new ArrayList<>();
    try {
      for (CsvRecord record : records(text, separator)) {
        List<String> cells = cells(record, separator);
        if (!cells.isEmpty()) {
          rows.add(new Sheet.Row((int) record.getStartingLineNumber(), cells));
        }
      }
    } catch (CsvParseException malformed) {
      int line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
      throw StudyException.at(
          line,
          "the row has a misplaced quote, or is past the limits of size",
          "Close each quote, and double a quote inside a cell.");
    }
    return new Sheet(rows);
  }

  /** How many rows the separator cuts into the commonest number of cells, and then that number. */
  private static long fit(String sample, char separator) {
    Map<Integer, Long> rowsByWidth = new HashMap<>();
    try {
      records(sample, separator).stream()
          .limit(SAMPLE_ROWS)
          .forEach(
              record ->
                  rowsByWidth.merge(
                      joinBrackets(record.getFields(), separator).size(), 1L, Long::sum));
    } catch (CsvParseException malformed) {
      // The rows before the fault still tell.
      rowsByWidth.remove(1);
    }
    return rowsByWidth.entrySet().stream()
        .filter(width -> width.getKey() > 1)
        .mapToLong(width -> width.getValue() << 20 | width.getKey())
        .max()
        .orElse(0);
  }

  private static CsvReader<CsvRecord> records(String text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(
            separator != '\t' && (text.contains(" \"") || text.contains("\" ")))
        .ofCsvRecord(text);
  }

  private static List<String> cells(CsvRecord record, char separator) {
    List<String> cells = new ArrayList<>();
    for (String field : joinBrackets(record.getFields(), separator)) {
      cells.add(
          SpreadsheetText.unguard(
              Normalizer.normalize(
                  field.replace('\u00A0', ' ').replace('\u001A', ' ').strip(),
                  Normalizer.Form.NFC)));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return List.copyOf(cells);
  }

  /** Mends a law that was typed without quotes, and so was cut at its commas. */
  private static List<String> joinBrackets(List<String> fields, char separator) {
    if (separator != ',') {
      return fields;
    }
    List<String> joined = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < fields.size(); i++) {
      String field = fields.get(i);
      for (int at = 0; at < field.length(); at++) {
        depth += field.charAt(at) == '(' ? 1 : field.charAt(at) == ')' ? -1 : 0;
      }
      if (depth <= 0) {
        joined.add(start == i ? field : String.join(",", fields.subList(start, i + 1)));
        start = i + 1;
        depth = 0;
      }
    }
    joined.addAll(fields.subList(start, fields.size()));
    return joined;
  }
}
