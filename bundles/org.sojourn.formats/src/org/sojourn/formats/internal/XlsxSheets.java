package org.sojourn.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;

/** Reads one sheet of an Excel workbook. */
public final class XlsxSheets implements SheetReader {
  private static final int LARGEST_UNPACKED_MB = 1024;
  private static final int SAMPLE_ROWS = 60;

  @Override
  public boolean recognises(Source source) {
    return source.bytes().length > 4 && ReadableWorkbook.isOOXMLZipHeader(source.bytes());
  }

  @Override
  public Sheet read(Source source, Findings warnings) {
    return rows(source, warnings).first(Integer.MAX_VALUE);
  }

  @Override
  public Rows stream(Path file, Source start, Findings warnings) {
    return rows(Source.of(file, start.encoding()).ofSheet(start.sheet()), warnings);
  }

  private static Rows rows(Source source, Findings warnings) {
    List<String> names =
        guarded(
            () -> {
              checkSize(source);
              try (ReadableWorkbook book = open(source)) {
                return book.getSheets()
                    .filter(
                        sheet ->
                            source.sheet().isPresent()
                                || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(sheet -> sheet.getName())
                    .toList();
              }
            });
    if (source.sheet().isPresent()) {
      String asked = source.sheet().get();
      return sheet(
          source,
          names.stream()
              .filter(asked::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      new UsageException(
                          "--sheet: the workbook has no sheet "
                              + Names.quote(asked)
                              + ". "
                              + Names.suggest(asked, names))));
    }
    List<String> tables =
        names.size() == 1
            ? names
            : names.stream()
                .limit(SAMPLE_ROWS)
                .filter(
                    name ->
                        sheet(source, name).first(SAMPLE_ROWS).rows().stream()
                                .filter(row -> row.cells().size() > 1)
                                .count()
                            > 1)
                .toList();
    if (tables.isEmpty()) {
      throw StudyException.at(0, "no sheet of the workbook holds a table", "");
    }
    if (tables.size() > 1) {
      warnings.accept(
          Finding.warningAt(
              0,
              "the sheet "
                  + Names.quote(tables.get(0))
                  + " was read, and not "
                  + Names.list(tables.stream().skip(1).map(Names::quote).toList()),
              "Pick another with --sheet."));
    }
    return sheet(source, tables.get(0));
  }

  private static Rows sheet(Source source, String name) {
    return progress ->
        guarded(
            () -> {
              ReadableWorkbook book = open(source);
              Iterator<Sheet.Row> rows =
                  book.findSheet(name)
                      .orElseThrow()
                      .openStream()
                      .map(
                          row -> {
                            progress.report("Reading", Double.NaN);
                            List<String> cells =
                                row.stream()
                                    .map(cell -> XlsxCells.text(cell, book.isDate1904()))
                                    .collect(Collectors.toCollection(ArrayList::new));
                            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                              cells.remove(cells.size() - 1);
                            }
                            return new Sheet.Row(row.getRowNum(), cells);
                          })
                      .filter(row -> !row.cells().isEmpty())
                      .iterator();
              return Rows.over(
                  new Iterator<>() {
                    @Override
                    public boolean hasNext() {
                      return guarded(rows::hasNext);
                    }

                    @Override
                    public Sheet.Row next() {
                      return rows.next();
                    }
                  },
                  () ->
                      guarded(
                          () -> {
                            book.close();
                            return book;
                          }));
            });
  }

  private static ReadableWorkbook open(Source source) throws IOException {
    return new ReadableWorkbook(
        new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true));
  }

  /** A small file may unpack to any size, whatever it says of itself. */
  private static void checkSize(Source source) throws IOException {
    long left = LARGEST_UNPACKED_MB * 1024L * 1024;
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        left -= entry.getSize();
        if (left < 0) {
          throw StudyException.at(
              0,
              "the workbook unpacks to more than the limit of " + LARGEST_UNPACKED_MB + " MB",
              "Save it as CSV.");
        }
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("a part is damaged");
          }
        }
      }
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The library meets damage with exceptions of many kinds. */
  private static <T> T guarded(Step<T> step) {
    try {
      return step.run();
    } catch (StudyException | CancellationException known) {
      throw known;
    } catch (IOException | RuntimeException damaged) {
      throw StudyException.at(
          0,
          "the file is a damaged workbook, or an archive of another kind",
          "Save it again as .xlsx or CSV.");
    }
  }
}
