package org.sojourn.diagram.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.diagram.Body;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.edit.Labels;

/**
 * Fits a diagram into a width that is too small for it. The text keeps its size, so the nodes move
 * closer, the diagram grows taller, and the labels say less. Of the ways that are tried, the first
 * in which all labels say the same kind of thing wins, and failing that the one that says most.
 */
final class Fitting {
  /** At a zoom of 0.6, a state still holds its name. */
  private static final List<Way> WAYS =
      List.of(new Way(0.85, 1), new Way(0.85, 2.2), new Way(0.6, 2.2), new Way(0.42, 2.2));

  /** A larger diagram only shrinks as a whole, since each try draws it several times. */
  private static final int MOST_SEARCHED = 400;

  /** The least share of the width that the nodes must span, rather than their labels. */
  private static final double LEAST_SPAN = 0.55;

  /** The least distance between two nodes on paper, in pixels, which an arrow needs. */
  private static final double LEAST_GAP = 7;

  private static final double LEAST_SCALE = 1e-3;

  /** The size of the nodes, and how much more the distances may shrink across than upwards. */
  private record Way(double zoom, double stretch) {}

  /** A diagram, and how much it is to shrink on paper. */
  record Fit(Diagram diagram, double zoom) {
    Stream<Shape> shapes() {
      return diagram.figures().values().stream().flatMap(figure -> figure.shapes().stream());
    }

    Box bounds() {
      return Box.enclosing(shapes().map(Shape::bounds)).grown(1);
    }

    /** How many times its size would fit into the room. */
    double fit(Vec room) {
      Box box = bounds();
      return Math.min(room.x() / box.width(), room.y() / box.height()) / zoom;
    }

    /** The nodes that show no name. */
    List<String> nameless() {
      return diagram.figures().values().stream()
          .filter(
              figure ->
                  figure.element() instanceof Node
                      && figure.caption().isEmpty()
                      && figure.shapes().stream()
                          .noneMatch(
                              shape ->
                                  shape instanceof Shape.Text text
                                      && text.text()
                                          .equals(Labels.shortened(Names.of(figure.element())))))
          .map(figure -> Names.of(figure.element()))
          .toList();
    }

    long letters() {
      return diagram.figures().values().stream().mapToLong(Fitting::letters).sum();
    }
  }

  private final Model model;
  private final Layout layout;
  private final Overlay overlay;
  private final Vec room;
  private final Box span;

  Fitting(Model model, Layout layout, Overlay overlay, Vec room) {
    this.model = model;
    this.layout = layout;
    this.overlay = overlay;
    this.room = room;
    span =
        Box.enclosing(
            Studies.nodes(model).stream().map(node -> Box.around(layout.position(node), 60, 60)));
  }

  Fit best() {
    // Notes and frames have places of their own, which only a shrinking of the whole keeps true.
    boolean searched =
        Studies.notes(model).isEmpty()
            && Studies.nodes(model).size() + Studies.arcs(model).size() <= MOST_SEARCHED;
    List<Fit> tried = new ArrayList<>();
    for (int detail = Diagram.FULL_DETAIL; detail >= 0; detail--) {
      for (Way way : searched ? WAYS : List.<Way>of()) {
        Optional<Fit> fit =
            shrink(OptionalDouble.of(way.zoom), way.stretch, detail).filter(this::isClear);
        if (fit.filter(found -> found.diagram.curtailed() == 0).isPresent()) {
          return fit.get();
        }
        fit.ifPresent(tried::add);
      }
      if (searched || detail <= 1 || room.x() > span.width() / 2) {
        shrink(OptionalDouble.empty(), 1, detail).ifPresent(tried::add);
      }
    }
    return tried.stream()
        .min(
            Comparator.<Fit>comparingInt(fit -> fit.nameless().size())
                .thenComparing(fit -> !isWide(fit))
                .thenComparingLong(fit -> -fit.letters()))
        .orElseThrow(
            () ->
                new StudyException(
                    model,
                    "its diagram does not fit into that width",
                    "Choose a larger one, or none."));
  }

  /** Shrinks the distances until it fits. With no zoom given, the nodes shrink with them. */
  private Optional<Fit> shrink(OptionalDouble zoom, double stretch, int detail) {
    double scale = Math.min(zoom.orElse(1), room.x() / span.width());
    double least = zoom.isPresent() ? 0.5 * scale : LEAST_SCALE;
    while (scale >= least) {
      double own = zoom.orElse(scale);
      double upright =
          Math.max(
              scale,
              Math.min(
                  Math.min(own, stretch * scale),
                  Math.min(room.x(), 0.8 * room.y()) / span.height()));
      Fit fit =
          new Fit(
              Diagram.inPrint(model, spaced(scale / own, upright / own), overlay, own, detail),
              own);
      if (fit.fit(room) >= 1) {
        return Optional.of(fit);
      }
      scale *= Math.min(0.985, fit.fit(room));
    }
    return Optional.empty();
  }

  private Layout spaced(double across, double upright) {
    UnaryOperator<Vec> move = point -> new Vec(across * point.x(), upright * point.y());
    return new Layout(
        Studies.nodes(model).stream()
            .collect(Collectors.toMap(node -> node, node -> move.apply(layout.position(node)))),
        Studies.arcs(model).stream()
            .collect(
                Collectors.toMap(
                    arc -> arc, arc -> layout.bends(arc).stream().map(move).toList())));
  }

  private boolean isClear(Fit fit) {
    List<Box> bodies = bodies(fit).map(box -> box.grown(LEAST_GAP / 2 / fit.zoom)).toList();
    return isWide(fit)
        && IntStream.range(0, bodies.size())
            .noneMatch(i -> bodies.stream().limit(i).anyMatch(bodies.get(i)::meets));
  }

  private boolean isWide(Fit fit) {
    return Box.enclosing(bodies(fit)).width() * fit.zoom
        >= LEAST_SPAN * Math.min(room.x(), room.y() * span.width() / span.height());
  }

  private static Stream<Box> bodies(Fit fit) {
    return fit.diagram.figures().values().stream()
        .flatMap(figure -> figure.body().stream())
        .map(Body::box);
  }

  static long letters(Figure figure) {
    return figure.shapes().stream()
        .mapToLong(
            shape -> shape instanceof Shape.Text text ? text.text().replace(" ", "").length() : 0)
        .sum();
  }
}
