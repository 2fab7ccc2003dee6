package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.internal.look.Theme;

/** The whole diagram in small, in a corner of the canvas while some of it is out of view. */
final class OverviewMap extends Canvas {
  private static final int WIDTH = 170;
  private static final int HEIGHT = 110;
  private static final int MARGIN = 6;

  private final DiagramView view;
  private Box all = Box.around(Vec.ZERO, 1, 1);

  OverviewMap(DiagramView view) {
    super(view.control(), SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    this.view = view;
    setVisible(false);
    setToolTipText("The whole diagram. Click or drag to go to a part of it.");
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseDown, this::goTo);
    addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            goTo(event);
          }
        });
  }

  /** Follows a change of the diagram or of the view. */
  void follow() {
    Optional<Box> hidden =
        view.diagram()
            .filter(shown -> !shown.figures().isEmpty())
            .map(Diagram::bounds)
            .filter(bounds -> !view.area().union(bounds.grown(-8)).equals(view.area()));
    hidden.ifPresent(bounds -> all = bounds);
    Rectangle area = view.control().getClientArea();
    int width = (int) (WIDTH * Theme.textScale());
    int height = (int) (HEIGHT * Theme.textScale());
    setBounds(area.width - width - 18, area.height - height - 18, width, height);
    setVisible(hidden.isPresent());
    redraw();
  }

  private double zoom() {
    return Math.min(
        (getSize().x - 2 * MARGIN) / all.width(), (getSize().y - 2 * MARGIN) / all.height());
  }

  private Vec toMap(Vec point) {
    return point
        .minus(all.centre())
        .times(zoom())
        .plus(new Vec(getSize().x / 2.0, getSize().y / 2.0));
  }

  private void goTo(Event event) {
    Vec point =
        new Vec(event.x - getSize().x / 2.0, event.y - getSize().y / 2.0)
            .times(1 / zoom())
            .plus(all.centre());
    view.pan(point.minus(view.area().centre()).times(view.zoom()));
  }

  private void paint(GC gc) {
    gc.setBackground(ShapePainter.colour(Ink.tint(Ink.FAINT, 0.4)));
    gc.fillRectangle(getClientArea());
    gc.setBackground(ShapePainter.colour(Ink.LINE));
    gc.setForeground(ShapePainter.colour(Ink.tint(Ink.QUIET, 0.5)));
    for (Figure figure : view.diagram().map(shown -> shown.figures().values()).orElse(List.of())) {
      if (figure.body().isPresent()) {
        Vec centre = toMap(figure.middle());
        gc.fillRectangle((int) centre.x() - 1, (int) centre.y() - 1, 3, 3);
      } else if (figure.element() instanceof Arc) {
        Vec from = toMap(figure.course().get(0));
        Vec to = toMap(figure.course().get(figure.course().size() - 1));
        gc.drawLine((int) from.x(), (int) from.y(), (int) to.x(), (int) to.y());
      }
    }
    gc.drawRectangle(0, 0, getSize().x - 1, getSize().y - 1);
    Box area = view.area();
    Vec corner = toMap(new Vec(area.left(), area.top()));
    gc.setForeground(ShapePainter.colour(Ink.SELECTION));
    gc.setLineWidth(2);
    gc.drawRectangle(
        (int) corner.x(),
        (int) corner.y(),
        (int) (area.width() * zoom()),
        (int) (area.height() * zoom()));
  }
}
