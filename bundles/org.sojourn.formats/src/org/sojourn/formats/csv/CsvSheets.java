package org.sojourn.formats.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;

/** Reads delimited text, with commas, semicolons, tabs or bars between the cells. */
public final class CsvSheets implements SheetReader {
  private static final String SEPARATORS = ",;\t|";
  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_BYTES = 400_000;

  /** Reports how much of a file has been read, and notes whether it had a bracket so far. */
  private static final class Metered extends FilterInputStream {
    private final DoubleConsumer listener;
    private long passed;
    private boolean bracketed;

    Metered(InputStream in, DoubleConsumer listener) {
      super(in);
      this.listener = listener;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      listener.accept(passed);
      int count = super.read(buffer, offset, length);
      passed += count;
      bracketed =
          bracketed
              || count > 0
                  && new String(buffer, offset, count, StandardCharsets.ISO_8859_1).indexOf('(')
                      >= 0;
      return count;
    }
  }

  @Override
  public boolean recognises(Source source) {
    return TextDecoder.isText(source) && !source.head().matches("(?s)([<{]|%PDF).*");
  }

  @Override
  public Sheet read(Source source, Findings warnings) {
    return rows(source, warnings).first(Integer.MAX_VALUE);
  }

  /** The rows of a text that is held whole, which are cut only as they are asked for. */
  public static Rows rows(Source source, Findings warnings) {
    return rows(
        source, () -> new ByteArrayInputStream(source.bytes()), source.bytes().length, warnings);
  }

  /** The same text uncut, in the encoding that {@link #rows} names. */
  public static String text(Source source) {
    try {
      return new String(
          source.bytes(),
          TextDecoder.encoding(
              source, () -> new ByteArrayInputStream(source.bytes()), new Findings()));
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  @Override
  public Rows stream(Path file, Source start, Findings warnings) {
    return rows(start, () -> Files.newInputStream(file), file.toFile().length(), warnings);
  }

  @Override
  public Rows stream(Bytes bytes, Source start, Findings warnings) {
    return rows(start, bytes::open, bytes.size(), warnings);
  }

  static StudyException unreadable(IOException failure) {
    return StudyException.at(0, "cannot read the file: " + failure.getMessage(), "");
  }

  private static Rows rows(Source start, TextDecoder.Bytes file, long size, Findings warnings) {
    start
        .sheet()
        .ifPresent(
            any -> warnings.warning(null, "--sheet has no effect, as the file is no workbook", ""));
    Charset charset;
    try {
      charset = TextDecoder.encoding(start, file, warnings);
    } catch (IOException failure) {
      throw unreadable(failure);
    }
    String sample =
        new String(start.bytes(), 0, Math.min(start.bytes().length, SAMPLE_BYTES), charset)
            .replace("\uFEFF", "");
    char separator =
        SEPARATORS
            .chars()
            .mapToObj(c -> (char) c)
            .max(Comparator.comparingLong(c -> fit(sample, c)))
            .orElseThrow();
    return progress -> {
      try {
        Metered bytes =
            new Metered(
                file.open(), passed -> progress.report("Reading", Math.min(1, passed / size)));
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
          text.unread(first);
        }
        return new CsvCursor(
            dialect(sample, separator).ofCsvRecord(text), separator, () -> bytes.bracketed);
      } catch (IOException failure) {
        throw unreadable(failure);
      }
    };
  }

  /** How many rows the separator cuts into the commonest number of cells, and then that number. */
  private static long fit(String sample, char separator) {
    Map<Integer, Long> rowsByWidth = new HashMap<>();
    try {
      dialect(sample, separator).ofCsvRecord(sample).stream()
          .limit(SAMPLE_ROWS)
          .forEach(
              record ->
                  rowsByWidth.merge(
                      CsvCursor.joinBrackets(record.getFields(), separator).size(), 1L, Long::sum));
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

  private static CsvReader.CsvReaderBuilder dialect(String sample, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(
            separator != '\t' && (sample.contains(" \"") || sample.contains("\" ")));
  }
}
