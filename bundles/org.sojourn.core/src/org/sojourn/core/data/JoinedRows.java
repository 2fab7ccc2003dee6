package org.sojourn.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.table.WrittenUnit;
import org.sojourn.math.Progress;

/**
 * The rows of several files as one table, under the headings of the first. Lines are counted on
 * from one file into the next. A last column names each row's file.
 */
final class JoinedRows implements Rows {
  private static final int MOST_TITLE_ROWS = 50;

  /** The rows of one file. */
  record Part(String name, Rows rows) {}

  /** A file with its header, and for each heading of the first file its own column. */
  private record Aligned(Part part, Sheet.Row header, int[] columns) {}

  private final List<Aligned> files = new ArrayList<>();
  private final Sheet.Row header;
  private final int width;

  /** The line before the first of each file, as far as any cursor has come. */
  private final int[] offsets;

  private int reached;

  JoinedRows(List<Part> parts, Findings warnings) {
    offsets = new int[parts.size()];
    List<Sheet.Row> first = head(parts.get(0));
    List<Sheet.Row> second = head(parts.get(1));
    header =
        first.stream()
            .filter(row -> row.cells().size() >= usualWidth(first))
            .filter(row -> second.stream().anyMatch(other -> areAlike(row, other)))
            .findFirst()
            .orElseThrow(() -> unlike(parts.get(1), parts.get(0), widest(first)));
    width = header.cells().size();
    for (Part part : parts) {
      List<Sheet.Row> head = head(part);
      Sheet.Row own =
          head.stream()
              .filter(row -> areAlike(header, row))
              .findFirst()
              .orElseThrow(() -> unlike(part, parts.get(0), header));
      head.stream()
          .takeWhile(row -> row != own)
          .filter(title -> first.stream().noneMatch(row -> row.cells().equals(title.cells())))
          .forEach(title -> judgeTitle(part, title, first, warnings));
      files.add(new Aligned(part, own, columns(own)));
    }
  }

  private static List<Sheet.Row> head(Part part) {
    return part.rows.first(MOST_TITLE_ROWS).rows();
  }

  /** That of the last row of the head, unless it is a note. A title is narrower. */
  private static int usualWidth(List<Sheet.Row> head) {
    return head.stream()
        .mapToInt(row -> row.cells().size())
        .sorted()
        .skip(head.size() * 2L / 3)
        .findFirst()
        .orElse(0);
  }

  private static Sheet.Row widest(List<Sheet.Row> head) {
    return head.stream()
        .max(Comparator.comparingInt(row -> row.cells().size()))
        .orElse(new Sheet.Row(0, List.of()));
  }

  private static List<String> keys(Sheet.Row row) {
    return row.cells().stream().map(Names::essence).toList();
  }

  private static boolean areAlike(Sheet.Row one, Sheet.Row other) {
    return keys(one).stream().sorted().toList().equals(keys(other).stream().sorted().toList());
  }

  private int[] columns(Sheet.Row own) {
    List<String> left = new ArrayList<>(keys(own));
    int[] columns = new int[width];
    for (int column = 0; column < width; column++) {
      columns[column] = left.indexOf(Names.essence(header.cell(column)));
      left.set(columns[column], null);
    }
    return columns;
  }

  private static StudyException unlike(Part part, Part first, Sheet.Row header) {
    return StudyException.at(
        0,
        Names.quote(part.name)
            + " does not have the headings of "
            + Names.quote(first.name)
            + ", which are "
            + Names.list(header.cells()),
        "Give all the files the same columns, in any order.");
  }

  /** Only the first file's title is read, so another must not give another unit. */
  private static void judgeTitle(
      Part part, Sheet.Row title, List<Sheet.Row> first, Findings warnings) {
    String place = "the text in line " + title.line() + " of " + Names.quote(part.name);
    if (!first.stream().flatMap(JoinedRows::units).toList().containsAll(units(title).toList())) {
      throw StudyException.at(
          0,
          place + " may give another unit of time than the first file has",
          "Write all files in one unit, and put that in the heading, as in 'time (h)'.");
    }
    if (title.cells().size() > 1) {
      warnings.warning(null, place + " stands above the headings, and was not used", "");
    }
  }

  private static Stream<WrittenUnit> units(Sheet.Row row) {
    return Arrays.stream(String.join(" ", row.cells()).split("\\P{L}+"))
        .flatMap(word -> WrittenUnit.named(word).stream());
  }

  /** The same finding, with its file and its line there in the text. */
  Finding placed(Finding finding) {
    if (finding.line() == 0) {
      return finding;
    }
    int file = reached;
    while (offsets[file] >= finding.line() && file > 0) {
      file--;
    }
    return DataFiles.in(files.get(file).part.name, finding.line() - offsets[file], finding);
  }

  @Override
  public Cursor open(Progress progress) {
    return new Joint(progress);
  }

  /** Goes through one file after another. */
  private final class Joint implements Cursor {
    private final Progress progress;
    private int file = -1;
    private Aligned current;
    private Cursor cursor;
    private int line;

    /** Whether the row is a title or a note, which is handed on as it is. */
    private boolean aside;

    Joint(Progress progress) {
      this.progress = progress;
      advance();
    }

    private void advance() {
      current = files.get(++file);
      offsets[file] = line;
      reached = Math.max(reached, file);
      cursor =
          current.part.rows.open(
              (task, share) -> progress.report(task, (file + share) / files.size()));
    }

    @Override
    public boolean next() {
      while (true) {
        if (step()) {
          line = offsets[file] + cursor.line();
          aside = cursor.line() < current.header.line() || cursor.width() == 1 && width > 1;
          if (file == 0 || cursor.line() > current.header.line()) {
            return fits();
          }
        } else if (file == files.size() - 1) {
          return false;
        } else {
          cursor.close();
          advance();
        }
      }
    }

    private boolean step() {
      try {
        return cursor.next();
      } catch (StudyException failure) {
        throw DataFiles.in(current.part.name, failure);
      }
    }

    private boolean fits() {
      if (!aside && cursor.width() > width) {
        throw DataFiles.in(current.part.name, Sheet.tooWide(cursor.row(), header));
      }
      return true;
    }

    @Override
    public int line() {
      return line;
    }

    @Override
    public int width() {
      return aside ? cursor.width() : width + 1;
    }

    @Override
    public String cell(int column) {
      if (aside || column < 0 || column > width) {
        return cursor.cell(column);
      }
      if (column < width) {
        return cursor.cell(current.columns[column]);
      }
      return cursor.cell(0).equals(current.header.cell(0))
              && cursor.row().cells().equals(current.header.cells())
          ? DataFiles.FILE_COLUMN
          : current.part.name;
    }

    @Override
    public void close() {
      cursor.close();
    }
  }
}
