package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;

/**
 * Picks the curves of a table over time. With more of them than there are colours, it keeps the
 * first scenario or the two sides of a comparison, and of those the highest curves.
 */
final class Curves {
  private static final int COLOURS = 10;

  private Curves() {}

  static LineChart of(Table table, Grid grid, boolean compared) {
    List<Grid.Column> columns = grid.columns();
    List<String> every = table.entries().stream().map(Entry::scenario).distinct().toList();
    List<String> scenarios =
        columns.size() <= COLOURS
            ? every
            : every.subList(0, Math.min(every.size(), compared ? 2 : 1));
    Map<Grid.Column, List<LineChart.Sample>> samples = new LinkedHashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      if (every.size() == 1 || scenarios.contains(columns.get(column).scenario())) {
        samples.put(columns.get(column), samples(grid, column));
      }
    }
    samples.values().removeIf(List::isEmpty);
    List<String> all = samples.keySet().stream().map(Grid.Column::title).distinct().toList();
    List<String> titles = highest(samples);
    samples.keySet().removeIf(column -> !titles.contains(column.title()));
    // Between two sides, the colour says what a curve is of, and its dashes which side it is on.
    boolean paired = scenarios.size() == 2 && titles.size() > 1;
    List<LineChart.Curve> curves = new ArrayList<>();
    samples.forEach(
        (column, own) -> {
          String name =
              titles.size() == 1
                  ? column.scenario()
                  : scenarios.size() == 1 ? column.title() : column.label();
          curves.add(
              new LineChart.Curve(
                  paired
                      ? new Series(
                          name,
                          titles.indexOf(column.title()),
                          scenarios.indexOf(column.scenario()))
                      : new Series(name, curves.size(), 0),
                  own));
        });
    String remark =
        (scenarios.size() < every.size() ? "; only " + String.join(" and ", scenarios) : "")
            + (titles.size() < all.size()
                ? "; highest " + titles.size() + " of " + all.size() + " curves"
                : "");
    return new LineChart(
        table.title(),
        new LineChart.Headings(grid.heading(), upHeading(table, titles), remark),
        curves,
        List.of(),
        table.marks(),
        table.entries().get(0).quantity().paint() == Quantity.Paint.CURVE);
  }

  private static String upHeading(Table table, List<String> titles) {
    List<String> quantities =
        table.entries().stream().map(entry -> entry.quantity().heading()).distinct().toList();
    String shared = quantities.size() == 1 ? quantities.get(0) : "";
    return titles.size() != 1 || titles.get(0).equals(shared)
        ? shared
        : new Grid.Column(shared, titles.get(0)).label();
  }

  private static List<LineChart.Sample> samples(Grid grid, int column) {
    return grid.rows().stream()
        .filter(row -> Double.isFinite(BarChart.number(row, column)))
        .map(
            row ->
                new LineChart.Sample(row.first().time(), (Value.Numeric) row.cells().get(column)))
        .sorted(Comparator.comparingDouble(LineChart.Sample::time))
        .toList();
  }

  /** The titles whose curves reach highest, in the table's order. */
  private static List<String> highest(Map<Grid.Column, List<LineChart.Sample>> samples) {
    Map<String, Double> peaks = new LinkedHashMap<>();
    samples.forEach(
        (column, own) ->
            own.forEach(sample -> peaks.merge(column.title(), sample.value().number(), Math::max)));
    Set<String> kept =
        peaks.keySet().stream()
            .sorted(Comparator.comparingDouble(title -> -peaks.get(title)))
            .limit(COLOURS)
            .collect(Collectors.toSet());
    return peaks.keySet().stream().filter(kept::contains).toList();
  }
}
