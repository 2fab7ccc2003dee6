package org.sojourn.report.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Traffic;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Digits;

/**
 * The tracks of many ships with their meetings marked, over longitude and latitude. North is up,
 * and a mile is as long both ways at the middle of the plot.
 */
record TrafficChart(String title, Traffic traffic, double meridian) implements Drawable {
  private static final String HEADING = "Longitude and latitude (degrees east and north)";
  private static final Shape.Style TRACK = Shape.Style.stroked(Ink.tint(Ink.QUIET, 0.45), 0.8);

  /** Of the marks of one kind in a square of so many pixels, only the most notable is drawn. */
  private static final double GRAIN = 4;

  private record Place(String kind, long across, long up) {}

  /** It is cut open opposite the mean longitude, so traffic across the date line stays together. */
  static TrafficChart of(String title, Traffic traffic) {
    Vec mean =
        traffic.tracks().stream()
            .flatMap(List::stream)
            .map(position -> Vec.at(Math.toRadians(position.longitude())))
            .reduce(Vec.ZERO, Vec::plus);
    return new TrafficChart(title, traffic, Math.toDegrees(Math.atan2(mean.y(), mean.x())));
  }

  @Override
  public double height(double width) {
    return Math.max(width / 2, Math.min(440, width));
  }

  @Override
  public List<String> subjects() {
    return traffic.meetings().stream().map(Traffic.Meeting::subject).toList();
  }

  @Override
  public Optional<Table> detail(String subject) {
    return traffic.meetings().stream()
        .filter(meeting -> meeting.subject().equals(subject))
        .findFirst()
        .map(meeting -> meeting.approach().get());
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    Sketch sketch = new Sketch(width, height, view);
    List<Series> kinds = Series.named(traffic.kinds());
    sketch.legend(kinds, false, true);
    Box sea = view.window().orElseGet(this::sea);
    double latitude = Math.max(-85, Math.min(85, sea.centre().y()));
    Plot plot = Plot.toScale(sketch, HEADING, sea, Math.cos(Math.toRadians(latitude)));
    plot.addAxes(HEADING, sketch);
    sketch.allow(Optional.of(plot), Drawing.Scales.FIXED);
    sketch.readIn(plot.box(), new Vec(1, 1));
    traffic
        .tracks()
        .forEach(track -> plot.addLine(track.stream().map(this::point).toList(), TRACK, sketch));
    addMarks(plot, kinds, view, sketch);
    addScale(plot, sketch);
    return sketch.finish(title);
  }

  private Vec point(Traffic.Position position) {
    double longitude = position.longitude();
    return new Vec(longitude - 360 * Math.rint((longitude - meridian) / 360), position.latitude());
  }

  private Box sea() {
    Box whole =
        Box.enclosing(
            Stream.concat(
                    traffic.tracks().stream().flatMap(List::stream),
                    traffic.meetings().stream().map(Traffic.Meeting::position))
                .map(position -> Box.around(point(position), 0.002, 0.002)));
    return Box.around(whole.centre(), 1.08 * whole.width(), 1.08 * whole.height());
  }

  /** The most notable are painted last, and so lie on top. */
  private void addMarks(Plot plot, List<Series> kinds, View view, Sketch sketch) {
    Set<Place> taken = new HashSet<>();
    Deque<Shape> marks = new ArrayDeque<>();
    List<Shape> picked = new ArrayList<>();
    for (Traffic.Meeting meeting : traffic.meetings()) {
      Vec at = plot.place(point(meeting.position()));
      Series kind = kinds.get(traffic.kinds().indexOf(meeting.kind()));
      if (!plot.box().contains(at) || !sketch.shows(kind)) {
        continue;
      }
      if (view.picked().filter(meeting.subject()::equals).isPresent()) {
        picked.add(new Shape.Circle(at, 9, new Shape.Style(Ink.PAPER, Ink.DARK, 2)));
        picked.add(kind.marker(at));
      }
      if (taken.add(
          new Place(kind.name(), Math.round(at.x() / GRAIN), Math.round(at.y() / GRAIN)))) {
        marks.push(kind.marker(at));
        sketch.spot(
            at, meeting.subject(), kind, Value.of(Digits.trimmed(meeting.range(), 3) + " nm"));
      }
      sketch.pickable(at, meeting.subject());
    }
    marks.forEach(sketch::add);
    picked.forEach(sketch::add);
  }

  /** A bar of a round number of miles, in the lower left corner. */
  private static void addScale(Plot plot, Sketch sketch) {
    double pixelsPerMile = plot.box().height() / (60 * (plot.up().high() - plot.up().low()));
    double miles = new Axis(0, plot.box().width() / pixelsPerMile, false).ticks(10).get(1);
    Vec start = new Vec(plot.box().left() + 10, plot.box().bottom() - 10);
    Vec end = start.plus(new Vec(miles * pixelsPerMile, 0));
    sketch.add(Shape.Outline.line(start, end, Shape.Style.stroked(Ink.DARK, 2)));
    sketch.label(end.plus(new Vec(6, 0)), Shape.Anchor.START, Axis.label(miles) + " nm");
  }
}
