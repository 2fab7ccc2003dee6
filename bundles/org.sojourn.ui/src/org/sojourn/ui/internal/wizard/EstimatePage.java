package org.sojourn.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Finding;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.results.ResultTabs;

/** Estimates, and shows the numbers, the fits, the realisation and the warnings. */
final class EstimatePage extends WizardPage {
  private static final int PROGRESS_PERIOD = 200;

  private final LogImport work;
  private final Runnable tick = this::showProgress;
  private Optional<LogImport.Outcome> outcome = Optional.empty();
  private ResultTabs tabs;
  private Text warnings;
  private ProgressBar progress;

  EstimatePage(LogImport work) {
    super("estimate", "The estimate", null);
    this.work = work;
  }

  Optional<LogImport.Outcome> outcome() {
    return outcome;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    progress = new ProgressBar(page, SWT.SMOOTH);
    GridDataFactory.fillDefaults().applyTo(progress);
    tabs = new ResultTabs(page, entry -> {});
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(tabs.control());
    warnings = new Text(page, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    warnings.setForeground(ShapePainter.colour(Ink.WARNING));
    GridDataFactory.fillDefaults().hint(400, 90).applyTo(warnings);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    work.job().cancel();
    show(Optional.empty());
    setErrorMessage(null);
    if (visible) {
      setDescription("Reading the log and fitting…");
      work.estimate(found -> show(Optional.of(found)), this::refuse);
      showProgress();
    }
  }

  /** The title area holds two lines only, so the whole cause and its cure go below as well. */
  private void refuse(String cause) {
    setErrorMessage(Widgets.literal(cause));
    warnings.setText(
        cause + "\nAn option such as --status is a role or a field on the page before.");
    Widgets.show(warnings, true);
  }

  private void show(Optional<LogImport.Outcome> next) {
    outcome = next;
    tabs.show(next.map(found -> found.estimate().tables()).orElse(List.of()));
    warnings.setText(next.map(found -> lines(found.warnings())).orElse(""));
    Widgets.show(warnings, !warnings.getText().isEmpty());
    next.ifPresent(
        found -> {
          setDescription(
              found.copy().isPresent()
                  ? "Finish puts these numbers into the open study, as one edit that can be undone."
                  : "Finish opens the model as a new study.");
          getContainer().updateButtons();
        });
  }

  /** The warnings about a file, one on each line. */
  static String lines(List<Finding> warnings) {
    return warnings.stream()
        .map(
            warning ->
                Labels.capitalised(
                    (warning.line() > 0 ? "line " + warning.line() + ": " : "")
                        + warning.message()))
        .collect(Collectors.joining("\n"));
  }

  private void showProgress() {
    if (!progress.isDisposed()) {
      Widgets.show(progress, work.job().isRunning());
      if (work.job().isRunning()) {
        progress.setSelection((int) (100 * work.job().fraction()));
        progress.getDisplay().timerExec(PROGRESS_PERIOD, tick);
      }
    }
  }
}
