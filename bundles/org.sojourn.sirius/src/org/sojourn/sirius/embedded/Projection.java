package org.sojourn.sirius.embedded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.RoutingStyle;
import org.eclipse.gmf.runtime.notation.Smoothness;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.viewpoint.RGBValues;
import org.eclipse.sirius.viewpoint.Style;
import org.eclipse.swt.graphics.Color;
import org.sojourn.diagram.Body;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.ShapePainter;

/** Gives Sirius's nodes and edges the places and colours of a study's figures. */
final class Projection {
  /** Sirius draws no node smaller than this. */
  private static final double LEAST = 10;

  private final org.eclipse.gmf.runtime.notation.Diagram notation;
  private final Map<View, Box> boxes = new HashMap<>();
  private final Map<Edge, Route> routes = new HashMap<>();

  /** The nodes that an edge joins, and its points from border to border. */
  record Route(View source, View target, List<Vec> points) {
    static Route of(Edge edge) {
      return new Route(edge.getSource(), edge.getTarget(), Notations.points(edge));
    }
  }

  Projection(org.eclipse.gmf.runtime.notation.Diagram notation) {
    this.notation = notation;
  }

  /** The nodes of the notation, and then its edges. */
  List<View> views() {
    List<?> nodes = notation.getChildren();
    List<?> edges = notation.getEdges();
    return Stream.concat(nodes.stream(), edges.stream()).map(View.class::cast).toList();
  }

  /** Where the nodes were last put. */
  Map<View, Box> boxes() {
    return boxes;
  }

  /** How the edges were last laid. */
  Map<Edge, Route> routes() {
    return routes;
  }

  /** Must run in a transaction. It leaves alone what is right, as each change costs a refresh. */
  void project(Diagram diagram) {
    boxes.clear();
    routes.clear();
    for (View view : views()) {
      Figure figure = Representations.elementOf(view).map(diagram.figures()::get).orElse(null);
      if (figure != null && view instanceof Edge edge) {
        route(edge, figure);
      } else if (figure != null) {
        place(view, figure);
      }
    }
  }

  private void place(View node, Figure figure) {
    // Sirius's box is opaque, so for a frame it is only the grip at the bottom right corner.
    Box wanted =
        figure
            .body()
            .map(Body::box)
            .orElseGet(() -> Box.around(figure.course().get(2), LEAST, LEAST));

    Box box = Box.around(whole(wanted.centre()), even(wanted.width()), even(wanted.height()));
    if (!box.equals(Notations.box(node))) {
      Bounds bounds = Notations.bounds(node);
      bounds.setX((int) box.left());
      bounds.setY((int) box.top());
      bounds.setWidth((int) box.width());
      bounds.setHeight((int) box.height());
    }
    boxes.put(node, box);
    Shape.Style style =
        figure.shapes().get(0) instanceof Shape.Circle circle
            ? circle.style()
            : ((Shape.Outline) figure.shapes().get(0)).style();
    colour(node, "color", style.fill() == Ink.NONE ? Ink.PAPER : style.fill());
    colour(node, "borderColor", style.line());
  }

  private void route(Edge edge, Figure figure) {
    Arc arc = (Arc) figure.element();
    List<Vec> course = figure.course();
    boolean loop = arc.getSource() == arc.getTarget() && arc.getBends().size() < 2;
    boolean curved = loop || arc.getBends().isEmpty() && course.size() > 2;
    List<Vec> through =
        curved
            ? List.of(
                course.get(course.size() / 4), figure.middle(), course.get(3 * course.size() / 4))
            : Layout.STORED.bends(arc);
    List<Vec> points =
        Stream.of(List.of(course.get(0)), through, List.of(course.get(course.size() - 1)))
            .flatMap(List::stream)
            .map(Projection::whole)
            .toList();
    Vec from = Notations.box(edge.getSource()).centre();
    Vec to = Notations.box(edge.getTarget()).centre();
    if (edge.getSourceAnchor() != null
        || edge.getTargetAnchor() != null
        || !points.equals(Notations.points(edge))
        || !to.equals(Notations.end(edge))) {
      edge.setSourceAnchor(null);
      edge.setTargetAnchor(null);
      ((RelativeBendpoints) edge.getBendpoints())
          .setPoints(
              points.stream()
                  .map(
                      point ->
                          new RelativeBendpoint(
                              (int) (point.x() - from.x()),
                              (int) (point.y() - from.y()),
                              (int) (point.x() - to.x()),
                              (int) (point.y() - to.y())))
                  .toList());
    }
    routes.put(edge, Route.of(edge));
    RoutingStyle routing =
        (RoutingStyle) edge.getStyle(NotationPackage.eINSTANCE.getRoutingStyle());
    // GMF rounds a smooth line to whole points, which makes a long one wobble.
    Smoothness smoothness = loop ? Smoothness.NORMAL_LITERAL : Smoothness.NONE_LITERAL;
    if (routing.getSmoothness() != smoothness) {
      routing.setSmoothness(smoothness);
    }
    colour(edge, "strokeColor", Ink.LINE);
  }

  /** As the theme shows the ink. Sirius's refresh keeps a feature that is marked as custom. */
  private static void colour(View view, String name, int ink) {
    Style style = ((DDiagramElement) view.getElement()).getStyle();
    EStructuralFeature feature = style.eClass().getEStructuralFeature(name);
    Color shade = ShapePainter.colour(ink);
    RGBValues colour = RGBValues.create(shade.getRed(), shade.getGreen(), shade.getBlue());
    if (!style.getCustomFeatures().contains(name)) {
      style.getCustomFeatures().add(name);
    }
    if (!colour.equals(style.eGet(feature))) {
      style.eSet(feature, colour);
    }
  }

  /** Adding zero keeps the sign off a zero, which a comparison of records would see. */
  private static Vec whole(Vec point) {
    return new Vec(Math.rint(point.x()) + 0.0, Math.rint(point.y()) + 0.0);
  }

  /** With even sizes the centre is a whole point, so that Sirius aligns nodes exactly. */
  private static double even(double size) {
    return Math.max(LEAST, 2 * Math.rint(size / 2));
  }
}
