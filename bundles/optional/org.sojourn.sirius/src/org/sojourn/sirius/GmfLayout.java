package org.sojourn.sirius;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gmf.runtime.notation.Anchor;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.IdentityAnchor;
import org.eclipse.gmf.runtime.notation.Location;
import org.eclipse.gmf.runtime.notation.NotationPackage;
import org.eclipse.gmf.runtime.notation.RelativeBendpoints;
import org.eclipse.gmf.runtime.notation.RoutingStyle;
import org.eclipse.gmf.runtime.notation.Smoothness;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.gmf.runtime.notation.datatype.RelativeBendpoint;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;

/** Carries places and bends between a study and the GMF notation of its Sirius diagram. */
record GmfLayout(DSemanticDiagram diagram) {
  /** Sirius gives sizes in units of so many pixels. */
  private static final int UNIT = 10;

  /** A label has no backing here, so it keeps this many pixels clear of its line. */
  private static final double CLEARANCE = 3;

  /** Puts the nodes, arcs and captions where the built-in editor draws them. */
  void takeFromStudy() {
    Map<Element, Figure> figures =
        new Diagram((Model) diagram.getTarget(), Layout.STORED, Overlay.NONE).figures();
    diagram.getNodes().forEach(node -> place(node, figures.get(node.getTarget())));
    diagram.getEdges().forEach(edge -> route(edge, figures.get(edge.getTarget())));
    // Sirius would arrange what it takes for new as soon as the editor opens. The mark that it
    // sets on a new diagram has no API.
    diagram
        .eAdapters()
        .removeIf(mark -> mark.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    SiriusLayoutDataManager.INSTANCE.removeLayoutViews(SiriusGMFHelper.getGmfDiagram(diagram));
  }

  /** Writes the centres of these nodes into the study, and the bends of these edges. */
  static void giveToStudy(Collection<View> placed, Collection<Edge> bent) {
    Map<Node, Vec> positions = new HashMap<>();
    // A view at the very origin is one that Sirius has yet to place.
    placed.stream()
        .filter(view -> box(view).left() != 0 || box(view).top() != 0)
        .forEach(
            view ->
                positions.put((Node) ((DNode) view.getElement()).getTarget(), box(view).centre()));
    Map<Arc, List<Vec>> bends = new HashMap<>();
    for (Edge edge : bent) {
      List<?> points = ((RelativeBendpoints) edge.getBendpoints()).getPoints();
      Vec origin = anchor(edge.getSource(), edge.getSourceAnchor());
      bends.put(
          (Arc) ((DEdge) edge.getElement()).getTarget(),
          points.stream()
              .skip(1)
              .limit(Math.max(0, points.size() - 2))
              .map(RelativeBendpoint.class::cast)
              .map(point -> origin.plus(new Vec(point.getSourceX(), point.getSourceY())))
              .toList());
    }
    new Layout(positions, bends).store();
  }

  private static void place(DNode node, Figure figure) {
    org.eclipse.gmf.runtime.notation.Node view = SiriusGMFHelper.getGmfNode(node);
    Box box = Box.around(figure.middle(), box(view).width(), box(view).height());
    Bounds bounds = (Bounds) view.getLayoutConstraint();
    move(bounds, new Vec(box.left(), box.top()));
    bounds.setWidth((int) box.width());
    bounds.setHeight((int) box.height());
    Optional.ofNullable(SiriusGMFHelper.getLabelNode(view))
        .ifPresent(
            label ->
                figure
                    .caption()
                    .ifPresent(
                        caption ->
                            move(
                                (Location) label.getLayoutConstraint(),
                                new Vec(
                                    caption.centre().x()
                                        - Face.PLAIN.width(
                                                node.getName()
                                                    .lines()
                                                    .max(Comparator.comparingInt(String::length))
                                                    .orElse(""))
                                            / 2
                                        - box.left(),
                                    caption.top() - box.top()))));
  }

  private static void route(DEdge edge, Figure figure) {
    Edge view = SiriusGMFHelper.getGmfEdge(edge);
    Arc arc = (Arc) figure.element();
    List<Vec> course = figure.course();
    boolean curved = arc.getBends().isEmpty() && course.size() > 2;
    List<Vec> through =
        curved
            ? (arc.getSource() == arc.getTarget()
                ? List.of(course.get(course.size() / 4), course.get(3 * course.size() / 4))
                : List.of(figure.middle()))
            : Layout.STORED.bends(arc);
    Vec from = Layout.STORED.position(arc.getSource());
    Vec to = Layout.STORED.position(arc.getTarget());
    view.setSourceAnchor(null);
    view.setTargetAnchor(null);
    ((RelativeBendpoints) view.getBendpoints())
        .setPoints(
            Stream.of(List.of(course.get(0)), through, List.of(course.get(course.size() - 1)))
                .flatMap(List::stream)
                .map(
                    point ->
                        new RelativeBendpoint(
                            (int) Math.round(point.x() - from.x()),
                            (int) Math.round(point.y() - from.y()),
                            (int) Math.round(point.x() - to.x()),
                            (int) Math.round(point.y() - to.y())))
                .toList());
    ((RoutingStyle) view.getStyle(NotationPackage.Literals.ROUTING_STYLE))
        .setSmoothness(curved ? Smoothness.NORMAL_LITERAL : Smoothness.NONE_LITERAL);
    figure
        .caption()
        .ifPresent(
            caption ->
                move(
                    (Location) SiriusGMFHelper.getLabelNode(view).getLayoutConstraint(),
                    labelOffset(caption, figure.middle(), to.minus(from).unit())));
  }

  /** GMF measures the offset of a label from the middle, along the arc and to its right. */
  private static Vec labelOffset(Box caption, Vec middle, Vec along) {
    Vec offset = caption.centre().minus(middle);
    double left = offset.dot(along.left());
    double clear =
        (Math.abs(along.y()) * caption.width() + Math.abs(along.x()) * caption.height()) / 2
            + CLEARANCE;
    return new Vec(offset.dot(along), left > -1 ? -Math.max(left, clear) : Math.max(-left, clear));
  }

  private static void move(Location location, Vec point) {
    location.setX((int) Math.round(point.x()));
    location.setY((int) Math.round(point.y()));
  }

  private static Box box(View view) {
    Bounds bounds = (Bounds) ((org.eclipse.gmf.runtime.notation.Node) view).getLayoutConstraint();
    DNode node = (DNode) view.getElement();
    return new Box(
        bounds.getX(),
        bounds.getY(),
        bounds.getX() + (bounds.getWidth() > 0 ? bounds.getWidth() : UNIT * node.getWidth()),
        bounds.getY() + (bounds.getHeight() > 0 ? bounds.getHeight() : UNIT * node.getHeight()));
  }

  /** An anchor is written as "(x,y)", in shares of the node's size. */
  private static Vec anchor(View node, Anchor anchor) {
    Box box = box(node);
    String[] shares =
        anchor instanceof IdentityAnchor identity && identity.getId() != null
            ? identity.getId().split("[(,)]")
            : new String[0];
    return shares.length < 3
        ? box.centre()
        : new Vec(
            box.left() + Double.parseDouble(shares[1]) * box.width(),
            box.top() + Double.parseDouble(shares[2]) * box.height());
  }
}
