package org.sojourn.ui.internal.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.math.Digits;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.report.chart.Drawable;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Columns;
import org.sojourn.ui.internal.figure.PlotPane;
import org.sojourn.ui.internal.look.Theme;

/** One table of a result, sortable by any column, beside or below its plot, and above its notes. */
final class ResultSheet {
  private static final int MOST_COLUMNS = 60;
  private static final int MEASURED_ROWS = 200;
  private static final int LEAST_PERCENT = 15;
  private static final int MOST_PERCENT = 38;

  private final Composite page;
  private final SashForm sash;
  private final Table table;
  private final SashForm plots;
  private final PlotPane plot;
  private final PlotPane detail;
  private final Label notes;
  private Grid grid = new Grid("", List.of(), List.of());
  private List<String> heads = List.of();
  private List<Grid.Row> rows = List.of();
  private Optional<Drawable> chart = Optional.empty();
  private boolean described;
  private boolean stale;

  ResultSheet(Composite parent, Consumer<Entry> selector) {
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
    sash = new SashForm(page, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    plots = new SashForm(sash, SWT.HORIZONTAL);
    plot = new PlotPane(plots);
    detail = new PlotPane(plots);
    plot.onPick(this::select);
    table = new ResultTable(sash, this::copy);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that are being removed.
          if (event.index >= 0
              && event.index < rows.size()
              && event.item instanceof TableItem item) {
            item.setText(cells(rows.get(event.index), Grid.Row::display).toArray(String[]::new));
            item.setForeground(stale ? ShapePainter.colour(Ink.tint(Ink.QUIET, 0.7)) : null);
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            Entry first = rows.get(table.getSelectionIndex()).first();
            showDetail(first.subject().name());
            selector.accept(first);
          }
        });
    page.addListener(SWT.Resize, event -> share());

    table.setMenu(
        Widgets.menu("", menu -> menu.add(Widgets.action("Copy the table", "copy", this::copy)))
            .createContextMenu(table));
    notes = Theme.unstyled(new Label(page, SWT.WRAP));
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(notes);
  }

  Control control() {
    return page;
  }

  /** Shows a table with the chart of that or of another one. */
  void show(org.sojourn.core.result.Table result, org.sojourn.core.result.Table plotted) {
    grid = Grid.of(result);
    rows = grid.rows();
    described = grid.isDescribed();
    List<String> next = heads(grid);
    table.removeAll();
    boolean changed = !next.equals(heads);
    if (changed) {
      heads = next;
      table.setSortColumn(null);
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      IntStream.range(0, Math.min(heads.size(), MOST_COLUMNS)).forEach(this::addColumn);
    }
    Columns.fit(
        table,
        heads,
        rows.stream().limit(MEASURED_ROWS).map(row -> cells(row, Grid.Row::display)).toList());
    if (changed) {
      share();
    }
    sort();
    chart = Drawable.of(plotted);
    plot.show(plotted.title(), chart);
    Optional<String> first = chart.stream().flatMap(shown -> shown.subjects().stream()).findFirst();
    plots.setMaximizedControl(first.isPresent() ? null : plot.control());
    first.ifPresent(this::select);
    sash.setMaximizedControl(chart.isPresent() ? null : table);
    String cut =
        heads.size() > MOST_COLUMNS
            ? " Only the first " + MOST_COLUMNS + " columns are shown; copy or export to get all."
            : "";
    notes.setText(Widgets.literal(String.join(" ", result.notes()) + cut));
    notes.setForeground(ShapePainter.colour(Ink.QUIET));
    Widgets.show(notes, !notes.getText().isEmpty());
  }

  private void select(String subject) {
    IntStream.range(0, rows.size())
        .filter(row -> rows.get(row).first().subject().name().equals(subject))
        .findFirst()
        .ifPresent(table::setSelection);
    showDetail(subject);
  }

  /** Shows what the plot has on that subject beside it, if anything. */
  private void showDetail(String subject) {
    chart
        .flatMap(shown -> shown.detail(subject))
        .ifPresent(
            found -> {
              plot.pick(subject);
              detail.show(found.title(), Drawable.of(found));
            });
  }

  private static List<String> heads(Grid grid) {
    return Stream.of(
            Stream.of(grid.heading()),
            grid.columns().stream().map(Grid.Column::label),
            Stream.of("Description").filter(any -> grid.isDescribed()))
        .flatMap(part -> part)
        .toList();
  }

  /** The plot gets most of the room. A narrow table stands beside it, and a wide one below. */
  private void share() {
    int beside =
        100
            * (24 + Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum())
            / Math.max(1, page.getParent().getSize().x);
    int below =
        100
            * ((rows.size() + 1) * table.getItemHeight() + 20)
            / Math.max(1, page.getParent().getSize().y - 70);
    boolean wide = beside > MOST_PERCENT;
    int percent = Math.max(LEAST_PERCENT, wide ? Math.min(MOST_PERCENT - 6, below) : beside);
    sash.setOrientation(wide ? SWT.VERTICAL : SWT.HORIZONTAL);
    sash.setWeights(100 - percent, percent);
  }

  /** Has the next plot shown whole. */
  void forget() {
    plot.forget();
  }

  void setStale(boolean outdated) {
    if (outdated != stale) {
      stale = outdated;
      plot.setFaded(stale);
      detail.setFaded(stale);
      table.clearAll();
    }
  }

  /** Copies the rows in their order on the screen, at full precision, and so with their bounds. */
  void copy() {
    BiFunction<Grid.Row, Integer, String> exact =
        (row, column) ->
            row.cells().get(column) instanceof Value.Numeric numeric
                ? Digits.exact(numeric.number())
                : row.display(column);
    Grid whole = new Grid(grid.heading(), grid.columns(), rows).withBounds();
    Widgets.copy(
        Tables.text(
            Stream.concat(
                    Stream.of(heads(whole)), whole.rows().stream().map(row -> cells(row, exact)))
                .toList()));
  }

  private List<String> cells(Grid.Row row, BiFunction<Grid.Row, Integer, String> text) {
    return Stream.of(
            Stream.of(row.label()),
            IntStream.range(0, row.cells().size()).mapToObj(column -> text.apply(row, column)),
            Stream.of(row.description()).filter(any -> described))
        .flatMap(part -> part)
        .toList();
  }

  private void addColumn(int number) {
    TableColumn column = new TableColumn(table, SWT.LEFT);
    column.setText(Widgets.literal(heads.get(number)));
    column.addListener(
        SWT.Selection,
        event -> {
          table.setSortDirection(
              table.getSortColumn() == column && table.getSortDirection() == SWT.UP
                  ? SWT.DOWN
                  : SWT.UP);
          table.setSortColumn(column);
          sort();
        });
  }

  private void sort() {
    if (table.getSortColumn() != null) {
      int column = table.indexOf(table.getSortColumn());
      Comparator<Grid.Row> order =
          Comparator.<Grid.Row>comparingDouble(row -> number(row, column))
              .thenComparing(row -> cells(row, Grid.Row::display).get(column));
      rows =
          rows.stream()
              .sorted(table.getSortDirection() == SWT.UP ? order : order.reversed())
              .toList();
    }
    table.setItemCount(rows.size());
    table.clearAll();
  }

  private static double number(Grid.Row row, int column) {
    if (column == 0) {
      return row.first().time();
    }
    return column <= row.cells().size()
            && row.cells().get(column - 1) instanceof Value.Numeric numeric
        ? numeric.number()
        : Double.NEGATIVE_INFINITY;
  }
}
