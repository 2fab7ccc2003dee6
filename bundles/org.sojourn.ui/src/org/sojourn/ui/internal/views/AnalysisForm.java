package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;

/**
 * The choice of analysis and scenario, and a control for each option that the analysis declares.
 */
final class AnalysisForm {
  private static final int PAUSE = 600;
  private static final String ALL = "All scenarios";

  private record Shown(Session session, Analysis analysis) {}

  private final Supplier<Session> session;
  private final Composite row;
  private final Combo analyses;
  private final Combo scenarios;
  private Shown shown;

  AnalysisForm(Composite parent, Supplier<Session> session) {
    this.session = session;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(true).spacing(8).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
    analyses = new Combo(row, SWT.READ_ONLY);
    analyses.addListener(
        SWT.Selection, event -> run().pick(run().choices().get(analyses.getSelectionIndex())));
    scenarios = new Combo(row, SWT.READ_ONLY);
    scenarios.setLayoutData(new RowData());
    scenarios.setToolTipText("The diagram shows the first of the scenarios that are run.");
    scenarios.addListener(
        SWT.Selection,
        event ->
            run()
                .pickScenario(
                    Optional.of(scenarios.getText())
                        .filter(any -> scenarios.getSelectionIndex() > 0)));
  }

  private AnalysisRun run() {
    return session.get().analysis();
  }

  void update() {
    AnalysisRun run = run();
    List<String> names = Names.all(session.get().study().getScenarios());
    fill(analyses, run.choices().stream().map(Analysis::title).toList(), run.analysis().title());
    fill(
        scenarios,
        Stream.concat(Stream.of(ALL), names.stream()).toList(),
        run.scenario().orElse(ALL));
    ((RowData) scenarios.getLayoutData()).exclude = names.isEmpty();
    scenarios.setVisible(!names.isEmpty());
    if (!new Shown(session.get(), run.analysis()).equals(shown)) {
      shown = new Shown(session.get(), run.analysis());
      analyses.setToolTipText(run.analysis().description());
      Arrays.stream(row.getChildren()).skip(2).forEach(Control::dispose);
      run.analysis().options().forEach(option -> add(option, run));
      row.requestLayout();
    }
  }

  private static void fill(Combo combo, List<String> items, String picked) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
      combo.requestLayout();
    }
    combo.select(items.indexOf(picked));
  }

  private void add(Option<?> option, AnalysisRun run) {
    Label label = new Label(row, SWT.NONE);
    label.setText(" " + Labels.capitalised(option.name().replace('-', ' ')));
    Control control = option.choices().isEmpty() ? text(option, run) : choice(option, run);
    control.setToolTipText(Widgets.literal(option.description()));
  }

  private Control choice(Option<?> option, AnalysisRun run) {
    Combo combo = new Combo(row, SWT.READ_ONLY);
    fill(
        combo,
        Stream.concat(Stream.of(""), option.choices().stream()).toList(),
        run.text(option).isEmpty() ? option.fallback().orElse("") : run.text(option));
    combo.addListener(SWT.Selection, event -> run.set(option, combo.getText()));
    return combo;
  }

  private Control text(Option<?> option, AnalysisRun run) {
    Text text = new Text(row, SWT.BORDER);
    text.setLayoutData(new RowData(120, SWT.DEFAULT));
    text.setMessage(option.fallback().orElse(option.hint().toLowerCase(Locale.ROOT)));
    text.setText(run.text(option));
    Runnable commit =
        () -> {
          if (!text.isDisposed()) {
            run.set(option, text.getText());
          }
        };
    text.addListener(SWT.Modify, event -> text.getDisplay().timerExec(PAUSE, commit));
    text.addListener(SWT.DefaultSelection, event -> commit.run());
    text.addListener(SWT.FocusOut, event -> commit.run());
    return text;
  }
}
