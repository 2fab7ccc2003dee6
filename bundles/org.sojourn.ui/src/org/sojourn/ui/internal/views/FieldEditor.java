package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;

/** The label and the control for one field of an element. Typing is taken over after a pause. */
final class FieldEditor {
  private static final int PAUSE = 700;
  private static final int MOST_CHOICES = 1000;

  private final Session session;
  private final Element element;
  private final EStructuralFeature field;
  private final Consumer<String> refusals;
  private final Runnable afterPause = this::commit;
  private final Control control;
  private LawPreview preview;
  private boolean typed;

  FieldEditor(
      Composite form,
      Session session,
      Element element,
      EStructuralFeature field,
      Consumer<String> refusals) {
    this.session = session;
    this.element = element;
    this.field = field;
    this.refusals = refusals;
    Label label = new Label(form, SWT.NONE);
    label.setText(Fields.title(field));
    label.setToolTipText(Fields.help(field));
    boolean prose = field == StudyPackage.Literals.ELEMENT__DESCRIPTION;
    GridDataFactory.fillDefaults()
        .align(SWT.BEGINNING, prose || field.isMany() ? SWT.BEGINNING : SWT.CENTER)
        .applyTo(label);
    boolean picked = field instanceof EReference || !Fields.choices(element, field).isEmpty();
    boolean tooMany = Fields.choices(element, field).size() > MOST_CHOICES;
    control =
        picked && !tooMany ? field.isMany() ? checklist(form) : combo(form) : text(form, prose);
    control.setToolTipText(Fields.help(field));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(80, field.isMany() ? 180 : prose ? 54 : SWT.DEFAULT)
        .applyTo(control);
    if (Fields.isLaw(field)) {
      addLawHelp(form, (Text) control);
    }
  }

  private Text text(Composite form, boolean prose) {
    Text text =
        new Text(form, SWT.BORDER | (prose ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
    text.addListener(
        SWT.Modify,
        event -> {
          typed = true;
          // A name that is half typed could be one that formulas use for something else.
          if (field != StudyPackage.Literals.NAMED_ELEMENT__NAME) {
            text.getDisplay().timerExec(PAUSE, afterPause);
          }
        });
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusIn, event -> text.setSelection(0, prose ? 0 : text.getCharCount()));
    text.addListener(SWT.FocusOut, event -> commit());
    // Ctrl may be the start of Save, which should find the typing done.
    text.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.stateMask & SWT.MODIFIER_MASK) == 0 && event.keyCode == SWT.MOD1) {
            commit();
          }
        });
    text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
    return text;
  }

  private Combo combo(Composite form) {
    Combo combo = new Combo(form, SWT.READ_ONLY);
    combo.addListener(SWT.Selection, event -> set(combo.getText()));
    return combo;
  }

  private Table checklist(Composite form) {
    Table table = new Table(form, SWT.CHECK | SWT.BORDER);
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            List<Object> members =
                Arrays.stream(table.getItems())
                    .filter(TableItem::getChecked)
                    .map(TableItem::getData)
                    .toList();
            session.edit("Change " + field.getName(), () -> element.eSet(field, members));
          }
        });
    return table;
  }

  private void addLawHelp(Composite form, Text text) {
    text.setMessage("a law, or a mean");
    new Label(form, SWT.NONE);
    Link laws = new Link(form, SWT.NONE);
    laws.setText("<a>Pick a law…</a>");
    Menu menu =
        Widgets.menu(
                "",
                entries ->
                    LawFamily.EXTENSIONS
                        .all()
                        .forEach(
                            family ->
                                entries.add(
                                    Widgets.action(
                                        family.example(),
                                        "",
                                        () -> {
                                          text.setText(family.example());
                                          text.setFocus();
                                        }))))
            .createContextMenu(laws);
    laws.addListener(SWT.Selection, event -> menu.setVisible(true));
    preview = new LawPreview(form, session);
    text.addListener(SWT.Modify, event -> preview.show(text.getText()));
  }

  /** Takes over what was typed, if anything was. */
  void commit() {
    if (typed && !control.isDisposed()) {
      typed = false;
      set(((Text) control).getText());
    }
  }

  private void set(String text) {
    if (!session.isClosed() && EcoreUtil.isAncestor(session.study(), element)) {
      refusals.accept(
          session
              .edit("Change " + field.getName(), () -> Fields.set(element, field, text))
              .orElse(""));
    }
  }

  /** Shows the present value, unless the user is in the middle of typing another. */
  void refresh() {
    String value = Fields.get(element, field);
    if (control instanceof Text text && !typed) {
      if (!text.getText().strip().equals(value)) {
        text.setText(value);
      }
      typed = false;
      if (preview != null) {
        preview.show(value);
      }
    } else if (control instanceof Combo combo) {
      String[] choices =
          Stream.concat(
                  field instanceof EReference && !(element instanceof Arc)
                      ? Stream.of("")
                      : Stream.empty(),
                  Fields.choices(element, field).stream())
              .toArray(String[]::new);
      if (!Arrays.equals(choices, combo.getItems())) {
        combo.setItems(choices);
      }
      combo.setText(value);
    } else if (control instanceof Table table) {
      List<EObject> candidates = Fields.candidates(element, (EReference) field);
      table.setItemCount(candidates.size());
      for (int i = 0; i < candidates.size(); i++) {
        table.getItem(i).setData(candidates.get(i));
        table.getItem(i).setText(Labels.name(candidates.get(i)));
        table.getItem(i).setChecked(((List<?>) element.eGet(field)).contains(candidates.get(i)));
      }
    }
  }
}
