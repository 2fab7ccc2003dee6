package org.sojourn.sirius.embedded;

import java.util.function.BooleanSupplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Viewport;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.SWT;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.ui.editor.internal.DiagramView;

/** Keeps Sirius's zoom and scroll bars in step with the pane's view, in both directions. */
final class Scrolling {
  private static final double[] ZOOM_RANGE = {0.01, 20};

  private final DiagramView view;
  private final ZoomManager zoom;
  private final Viewport viewport;

  /** GEF scrolls only as far as its figures reach, so this unseen one covers the view's extent. */
  private final Figure extent = new Figure();

  private boolean following;

  /** While something is dragged, GEF scrolls by itself at the edge of the window. */
  Scrolling(DiagramView view, GraphicalViewer viewer, ZoomManager zoom, BooleanSupplier dragging) {
    this.view = view;
    this.zoom = zoom;
    zoom.setZoomLevels(ZOOM_RANGE);
    viewport = ((FigureCanvas) viewer.getControl()).getViewport();
    extent.setEnabled(false);
    ((LayerManager) viewer.getRootEditPart()).getLayer(LayerConstants.FEEDBACK_LAYER).add(extent);
    // The viewport also moves when it is resized, and the view then has the last word.
    viewport.addPropertyChangeListener(
        event -> {
          if (!following && dragging.getAsBoolean()) {
            scrolled();
          }
        });
    view.control().getHorizontalBar().addListener(SWT.Selection, event -> scrolled());
    view.control().getVerticalBar().addListener(SWT.Selection, event -> scrolled());
  }

  /** Shows what the view does. */
  void follow() {
    following = true;
    try {
      zoom.setZoom(view.zoom());
      Box all = view.extent().union(view.area().grown(2));
      extent.setBounds(
          new Rectangle(
              pixels(all.left()), pixels(all.top()), pixels(all.width()), pixels(all.height())));
      viewport.getUpdateManager().performValidation();
      viewport.setViewLocation(
          pixels(view.corner().x()) - bias(), pixels(view.corner().y()) - bias());
    } finally {
      following = false;
    }
  }

  private void scrolled() {
    view.scrollTo(
        new Vec(viewport.getViewLocation().x + bias(), viewport.getViewLocation().y + bias())
            .times(1 / view.zoom()));
  }

  private int pixels(double length) {
    return (int) Math.round(length * view.zoom());
  }

  /** Draw2d rounds down when it scales, which puts its figures so many pixels off. */
  private int bias() {
    return view.zoom() == 1 ? 0 : 1;
  }
}
