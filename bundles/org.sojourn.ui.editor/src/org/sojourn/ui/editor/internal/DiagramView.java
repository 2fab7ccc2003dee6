package org.sojourn.ui.editor.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.sojourn.core.Finding;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.ui.internal.look.Theme;

/**
 * The part of a diagram that a control shows, with what is selected, lit and marked in it. It edits
 * nothing.
 */
public final class DiagramView {
  private static final int FITTING_ROUNDS = 4;
  private static final double LEAST_ZOOM = 0.03;
  private static final double MOST_ZOOM = 6;
  private static final int MARGIN = 12;
  private static final double LARGEST_AT_FIRST = 1.5;
  private static final double USUAL_SCREEN = 850;

  private final Canvas control;
  private final Runnable changed;
  private final double textScale = Theme.textScale();
  private Optional<Diagram> diagram = Optional.empty();
  private String placeholder = "";
  private Set<Element> selection = Set.of();
  private Set<Element> lit = Set.of();
  private Map<EObject, Finding> marks = Map.of();
  private Map<Element, Figure> preview = Map.of();
  private List<Shape> feedback = List.of();
  private Vec corner = Vec.ZERO;
  private double zoom = textScale;
  private Rectangle lastArea = new Rectangle(0, 0, 0, 0);

  /** The limit of the last fit, until the view is moved by other means. */
  private OptionalDouble fitted = OptionalDouble.empty();

  /** The listener is told of a new diagram, selection, zoom or corner, and has it painted. */
  public DiagramView(Canvas control, Runnable changed) {
    this.control = control;
    this.changed = changed;
    control.addListener(SWT.Resize, event -> resized());
  }

  /** The control that shows the diagram, and takes the mouse and the keys. */
  public Canvas control() {
    return control;
  }

  /** Shows the diagram, or where there is nothing to draw, the text. */
  public void show(Optional<Diagram> next, String text) {
    diagram = next;
    placeholder = text;
    changed.run();
    // A result that arrives adds to the captions, which may then reach past the edge.
    if (fitted.isPresent()
        && next.filter(shown -> !area().union(shown.bounds()).equals(area())).isPresent()) {
      fit(fitted.getAsDouble());
    }
  }

  public Optional<Diagram> diagram() {
    return diagram;
  }

  /** Shows figures in place of the diagram's own, and shapes on top, while something is dragged. */
  public void preview(Map<Element, Figure> figures, List<Shape> shapes) {
    preview = figures;
    feedback = shapes;
    control.redraw();
  }

  void highlight(Collection<Element> selected, List<Finding> findings) {
    selection = Set.copyOf(selected);
    marks =
        findings.stream()
            .filter(finding -> finding.element() != null)
            .collect(
                Collectors.toMap(Finding::element, finding -> finding, (first, later) -> first));
    changed.run();
  }

  /** Lights the transitions that may fire. */
  void light(Collection<? extends Element> enabled) {
    lit = Set.copyOf(enabled);
  }

  Optional<Figure> figure(Element element) {
    return diagram.map(shown -> shown.figures().get(element));
  }

  /** What is at a point of the diagram, give or take a few pixels of the screen. */
  public Optional<Figure> at(Vec point) {
    return diagram.flatMap(shown -> shown.at(point, reach()));
  }

  /** How near counts as a hit. */
  public double reach() {
    return 7 / zoom;
  }

  /** The pixels of the screen for one unit of the diagram. */
  public double zoom() {
    return zoom;
  }

  /** The zoom against the size of the screen's text, which decides how much the captions say. */
  double textZoom() {
    return zoom / textScale;
  }

  public Vec toDiagram(int x, int y) {
    return corner.plus(new Vec(x, y).times(1 / zoom));
  }

  /** The pixel of this control that a point of the diagram is at. */
  public Vec toScreen(Vec point) {
    return point.minus(corner).times(zoom);
  }

  /** The part of the plane that is in view. */
  public Box area() {
    return Box.between(
        corner, toDiagram(control.getClientArea().width, control.getClientArea().height));
  }

  void pan(Vec pixels) {
    fitted = OptionalDouble.empty();
    corner = corner.plus(pixels.times(1 / zoom));
    changed.run();
  }

  /** Zooms, and keeps that point of the diagram where it is on the screen. */
  void zoom(double wanted, Vec fixed) {
    fitted = OptionalDouble.empty();
    Vec pixel = toScreen(fixed);
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, wanted));
    corner = fixed.minus(pixel.times(1 / zoom));
    diagram = diagram.map(shown -> shown.at(textZoom()));
    changed.run();
  }

  /** Shows all of the diagram, and enlarges it only on a screen that has room to spare. */
  void fitAtFirst() {
    fit(
        Math.max(
            1,
            Math.min(
                LARGEST_AT_FIRST,
                control.getMonitor().getClientArea().height / textScale / USUAL_SCREEN)));
  }

  /** Shows all of the diagram, at no more than that zoom. */
  void fit(double most) {
    if (diagram.filter(shown -> !shown.figures().isEmpty()).isEmpty()) {
      return;
    }
    double limit = most * textScale;
    // The captions change with the zoom, and so does the room that they take.
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Box all = diagram.orElseThrow().bounds();
      double fitting =
          Math.min(
              (control.getClientArea().width - MARGIN) / all.width(),
              (control.getClientArea().height - MARGIN) / all.height());
      zoom(Math.min(limit, fitting), corner);
      limit = round == 0 ? limit : zoom;
    }
    pan(diagram.orElseThrow().bounds().centre().minus(area().centre()).times(zoom));
    fitted = OptionalDouble.of(most);
  }

  /** A diagram that was fitted, or wholly in view, stays so. */
  private void resized() {
    Box before = Box.between(corner, toDiagram(lastArea.width, lastArea.height));
    lastArea = control.getClientArea();
    diagram
        .map(Diagram::bounds)
        .filter(any -> Math.min(lastArea.width, lastArea.height) > 4 * MARGIN)
        .filter(
            all ->
                fitted.isPresent()
                    || before.union(all).equals(before) && !area().union(all).equals(area()))
        .ifPresent(all -> fit(fitted.orElse(textZoom())));
    changed.run();
  }

  void reveal(Element element) {
    figure(element)
        .filter(figure -> !area().grown(-MARGIN / zoom).contains(figure.middle()))
        .ifPresent(figure -> pan(figure.middle().minus(area().centre()).times(zoom)));
  }

  /** Moves and zooms out no further than it takes to show all of these. */
  void reveal(Collection<? extends Element> elements) {
    Box all =
        Box.enclosing(
            elements.stream().flatMap(element -> figure(element).stream()).map(Figure::bounds));
    if (!elements.isEmpty() && !area().union(all).equals(area())) {
      zoom(
          zoom
              * Math.min(
                  1, 0.9 * Math.min(area().width() / all.width(), area().height() / all.height())),
          corner);
      pan(all.centre().minus(area().centre()).times(zoom));
    }
  }

  /** The point of the diagram that is at the top left. */
  public Vec corner() {
    return corner;
  }

  public void scrollTo(Vec point) {
    fitted = OptionalDouble.empty();
    corner = point;
    changed.run();
  }

  /** What can be scrolled to: the diagram, with half a window around it. */
  public Box extent() {
    Box all = diagram.map(Diagram::bounds).orElse(Box.around(Vec.ZERO, 0, 0));
    return Box.around(
        all.centre(), all.width() + 1.6 * area().width(), all.height() + 1.6 * area().height());
  }

  /** The figures that are in view, with those of a preview in place of the diagram's own. */
  List<Figure> visible() {
    Box area = area();
    return diagram.stream()
        .flatMap(shown -> shown.figures().values().stream())
        .map(figure -> preview.getOrDefault(figure.element(), figure))
        .filter(figure -> figure.bounds().meets(area))
        .toList();
  }

  public Set<Element> selection() {
    return selection;
  }

  boolean isLit(Element element) {
    return lit.contains(element);
  }

  Optional<Finding> mark(Element element) {
    return Optional.ofNullable(marks.get(element));
  }

  boolean isPreviewing() {
    return !preview.isEmpty();
  }

  List<Shape> feedback() {
    return feedback;
  }

  /** The text that stands in for a diagram, if there is nothing to draw. */
  Optional<String> placeholder() {
    return Optional.of(placeholder)
        .filter(any -> diagram.filter(shown -> !shown.figures().isEmpty()).isEmpty());
  }
}
