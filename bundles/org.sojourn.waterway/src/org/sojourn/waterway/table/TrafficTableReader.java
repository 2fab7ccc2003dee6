package org.sojourn.waterway.table;

import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.io.StudyReader;
import org.sojourn.math.Progress;
import org.sojourn.waterway.model.Traffic;

/** Reads a waterway from a traffic table, in any format that Sojourn reads as rows. */
public final class TrafficTableReader implements StudyReader {
  private static final int MOST_TITLE_ROWS = 50;

  /** A larger workbook is not opened just to see its header. The most streams take far less. */
  private static final int LARGEST_WORKBOOK = 4 << 20;

  /** Text without any of these near its start needs no closer look. */
  private static final Pattern TELLTALE = Pattern.compile("(?i)speed|spread|breadth");

  @Override
  public String title() {
    return "a traffic table (.csv, .xlsx)";
  }

  @Override
  public boolean recognises(Source source) {
    String head = source.head();
    boolean likely =
        head.startsWith("PK\3\4")
            ? source.bytes().length <= LARGEST_WORKBOOK
            : !head.startsWith("<") && TELLTALE.matcher(head).find();
    if (!likely) {
      return false;
    }
    try (Rows.Cursor row = rows(source, new Findings()).open(Progress.NONE)) {
      for (int seen = 0; seen < MOST_TITLE_ROWS && row.next(); seen++) {
        if (TrafficHeader.isOne(row.row())) {
          return true;
        }
      }
      return false;
    } catch (StudyException noTable) {
      // The reader that comes next says what is wrong with it.
      return false;
    }
  }

  @Override
  public Document read(Source source, Findings warnings) {
    int most = Traffic.MOST_STREAMS + MOST_TITLE_ROWS;
    Sheet sheet = rows(source, warnings).first(most + 1);
    if (sheet.rows().size() > most) {
      throw StudyException.at(
          sheet.rows().get(most).line(),
          "the traffic table has more than the limit of " + Traffic.MOST_STREAMS + " streams",
          "Split it into several waterways.");
    }
    Sheet.Body table =
        sheet
            .under(TrafficHeader::isOne)
            .orElseThrow(
                () -> StudyException.at(0, "the file has no header of a traffic table", ""));
    sheet.rows().stream()
        .takeWhile(row -> row != table.header())
        .forEach(row -> title(row, warnings));
    return TrafficRows.read(source.name(), table, warnings);
  }

  private static void title(Sheet.Row row, Findings warnings) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (filled.stream().filter(cell -> cell.matches("[-+]?[\\d.,]+")).count() > 4) {
      throw StudyException.at(
          row.line(),
          "the row looks like a stream of ships, but stands above the header",
          "Move the header above it, or delete the row.");
    }
    warnings.accept(
        Finding.warningAt(
            row.line(),
            "the text " + Names.quote(String.join(" ", filled)) + " above the header is not used",
            ""));
  }

  private static Rows rows(Source source, Findings warnings) {
    return StudyFiles.openRows(SheetReader.Bytes.of(source.bytes()), source, warnings);
  }
}
