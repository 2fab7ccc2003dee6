package org.sojourn.sirius.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Study;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;

/**
 * Paints the latest result over a diagram while its layer "Results" is on. The analysis runs in the
 * background, and changes nothing that Sirius saves.
 */
final class ResultLayer {
  private static final int BAND_OPACITY = 110;

  /** The layers that are open. A study's analysis stops with the last of its own. */
  private static final List<ResultLayer> OPEN = new ArrayList<>();

  private final GraphicalViewer viewer;
  private final Control control;
  private final ShapePainter painter;
  private final Consumer<Change> listener;
  private Optional<Session> session = Optional.empty();

  private ResultLayer(GraphicalViewer viewer) {
    this.viewer = viewer;
    control = viewer.getControl();
    painter = new ShapePainter(control);
    listener = change -> control.redraw();
    control.addListener(SWT.Paint, event -> paint(event.gc));
    control.addListener(
        SWT.Dispose,
        event -> {
          leave();
          OPEN.remove(this);
        });
  }

  static void install(GraphicalViewer viewer) {
    OPEN.add(new ResultLayer(viewer));
    viewer.getControl().redraw();
  }

  /** Sirius reads a file anew that has changed, and the diagram then has another study. */
  private void follow(Model model) {
    Optional<Study> study =
        Studies.enclosing(model, Study.class).filter(found -> !found.eIsProxy());
    if (!study.equals(session.map(Session::study))) {
      leave();
      session = study.map(Session::of);
      session.ifPresent(
          open -> {
            open.listen(listener);
            open.select(List.of(model));
          });
    }
  }

  private void leave() {
    session.ifPresent(
        open -> {
          open.ignore(listener);
          if (OPEN.stream().noneMatch(other -> other != this && other.session.equals(session))) {
            open.close();
          }
        });
  }

  private void paint(GC gc) {
    EditPart contents = viewer.getContents();
    if (!(Representations.elementOf(contents).orElse(null) instanceof Model model)) {
      return;
    }
    follow(model);
    DDiagram diagram = (DDiagram) ((View) contents.getModel()).getElement();
    if (session.isEmpty()
        || diagram.getActivatedLayers().stream()
                .noneMatch(layer -> layer.getName().equals("results"))
            && diagram.getActivatedTransientLayers().stream()
                .noneMatch(layer -> layer.getName().equals("results"))) {
      return;
    }
    Overlay overlay = session.get().analysis().overlay();
    Face face = Face.SMALL.strong().in(overlay.colour());
    List<Shape> bands = new ArrayList<>();
    List<Shape> texts = new ArrayList<>();
    for (EditPart part : viewer.getEditPartRegistry().values()) {
      Element element = Representations.elementOf(part).orElse(null);
      if (part instanceof ConnectionEditPart edge
          && element != null
          && overlay.routes().containsKey(element)) {
        bands.add(
            new Shape.Outline(
                course((Connection) edge.getFigure()),
                false,
                Shape.Style.stroked(
                    overlay.stale() ? Ink.FAINT : Ink.ROUTE, 3 + 7 * overlay.strength(element))));
      } else if (part.getParent() == contents
          && part instanceof GraphicalEditPart node
          && element != null) {
        overlay
            .text(element)
            .ifPresent(
                text -> texts.add(new Shape.Text(below(node), Shape.Anchor.MIDDLE, text, face)));
      }
    }
    for (int line = 0; line < overlay.legend().size(); line++) {
      texts.add(
          new Shape.Text(
              new Vec(8, (line + 1) * face.height()),
              Shape.Anchor.START,
              overlay.legend().get(line),
              Face.SMALL));
    }
    gc.setAdvanced(false);
    gc.setAlpha(BAND_OPACITY);
    painter.paint(gc, Vec.ZERO, 1, bands);
    gc.setAlpha(255);
    painter.paint(gc, Vec.ZERO, 1, texts);
  }

  private static Vec below(GraphicalEditPart node) {
    Rectangle box = node.getFigure().getBounds().getCopy();
    node.getFigure().translateToAbsolute(box);
    return new Vec(box.x + box.width / 2.0, box.y + box.height + Face.SMALL.height() / 2 + 2);
  }

  private static List<Vec> course(Connection line) {
    PointList points = line.getPoints().getCopy();
    line.translateToAbsolute(points);
    int[] coordinates = points.toIntArray();
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Vec(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }
}
