package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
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

/**
 * The tracks of ships on a plot with north up and the same scale both ways; see {@link
 * Quantity.Paint#TRACK}.
 */
record TrackChart(Table table) implements Drawable {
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
    Box sea =
        Box.enclosing(
            Stream.concat(
                tracks.values().stream()
                    .flatMap(track -> track.values().stream())
                    .map(point -> Box.around(point, 1, 1)),
                rows("ring").stream()
                    .map(
                        ring ->
                            Box.around(
                                first.get(ring.time()), 2.1 * number(ring), 2.1 * number(ring)))));
    Sketch sketch = new Sketch(width, height, View.PLAIN);
    sketch.legend(Series.named(List.copyOf(tracks.keySet())), true, false);
    String heading = "East and north (" + easts.get(0).quantity().unit() + ")";
    Box box = sketch.room(36, heading);
    List<Shape> shapes = new ArrayList<>();
    double scale = Math.min(box.width() / sea.width(), box.height() / sea.height());
    Box seen = Box.around(sea.centre(), box.width() / scale, box.height() / scale);
    Plot plot =
        new Plot(
            box,
            new Axis(seen.left(), seen.right(), false),
            new Axis(seen.top(), seen.bottom(), false));
    plot.addAxes(heading, sketch);
    for (Entry ring : rows("ring")) {
      Vec centre = plot.place(first.get(ring.time()));
      int colour = ring == rows("ring").get(0) ? Ink.WARNING : Ink.ERROR;
      shapes.add(new Shape.Circle(centre, scale * number(ring), Shape.Style.stroked(colour, 1)));
      shapes.add(
          new Shape.Text(
              centre.plus(new Vec(1, -1).unit().times(scale * number(ring) + 5)),
              Shape.Anchor.START,
              ring.value().display() + " " + ring.quantity().unit(),
              Face.SMALL.in(colour)));
    }
    int ship = 0;
    for (NavigableMap<Double, Vec> track : tracks.values()) {
      addTrack(track, plot, ship++, shapes);
    }
    shapes.forEach(sketch::add);
    return sketch.finish(table.title());
  }

  /** A hull at the start, and the ship's marker at each later time but the last. */
  private static void addTrack(
      NavigableMap<Double, Vec> track, Plot plot, int ship, List<Shape> shapes) {
    int colour = Ink.series(ship);
    List<Vec> points = track.values().stream().map(plot::place).toList();
    Vec start = points.get(0);
    Vec ahead = points.get(points.size() - 1).minus(start).unit().times(8);
    shapes.add(new Shape.Outline(points, false, Shape.Style.stroked(colour, 1.6)));
    shapes.add(
        start.equals(points.get(points.size() - 1))
            ? new Shape.Circle(start, 5, Shape.Style.filled(colour))
            : new Shape.Outline(
                List.of(
                    start.plus(ahead),
                    start.minus(ahead).plus(ahead.left().times(0.6)),
                    start.minus(ahead).minus(ahead.left().times(0.6))),
                true,
                Shape.Style.filled(colour)));
    points.subList(1, points.size() - 1).forEach(point -> shapes.add(Marker.of(ship, point)));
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
