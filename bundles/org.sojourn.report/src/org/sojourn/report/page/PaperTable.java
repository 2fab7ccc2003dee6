package org.sojourn.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.result.Grid;
import org.sojourn.diagram.export.Typeface;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/**
 * Sets a table for paper. Text wraps and numbers do not. A table that is too wide is cut into parts
 * that each repeat the first column, and one that is too long is thinned or cut, with a remark.
 */
final class PaperTable {
  private static final Face CELL = Face.SMALL.in(Ink.DARK);
  private static final double GAP = 14;
  private static final double NARROW_TEXT = 120;
  private static final double LONGEST_WORD = 240;
  private static final int MOST_ROWS = 300;
  private static final int MOST_COLUMNS = 60;
  private static final int MOST_LINES = 12;

  /** Under its chart, a long table keeps about so many rows. */
  private static final int THINNED_ROWS = 11;

  /** A column, with the widths that it needs and that would spare it all wrapping. */
  private record Column(
      String head, List<String> cells, boolean numeric, double least, double most) {
    static Column of(String head, List<String> cells, boolean numeric) {
      double widest =
          cells.stream().mapToDouble(cell -> Typeface.width(cell, CELL)).max().orElse(0);
      double word =
          Arrays.stream(head.split(" "))
              .mapToDouble(part -> Typeface.width(part, CELL.strong()))
              .max()
              .orElse(0);
      double least =
          Math.max(
                  Math.min(word, NARROW_TEXT),
                  numeric || cells.stream().noneMatch(cell -> cell.contains(" "))
                      ? Math.min(widest, LONGEST_WORD)
                      : Math.min(widest, NARROW_TEXT))
              + 1;
      return new Column(
          head, cells, numeric, least, Math.max(widest, Typeface.width(head, CELL.strong())) + 1);
    }
  }

  private final Grid grid;
  private final List<Grid.Row> rows;
  private final boolean thinned;

  PaperTable(Grid grid, boolean folded) {
    this.grid = grid;
    List<Grid.Row> all = grid.rows();
    thinned = folded && !Double.isNaN(all.get(0).first().time());
    int step = thinned ? Math.max(1, Math.round((all.size() - 1f) / (THINNED_ROWS - 1))) : 1;
    rows =
        IntStream.range(0, all.size())
            .filter(i -> i % step == 0 || i + 1 == all.size())
            .limit(MOST_ROWS)
            .mapToObj(all::get)
            .toList();
  }

  /** What is left out; empty if nothing is. */
  String remark() {
    String shown =
        (rows.size() < grid.rows().size()
                ? "These are "
                    + (thinned ? "" : "the first ")
                    + rows.size()
                    + " of its "
                    + grid.rows().size()
                    + " rows. "
                : "")
            + (grid.columns().size() > MOST_COLUMNS
                ? "These are the first "
                    + MOST_COLUMNS
                    + " of its "
                    + grid.columns().size()
                    + " columns. "
                : "");
    return shown.isEmpty() ? "" : shown + "A result in CSV has them all.";
  }

  List<Paper.Block> blocks() {
    Column first = Column.of(grid.heading(), rows.stream().map(Grid.Row::label).toList(), false);
    List<Column> others = new ArrayList<>();
    for (int i = 0; i < Math.min(MOST_COLUMNS, grid.columns().size()); i++) {
      int column = i;
      others.add(
          Column.of(
              grid.columns().get(i).label(),
              rows.stream().map(row -> row.display(column)).toList(),
              grid.isNumeric(i)));
    }
    if (grid.isDescribed()) {
      others.add(
          Column.of("Description", rows.stream().map(Grid.Row::description).toList(), false));
    }
    List<Paper.Block> blocks = new ArrayList<>();
    List<Column> part = new ArrayList<>(List.of(first));
    for (Column column : others) {
      if (part.size() > 1 && span(part, Column::least) + GAP + column.least > Paper.WIDTH) {
        add(part, blocks);
        part = new ArrayList<>(List.of(first));
      }
      part.add(column);
    }
    add(part, blocks);
    return blocks;
  }

  private static double span(List<Column> columns, ToDoubleFunction<Column> width) {
    return columns.stream().mapToDouble(width).sum() + GAP * (columns.size() - 1);
  }

  private void add(List<Column> columns, List<Paper.Block> blocks) {
    double least = span(columns, Column::least);
    double share =
        Math.max(
            0,
            Math.min(
                1, (Paper.WIDTH - least) / Math.max(1e-9, span(columns, Column::most) - least)));
    ToDoubleFunction<Column> width = column -> column.least + share * (column.most - column.least);
    double whole = span(columns, width);
    List<Shape> top = new ArrayList<>();
    double height = row(columns, width, Column::head, CELL.strong(), top);
    top.addAll(
        List.of(Paper.rule(0, whole, Ink.DARK, 1.2), Paper.rule(height, whole, Ink.DARK, 0.6)));
    Paper.Block head = new Paper.Block(8, height + 1, top, true);
    blocks.add(head);
    for (int i = 0; i < rows.size(); i++) {
      int number = i;
      List<Shape> shapes = new ArrayList<>();
      height = row(columns, width, column -> column.cells.get(number), CELL, shapes);
      if (i % 2 == 1) {
        shapes.add(
            0,
            Shape.Outline.of(
                new Box(0, 0, whole, height), Shape.Style.filled(Ink.tint(Ink.QUIET, 0.07))));
      }
      if (i + 1 == rows.size()) {
        shapes.add(Paper.rule(height, whole, Ink.DARK, 1.2));
      }
      // A short table stays on one sheet, and a long one leaves no row alone.
      boolean leads =
          i + 1 < rows.size() && (rows.size() <= 2 * THINNED_ROWS || i < 2 || i + 3 >= rows.size());
      blocks.add(new Paper.Block(0, height, shapes, leads, Optional.of(head)));
    }
  }

  /** Adds the texts of one row, and returns its height. */
  private static double row(
      List<Column> columns,
      ToDoubleFunction<Column> width,
      Function<Column, String> text,
      Face face,
      List<Shape> shapes) {
    double left = 0;
    int most = 1;
    for (Column column : columns) {
      double room = width.applyAsDouble(column);
      List<String> lines = Paper.lines(text.apply(column), room, face);
      for (int i = 0; i < Math.min(MOST_LINES, lines.size()); i++) {
        shapes.add(
            new Shape.Text(
                new Vec(column.numeric ? left + room : left, 2 + (i + 0.5) * Paper.leading(face)),
                column.numeric ? Shape.Anchor.END : Shape.Anchor.START,
                lines.get(i) + (i + 1 == MOST_LINES && lines.size() > MOST_LINES ? "…" : ""),
                face));
        most = Math.max(most, i + 1);
      }
      left += room + GAP;
    }
    return 4 + most * Paper.leading(face);
  }
}
