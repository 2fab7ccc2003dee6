package org.sojourn.sirius.embedded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.SnapToGeometry;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.editpolicies.ResizableEditPolicy;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Frame;
import org.sojourn.model.Model;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.editor.internal.DiagramPane;
import org.sojourn.ui.editor.internal.DiagramView;
import org.sojourn.ui.editor.internal.Surface;
import org.sojourn.ui.editor.internal.Tool;

/**
 * Sirius's diagram editor as the surface of a pane. It follows the study, and never the reverse.
 */
final class SiriusSurface implements Surface {
  private final Attachment attachment;
  private final GraphicalViewer viewer;
  private final DiagramView view;
  private final Diagram notation;
  private final Projection projection;
  private final SiriusPalette palette;
  private final Pointer pointer;
  private final Scrolling scrolling;
  private final List<Element> created = new ArrayList<>();
  private DiagramPane pane;
  private Optional<org.sojourn.diagram.Diagram> projected = Optional.empty();
  private int scheduled;

  SiriusSurface(NestedEditor nested, Attachment attachment) {
    this.attachment = attachment;
    IEditorPart editor = nested.editor();
    viewer = editor.getAdapter(GraphicalViewer.class);
    notation = (Diagram) viewer.getContents().getModel();
    projection = new Projection(notation);
    view = new DiagramView((FigureCanvas) viewer.getControl(), this::schedule);
    palette = new SiriusPalette(editor.getAdapter(PaletteViewer.class));
    pointer = new Pointer(view.control(), palette);
    scrolling =
        new Scrolling(view, viewer, editor.getAdapter(ZoomManager.class), pointer::isDragging);
    Painting.install(view);
  }

  @Override
  public DiagramView view() {
    return view;
  }

  @Override
  public void serve(DiagramPane served) {
    pane = served;
    palette.tell(pane);
    pointer.serve(new Aim(viewer, pane), this::takeSelection);
    attachment.finishEdits(view.control(), this::finishEdit);
  }

  @Override
  public boolean hasPalette() {
    return true;
  }

  @Override
  public void pick(Tool tool) {
    palette.pick(tool);
    pointer.cancel();
    schedule();
  }

  @Override
  public String hint(Tool tool) {
    return palette.drawing().orElse(Surface.super.hint(tool));
  }

  @Override
  public boolean claims(Event press) {
    return pointer.isClaimed();
  }

  private void takeSelection() {
    viewer.setProperty(SnapToGeometry.PROPERTY_SNAP_ENABLED, pane.isSnapping());
    pane.session().select(selected());
    // On a busy machine the next click or key may be waiting, and must meet what this one did.
    if (!pointer.isBusy()) {
      pane.session().catchUp();
      follow();
    }
    schedule();
  }

  /**
   * What was selected before comes first, and the rest follows in the study's order. Sirius's
   * rubber band selects in any order, and nodes are aligned with the first.
   */
  private List<Element> selected() {
    Set<Element> chosen =
        viewer.getSelectedEditParts().stream()
            .flatMap(part -> Representations.elementOf(part).stream())
            .filter(element -> !(element instanceof Model))
            .collect(Collectors.toSet());
    Stream<Element> drawn =
        view.diagram().stream()
            .flatMap(diagram -> diagram.figures().keySet().stream())
            .sorted(Comparator.comparing(Arc.class::isInstance));
    return Stream.concat(pane.session().selection().stream(), drawn)
        .filter(chosen::contains)
        .toList();
  }

  /** Adds the layout to what a tool of Sirius has done, and keeps Sirius from arranging it. */
  private void finishEdit() {
    SiriusLayoutDataManager.INSTANCE.removeLayoutViews(notation);
    LayoutReader reader = new LayoutReader(pane, projection);
    List<Element> fresh = reader.created();
    if (!fresh.isEmpty() && view.control().isVisible()) {
      Vec up = pointer.up();
      attachment.change(
          () -> fresh.forEach(element -> reader.place(element, pointer.down().orElse(up), up)));
      created.addAll(fresh);
    } else if (pointer.isDragging()) {
      attachment.change(reader::readMoves);
    }
    projected = Optional.empty();
    schedule();
  }

  /** One edit changes the view several times, and Sirius follows the last change. */
  private void schedule() {
    int turn = ++scheduled;
    view.control()
        .getDisplay()
        .asyncExec(
            () -> {
              if (turn == scheduled && !view.control().isDisposed()) {
                follow();
              }
            });
  }

  private void follow() {
    // The end of the gesture has this done again.
    if (pointer.isBusy()) {
      view.control().redraw();
      return;
    }
    if (!view.diagram().equals(projected)) {
      projected = view.diagram();
      SiriusLayoutDataManager.INSTANCE.removeLayoutViews(notation);
      projected.ifPresent(diagram -> attachment.change(() -> projection.project(diagram)));
      attachment.session().getTransactionalEditingDomain().getCommandStack().flush();
    }
    List<GraphicalEditPart> selected = new ArrayList<>();
    for (View shown : projection.views()) {
      Element element = Representations.elementOf(shown).orElse(null);
      if (element != null
          && viewer.getEditPartRegistry().get(shown) instanceof GraphicalEditPart part) {
        forbidResizing(part);
        if (view.selection().contains(element) && !(element instanceof Frame)) {
          selected.add(part);
        }
      }
    }
    if (!Set.copyOf(selected).equals(Set.copyOf(viewer.getSelectedEditParts()))) {
      viewer.setSelection(new StructuredSelection(selected));
    }
    scrolling.follow();
    view.control().redraw();
    if (!created.isEmpty()) {
      pane.welcome(created.get(0));
      created.clear();
    }
  }

  /** A study keeps no sizes of nodes. */
  private static void forbidResizing(GraphicalEditPart part) {
    if (part.getEditPolicy(EditPolicy.PRIMARY_DRAG_ROLE) instanceof ResizableEditPolicy policy) {
      policy.setResizeDirections(0);
    }
  }
}
