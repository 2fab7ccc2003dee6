package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StateGroup;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Labels;

/** A model as figures, with every caption in a spot of its own where there is room. */
public final class Diagram {
  /** The most nodes, and the most arcs, that are drawn. */
  public static final int LARGEST = 5000;

  private static final double MARGIN = 16;

  /** Below, above, to the sides, and then between those; in eighths of a half turn. */
  private static final int[] AROUND = {4, 12, 0, 8, 2, 6, 14, 10, 3, 5, 13, 11, 1, 7, 15, 9};

  private static final double[] ALONG = {0.5, 0.58, 0.42, 0.66, 0.34, 0.74, 0.26, 0.82, 0.18};
  private static final double[] OFFSETS = {4, -4, 0, 20, -20, 50, -50};
  private static final double[] GAPS = {4, 14, 30, 56, 90};

  private final Model model;
  private final Overlay overlay;
  private final Tokens tokens;
  private final Geometry geometry;
  private final Notation notation;
  private final Set<State> initial;
  private final Map<Element, Figure> figures;

  /** Draws a model that is not {@link #isTooLarge}. */
  public Diagram(Model model, Layout layout, Overlay overlay) {
    this(model, layout, overlay, Tokens.INITIAL);
  }

  /** The same, with other tokens in some places than the model has. */
  public Diagram(Model model, Layout layout, Overlay overlay, Tokens tokens) {
    this.tokens = tokens;
    this.model = model;
    this.overlay = overlay;
    geometry = new Geometry(model);
    notation = new Notation(model, overlay, tokens.counts());
    initial =
        model instanceof SemiMarkovProcess process
            ? Set.copyOf(Studies.initialStates(process))
            : Set.of();
    figures = draw(Studies.nodes(model), geometry.arcs(), layout);
  }

  /** Whether the model is past the limit of what is drawn. */
  public static boolean isTooLarge(Model model) {
    return Studies.nodes(model).size() > LARGEST || Studies.arcs(model).size() > LARGEST;
  }

  /** The figures in the order of painting: arcs, then nodes. */
  public Map<Element, Figure> figures() {
    return figures;
  }

  /** The arcs that start or end at the node. */
  public List<Arc> arcsAt(Node node) {
    return geometry.arcsAt(node);
  }

  /** The figures that a change of layout alters. The cost follows the change, not the model. */
  public Map<Element, Figure> preview(Layout change) {
    Set<Arc> arcs = new LinkedHashSet<>(change.bends().keySet());
    change.positions().keySet().forEach(node -> arcs.addAll(geometry.arcsAt(node)));
    return draw(change.positions().keySet(), arcs, change);
  }

  /** What is at the point: a node before a caption, and that before a line. */
  public Optional<Figure> at(Vec point, double margin) {
    List<Figure> near =
        figures.values().stream()
            .filter(figure -> figure.bounds().grown(margin).contains(point))
            .toList();
    return Stream.of(
            near.stream()
                .filter(figure -> figure.body().isPresent() && figure.touches(point, margin / 2)),
            near.stream().filter(figure -> figure.touches(point, margin / 2)),
            near.stream()
                .filter(figure -> figure.caption().filter(box -> box.contains(point)).isPresent()),
            near.stream().filter(figure -> figure.touches(point, margin)))
        .flatMap(hits -> hits.reduce((under, over) -> over).stream())
        .findFirst();
  }

  /** The box that holds all figures. */
  public Box bounds() {
    return Box.enclosing(figures.values().stream().map(Figure::bounds));
  }

  /** The key to the colours, in lines downwards from a top left corner. */
  public List<Shape> legend(Vec corner) {
    List<Shape> shapes = new ArrayList<>();
    Vec line = corner.plus(new Vec(0, 8));
    for (StateGroup group :
        model instanceof SemiMarkovProcess process ? process.getGroups() : List.<StateGroup>of()) {
      shapes.add(
          new Shape.Circle(
              line.plus(new Vec(6, 0)),
              5.5,
              new Shape.Style(Notation.fill(Notation.colour(group)), Notation.colour(group), 1.2)));
      shapes.add(
          new Shape.Text(
              line.plus(new Vec(17, 0)),
              Shape.Anchor.START,
              Labels.shortened(Names.of(group)),
              Face.SMALL));
      line = line.plus(new Vec(0, 16));
    }
    for (String text :
        overlay.stale() && !overlay.legend().isEmpty()
            ? List.of("Grey: results from before the last edit, out of date")
            : overlay.legend()) {
      shapes.add(new Shape.Text(line, Shape.Anchor.START, text, Face.SMALL));
      line = line.plus(new Vec(0, 16));
    }
    shapes.add(
        0,
        Shape.Outline.of(
            Box.enclosing(shapes.stream().map(Shape::bounds)).grown(2),
            Shape.Style.filled(Ink.PAPER)));
    return shapes.size() > 1 ? shapes : List.of();
  }

  /** The whole diagram with its legend, for export. */
  public Picture picture() {
    List<Shape> shapes = new ArrayList<>();
    figures.values().forEach(figure -> shapes.addAll(figure.shapes()));
    shapes.addAll(legend(new Vec(bounds().left(), bounds().bottom() + 4)));
    return new Picture(
        Names.of(model), Box.enclosing(shapes.stream().map(Shape::bounds)).grown(MARGIN), shapes);
  }

  private Map<Element, Figure> draw(Collection<Node> nodes, Collection<Arc> arcs, Layout layout) {
    Room room = new Room();
    Map<Arc, List<Vec>> courses = new LinkedHashMap<>();
    arcs.forEach(arc -> courses.put(arc, geometry.course(arc, layout)));
    courses.forEach(room::take);
    Map<Node, List<Shape>> bodies = new LinkedHashMap<>();
    for (Node node : nodes) {
      Body body = geometry.body(node, layout);
      List<Shape> shapes = new ArrayList<>(notation.node(node, body));
      if (initial.contains(node)) {
        shapes.addAll(Notation.start(body, geometry.freeDirection(node, layout, Math.PI)));
      }
      shapes.forEach(shape -> room.take(node, shape.bounds()));
      bodies.put(node, shapes);
    }
    List<Figure> nodeFigures =
        bodies.keySet().stream()
            .map(
                node -> {
                  Body body = geometry.body(node, layout);
                  Caption caption = Caption.of(node, overlay, tokens);
                  return figure(
                      node,
                      Optional.of(body),
                      List.of(),
                      bodies.get(node),
                      caption,
                      () -> room.choose(node, around(body, caption)));
                })
            .toList();
    Map<Element, Figure> drawn = new LinkedHashMap<>();
    courses.forEach(
        (arc, course) -> {
          Caption caption = Caption.of(arc);
          List<Shape> shapes =
              Stream.concat(
                      notation.band(arc, course).stream(),
                      Notation.arrow(course, GraphEdits.isInhibitor(arc)).stream())
                  .toList();
          drawn.put(
              arc,
              figure(
                  arc,
                  Optional.empty(),
                  course,
                  shapes,
                  caption,
                  () -> room.choose(arc, along(course, caption))));
        });
    nodeFigures.forEach(figure -> drawn.put(figure.element(), figure));
    return Collections.unmodifiableMap(drawn);
  }

  private static Figure figure(
      Element element,
      Optional<Body> body,
      List<Vec> course,
      List<Shape> shapes,
      Caption caption,
      Supplier<Box> spot) {
    Optional<Box> box = caption.lines().isEmpty() ? Optional.empty() : Optional.of(spot.get());
    List<Shape> all = new ArrayList<>(shapes);
    box.filter(
            taken ->
                IntStream.range(1, course.size())
                    .anyMatch(i -> taken.meets(course.get(i - 1), course.get(i))))
        .ifPresent(taken -> all.add(Shape.Outline.of(taken, Shape.Style.filled(Ink.PAPER))));
    box.ifPresent(taken -> all.addAll(caption.shapes(taken)));
    return new Figure(element, body, course, box, all);
  }

  private static Stream<Box> around(Body body, Caption caption) {
    return Arrays.stream(GAPS)
        .boxed()
        .flatMap(
            gap ->
                Arrays.stream(AROUND)
                    .mapToObj(
                        eighths -> {
                          Vec direction = Vec.at(eighths * Math.PI / 8);
                          Vec border =
                              body.box()
                                  .centre()
                                  .plus(
                                      new Vec(
                                          direction.x() * (body.box().width() / 2 + gap),
                                          direction.y() * (body.box().height() / 2 + gap)));
                          return caption.beside(border, direction);
                        }));
  }

  /** On the left, which is the outside of a bowed arc; on the right; on the line; further out. */
  private static Stream<Box> along(List<Vec> course, Caption caption) {
    double length = Curves.length(course);
    return Arrays.stream(OFFSETS)
        .boxed()
        .flatMap(
            offset ->
                Arrays.stream(ALONG)
                    .mapToObj(
                        share -> {
                          Vec point = Curves.along(course, share * length);
                          Vec outwards =
                              Curves.along(course, share * length + 2)
                                  .minus(Curves.along(course, share * length - 2))
                                  .unit()
                                  .left()
                                  .times(Math.signum(offset));
                          return offset == 0
                              ? Box.around(point, caption.width(), caption.height())
                              : caption.beside(
                                  point.plus(outwards.times(Math.abs(offset))), outwards);
                        }));
  }
}
