package org.sojourn.ui.internal.wizard;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Option;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.form.OptionField;

/** Shows the start of the log with the role of each column, and all other options. */
final class ColumnsPage extends WizardPage {
  private static final int FIELDS_IN_ROW = 4;
  private static final List<String> COMMON =
      List.of("method", "law", "time-unit", "shape", "gap-state", "filter", "map", "zone");
  private static final List<String> OF_PANEL = List.of("arcs", "exact-entry");

  /** These may take several columns, which the lists under the headings cannot say. */
  private static final List<String> OF_TUPLES = List.of("unit", "state", "next");

  private final LogImport work;
  private final Map<Option<?>, OptionField> fields = new HashMap<>();
  private RoleTable table;
  private Composite form;
  private Button more;
  private List<Option<?>> offered = List.of();

  ColumnsPage(LogImport work) {
    super("columns", Widgets.literal(work.title()), null);
    this.work = work;
    setDescription(
        "Check the role under each heading. Rest the mouse on a field to see what it does.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(20, 10).applyTo(page);
    table = new RoleTable(page, work, this::refresh);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(400, 120)
        .applyTo(table.control());
    form = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * FIELDS_IN_ROW).spacing(8, 4).applyTo(form);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(form);
    more = new Button(page, SWT.CHECK);
    more.setText("Show &all options");
    more.addListener(
        SWT.Selection,
        event -> {
          fillForm();
          refresh();
        });
    work.session()
        .ifPresent(
            session -> {
              Button update = new Button(page, SWT.CHECK);
              update.setText(
                  Widgets.literal(
                      "Update "
                          + Names.describe(session.model().orElseThrow())
                          + " of the open study, and keep its layout, measures and decisions"));
              update.setSelection(work.isUpdating());
              update.addListener(
                  SWT.Selection,
                  event -> {
                    work.setUpdating(update.getSelection());
                    refresh();
                  });
            });
    setControl(page);
    fillForm();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      // The other page cancels its work as it is hidden, which is after this one is shown.
      getControl().getDisplay().asyncExec(this::refresh);
    }
  }

  private boolean isOffered(Option<?> option) {
    String name = option.name();
    if (option.hint().equals(Option.COLUMN)) {
      return more.getSelection() && OF_TUPLES.contains(name);
    }
    boolean given = !work.text(name).isEmpty() && !name.equals("ignore");
    if (OF_PANEL.contains(name)) {
      return given || work.text("method").equals("panel");
    }
    return more.getSelection() || given || COMMON.contains(name);
  }

  private void fillForm() {
    List<Option<?>> wanted =
        work.options().stream()
            .filter(this::isOffered)
            .sorted(
                Comparator.comparingInt(
                    option ->
                        COMMON.contains(option.name())
                            ? COMMON.indexOf(option.name())
                            : COMMON.size() + (OF_PANEL.contains(option.name()) ? 0 : 1)))
            .toList();
    if (wanted.equals(offered)) {
      return;
    }
    offered = wanted;
    fields.clear();
    Widgets.clear(form);
    for (Option<?> option : wanted) {
      fields.put(
          option,
          new OptionField(
              form,
              option,
              List.of(),
              work.text(option.name()),
              text -> {
                work.set(option.name(), text);
                refresh();
              }));
    }
    form.requestLayout();
  }

  private void refresh() {
    if (!getControl().isDisposed() && isCurrentPage()) {
      work.preview(this::show, cause -> setErrorMessage(Widgets.literal(cause)));
    }
  }

  private void show(LogImport.Preview preview) {
    setErrorMessage(null);
    setMessage(
        preview.warnings().stream()
            .findFirst()
            .map(warning -> Widgets.literal(Labels.capitalised(warning.message())))
            .orElse(null),
        WARNING);
    ColumnRoles roles = new ColumnRoles(work, preview);
    table.show(roles.rows(), roles);
    fillForm();
    fields.forEach(
        (option, field) -> {
          String text = work.text(option.name());
          field.show(
              text.isEmpty()
                  ? preview
                      .guesses()
                      .getOrDefault(
                          option.name(),
                          option.choices().isEmpty() ? "" : option.fallback().orElse(""))
                  : text);
        });
  }
}
