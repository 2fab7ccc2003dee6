package org.sojourn.report.chart;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.report.formula.Equations;
import org.sojourn.report.formula.KernelMatrices;
import org.sojourn.report.formula.Typesetter;

/** A chart that can be drawn at any size, and in any view that applies to it. */
public interface Drawable {
  /** Draws it to fill so many pixels, unless it needs a size of its own. */
  Drawing draw(double width, double height, View view);

  /** The height that suits it in print, at that width. */
  default double height(double width) {
    return Math.max(220, Math.min(380, 0.52 * width));
  }

  /** It for print, where a hidden series is not in the legend either. */
  default Artwork artwork(View view) {
    return (wanted, warnings) -> {
      PrintWidth width = wanted.orElse(PrintWidth.TWO_COLUMNS);
      Drawable shown = without(view.hidden());
      return shown
          .draw(width.pixels(), Math.min(width.tallestPixels(), shown.height(width.pixels())), view)
          .picture();
    };
  }

  /** It for a report of that width, in the parts between which a page may break. */
  default List<Artwork> parts(PrintWidth width) {
    return List.of(artwork(View.PLAIN));
  }

  /** Whether it keeps the size of its text on a screen that is too small for it. */
  default boolean scrolls() {
    return false;
  }

  /** The subjects that can be picked, the most notable first. */
  default List<String> subjects() {
    return List.of();
  }

  /** The table whose chart is shown when that subject is picked. */
  default Optional<Table> detail(String subject) {
    return Optional.empty();
  }

  /** The same chart, which knows nothing of these series. */
  default Drawable without(Set<String> hidden) {
    return this;
  }

  /**
   * Formulas and matrices typeset, curves or steps for a table over time, bars for one of subjects,
   * and nothing if neither would tell.
   */
  static Optional<Drawable> of(Table table) {
    if (table.traffic().isPresent()) {
      return table
          .traffic()
          .filter(traffic -> !traffic.tracks().isEmpty())
          .map(traffic -> TrafficChart.of(table.title(), traffic));
    }
    if (Equations.areIn(table)) {
      List<Equations> equations = Equations.of(table);
      return Optional.of(
          new Typeset(table.title(), width -> Typesetter.equations(equations, width)));
    }
    return KernelMatrices.of(table)
        .<Drawable>map(
            kernel -> new Typeset(table.title(), width -> Typesetter.matrices(kernel, width)))
        .or(() -> chart(table));
  }

  private static Optional<Drawable> chart(Table whole) {
    List<Entry> entries =
        whole.entries().stream()
            .filter(entry -> entry.quantity().paint() != Quantity.Paint.DIFFERENCE)
            .toList();
    Table table =
        new Table(
            whole.title(), whole.layout(), whole.heading(), entries, whole.notes(), whole.marks());
    Quantity.Paint paint =
        entries.isEmpty() ? Quantity.Paint.MATRIX : entries.get(0).quantity().paint();
    if (paint == Quantity.Paint.GRAPH || paint == Quantity.Paint.MATRIX) {
      return Optional.<Drawable>of(new GraphChart(table))
          .filter(any -> paint == Quantity.Paint.GRAPH);
    }
    Grid grid = Grid.of(table);
    if (grid.rows().size() < 2
        || table.layout() == Table.Layout.BY_QUANTITY
        || !grid.isNumeric(0) && table.layout() != Table.Layout.BY_TIME) {
      return Optional.empty();
    }
    boolean compared = entries.size() < whole.entries().size();
    return Optional.of(
        switch (paint) {
          case TRACK -> new TrackChart(table);
          case MAP -> new HeatMap(table.title(), grid);
          case HISTOGRAM -> Histogram.of(table.title(), grid);
          default -> plain(table, grid, compared);
        });
  }

  private static Drawable plain(Table table, Grid grid, boolean compared) {
    if (!grid.isNumeric(0)) {
      return new StepChart(table.title(), grid);
    }
    return table.layout() == Table.Layout.BY_TIME
        ? Curves.of(table, grid, compared)
        : BarChart.of(table.title(), grid);
  }
}
