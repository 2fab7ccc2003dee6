package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.sojourn.core.Finding;
import org.sojourn.diagram.Body;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.internal.look.Theme;

/**
 * Paints a view in layers: the paper with the halos, the shapes of the figures, and the marks. An
 * editor that draws some of the shapes itself puts them between two layers.
 */
public final class DiagramPainter {
  private static final double MARK = 7;
  private static final int HALO = Ink.tint(Ink.SELECTION, 0.35);

  private final DiagramView view;
  private final ShapePainter painter;
  private final double textScale = Theme.textScale();

  public DiagramPainter(DiagramView view) {
    this.view = view;
    painter = new ShapePainter(view.control());
  }

  /** The paper, and the halos of what is selected or may fire. */
  public void paintGround(GC gc) {
    gc.setBackground(ShapePainter.colour(Ink.PAPER));
    gc.fillRectangle(view.control().getClientArea());
    double width = 4 / Math.min(1, view.zoom());
    paintFigures(
        gc,
        figure ->
            view.selection().contains(figure.element())
                ? List.of(figure.halo(HALO, width))
                : List.of());
    paintFigures(
        gc,
        figure ->
            view.isLit(figure.element()) ? List.of(figure.halo(Ink.ENABLED, width)) : List.of());
  }

  /** These shapes of each figure that is in view. */
  public void paintFigures(GC gc, Function<Figure, List<Shape>> shapes) {
    painter.paint(
        gc,
        view.corner(),
        view.zoom(),
        view.visible().stream().flatMap(figure -> shapes.apply(figure).stream()).toList());
  }

  /** What is being dragged, the marks of errors and warnings, and the text of an empty diagram. */
  public void paintMarks(GC gc) {
    painter.paint(gc, view.corner(), view.zoom(), view.feedback());
    List<Shape> shapes = new ArrayList<>();
    view.visible()
        .forEach(
            figure ->
                view.mark(figure.element())
                    .ifPresent(finding -> shapes.addAll(mark(figure, finding))));
    Rectangle area = view.control().getClientArea();
    view.placeholder()
        .ifPresent(
            text ->
                shapes.add(
                    new Shape.Text(
                        new Vec(area.width, area.height).times(0.5 / textScale),
                        Shape.Anchor.MIDDLE,
                        text,
                        Face.NAME.in(Ink.QUIET))));
    painter.paint(gc, Vec.ZERO, textScale, shapes);
  }

  /** In pixels of the screen, so that it is seen at any zoom. */
  private List<Shape> mark(Figure figure, Finding finding) {
    // Within the node's own box, so that it covers no label.
    double inset = MARK * textScale / view.zoom();
    Vec spot =
        figure
            .body()
            .map(Body::box)
            .map(
                box ->
                    box.centre()
                        .plus(
                            new Vec(
                                Math.max(0, box.width() / 2 - inset),
                                -Math.max(0, box.height() / 2 - inset))))
            .orElseGet(figure::middle);
    Vec at = view.toScreen(spot).times(1 / textScale);
    return List.of(
        new Shape.Circle(
            at, MARK, new Shape.Style(finding.isError() ? Ink.ERROR : Ink.WARNING, Ink.PAPER, 1.5)),
        new Shape.Text(
            at,
            Shape.Anchor.MIDDLE,
            finding.isError() ? "×" : "!",
            Face.SMALL.strong().in(Ink.PAPER)));
  }
}
