package org.sojourn.report.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Digits;

/**
 * Curves over time.
 *
 * @param stems points drawn as upright lines with a head
 * @param marks upright lines with their labels
 * @param swept whether it is over a parameter, whose axes need not start at 0 and are logarithmic
 *     where that suits
 */
record LineChart(
    String title,
    Headings headings,
    List<Curve> curves,
    List<Vec> stems,
    List<Table.Mark> marks,
    boolean swept)
    implements Drawable {
  private static final double FAR_FROM_ZERO = 0.6;

  /**
   * The words at the axes.
   *
   * @param remark what is not shown, as a phrase that follows the heading across; may be empty
   */
  record Headings(String across, String up, String remark) {}

  /** A value at a time. */
  record Sample(double time, Value.Numeric value) {
    Vec point() {
      return new Vec(time, value.number());
    }
  }

  /** One curve, in the order of time. */
  record Curve(Series series, List<Sample> samples) {
    List<Vec> points() {
      return samples.stream().map(Sample::point).toList();
    }

    /** Along the upper bounds and back along the lower; empty if they are too close to be seen. */
    List<Vec> band() {
      Deque<Vec> outline = new ArrayDeque<>();
      for (Sample sample : samples) {
        outline.addFirst(new Vec(sample.time, sample.value.most()));
        outline.addLast(new Vec(sample.time, sample.value.least()));
      }
      return samples.stream().anyMatch(sample -> sample.value.isRough())
          ? List.copyOf(outline)
          : List.of();
    }
  }

  @Override
  public Drawable without(Set<String> hidden) {
    return new LineChart(
        title,
        headings,
        curves.stream().filter(curve -> !hidden.contains(curve.series.name())).toList(),
        stems,
        marks,
        swept);
  }

  @Override
  public double height(double width) {
    return Drawable.super.height(width) + start(width, 0, View.PLAIN).top() - 30;
  }

  private Sketch start(double width, double height, View view) {
    Sketch sketch = new Sketch(width, height, view);
    if (curves.stream().anyMatch(curve -> !curve.series.name().isEmpty())) {
      sketch.legend(curves.stream().map(Curve::series).toList(), true, true);
    }
    sketch.heading(headings.up);
    return sketch;
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    Sketch sketch = start(width, height, view);
    List<Curve> shown = curves.stream().filter(curve -> sketch.shows(curve.series)).toList();
    List<Vec> points =
        Stream.concat(shown.stream().flatMap(curve -> curve.points().stream()), stems.stream())
            .toList();
    Axis across = across(points, view);
    Axis up = up(points.stream().filter(point -> across.takes(point.x())).toList(), view);
    boolean omits =
        points.stream().anyMatch(point -> !across.takes(point.x()) || !up.takes(point.y()));
    String heading =
        headings.across
            + headings.remark
            + (omits ? "; a logarithmic axis leaves out 0 and less" : "");
    Plot plot = Plot.within(sketch, view, heading, across, up);
    shown.forEach(
        curve ->
            plot.addArea(
                curve.band(), Shape.Style.filled(Ink.tint(curve.series.colour(), 0.22)), sketch));
    plot.addAxes(heading, sketch);
    sketch.readIn(plot.box(), new Vec(1, 0.01));
    List<List<Vec>> drawn = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      Series series = shown.get(i).series;
      drawn.add(plot.addLine(shown.get(i).points(), series.line(), sketch));
      Marker.along(series, i, shown.size(), drawn.get(i)).forEach(sketch::add);
      shown
          .get(i)
          .samples
          .forEach(
              sample ->
                  sketch.spot(
                      plot.place(sample.point()),
                      headings.across + ": " + Digits.trimmed(sample.time, Value.DIGITS + 3),
                      series,
                      sample.value));
    }
    plot.addMarks(marks, drawn, sketch);
    for (Vec stem : stems) {
      plot.addLine(
          List.of(new Vec(stem.x(), 0), stem), Shape.Style.stroked(Ink.series(0), 1.8), sketch);
      sketch.add(new Shape.Circle(plot.place(stem), 3, Shape.Style.filled(Ink.series(0))));
    }
    sketch.allow(
        Optional.of(plot),
        new Drawing.Scales(Optional.of(across.logarithmic()), Optional.of(up.logarithmic())));
    return sketch.finish(title);
  }

  private Axis across(List<Vec> points, View view) {
    DoubleSummaryStatistics all = points.stream().mapToDouble(Vec::x).summaryStatistics();
    Axis usual = swept && !points.isEmpty() ? Axis.spanning(all) : Axis.linear(all);
    if (view.logAcross().orElse(usual.logarithmic())) {
      return Axis.logarithmic(
          points.stream().mapToDouble(Vec::x).filter(time -> time > 0).summaryStatistics());
    }
    return usual.logarithmic() ? new Axis(all.getMin(), all.getMax(), false) : usual;
  }

  private Axis up(List<Vec> points, View view) {
    DoubleSummaryStatistics all =
        points.stream().mapToDouble(point -> 1.05 * point.y()).summaryStatistics();
    return view.logUp().orElse(swept && !points.isEmpty() && Axis.spanning(all).logarithmic())
        ? Axis.decades(
            points.stream().mapToDouble(Vec::y).filter(value -> value > 0).summaryStatistics())
        : linear(points);
  }

  /** From 0, unless that would press the curves flat against the top. */
  private Axis linear(List<Vec> points) {
    DoubleSummaryStatistics all = points.stream().mapToDouble(Vec::y).summaryStatistics();
    double margin = 0.05 * (all.getMax() - all.getMin());
    return all.getMin() > FAR_FROM_ZERO * all.getMax()
            && margin > 1e-7 * all.getMax()
            && stems.isEmpty()
            && !headings.up.isEmpty()
        ? new Axis(all.getMin() - margin, all.getMax() + margin, false)
        : Axis.linear(points.stream().mapToDouble(point -> 1.05 * point.y()).summaryStatistics());
  }
}
