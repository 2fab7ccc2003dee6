package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ProgressBar;
import org.sojourn.core.result.Result;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.Run;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Background;
import org.sojourn.ui.Change;
import org.sojourn.ui.Saving;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.form.OptionField;
import org.sojourn.ui.internal.form.RunForm;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.results.Comparing;
import org.sojourn.ui.internal.results.ResultExport;
import org.sojourn.ui.internal.results.ResultTabs;
import org.sojourn.ui.internal.results.RunBar;
import org.sojourn.ui.internal.state.Outcomes;

/**
 * Runs any analysis or saved run, and gives the page to its plots and tables. Its form folds away.
 */
final class ResultsPage implements StudyPage {
  private static final int PROGRESS_PERIOD = 200;
  private static final String OUTDATED =
      "Out of date: the result below is from before the last change. ";

  private final Session session;
  private final Runnable tick = this::showProgress;
  private final Comparing comparing;
  private final RunBar bar;
  private final Button options;
  private final Button run;
  private final ProgressBar progress;
  private final Label status;
  private final RunForm form;
  private final ResultTabs tabs;
  private Optional<Result> shown = Optional.empty();
  private Outcomes.Owner owner;

  ResultsPage(Composite parent, Session session) {
    this.session = session;
    comparing = new Comparing(session, () -> update(Change.RESULT));
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 6, 4, 0)
        .spacing(0, 3)
        .applyTo(body);
    body.addListener(SWT.Dispose, event -> comparing.stop());
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(7)
        .extendedMargins(8, 0, 0, 0)
        .spacing(6, 0)
        .applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    bar =
        new RunBar(
            row,
            session,
            saved -> {
              showForm(!saved);
              showStatus();
            });
    options = new Button(row, SWT.TOGGLE);
    options.setText("Options");
    options.addListener(
        SWT.Selection,
        event -> {
          showForm(options.getSelection());
          showStatus();
        });
    run = Widgets.button(row, "Run", this::runOrCancel);
    GridDataFactory.swtDefaults().hint((int) (76 * Theme.textScale()), SWT.DEFAULT).applyTo(run);
    Widgets.button(row, "Save as a run…", bar::save);
    Menu comparisons = Widgets.menu("", comparing::fill).createContextMenu(row);
    Button compare = new Button(row, SWT.PUSH);
    compare.setText("Compare…");
    compare.addListener(SWT.Selection, event -> Widgets.drop(comparisons, compare));
    progress = new ProgressBar(row, SWT.SMOOTH);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(20, SWT.DEFAULT)
        .applyTo(progress);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(
        Widgets.action("Copy as a command", "command", () -> say(bar.copyCommand(), Ink.QUIET)));
    tools.add(Widgets.action("Copy the table", "copy", this::copy));
    tools.add(Widgets.action("Export the result…", "export", this::export));
    tools.createControl(row);
    status = Theme.unstyled(new Label(body, SWT.WRAP));
    GridDataFactory.fillDefaults().span(2, 1).indent(10, 0).hint(100, SWT.DEFAULT).applyTo(status);
    form = new RunForm(body, session);
    tabs = new ResultTabs(body, session::show);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs.control());
    showForm(false);
  }

  @Override
  public void update(Change change) {
    AnalysisRun analysis = session.analysis();
    if ((change == Change.SELECTION || change == Change.SUBJECT)
        && session.selection().size() == 1
        && session.selection().get(0) instanceof Run selected
        && !analysis.choice().saved().equals(Optional.of(selected))) {
      bar.open(selected);
    }
    if (change == Change.SELECTION || change == Change.FINDINGS) {
      return;
    }
    if (!analysis.owner().equals(owner)) {
      owner = analysis.owner();
      comparing.stop();
      tabs.forget();
      shown = Optional.empty();
      tabs.show(List.of());
    }
    bar.update();
    form.update();
    comparing.update();
    Optional<Result> result = comparing.result().or(analysis::result);
    if (result.orElse(null) != shown.orElse(null)) {
      shown = result;
      tabs.show(result.map(Result::tables).orElse(List.of()));
    }
    tabs.setStale(isStale());
    if (shown.isEmpty() && analysis.failure().isPresent()) {
      showForm(true);
    }
    showStatus();
    // A quick run ends before this, and so nothing flickers.
    run.getDisplay().timerExec(PROGRESS_PERIOD, tick);
    if (running().isEmpty()) {
      showProgress();
    }
  }

  private boolean isStale() {
    return session.analysis().isStale() || comparing.job().isRunning();
  }

  private Optional<Background> running() {
    return Stream.of(session.analysis().job(), comparing.job())
        .filter(Background::isRunning)
        .findFirst();
  }

  private void showForm(boolean open) {
    options.setSelection(open);
    Widgets.show(form.control(), open);
    GridData room = (GridData) tabs.control().getLayoutData();
    room.horizontalSpan = open ? 1 : 2;
  }

  private void showStatus() {
    AnalysisRun analysis = session.analysis();
    String outdated = analysis.isStale() && shown.isPresent() ? OUTDATED : "";
    Optional<String> failure = analysis.failure().or(comparing::failure).map(form::reworded);
    if (failure.isPresent() || analysis.isStale() && !analysis.isQuick() && running().isEmpty()) {
      say(outdated + failure.orElse("Press Run."), Ink.WARNING);
    } else {
      String summary =
          comparing
              .result()
              .map(
                  both ->
                      "Comparing: "
                          + both.title()
                          + ". "
                          + Saving.sentences(
                              both.findings().stream()
                                  .filter(finding -> finding.element() == null)
                                  .toList()))
              .orElseGet(form::summary);
      say(
          summary.isEmpty() || options.getSelection() && !comparing.isOn()
              ? analysis.analysis().description()
              : summary,
          Ink.QUIET);
    }
  }

  private void say(String text, int colour) {
    status.setForeground(ShapePainter.colour(colour));
    if (!status.getText().equals(Widgets.literal(text))) {
      status.setText(Widgets.literal(text));
      status.requestLayout();
    }
  }

  private void showProgress() {
    if (run.isDisposed()) {
      return;
    }
    Optional<Background> job = running();
    run.setText(job.isPresent() ? "Cancel" : "Run");
    progress.setVisible(job.isPresent());
    job.ifPresent(
        going -> {
          progress.setSelection((int) (100 * going.fraction()));
          say(
              (shown.isPresent() && session.analysis().isStale() ? OUTDATED : "")
                  + going.progress(),
              Ink.WARNING);
          run.getDisplay().timerExec(PROGRESS_PERIOD, tick);
        });
  }

  private void runOrCancel() {
    if (run.getText().equals("Run")) {
      Typing.commitAll(OptionField.class);
      session.analysis().run();
    } else if (comparing.job().isRunning()) {
      comparing.stop();
      update(Change.RESULT);
    } else {
      session.analysis().cancel();
    }
  }

  private void copy() {
    shown.ifPresent(any -> tabs.copy());
  }

  private void export() {
    if (shown.isEmpty() || isStale()) {
      MessageDialog.openInformation(
          run.getShell(), "Export the result", "There is no up-to-date result to export.");
    } else {
      ResultExport.ask(run.getShell(), session, shown.get(), comparing.result().isPresent());
    }
  }
}
