package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Digits;

/**
 * The tracks of ships on a plot with north up and the same scale both ways; see {@link
 * Quantity.Paint#TRACK}.
 */
record TrackChart(Table table) implements Drawable {
  /** Half the length of a hull, in pixels. */
  private static final double HULL = 8;

  private static final List<Vec> SIDES =
      List.of(
          new Vec(1, 0),
          new Vec(-1, 0),
          new Vec(1, -1),
          new Vec(1, 1),
          new Vec(-1, -1),
          new Vec(-1, 1));

  @Override
  public double height(double width) {
    return Math.min(380, Math.max(300, 0.52 * width));
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    List<Entry> easts = rows("east");
    List<Entry> norths = rows("north");
    Map<String, NavigableMap<Double, Vec>> tracks = new LinkedHashMap<>();
    IntStream.range(0, easts.size())
        .forEach(
            i ->
                tracks
                    .computeIfAbsent(easts.get(i).subject().name(), any -> new TreeMap<>())
                    .put(
                        easts.get(i).time(), new Vec(number(easts.get(i)), number(norths.get(i)))));
    NavigableMap<Double, Vec> first = tracks.values().iterator().next();
    Sketch sketch = new Sketch(width, height, View.PLAIN);
    List<Series> ships = Series.named(List.copyOf(tracks.keySet()));
    sketch.legend(ships, true, false);
    sketch.heading(table.marks().isEmpty() ? "" : String.join(" ", table.notes()));
    String heading = "East and north (" + easts.get(0).quantity().unit() + ")";
    Plot plot =
        Plot.toScale(
            sketch, heading, view.window().orElseGet(() -> sea(tracks.values(), first)), 1);
    plot.addAxes(heading, sketch);
    // A ring cannot be clipped, so a plot with rings stays whole.
    sketch.allow(Optional.of(plot).filter(any -> rows("ring").isEmpty()), Drawing.Scales.FIXED);
    sketch.readIn(plot.box(), new Vec(1, 1));
    rows("ring").forEach(ring -> addRing(ring, first.get(ring.time()), plot, sketch));
    ships.forEach(ship -> addTrack(tracks.get(ship.name()), plot, ship, sketch));
    table.marks().forEach(mark -> addTie(mark, ships, tracks, plot, sketch));
    return sketch.finish(table.title());
  }

  private Box sea(Collection<NavigableMap<Double, Vec>> tracks, NavigableMap<Double, Vec> first) {
    Box sea =
        Box.enclosing(
            Stream.concat(
                tracks.stream()
                    .flatMap(track -> track.values().stream())
                    .map(point -> Box.around(point, 0, 0)),
                rows("ring").stream()
                    .map(
                        ring ->
                            Box.around(
                                first.get(ring.time()), 2 * number(ring), 2 * number(ring)))));
    return sea.grown(0.01 + 0.05 * Math.max(sea.width(), sea.height()));
  }

  private void addRing(Entry ring, Vec around, Plot plot, Sketch sketch) {
    Vec centre = plot.place(around);
    double radius = centre.distance(plot.place(around.plus(new Vec(number(ring), 0))));
    int colour = ring == rows("ring").get(0) ? Ink.WARNING : Ink.ERROR;
    sketch.add(new Shape.Circle(centre, radius, Shape.Style.stroked(colour, 1)));
    sketch.add(
        new Shape.Text(
            centre.plus(new Vec(1, -1).unit().times(radius + 5)),
            Shape.Anchor.START,
            ring.value().display() + " " + ring.quantity().unit(),
            Face.SMALL.in(colour)));
  }

  /** Joins the ships at the time of the mark: faintly, unless it has a label. */
  private void addTie(
      Table.Mark mark,
      List<Series> ships,
      Map<String, NavigableMap<Double, Vec>> tracks,
      Plot plot,
      Sketch sketch) {
    List<Vec> ends = new ArrayList<>();
    boolean named = !mark.label().isEmpty();
    for (Series ship : ships) {
      Vec end = tracks.get(ship.name()).get(mark.time());
      if (end == null) {
        continue;
      }
      ends.add(end);
      Vec at = plot.place(end);
      if (plot.box().contains(at)) {
        sketch.add(
            named ? ship.marker(at) : new Shape.Circle(at, 2, Shape.Style.filled(ship.colour())));
        sketch.spot(
            at,
            table.heading() + ": " + Digits.plain(mark.time()),
            ship,
            Value.of(Digits.trimmed(end.x(), 3) + ", " + Digits.trimmed(end.y(), 3)));
      }
    }
    plot.addLine(
        ends,
        named
            ? Shape.Style.stroked(Ink.DARK, 1.4)
            : Shape.Style.stroked(Ink.tint(Ink.QUIET, 0.5), 0.8).dashed(1),
        sketch);
    if (named) {
      addLabel(mark.label(), ends, tracks.values(), plot, sketch);
    }
  }

  /** The label stands on the side of the ships that is clearest of the tracks. */
  private static void addLabel(
      String text,
      List<Vec> ships,
      Collection<NavigableMap<Double, Vec>> tracks,
      Plot plot,
      Sketch sketch) {
    Face face = Face.SMALL.in(Ink.DARK).strong();
    Box around = Box.enclosing(ships.stream().map(ship -> Box.around(plot.place(ship), 0, 0)));
    Vec reach =
        new Vec(
            (around.width() + face.width(text)) / 2 + 9, (around.height() + face.height()) / 2 + 7);
    List<List<Vec>> lines =
        tracks.stream().map(track -> track.values().stream().map(plot::place).toList()).toList();
    SIDES.stream()
        .map(side -> around.centre().plus(new Vec(side.x() * reach.x(), side.y() * reach.y())))
        .filter(plot.box()::contains)
        .map(at -> new Shape.Text(at, Shape.Anchor.MIDDLE, text, face))
        .min(
            Comparator.comparingLong(
                label -> lines.stream().filter(line -> Plot.crosses(line, label.bounds())).count()))
        .ifPresent(
            label -> {
              sketch.add(Shape.Outline.of(label.bounds(), Shape.Style.filled(Ink.PAPER)));
              sketch.add(label);
            });
  }

  /** A hull at the start. Without marks, the ship's marker is at each later time but the last. */
  private void addTrack(NavigableMap<Double, Vec> track, Plot plot, Series ship, Sketch sketch) {
    plot.addLine(List.copyOf(track.values()), Shape.Style.stroked(ship.colour(), 1.6), sketch);
    List<Vec> points = track.values().stream().map(plot::place).toList();
    Vec start = points.get(0);
    if (plot.box().contains(start)) {
      Shape.Style filled = Shape.Style.filled(ship.colour());
      sketch.add(
          points.stream()
              .filter(point -> point.distance(start) > HULL)
              .findFirst()
              .map(next -> next.minus(start).unit().times(HULL))
              .<Shape>map(
                  ahead ->
                      new Shape.Outline(
                          List.of(
                              start.plus(ahead),
                              start.minus(ahead).plus(ahead.left().times(0.6)),
                              start.minus(ahead).minus(ahead.left().times(0.6))),
                          true,
                          filled))
              .orElse(new Shape.Circle(start, 5, filled)));
    }
    if (table.marks().isEmpty()) {
      points.subList(1, points.size() - 1).stream()
          .filter(plot.box()::contains)
          .forEach(point -> sketch.add(ship.marker(point)));
    }
  }

  private List<Entry> rows(String quantity) {
    return table.entries().stream()
        .filter(entry -> entry.quantity().id().equals(quantity))
        .toList();
  }

  private static double number(Entry entry) {
    return ((Value.Numeric) entry.value()).number();
  }
}
