package org.sojourn.sirius.embedded;

import java.util.Arrays;
import java.util.List;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.widgets.Listener;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.model.Arc;
import org.sojourn.model.Frame;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.ui.editor.internal.DiagramPainter;
import org.sojourn.ui.editor.internal.DiagramView;

/**
 * Paints under and over Sirius's figures what it has no style for: halos and routes below, and
 * labels, tokens, results and marks above. So a new result needs no refresh.
 */
final class Painting {
  private Painting() {}

  static void install(DiagramView view) {
    FigureCanvas canvas = (FigureCanvas) view.control();
    DiagramPainter painter = new DiagramPainter(view);
    canvas.getLightweightSystem().getRootFigure().setOpaque(false);
    Listener[] sirius = canvas.getListeners(SWT.Paint);
    Arrays.stream(sirius).forEach(listener -> canvas.removeListener(SWT.Paint, listener));
    canvas.addListener(
        SWT.Paint,
        event -> {
          painter.paintGround(event.gc);
          painter.paintFigures(event.gc, Painting::below);
          event.gc.setAdvanced(false);
          event.gc.setLineAttributes(new LineAttributes(0));
          Arrays.stream(sirius).forEach(listener -> listener.handleEvent(event));
          event.gc.setAdvanced(false);
          event.gc.setClipping(event.getBounds());
          painter.paintFigures(event.gc, Painting::above);
          painter.paintMarks(event.gc);
        });
  }

  private static List<Shape> below(Figure figure) {
    return figure.shapes().subList(0, first(figure));
  }

  /** Sirius draws the outline of a node, and an arc's line with its arrowhead. */
  private static List<Shape> above(Figure figure) {
    int drawn =
        figure.element() instanceof Frame
            ? 0
            : figure.element() instanceof Arc arc && !GraphEdits.isInhibitor(arc) ? 2 : 1;
    return figure.shapes().subList(first(figure) + drawn, figure.shapes().size());
  }

  /**
   * The number of the first shape that is not below Sirius's: a frame or the band of a route is.
   */
  private static int first(Figure figure) {
    boolean banded =
        figure.element() instanceof Arc
            && ((Shape.Outline) figure.shapes().get(0)).style().line() != Ink.LINE;
    return banded || figure.element() instanceof Frame ? 1 : 0;
  }
}
