package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.Element;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;

/** A form for the selected element, made from the metamodel; with none selected, for the model. */
public final class PropertiesView extends SessionView {
  private final List<FieldEditor> editors = new ArrayList<>();
  private ScrolledComposite scroller;
  private Composite form;
  private Label title;
  private Label message;
  private Element element;
  private List<EStructuralFeature> fields = List.of();

  @Override
  void create(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 10).spacing(8, 6).applyTo(form);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  @Override
  void update(Session session, Change change) {
    if (change == Change.FINDINGS || change == Change.RESULT) {
      return;
    }
    Element selected =
        session.selection().stream()
            .filter(each -> EcoreUtil.isAncestor(session.study(), each))
            .findFirst()
            .or(() -> session.model().filter(session.study().getModels()::contains))
            .orElse(session.study());
    if (selected != element || !Fields.of(selected).equals(fields)) {
      // Later, as this may be called from within one of the controls that it replaces.
      element = selected;
      fields = Fields.of(selected);
      form.getDisplay().asyncExec(this::rebuild);
    } else if (title != null) {
      refresh(session);
    }
  }

  private void rebuild() {
    if (form.isDisposed() || session().isEmpty()) {
      return;
    }
    List.copyOf(editors).forEach(FieldEditor::commit);
    editors.clear();
    Widgets.clear(form);
    title = wide(new Label(form, SWT.WRAP));
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Session session = session().get();
    fields.forEach(field -> editors.add(new FieldEditor(form, session, element, field, this::say)));
    message = wide(new Label(form, SWT.WRAP));
    refresh(session);
    fit();
  }

  private static Label wide(Label label) {
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  private void refresh(Session session) {
    int others = session.selection().size() - 1;
    title.setText(
        Widgets.literal(
            Labels.title(element.eClass())
                + " "
                + Labels.name(element)
                + (others > 0 ? " (" + others + " more selected)" : "")));
    editors.forEach(FieldEditor::refresh);
  }

  private void say(String refusal) {
    if (!message.isDisposed()) {
      message.setForeground(ShapePainter.colour(Ink.ERROR));
      message.setText(Widgets.literal(refusal));
      fit();
    }
  }

  private void fit() {
    form.layout(true, true);
    scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
