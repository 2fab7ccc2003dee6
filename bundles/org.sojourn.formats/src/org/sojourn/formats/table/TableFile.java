package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.Findings;
import org.sojourn.core.Plugins;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.table.LooksLikeLog;
import org.sojourn.formats.csv.CsvSheets;
import org.sojourn.formats.xlsx.XlsxSheets;
import org.sojourn.math.Progress;

/** Finds the table of arcs or the matrix in a file, within the limits of size. */
final class TableFile {
  static final int MOST_TITLE_ROWS = 50;
  static final int MOST_ARCS = 1_000_000;
  private static final int MOST_CELLS = 5_000_000;

  /** A log is told by so many rows, without reading the rest. */
  static final int FIRST_ROWS = 200;

  /** Only a text up to this size is tried as typed with spaces, which takes it apart whole. */
  private static final int LARGEST_TYPED = 32 << 20;

  private TableFile() {}

  /** Reads the arcs, or throws a {@link StudyException}. */
  static ArcList read(Source source, Findings warnings) {
    boolean foreign =
        SheetReader.EXTENSIONS.all().stream()
            .filter(reader -> Plugins.of(reader).isPresent())
            .anyMatch(
                reader -> Plugins.spare(reader, () -> reader.recognises(source), false, warnings));
    boolean workbook = !foreign && new XlsxSheets().recognises(source);
    if (!foreign && !workbook && !new CsvSheets().recognises(source)) {
      throw new LooksLikeLog(0, "the file holds events, and no model", "");
    }
    Rows rows =
        foreign
            ? Rows.of(StudyFiles.readSheet(source, warnings))
            : workbook
                ? XlsxSheets.rows(source, start -> holdsProcess(start.rows()), warnings)
                : CsvSheets.rows(source, warnings);
    boolean text = !foreign && !workbook && source.bytes().length <= LARGEST_TYPED;
    Supplier<Optional<ArcList>> typed = () -> text ? typed(source, warnings) : Optional.empty();
    List<Sheet.Row> start;
    try {
      start = withoutRules(rows.first(FIRST_ROWS).rows());
    } catch (StudyException misquoted) {
      // R's write.table puts spaces between its quoted names.
      return typed.get().orElseThrow(() -> misquoted);
    }
    return (holdsProcess(start) && !(text && TypedText.isMarkedUp(start))
            ? arcs(withoutRules(all(rows)), workbook, warnings)
            : Optional.<ArcList>empty())
        .or(typed)
        .orElseThrow(() -> refusal(start));
  }

  /** Whether the first rows of a sheet may be those of a process. */
  private static boolean holdsProcess(List<Sheet.Row> start) {
    return ArcRows.in(start).filter(table -> table.asLog().isEmpty()).isPresent()
        || MatrixFinder.in(start).isPresent()
        || MatrixFinder.mayBeLarger(start);
  }

  private static Optional<ArcList> arcs(List<Sheet.Row> rows, boolean ruled, Findings warnings) {
    return ArcRows.in(rows)
        .filter(table -> table.asLog().isEmpty())
        .filter(table -> !table.mayHeadMatrix() || MatrixFinder.in(rows).isEmpty())
        .map(table -> table.arcs(ruled, warnings))
        .or(() -> MatrixFinder.in(rows).map(matrix -> new MatrixArcs(matrix, warnings).arcs()));
  }

  /** The first way to cut the text that gives a process. If none does, the first one's fault. */
  private static Optional<ArcList> typed(Source source, Findings warnings) {
    List<StudyException> faults = new ArrayList<>();
    for (Rows rows : TypedText.readings(CsvSheets.text(source))) {
      Findings own = new Findings();
      try {
        Optional<ArcList> found =
            holdsProcess(rows.first(FIRST_ROWS).rows())
                ? arcs(all(rows), false, own)
                : Optional.empty();
        if (found.isPresent()) {
          own.list().forEach(warnings);
          return found;
        }
      } catch (StudyException fault) {
        faults.add(fault);
      }
    }
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    return Optional.empty();
  }

  private static StudyException refusal(List<Sheet.Row> start) {
    return MatrixFinder.misshapen(start)
        .or(() -> ArcRows.in(start).flatMap(ArcRows::asLog))
        .orElseGet(
            () ->
                new LooksLikeLog(
                    0,
                    "the file is neither a study nor a transition table, whose header is from,to,probability,time, nor a square matrix",
                    ""));
  }

  private static List<Sheet.Row> all(Rows rows) {
    List<Sheet.Row> all = new ArrayList<>();
    long cells = 0;
    try (Rows.Cursor row = rows.open(Progress.NONE)) {
      while (row.next()) {
        cells += row.width();
        if (cells > MOST_CELLS || all.size() > MOST_ARCS + MOST_TITLE_ROWS) {
          throw tooLarge(
              row.line(), cells > MOST_CELLS ? MOST_CELLS + " cells" : MOST_ARCS + " arcs");
        }
        all.add(row.row());
      }
    }
    return all;
  }

  static StudyException tooLarge(int line, String limit) {
    return StudyException.at(
        line,
        "the table has more than the limit of " + limit,
        "A model of that size is better written as a net.");
  }

  /** The rows without the lines that Markdown and plain text draw around a table. */
  private static List<Sheet.Row> withoutRules(List<Sheet.Row> rows) {
    return rows.stream().filter(row -> !row.cells().stream().allMatch(TypedText::isRule)).toList();
  }
}
