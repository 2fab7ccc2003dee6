package org.sojourn.core.io;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.StudyException;
import org.sojourn.math.Progress;

/** A table that may be too large to hold, and can be read through any number of times. */
@FunctionalInterface
public interface Rows {
  /** Starts before the first row. A fault in the file is a {@link StudyException}. */
  Cursor open(Progress progress);

  /** A place in the table. Cells are trimmed and empty rows skipped, as in a {@link Sheet}. */
  interface Cursor extends AutoCloseable {
    /** Moves to the next row, and returns whether there is one. */
    boolean next();

    /** The line of the file that the row starts on. */
    int line();

    /** The number of cells, without empty ones at the end. */
    int width();

    /** The cell, or empty text if the row is shorter or the column is -1. */
    String cell(int column);

    @Override
    void close();

    /** The whole row. */
    default Sheet.Row row() {
      return new Sheet.Row(line(), IntStream.range(0, width()).mapToObj(this::cell).toList());
    }
  }

  /** The first rows, up to so many. */
  default Sheet first(int count) {
    List<Sheet.Row> rows = new ArrayList<>();
    try (Cursor cursor = open(Progress.NONE)) {
      while (rows.size() < count && cursor.next()) {
        rows.add(cursor.row());
      }
    }
    return new Sheet(rows);
  }

  /** The rows of a sheet that is held whole. */
  static Rows of(Sheet sheet) {
    return progress -> over(sheet.rows().iterator(), () -> {});
  }

  /** A cursor over rows that are made whole, which runs something when it is closed. */
  static Cursor over(Iterator<Sheet.Row> rows, Runnable closer) {
    return new Cursor() {
      private Sheet.Row row;

      @Override
      public boolean next() {
        row = rows.hasNext() ? rows.next() : null;
        return row != null;
      }

      @Override
      public int line() {
        return row.line();
      }

      @Override
      public int width() {
        return row.cells().size();
      }

      @Override
      public String cell(int column) {
        return row.cell(column);
      }

      @Override
      public void close() {
        closer.run();
      }
    };
  }
}
