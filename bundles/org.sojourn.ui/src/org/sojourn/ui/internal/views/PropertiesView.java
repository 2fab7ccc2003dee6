package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sojourn.core.Names;
import org.sojourn.model.Decision;
import org.sojourn.model.Element;
import org.sojourn.model.Reward;
import org.sojourn.model.Run;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.ThresholdDecision;
import org.sojourn.model.Variant;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;

/** A form for the selected elements, made from the metamodel; with none selected, for the model. */
public final class PropertiesView extends SessionView {
  private final List<FieldEditor> editors = new ArrayList<>();
  private final Runnable later = this::follow;
  private final Runnable refit = this::fit;
  private ScrolledComposite scroller;
  private Composite form;
  private Label title;
  private List<Element> elements = List.of();
  private List<EStructuralFeature> fields = List.of();

  @Override
  void create(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 8).spacing(8, 5).applyTo(form);
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  @Override
  void update(Session session, Change change) {
    if (change == Change.STUDY
        && elements.stream().allMatch(each -> EcoreUtil.isAncestor(session.study(), each))) {
      editors.forEach(FieldEditor::refresh);
    }
    if (change != Change.FINDINGS) {
      // Later, as this may be called from within one of the controls that it replaces.
      form.getDisplay().timerExec(1, later);
    }
  }

  /** A form with a refused text stays until that is mended or given up, whatever is selected. */
  private void follow() {
    if (form.isDisposed() || session().isEmpty()) {
      return;
    }
    Session session = session().get();
    List<Element> selected = selected(session);
    if (!selected.equals(elements) || !common(selected).equals(fields)) {
      if (!isRefusing()) {
        List.copyOf(editors).forEach(FieldEditor::commit);
      }
      if (isRefusing()) {
        return;
      }
      rebuild(session, selected);
    }
    Element first = elements.get(0);
    title.setText(
        Widgets.literal(
            elements.size() == 1
                ? Labels.title(first.eClass()) + " " + Labels.name(first)
                : elements.size()
                    + " "
                    + Names.kind(first.eClass())
                    + "s: "
                    + Labels.shortened(
                        elements.stream()
                            .limit(20)
                            .map(Labels::name)
                            .collect(Collectors.joining(", ")))));
    editors.forEach(FieldEditor::refresh);
    fit();
  }

  /** The keys go to the first field of what is selected now. */
  @Override
  public void setFocus() {
    follow();
    super.setFocus();
  }

  private boolean isRefusing() {
    return editors.stream().anyMatch(FieldEditor::isRefusing);
  }

  /** Those of the first one's type, as a band around states takes in their arcs too. */
  private static List<Element> selected(Session session) {
    List<Element> all =
        session.selection().stream()
            .filter(each -> EcoreUtil.isAncestor(session.study(), each))
            .toList();
    return all.isEmpty()
        ? List.of(
            session
                .model()
                .filter(session.study().getModels()::contains)
                .map(Element.class::cast)
                .orElse(session.study()))
        : all.stream().filter(each -> each.eClass() == all.get(0).eClass()).toList();
  }

  /** Several elements cannot share a name, or both ends. */
  private static List<EStructuralFeature> common(List<Element> elements) {
    List<EStructuralFeature> common = new ArrayList<>(Fields.of(elements.get(0)));
    elements.stream().skip(1).forEach(other -> common.retainAll(Fields.of(other)));
    common.removeIf(
        field ->
            elements.size() > 1
                && (field == StudyPackage.Literals.NAMED_ELEMENT__NAME
                    || field.isMany()
                    || field.getEContainingClass() == StudyPackage.Literals.ARC));
    return common;
  }

  private void rebuild(Session session, List<Element> selected) {
    // A new kind of transition has other fields, and the keyboard should stay where it was.
    int focus =
        selected.equals(elements)
            ? List.of(form.getChildren())
                .indexOf(Objects.requireNonNullElse(form.getDisplay().getFocusControl(), form))
            : -1;
    elements = selected;
    fields = common(selected);
    editors.clear();
    Widgets.clear(form);
    title = new Label(form, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(title);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    fields.forEach(
        field -> editors.add(new FieldEditor(form, session, elements, field, this::changed)));
    Element only = elements.get(0);
    if (elements.size() == 1
        && (only instanceof Decision || only instanceof Reward || only instanceof Variant)) {
      link(
          "Edit its "
              + (only instanceof ThresholdDecision
                  ? "thresholds"
                  : only instanceof Decision
                      ? "alternatives"
                      : only instanceof Reward ? "amounts" : "values")
              + " in Tables",
          PageKind.TABLES);
    }
    if (elements.size() == 1 && only instanceof Run) {
      link("Show its options and its result", PageKind.RESULTS);
    }
    scroller.setOrigin(0, 0);
    if (focus >= 0 && focus < form.getChildren().length) {
      form.getChildren()[focus].setFocus();
    }
  }

  private void link(String text, PageKind page) {
    Link link = new Link(form, SWT.WRAP);
    link.setText("<a>" + text + "</a>");
    link.addListener(
        SWT.Selection, event -> StudyPages.turnTo(getSite().getWorkbenchWindow(), page));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(link);
  }

  private void changed() {
    form.getDisplay().timerExec(1, refit);
    if (session().filter(open -> !selected(open).equals(elements)).isPresent()
        && editors.stream().noneMatch(FieldEditor::isPending)) {
      form.getDisplay().timerExec(1, later);
    }
  }

  private void fit() {
    if (form.isDisposed()) {
      return;
    }
    form.layout(true, true);
    scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
