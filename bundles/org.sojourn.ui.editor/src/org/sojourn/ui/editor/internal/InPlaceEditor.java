package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.Names;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Note;
import org.sojourn.model.Transition;
import org.sojourn.model.edit.Fields;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Field;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.look.Theme;

/**
 * Boxes over the diagram for an element's main fields. It stays open while one holds a refused
 * text.
 */
final class InPlaceEditor {
  private static final int NARROW = 120;
  private static final int WIDE = 300;

  private final DiagramPane pane;
  private final Element element;
  private final Vec anchor;
  private final Composite box;
  private final List<Field> fields = new ArrayList<>();
  private final Label remark;
  private boolean closed;

  /** Starts in the first field, or for a transition in the first that is empty. */
  InPlaceEditor(DiagramPane pane, Figure figure) {
    this.pane = pane;
    element = figure.element();
    anchor = figure.middle();
    box = new Composite(pane.view().control(), SWT.BORDER);
    List<EAttribute> attributes = Fields.inPlace(element);
    GridLayoutFactory.fillDefaults()
        .numColumns(attributes.size())
        .margins(5, 4)
        .spacing(5, 2)
        .applyTo(box);
    attributes.forEach(
        field ->
            new Label(box, SWT.NONE)
                .setText(
                    element instanceof Note
                        ? "Text"
                        : Fields.title(field) + (Fields.isLaw(field) ? ": a mean, or a law" : "")));
    attributes.forEach(this::add);
    remark = new Label(box, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(attributes.size(), 1)
        .hint(NARROW, SWT.DEFAULT)
        .applyTo(remark);
    for (Field field : fields) {
      field.listen(() -> showRemark(field));
      field.control().addListener(SWT.FocusIn, event -> showRemark(field));
    }
    showRemark(fields.get(0));
    enter(
        fields.stream()
            .filter(field -> element instanceof Transition && field.typing().text().isEmpty())
            .findFirst()
            .orElse(fields.get(0)));
  }

  /** Takes over what was typed and closes. If that is refused, it stays, and this returns false. */
  boolean finish() {
    if (!closed
        && !box.isDisposed()
        && fields.stream().allMatch(field -> field.typing().commit())) {
      closed = true;
      // A hidden control would keep the keys.
      if (fields.stream().anyMatch(field -> field.control().isFocusControl())) {
        pane.view().control().forceFocus();
      }
      box.setVisible(false);
      box.getDisplay().asyncExec(box::dispose);
    }
    return closed || box.isDisposed();
  }

  private void add(EAttribute attribute) {
    Session session = pane.session();
    Field field =
        new Field(
            box,
            session,
            text ->
                EcoreUtil.isAncestor(session.study(), element) && !session.isClosed()
                    ? session.edit(
                        "Edit " + Names.kind(element.eClass()),
                        () -> Fields.set(element, attribute, text))
                    : Optional.empty());
    field.assist(element, attribute);
    field.show(Fields.get(element, attribute));
    field.setPlaceholder(Fields.isLaw(attribute) ? "Ctrl+Space lists the laws" : "");
    field.typing().onEnd(end -> ended(field, end));
    boolean wide = Fields.isLaw(attribute) || element instanceof Note;
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.BEGINNING)
        .grab(true, false)
        .hint((int) ((wide ? WIDE : NARROW) * Theme.textScale()), SWT.DEFAULT)
        .applyTo(field.control());
    fields.add(field);
  }

  private void ended(Field field, Typing.End end) {
    Field next = fields.get((fields.indexOf(field) + 1) % fields.size());
    boolean unfinished =
        end == Typing.End.ENTER && next != fields.get(0) && next.typing().text().isEmpty();
    if (end == Typing.End.ELSEWHERE) {
      box.getDisplay()
          .asyncExec(
              () -> {
                if (!box.isDisposed()
                    && fields.stream().noneMatch(each -> each.control().isFocusControl())) {
                  finish();
                }
              });
    } else if (unfinished
        || next != field && (end == Typing.End.TAB || end == Typing.End.BACK_TAB)) {
      enter(next);
    } else {
      finish();
    }
  }

  private static void enter(Field field) {
    field.control().setFocus();
    field.control().selectAll();
  }

  private void showRemark(Field field) {
    if (field.control().isFocusControl() || field.typing().refusal().isPresent()) {
      field.remarkIn(remark);
    }
    Widgets.show(remark, !remark.getText().isEmpty());
    Point size = box.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    size =
        box.computeSize(
            Math.max(size.x - 2 * box.getBorderWidth(), remark.getText().length() > 20 ? WIDE : 0),
            SWT.DEFAULT);
    Vec at = pane.view().toScreen(anchor);
    Rectangle area = pane.view().control().getClientArea();
    box.setBounds(
        (int) Math.max(0, Math.min(at.x() - size.x / 2.0, area.width - size.x)),
        (int) Math.max(0, Math.min(at.y() + 8, area.height - size.y)),
        size.x,
        size.y);
    box.layout(true);
  }
}
