package org.sojourn.formats.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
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
import org.sojourn.core.ledger.Ledger;
import org.sojourn.core.ledger.Part;
import org.sojourn.core.ledger.Verdict;

/** Reads one sheet of an Excel workbook. */
public final class XlsxSheets implements SheetReader {
  private static final int SAMPLE_ROWS = 60;

  /** A sheet, with the first of its rows that have anything in them. */
  private record Tab(String name, String id, boolean visible, Sheet start) {
    boolean isEmpty() {
      return start.rows().isEmpty();
    }

    boolean hasTable() {
      return start.rows().stream()
              .filter(row -> row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1)
              .count()
          > 1;
    }
  }

  /** A part of the workbook that is left out. */
  private record Unread(String label, int line, boolean isUsed, Verdict verdict)
      implements Part<Unread> {}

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
    return rows(source, any -> false, warnings);
  }

  /**
   * The rows of the sheet that is named, or else of the first visible one that is wanted, or else
   * of the first with a table of any kind.
   *
   * @param wanted is given the first rows of a sheet
   */
  public static Rows rows(Source source, Predicate<Sheet> wanted, Findings warnings) {
    source
        .encoding()
        .ifPresent(
            any ->
                warnings.warning(
                    null, "--encoding has no effect, as a workbook is always Unicode", ""));
    List<Tab> tabs = guarded(() -> tabs(source));
    Tab chosen = choose(source, tabs, wanted);
    XlsxLayout layout =
        guarded(
            () -> {
              try (ZipFile zip = unpack(source)) {
                return XlsxLayout.of(zip, chosen.id);
              }
            });
    List<Unread> unread = new ArrayList<>();
    for (Tab tab : tabs) {
      unread.add(
          new Unread(
              (tab.visible ? "the sheet " : "the hidden sheet ") + Names.quote(tab.name),
              0,
              tab == chosen,
              tab.isEmpty() || source.sheet().isPresent()
                  ? Verdict.DECORATION
                  : new Verdict.LeftOut(
                      "The sheet "
                          + Names.quote(chosen.name)
                          + " was read. Pick one with --sheet.")));
    }
    if (layout.isCommented()) {
      unread.add(new Unread("the text of the comments on cells", 0, false, Verdict.UNKNOWN));
    }
    Ledger.settle(unread, Unread::verdict, warnings);
    BitSet hidden = layout.hiddenRows();
    if (!hidden.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              hidden.nextSetBit(0),
              "this row is hidden or filtered out, but counts like any other"
                  + (hidden.cardinality() == 1
                      ? ""
                      : "; the same holds for " + (hidden.cardinality() - 1) + " more"),
              "To leave rows out, delete them."));
    }
    return sheet(source, chosen.name, layout, warnings);
  }

  private static List<Tab> tabs(Source source) throws IOException {
    try (ZipFile zip = unpack(source)) {
      XlsxLimits.check(zip);
    }
    List<Tab> tabs = new ArrayList<>();
    try (ReadableWorkbook book = open(source)) {
      for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
        try (Stream<Row> rows = sheet.openStream()) {
          tabs.add(
              new Tab(
                  sheet.getName(),
                  sheet.getId(),
                  sheet.getVisibility() == SheetVisibility.VISIBLE,
                  new Sheet(
                      rows.map(XlsxRows::glance)
                          .filter(row -> !row.cells().isEmpty())
                          .limit(SAMPLE_ROWS)
                          .toList())));
        }
      }
    }
    return tabs;
  }

  private static Tab choose(Source source, List<Tab> tabs, Predicate<Sheet> wanted) {
    if (source.sheet().isPresent()) {
      String asked = source.sheet().get();
      return tabs.stream()
          .filter(tab -> tab.name.equalsIgnoreCase(asked))
          .findFirst()
          .orElseThrow(
              () ->
                  new UsageException(
                      "--sheet: the workbook has no sheet "
                          + Names.quote(asked)
                          + ". "
                          + Names.suggest(asked, tabs.stream().map(Tab::name).toList())));
    }
    List<Tab> shown = tabs.stream().filter(tab -> tab.visible && !tab.isEmpty()).toList();
    return shown.stream()
        .filter(tab -> wanted.test(tab.start))
        .findFirst()
        .or(() -> shown.stream().filter(Tab::hasTable).findFirst())
        .or(() -> shown.stream().findFirst())
        .orElseThrow(() -> StudyException.at(0, "no sheet of the workbook holds a table", ""));
  }

  private static Rows sheet(Source source, String name, XlsxLayout layout, Findings warnings) {
    return progress ->
        guarded(
            () -> {
              ReadableWorkbook book = open(source);
              XlsxRows texts = new XlsxRows(layout, book.isDate1904(), warnings);
              Iterator<Sheet.Row> rows =
                  book.findSheet(name)
                      .orElseThrow()
                      .openStream()
                      .map(
                          row -> {
                            progress.report("Reading", Double.NaN);
                            return texts.text(row);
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

  private static ZipFile unpack(Source source) throws IOException {
    return ZipFile.builder()
        .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
        .get();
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
