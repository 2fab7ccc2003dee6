package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.sojourn.core.Starts;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.model.SemiMarkovProcess;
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

  private record Shown(Session session, Analysis analysis, List<String> starts) {}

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
    Shown wanted =
        new Shown(
            session.get(),
            run.analysis(),
            session.get().model().orElse(null) instanceof SemiMarkovProcess process
                ? Starts.choices(process)
                : List.of());
    if (!wanted.equals(shown)) {
      shown = wanted;
      analyses.setToolTipText(run.analysis().description());
      Arrays.stream(row.getChildren()).skip(2).forEach(Control::dispose);
      run.analysis().options().stream()
          .filter(
              option ->
                  !shown.starts.isEmpty() || option != Options.FROM && option != Options.ELAPSED)
          .forEach(option -> add(option, run));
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
    // In a cell of their own, a label and its control wrap together.
    Composite cell = new Composite(row, SWT.NONE);
    RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(6).applyTo(cell);
    Label label = new Label(cell, SWT.NONE);
    label.setText(" " + Labels.capitalised(option.name().replace('-', ' ')));
    Control control =
        option == Options.FROM
            ? start(cell, run)
            : option.choices().isEmpty() ? text(cell, option, run) : choice(cell, option, run);
    control.setToolTipText(Widgets.literal(option.description()));
  }

  /** The states and tuples to pick from, and room to type a distribution. */
  private Control start(Composite cell, AnalysisRun run) {
    Combo combo = new Combo(cell, SWT.DROP_DOWN);
    combo.setLayoutData(new RowData(130, SWT.DEFAULT));
    combo.setItems(Stream.concat(Stream.of(""), shown.starts.stream()).toArray(String[]::new));
    combo.setText(run.text(Options.FROM));
    commitOnChange(combo, () -> run.set(Options.FROM, combo.getText()));
    return combo;
  }

  private static Control choice(Composite cell, Option<?> option, AnalysisRun run) {
    Combo combo = new Combo(cell, SWT.READ_ONLY);
    fill(
        combo,
        Stream.concat(Stream.of(""), option.choices().stream()).toList(),
        run.text(option).isEmpty() ? option.fallback().orElse("") : run.text(option));
    combo.addListener(SWT.Selection, event -> run.set(option, combo.getText()));
    return combo;
  }

  private static Control text(Composite cell, Option<?> option, AnalysisRun run) {
    Text text = new Text(cell, SWT.BORDER);
    // A hint of one letter stands for a number.
    text.setLayoutData(new RowData(option.hint().length() == 1 ? 52 : 110, SWT.DEFAULT));
    text.setMessage(
        option
            .fallback()
            .orElse(option.hint().length() == 1 ? "" : option.hint().toLowerCase(Locale.ROOT)));
    text.setText(run.text(option));
    commitOnChange(text, () -> run.set(option, text.getText()));
    return text;
  }

  private static void commitOnChange(Control control, Runnable change) {
    Runnable commit =
        () -> {
          if (!control.isDisposed()) {
            change.run();
          }
        };
    control.addListener(SWT.Modify, event -> control.getDisplay().timerExec(PAUSE, commit));
    IntStream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
        .forEach(type -> control.addListener(type, event -> commit.run()));
  }
}
