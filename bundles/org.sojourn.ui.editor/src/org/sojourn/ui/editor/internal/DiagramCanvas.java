package org.sojourn.ui.editor.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;

/** The built-in editor's surface, which paints all of a diagram itself. */
public final class DiagramCanvas extends Canvas implements Surface {
  private final DiagramView view = new DiagramView(this, this::follow);
  private final DiagramPainter painter = new DiagramPainter(view);
  private final OverviewMap map = new OverviewMap(view);

  public DiagramCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    addPaintListener(event -> paint(event.gc));
    getHorizontalBar()
        .addListener(
            SWT.Selection,
            event ->
                view.scrollTo(
                    new Vec(
                        view.extent().left() + getHorizontalBar().getSelection(),
                        view.corner().y())));
    getVerticalBar()
        .addListener(
            SWT.Selection,
            event ->
                view.scrollTo(
                    new Vec(
                        view.corner().x(), view.extent().top() + getVerticalBar().getSelection())));
  }

  @Override
  public DiagramView view() {
    return view;
  }

  /** The canvas itself takes the keys, and not the overview map on it. */
  @Override
  public boolean setFocus() {
    return forceFocus();
  }

  /** Paints what is in view. */
  public void paint(GC gc) {
    painter.paintGround(gc);
    painter.paintFigures(gc, Figure::shapes);
    if (view.selection().size() == 1 && !view.isPreviewing()) {
      painter.paintFigures(gc, this::handles);
    }
    painter.paintMarks(gc);
  }

  private List<Shape> handles(Figure figure) {
    if (!(figure.element() instanceof Arc && view.selection().contains(figure.element()))) {
      return List.of();
    }
    Shape.Style style = new Shape.Style(Ink.PAPER, Ink.SELECTION, 1.5 / view.zoom());
    return Handle.of(figure).stream()
        .<Shape>map(handle -> new Shape.Circle(handle.point(), 4 / view.zoom(), style))
        .toList();
  }

  private void follow() {
    Box all = view.extent();
    Box area = view.area();
    set(getHorizontalBar(), area.left() - all.left(), all.width(), area.width());
    set(getVerticalBar(), area.top() - all.top(), all.height(), area.height());
    map.follow();
    redraw();
  }

  private static void set(ScrollBar bar, double start, double whole, double part) {
    bar.setValues((int) start, 0, (int) whole + 1, (int) part + 1, 30, (int) part + 1);
  }
}
