package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** A chart as it was drawn, which knows what lies under a pointer. */
public final class Drawing {
  private static final double PADDING = 6;
  private static final int MOST_LINES = 21;

  /** How far from a mark a click still picks it, in pixels. */
  private static final double REACH = 14;

  /** An entry of the legend. */
  record Key(Box box, String series) {}

  /** A value where it is drawn. Those with the same heading are read out together. */
  record Spot(Vec at, String heading, Series series, Value value) {}

  /** Whether each axis is logarithmic; absent where that cannot be changed. */
  public record Scales(Optional<Boolean> across, Optional<Boolean> up) {
    static final Scales FIXED = new Scales(Optional.empty(), Optional.empty());
  }

  private final Picture picture;
  private final Sketch sketch;

  Drawing(Picture picture, Sketch sketch) {
    this.picture = picture;
    this.sketch = sketch;
  }

  /** One with nothing to explore. */
  public static Drawing of(Picture picture) {
    return new Drawing(picture, new Sketch(0, 0, View.PLAIN));
  }

  public Picture picture() {
    return picture;
  }

  public Scales scales() {
    return sketch.scales();
  }

  /** The rectangle that can be zoomed, if there is one. */
  public Optional<Box> area() {
    return sketch.zoomable().map(Plot::box);
  }

  /**
   * The numbers of the axes that a rectangle of the picture stands for, for {@link View#through}.
   */
  public Optional<Box> window(Box pixels) {
    return sketch.zoomable().flatMap(plot -> plot.window(pixels));
  }

  /** The series whose entry of the legend is there. */
  public Optional<String> seriesAt(Vec point) {
    return sketch.keys().stream()
        .filter(key -> key.box.contains(point))
        .map(Key::series)
        .findFirst();
  }

  /** Where the subjects that can be picked are marked. */
  public Map<String, Vec> marks() {
    return Collections.unmodifiableMap(sketch.pickable());
  }

  /** The subject whose mark is there, which is the one that is read out. */
  public Optional<String> subjectAt(Vec point) {
    return near(point).stream()
        .filter(spot -> marks().containsKey(spot.heading) && spot.at.distance(point) <= REACH)
        .map(Spot::heading)
        .findFirst();
  }

  /** The heading and the values of the row that is nearest to the point, a line each. */
  public List<String> reading(Vec point) {
    List<Spot> spots = near(point);
    return Stream.concat(
            spots.stream().limit(1).map(Spot::heading),
            spots.stream()
                .map(
                    spot ->
                        (spot.series.name().isEmpty() ? "" : spot.series.name() + ": ")
                            + spot.value.display()))
        .limit(MOST_LINES)
        .toList();
  }

  /** The same as shapes: a ring on each value, and the lines in a box beside the point. */
  public List<Shape> readout(Vec point) {
    List<Spot> spots = near(point);
    List<String> lines = reading(point);
    List<Shape> shapes = new ArrayList<>();
    if (spots.isEmpty()) {
      return shapes;
    }
    spots.forEach(
        spot ->
            shapes.add(
                new Shape.Circle(
                    spot.at, 4.5, new Shape.Style(Ink.PAPER, spot.series.colour(), 2))));
    Face face = Face.PLAIN;
    Vec size =
        new Vec(
            2 * PADDING + 14 + lines.stream().mapToDouble(face.strong()::width).max().orElseThrow(),
            2 * PADDING + lines.size() * face.height());
    Box frame = picture.frame();
    double left =
        point.x() + 18 + size.x() > frame.right()
            ? Math.max(0, point.x() - 18 - size.x())
            : point.x() + 18;
    Vec corner =
        new Vec(left, Math.max(0, Math.min(point.y() + 12, frame.bottom() - size.y() - 2)));
    shapes.add(
        Shape.Outline.of(
            Box.between(corner, corner.plus(size)), new Shape.Style(Ink.PAPER, Ink.QUIET, 1)));
    for (int line = 0; line < lines.size(); line++) {
      Vec start = corner.plus(new Vec(PADDING, PADDING + (line + 0.5) * face.height()));
      if (line > 0) {
        shapes.add(spots.get(line - 1).series.marker(start.plus(new Vec(4, 0))));
      }
      shapes.add(
          new Shape.Text(
              start.plus(new Vec(line > 0 ? 14 : 0, 0)),
              Shape.Anchor.START,
              lines.get(line),
              line > 0 ? face : face.strong()));
    }
    return shapes;
  }

  private List<Spot> near(Vec point) {
    Vec weight = sketch.weight();
    return sketch.spots().stream()
        .filter(any -> sketch.inside().contains(point))
        .min(
            Comparator.comparingDouble(
                spot ->
                    Math.hypot(
                        weight.x() * (spot.at.x() - point.x()),
                        weight.y() * (spot.at.y() - point.y()))))
        .map(
            nearest ->
                sketch.spots().stream()
                    .filter(spot -> spot.heading.equals(nearest.heading))
                    .toList())
        .orElse(List.of());
  }
}
