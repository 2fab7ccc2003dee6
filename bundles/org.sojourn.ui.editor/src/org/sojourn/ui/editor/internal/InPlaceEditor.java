package org.sojourn.ui.editor.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Names;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Transition;
import org.sojourn.model.edit.Fields;

/** Boxes over the diagram for an element's main fields. Enter keeps them, and Escape does not. */
final class InPlaceEditor {
  private final DiagramPane pane;
  private final Element element;
  private final Composite box;
  private final Map<EAttribute, Text> texts = new LinkedHashMap<>();
  private boolean closed;

  /** Starts in the first field that is empty, or else in the first. */
  InPlaceEditor(DiagramPane pane, Figure figure) {
    this.pane = pane;
    element = figure.element();
    box = new Composite(pane.canvas(), SWT.BORDER);
    List<EAttribute> fields = Fields.inPlace(element);
    GridLayoutFactory.fillDefaults()
        .numColumns(fields.size())
        .margins(5, 4)
        .spacing(5, 1)
        .applyTo(box);
    fields.forEach(
        field ->
            new Label(box, SWT.NONE)
                .setText(
                    Fields.isLaw(field)
                        ? Fields.title(field) + ": a mean, or a law"
                        : Fields.title(field)));
    fields.forEach(this::add);
    Point size = box.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    Vec at = pane.canvas().toScreen(figure.middle());
    Rectangle area = pane.canvas().getClientArea();
    box.setBounds(
        (int) Math.max(0, Math.min(at.x() - size.x / 2.0, area.width - size.x)),
        (int) Math.max(0, Math.min(at.y() + 8, area.height - size.y)),
        size.x,
        size.y);
    Text first = texts.values().iterator().next();
    (element instanceof Transition
            ? texts.values().stream()
                .filter(text -> text.getText().isEmpty())
                .findFirst()
                .orElse(first)
            : first)
        .setFocus();
  }

  private void add(EAttribute field) {
    Text text = new Text(box, SWT.BORDER);
    text.setText(Fields.get(element, field));
    text.selectAll();
    text.setMessage(Fields.isLaw(field) ? "weibull(shape=2, scale=100)" : "");
    GridDataFactory.fillDefaults().hint(Fields.isLaw(field) ? 260 : 110, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Traverse, this::traverse);
    text.addListener(
        SWT.FocusOut,
        event ->
            text.getDisplay()
                .asyncExec(
                    () -> {
                      if (!box.isDisposed()
                          && !texts.containsValue(box.getDisplay().getFocusControl())) {
                        close(true);
                      }
                    }));
    texts.put(field, text);
  }

  private void traverse(Event event) {
    int how = event.detail;
    if (!List.of(
            SWT.TRAVERSE_RETURN,
            SWT.TRAVERSE_ESCAPE,
            SWT.TRAVERSE_TAB_NEXT,
            SWT.TRAVERSE_TAB_PREVIOUS)
        .contains(how)) {
      return;
    }
    event.doit = true;
    event.detail = SWT.TRAVERSE_NONE;
    List<Text> all = List.copyOf(texts.values());
    Text next = all.get((all.indexOf(event.widget) + 1) % all.size());
    boolean unfinished =
        how == SWT.TRAVERSE_RETURN && next != all.get(0) && next.getText().isEmpty();
    if (unfinished || how == SWT.TRAVERSE_TAB_NEXT || how == SWT.TRAVERSE_TAB_PREVIOUS) {
      next.setFocus();
      next.selectAll();
    } else {
      close(how == SWT.TRAVERSE_RETURN);
      pane.canvas().setFocus();
    }
  }

  /** Closes it, if it is still open. */
  void close(boolean keep) {
    if (!closed && !box.isDisposed()) {
      closed = true;
      if (keep && EcoreUtil.isAncestor(pane.session().study(), element)) {
        pane.edit(
            "Edit " + Names.kind(element.eClass()),
            () -> texts.forEach((field, text) -> Fields.set(element, field, text.getText())));
      }
      box.setVisible(false);
      box.getDisplay().asyncExec(box::dispose);
    }
  }
}
