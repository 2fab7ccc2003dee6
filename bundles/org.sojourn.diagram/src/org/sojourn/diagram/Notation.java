package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StateGroup;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.Labels;

/** The shapes of the field for states, places, transitions and arcs. */
public final class Notation {
  private static final double LINE_WIDTH = 1.4;
  private static final double ARROW = 10;
  private static final double INHIBITOR_RADIUS = 4.5;
  private static final int MOST_DOTS = 5;
  private static final double WIDEST_COUNT = 42;

  private final Map<State, List<StateGroup>> groups = new HashMap<>();
  private final Overlay overlay;
  private final Lens lens;
  private final Map<Place, Integer> marking;

  Notation(Model model, Overlay overlay, Map<Place, Integer> marking, Lens lens) {
    this.lens = lens;
    this.marking = marking;
    this.overlay = overlay;

    if (model instanceof SemiMarkovProcess process) {
      process
          .getGroups()
          .forEach(
              group ->
                  group
                      .getStates()
                      .forEach(
                          state ->
                              groups
                                  .computeIfAbsent(state, absent -> new ArrayList<>())
                                  .add(group)));
    }
  }

  /** The colour of a group, which follows from its place in the list. */
  static int colour(StateGroup group) {
    return Ink.series(((SemiMarkovProcess) group.eContainer()).getGroups().indexOf(group) + 1);
  }

  /** The fill of a state, which is that of its first group. */
  public static int fill(State state) {
    return Studies.enclosing(state, SemiMarkovProcess.class).stream()
        .flatMap(process -> process.getGroups().stream())
        .filter(group -> group.getStates().contains(state))
        .map(group -> fill(colour(group)))
        .findFirst()
        .orElse(Ink.PAPER);
  }

  static int fill(int groupColour) {
    return Ink.tint(groupColour, 0.2);
  }

  /** A group's sign, which tells it from the others by its shape as well as by its colour. */
  static Shape sign(StateGroup group, Vec centre, double radius) {
    int number = ((SemiMarkovProcess) group.eContainer()).getGroups().indexOf(group);
    int corners = number % 2 + 3;
    double turn = number / 2 % 2 * Math.PI / corners - Math.PI / 2;
    return new Shape.Outline(
        IntStream.range(0, corners)
            .mapToObj(i -> centre.plus(Vec.at(turn + 2 * Math.PI * i / corners).times(radius)))
            .toList(),
        true,
        new Shape.Style(number / 4 % 2 == 0 ? colour(group) : Ink.PAPER, colour(group), 1.2));
  }

  /** A state is filled for its first group, and has the sign of each group on its rim. */
  List<Shape> node(Node node, Body body) {
    List<Shape> shapes = new ArrayList<>();
    if (node instanceof Transition transition) {
      int fill =
          switch (transition.getKind()) {
            case IMMEDIATE -> Ink.DARK;
            case PROBABILISTIC -> Ink.RESULT;
            case GENERAL -> Ink.tint(Ink.QUIET, 0.6);
            case EXPONENTIAL, UNTIMED -> Ink.PAPER;
          };
      shapes.add(
          body.shape(
              0,
              new Shape.Style(
                  fill,
                  transition.getKind() == TransitionKind.UNTIMED ? Ink.QUIET : Ink.DARK,
                  LINE_WIDTH)));
      if (transition.getKind() == TransitionKind.PROBABILISTIC) {
        shapes.add(new Shape.Circle(body.box().centre(), 2.6, Shape.Style.filled(Ink.PAPER)));
      }
      return shapes;
    }
    List<StateGroup> own = groups.getOrDefault(node, List.of());
    shapes.add(
        body.shape(
            0,
            new Shape.Style(
                own.isEmpty() ? Ink.PAPER : fill(colour(own.get(0))), Ink.DARK, LINE_WIDTH)));
    double radius = body.box().width() / 2;
    for (int i = 0; i < own.size(); i++) {
      Vec rim = Vec.at(0.75 * Math.PI - i * 13 * lens.scale() / radius).times(radius);
      shapes.add(sign(own.get(i), body.box().centre().plus(rim), 5.5 * Math.min(2, lens.scale())));
    }
    if (node.eContainer() instanceof PetriNet net && net.getOutcome() == node) {
      shapes.add(body.shape(-3.5, Shape.Style.stroked(Ink.DARK, 1)));
    }
    if (node instanceof Place place) {
      shapes.addAll(tokens(place, body.box().centre()));
    }
    if (node instanceof State state && lens.writesInside()) {
      shapes.addAll(inscription(state, body.box().centre()));
    }
    return shapes;
  }

  private List<Shape> inscription(State state, Vec centre) {
    List<Caption.Line> lines = new ArrayList<>();
    if (Body.holdsName(state, lens)) {
      lines.add(new Caption.Line(Labels.shortened(Names.of(state)), Face.NAME));
    }
    overlay
        .text(state)
        .ifPresent(
            text -> lines.add(new Caption.Line(text, Face.SMALL.strong().in(overlay.colour()))));
    Caption inside = new Caption(lines).through(lens);
    return inside.shapes(
        Box.around(centre.minus(new Vec(0, lines.size() - 1)), 0, inside.height()));
  }

  private List<Shape> tokens(Place place, Vec centre) {
    int count = marking.getOrDefault(place, Labels.tokenCount(place).orElse(Integer.MAX_VALUE));
    if (count > MOST_DOTS) {
      String text =
          marking.containsKey(place)
              ? String.valueOf(count)
              : place.getColours() != null ? "•••" : place.getTokens().strip();
      Shape written =
          new Shape.Text(
              centre,
              Shape.Anchor.MIDDLE,
              text.length() > 5 ? text.substring(0, 3) + "…" : text,
              lens.face(text.length() > 3 ? Face.SMALL.in(Ink.DARK) : Face.PLAIN.strong()));
      boolean fits = Math.max(written.bounds().width(), written.bounds().height()) <= WIDEST_COUNT;
      return List.of(fits ? written : new Shape.Circle(centre, 9, Shape.Style.filled(Ink.DARK)));
    }
    return IntStream.range(0, count)
        .<Shape>mapToObj(
            dot ->
                new Shape.Circle(
                    centre.plus(
                        Vec.at(2 * Math.PI * (dot + 0.5) / count + Math.PI / 2)
                            .times(count == 1 ? 0 : 4.5 + 0.8 * count)),
                    count == 1 ? 4.5 : 3.4,
                    Shape.Style.filled(Ink.DARK)))
        .toList();
  }

  /** The short arrow that marks an initial state, coming from that direction. */
  static List<Shape> start(Body body, Vec direction) {
    Vec border = body.box().centre().plus(direction.times(body.box().width() / 2 + 1));
    Vec tail = border.plus(direction.times(28));
    return Stream.concat(
            arrow(List.of(tail, border), ArcKind.PLAIN).stream(),
            Stream.of(new Shape.Circle(tail, 4, Shape.Style.filled(Ink.LINE))))
        .toList();
  }

  /** The band under an arc that a ranked path takes. */
  List<Shape> band(Arc arc, List<Vec> course) {
    return !overlay.routes().containsKey(arc)
        ? List.of()
        : List.of(
            new Shape.Outline(
                course,
                false,
                Shape.Style.stroked(
                    overlay.stale() ? Ink.FAINT : Ink.ROUTE, 3 + 7 * overlay.strength(arc))));
  }

  /**
   * A line along the course, which ends in an arrowhead, in the circle of an inhibitor arc, or in
   * the two arrowheads of a reset arc.
   */
  public static List<Shape> arrow(List<Vec> course, ArcKind kind) {
    Vec tip = course.get(course.size() - 1);
    Vec back = Curves.along(course, Curves.length(course) - ARROW).minus(tip).unit();
    Shape line =
        new Shape.Outline(
            Curves.clipped(course, point -> false, point -> point.distance(tip) < ARROW / 2),
            false,
            Shape.Style.stroked(Ink.LINE, 1.2));
    if (kind == ArcKind.INHIBITOR) {
      return List.of(
          line,
          new Shape.Circle(
              tip.plus(back.times(INHIBITOR_RADIUS)),
              INHIBITOR_RADIUS,
              new Shape.Style(Ink.PAPER, Ink.LINE, 1.2)));
    }
    return kind == ArcKind.RESET
        ? List.of(line, head(tip, back), head(tip.plus(back.times(0.8 * ARROW)), back))
        : List.of(line, head(tip, back));
  }

  /** The same for a plain or an inhibitor arc. */
  public static List<Shape> arrow(List<Vec> course, boolean inhibitor) {
    return arrow(course, inhibitor ? ArcKind.INHIBITOR : ArcKind.PLAIN);
  }

  private static Shape head(Vec tip, Vec back) {
    Vec base = tip.plus(back.times(ARROW));
    Vec wing = back.left().times(0.36 * ARROW);
    return new Shape.Outline(
        List.of(tip, base.plus(wing), base.minus(wing)), true, Shape.Style.filled(Ink.LINE));
  }
}
