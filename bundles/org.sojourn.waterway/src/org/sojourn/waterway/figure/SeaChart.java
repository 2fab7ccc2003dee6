package org.sojourn.waterway.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.waterway.analysis.Candidates;
import org.sojourn.waterway.model.Leg;
import org.sojourn.waterway.model.Meeting;
import org.sojourn.waterway.model.ShipStream;
import org.sojourn.waterway.model.Traffic;

/** The lanes, crossings and names of a waterway, fitted into a box. North is up. */
final class SeaChart {
  /** The most pixels by which widening may take a lane from its centre line. */
  private static final double REACH = 26;

  private static final double THINNEST_LANE = 3;
  private static final double CROSSING_RADIUS = 7;
  private static final double ARROW = 7;
  private static final int LONGEST_NAME = 24;

  private final Traffic traffic;
  private final LegPlan plan;
  private final Box room;
  private final List<LegPlan.Line> lines;
  private final double pixelsPerMile;
  private final double widening;
  private final List<Shape> shapes = new ArrayList<>();
  private final Map<Element, List<Vec>> handles = new LinkedHashMap<>();
  private final List<Box> labels = new ArrayList<>();

  SeaChart(Traffic traffic, LegPlan plan, Box most) {
    this.traffic = traffic;
    this.plan = plan;
    Box sea = plan.bounds();
    double reach =
        traffic.legs().stream().mapToDouble(SeaChart::reach).max().orElse(0) / ShipStream.MILE;
    double margin = REACH + Face.PLAIN.height();
    double width = Math.max(REACH, most.width() - 2 * margin);
    double height = Math.max(REACH, most.height() - 2 * margin);
    pixelsPerMile =
        Math.min(
            Math.min(width / sea.width(), height / sea.height()),
            Math.min(
                most.width() / (sea.width() + 2 * reach),
                most.height() / (sea.height() + 2 * reach)));
    widening =
        reach == 0 ? 1 : Math.max(1, RiskKey.round(Math.min(20, REACH / (reach * pixelsPerMile))));
    double used = sea.height() * pixelsPerMile + 2 * Math.max(margin, reach * pixelsPerMile);
    room =
        new Box(most.left(), most.top(), most.right(), most.top() + Math.min(most.height(), used));
    UnaryOperator<Vec> onPaper =
        point -> point.minus(sea.centre()).times(pixelsPerMile).plus(room.centre());
    lines =
        IntStream.range(0, traffic.legs().size())
            .mapToObj(plan::line)
            .map(line -> new LegPlan.Line(onPaper.apply(line.from()), onPaper.apply(line.to())))
            .toList();
  }

  /** How many metres the lanes reach from the centre line. */
  private static double reach(Leg leg) {
    return leg.streams().stream()
        .mapToDouble(stream -> Math.abs(stream.offset()) + stream.spread())
        .max()
        .orElse(0);
  }

  double pixelsPerMile() {
    return pixelsPerMile;
  }

  /** How many times wider than life the lanes are, so that they can be seen. */
  double widening() {
    return widening;
  }

  /** The part of the box that is used. */
  Box room() {
    return room;
  }

  Map<Element, List<Vec>> handles() {
    return handles;
  }

  /**
   * Draws it, once. A lane has the colour of its head-on and overtaking collisions, and a disc that
   * of its crossing.
   */
  List<Shape> draw(Candidates candidates, ToDoubleFunction<Meeting> causation) {
    ToDoubleFunction<Meeting> along =
        meeting -> meeting == Meeting.CROSSING ? 0 : causation.applyAsDouble(meeting);
    for (int number = 0; number < traffic.legs().size(); number++) {
      Leg leg = traffic.legs().get(number);
      LegPlan.Line centre = line(number);
      List<Shape> arrows = new ArrayList<>();
      for (boolean forward : List.of(true, false)) {
        List<ShipStream> streams =
            leg.streams().stream().filter(stream -> leg.isForward(stream) == forward).toList();
        if (!streams.isEmpty()) {
          double collisions =
              streams.stream()
                  .mapToDouble(stream -> candidates.shareOf(stream.element()).sum(along))
                  .sum();
          arrows.add(
              lane(
                  forward ? centre : new LegPlan.Line(centre.to(), centre.from()),
                  streams,
                  collisions));
        }
      }
      shapes.add(
          Shape.Outline.line(
              centre.from(), centre.to(), Shape.Style.stroked(Ink.LINE, 0.8).dashed(1)));
      shapes.addAll(arrows);
      handles.put(leg.element(), List.of(centre.from(), centre.to()));
    }
    traffic
        .crossings()
        .forEach(crossing -> crossing(crossing, candidates.at(crossing).sum(causation)));
    // A short leg has the fewest spots for its name, so it picks first.
    IntStream.range(0, lines.size())
        .boxed()
        .sorted(Comparator.comparing(leg -> traffic.legs().get(leg).miles()))
        .forEach(this::name);
    return shapes;
  }

  private LegPlan.Line line(int leg) {
    return lines.get(leg);
  }

  private double pixels(double metresAcross) {
    return metresAcross / ShipStream.MILE * pixelsPerMile * widening;
  }

  /**
   * Adds the band that holds each stream to one standard deviation, and returns the arrow of its
   * direction.
   */
  private Shape lane(LegPlan.Line centre, List<ShipStream> streams, double collisions) {
    Vec ahead = centre.direction();
    Vec starboard = ahead.left().times(-1);
    double inner =
        pixels(
            streams.stream()
                .mapToDouble(stream -> stream.offset() - stream.spread())
                .min()
                .orElseThrow());
    double outer =
        pixels(
            streams.stream()
                .mapToDouble(stream -> stream.offset() + stream.spread())
                .max()
                .orElseThrow());
    LegPlan.Line middle = centre.moved(starboard.times((inner + outer) / 2));
    Vec half = starboard.times(Math.max(THINNEST_LANE, outer - inner) / 2);
    shapes.add(
        new Shape.Outline(
            List.of(
                middle.from().plus(half),
                middle.to().plus(half),
                middle.to().minus(half),
                middle.from().minus(half)),
            true,
            new Shape.Style(RiskKey.colour(collisions), Ink.QUIET, 0.6)));
    for (ShipStream stream : streams) {
      LegPlan.Line track = centre.moved(starboard.times(pixels(stream.offset())));
      handles.put(stream.element(), List.of(track.from(), track.to()));
    }
    Vec base = middle.to().plus(ahead.times(2));
    return new Shape.Outline(
        List.of(
            base.plus(ahead.times(ARROW)),
            base.plus(starboard.times(3.5)),
            base.minus(starboard.times(3.5))),
        true,
        Shape.Style.filled(Ink.LINE));
  }

  /** Legs that cross but could not be drawn so are joined by a dotted line. */
  private void crossing(Traffic.Crossing crossing, double collisions) {
    LegPlan.Line first = line(crossing.first());
    LegPlan.Line second = line(crossing.second());
    Vec point =
        first
            .meet(second)
            .orElseGet(
                () -> {
                  Vec one = first.at(plan.slot(crossing.first(), crossing.second()));
                  Vec other = second.at(plan.slot(crossing.second(), crossing.first()));
                  shapes.add(
                      Shape.Outline.line(one, other, Shape.Style.stroked(Ink.QUIET, 1).dashed(2)));
                  return one.towards(other, 0.5);
                });
    shapes.add(new Shape.Circle(point, CROSSING_RADIUS + 1.5, Shape.Style.filled(Ink.PAPER)));
    shapes.add(
        new Shape.Circle(
            point, CROSSING_RADIUS, new Shape.Style(RiskKey.colour(collisions), Ink.DARK, 1)));
  }

  /**
   * Puts the name beside its leg or past its end, at the first spot that is free. If there is none,
   * it is left out.
   */
  private void name(int number) {
    Leg leg = traffic.legs().get(number);
    String name = Names.of(leg.element());
    String text =
        name.codePointCount(0, name.length()) > LONGEST_NAME
            ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
            : name;
    LegPlan.Line line = line(number);
    Vec size = new Vec(Face.PLAIN.width(text), Face.PLAIN.height());
    Vec across = line.direction().left();
    double away =
        pixels(reach(leg))
            + 5
            + (Math.abs(across.x()) * size.x() + Math.abs(across.y()) * size.y()) / 2;
    Vec ahead = line.direction();
    Vec past =
        ahead.times(
            ARROW + 5 + (Math.abs(ahead.x()) * size.x() + Math.abs(ahead.y()) * size.y()) / 2);
    Stream<Vec> beside =
        DoubleStream.of(0.5, 0.25, 0.75, 0.1, 0.9)
            .boxed()
            .flatMap(
                share ->
                    Stream.of(away, -away).map(side -> line.at(share).plus(across.times(side))));
    Stream.concat(beside, Stream.of(line.to().plus(past), line.from().minus(past)))
        .map(centre -> Box.around(centre, size.x(), size.y()))
        .filter(
            box ->
                box.union(room).equals(room)
                    && labels.stream().noneMatch(box::meets)
                    && isClear(box, number))
        .findFirst()
        .ifPresent(
            box -> {
              labels.add(box.grown(Face.PLAIN.height()));
              shapes.add(new Shape.Text(box.centre(), Shape.Anchor.MIDDLE, text, Face.PLAIN));
            });
  }

  private boolean isClear(Box box, int own) {
    return IntStream.range(0, lines.size())
        .filter(other -> other != own)
        .noneMatch(
            other ->
                box.grown(pixels(reach(traffic.legs().get(other))) + ARROW + 2)
                    .meets(line(other).from(), line(other).to()));
  }
}
