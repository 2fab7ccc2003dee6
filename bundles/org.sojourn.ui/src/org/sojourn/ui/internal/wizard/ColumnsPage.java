package org.sojourn.ui.internal.wizard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Sheet;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Columns;
import org.sojourn.ui.internal.form.OptionField;

/** Shows the start of the log, with the guesses at its columns and all other options. */
final class ColumnsPage extends WizardPage {
  private static final int FIELDS_IN_ROW = 5;
  private static final int MOST_COLUMNS = 60;

  private final LogImport work;
  private final Map<Option<?>, OptionField> fields = new HashMap<>();
  private Table table;
  private Composite form;
  private List<String> headings = List.of();

  ColumnsPage(LogImport work) {
    super("columns", Widgets.literal(String.valueOf(work.file().getFileName())), null);
    this.work = work;
    setDescription("Check which columns are read. Rest the mouse on a field to see what it does.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().spacing(6, 10).applyTo(page);
    table = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 160).applyTo(table);
    form = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * FIELDS_IN_ROW).spacing(8, 4).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    work.session()
        .ifPresent(
            session -> {
              Button update = new Button(page, SWT.CHECK);
              update.setText(
                  Widgets.literal(
                      "Update "
                          + Names.describe(session.model().orElseThrow())
                          + " of the open study, and keep its layout, measures and decisions"));
              update.addListener(
                  SWT.Selection,
                  event -> {
                    work.setUpdating(update.getSelection());
                    refresh();
                  });
            });
    setControl(page);
    fillForm();
    refresh();
  }

  private void fillForm() {
    Widgets.clear(form);
    for (Option<?> option : work.options()) {
      fields.put(
          option,
          new OptionField(
              form,
              option,
              option.hint().equals(Option.COLUMN) ? headings : List.of(),
              work.text(option),
              text -> {
                work.set(option, text);
                if (isCurrentPage()) {
                  refresh();
                }
              }));
    }
    form.requestLayout();
  }

  private void refresh() {
    work.preview(this::show, cause -> setErrorMessage(Widgets.literal(cause)));
  }

  private void show(LogImport.Preview preview) {
    setErrorMessage(null);
    setMessage(
        preview.warnings().stream()
            .findFirst()
            .map(warning -> Widgets.literal(Labels.capitalised(warning.message())))
            .orElse(null),
        WARNING);
    Map<String, String> roles = new HashMap<>();
    work.options().stream()
        .filter(
            option ->
                option.hint().equals(Option.COLUMN) && preview.guesses().containsKey(option.name()))
        .forEach(
            option ->
                Arrays.stream(preview.guesses().get(option.name()).split(","))
                    .forEach(column -> roles.put(column, option.name())));
    List<Sheet.Row> rows = preview.head().rows();
    Sheet.Row header =
        rows.stream()
            .max(
                Comparator.<Sheet.Row>comparingLong(
                        row -> row.cells().stream().filter(roles::containsKey).count())
                    .thenComparingInt(row -> row.cells().size()))
            .orElse(new Sheet.Row(0, List.of()));
    fillTable(
        header.cells().stream()
            .limit(MOST_COLUMNS)
            .map(cell -> roles.containsKey(cell) ? cell + "  →  " + roles.get(cell) : cell)
            .toList(),
        rows.stream().filter(row -> row.line() > header.line()).toList());
    if (!header.cells().equals(headings)) {
      headings = header.cells();
      fillForm();
    }
    fields.forEach(
        (option, field) -> {
          if (work.text(option).isEmpty()
              && (option.hint().equals(Option.COLUMN)
                  || preview.guesses().containsKey(option.name()))) {
            field.show(preview.guesses().getOrDefault(option.name(), ""));
          }
        });
  }

  private void fillTable(List<String> heads, List<Sheet.Row> rows) {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    heads.forEach(head -> new TableColumn(table, SWT.LEFT).setText(Widgets.literal(head)));
    List<List<String>> cells =
        rows.stream()
            .map(row -> IntStream.range(0, heads.size()).mapToObj(row::cell).toList())
            .toList();
    cells.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    Columns.fit(table, heads, cells);
  }
}
