package org.sojourn.ui.internal.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.export.Pdf;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.advice.Brief;
import org.sojourn.ui.Change;
import org.sojourn.ui.Saving;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.advice.BriefSheet;
import org.sojourn.ui.internal.advice.Consultation;
import org.sojourn.ui.internal.figure.Printing;
import org.sojourn.ui.internal.figure.StudyFile;
import org.sojourn.ui.internal.form.SituationForm;
import org.sojourn.ui.internal.look.Theme;

/**
 * The operator's page: the present situation in words, and the advice for it, which can be printed.
 */
final class AdvicePage implements StudyPage {
  private static final int PROGRESS_PERIOD = 250;

  private record Shown(
      List<Brief> briefs,
      List<Finding> warnings,
      List<String> measures,
      Map<String, String> courses,
      boolean stale) {}

  private final Session session;
  private final StudyAnswer answer;
  private final Consultation consultation;
  private final Runnable tick = this::showStatus;
  private final SituationForm form;
  private final BriefSheet sheet;
  private final Label status;
  private final Button stop;
  private final List<Button> outlets;
  private Shown shown;

  AdvicePage(Composite parent, Session session) {
    this.session = session;
    answer = StudyAnswer.of(session);
    consultation = new Consultation(session, this::show);
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(body);
    form = new SituationForm(body, session);
    sheet = new BriefSheet(body);
    ((GridData) sheet.control().getLayoutData()).verticalSpan = 2;
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(8, 5).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    status = Theme.unstyled(new Label(row, SWT.WRAP));
    status.setForeground(ShapePainter.colour(Ink.WARNING));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(status);
    stop = Widgets.button(row, "Stop", this::stopOrResume);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(stop);
    outlets =
        List.of(
            Widgets.button(row, "Save as PDF…", this::savePdf),
            Widgets.button(
                row,
                "Print…",
                () ->
                    Printing.print(
                        row.getShell(),
                        "Print the advice",
                        consultation.sheets(StudyFile.inFront().origin()))));
    outlets.forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    // A hidden page catches up when it is shown.
    answer.listen(
        body,
        () -> {
          if (body.isVisible()) {
            show();
          }
        });
    body.addListener(SWT.Dispose, event -> consultation.stop());
  }

  @Override
  public void update(Change change) {
    if (change != Change.SELECTION && change != Change.FINDINGS) {
      form.update();
      if (hasDecision()) {
        consultation.update();
      }
      show();
    }
  }

  private boolean hasDecision() {
    return !session.study().getDecisions().isEmpty();
  }

  private void show() {
    if (status.isDisposed() || session.isClosed()) {
      return;
    }
    Shown now =
        hasDecision()
            ? new Shown(
                consultation.briefs(),
                consultation.warnings(),
                measures(),
                courses(),
                consultation.isStale())
            : new Shown(List.of(), List.of(), measures(), courses(), answer.isStale());
    if (!now.equals(shown)) {
      shown = now;
      sheet.show(
          now.stale,
          () -> {
            now.courses.forEach((objective, course) -> sheet.add(objective, List.of(course)));
            sheet.add(
                "This study has no decision",
                hasDecision() || !now.courses.isEmpty()
                    ? List.of()
                    : List.of("To get advice, add a measure and a decision on the page Tables."));
            now.briefs.forEach(sheet::add);
            sheet.add(
                "Warnings",
                now.warnings.stream()
                    .map(finding -> Labels.capitalised(finding.message()))
                    .toList());
            sheet.add("The measures", now.measures);
          });
    }
    showStatus();
  }

  /**
   * For each objective of a process with choices, the best actions on its likeliest course from
   * here.
   */
  private Map<String, String> courses() {
    Map<String, String> courses = new LinkedHashMap<>();
    answer
        .entries()
        .filter(
            entry ->
                entry.quantity().id().equals("best-course")
                    && (!answer.isStale() || !hasDecision()))
        .forEach(
            entry ->
                courses.put(
                    Labels.capitalised(entry.subject().name())
                        + ": the best actions on the likeliest course",
                    entry.value().display()));
    return courses;
  }

  /** Those of an earlier situation are left out, as the advice above them may be fresh. */
  private List<String> measures() {
    return answer.measures().stream()
        .filter(any -> !answer.isStale() || !hasDecision())
        .flatMap(
            measure ->
                answer.value(Names.of(measure), "").stream()
                    .map(
                        value ->
                            (Names.of(measure)
                                        + " = "
                                        + value.display()
                                        + " "
                                        + Objects.requireNonNullElse(measure.getUnit(), ""))
                                    .strip()
                                + (Studies.isBlank(measure.getDescription())
                                    ? ""
                                    : " (" + measure.getDescription() + ")")))
        .toList();
  }

  private void showStatus() {
    if (status.isDisposed()) {
      return;
    }
    boolean running = hasDecision() && consultation.job().isRunning();
    String outdated =
        shown.stale && !(shown.briefs.isEmpty() && shown.measures.isEmpty()) ? "Out of date. " : "";
    String text =
        Widgets.literal(
            outdated
                + (hasDecision() ? consultation.failure() : answer.failure())
                    .orElse(running ? consultation.job().progress() : ""));
    if (!text.equals(status.getText())) {
      status.setText(text);
      status.requestLayout();
    }
    Widgets.show(stop, running || hasDecision() && consultation.isStopped());
    stop.setText(running ? "Stop" : "Go on");
    outlets.forEach(
        button -> button.setEnabled(!running && !shown.stale && !shown.briefs.isEmpty()));
    if (running) {
      status.getDisplay().timerExec(PROGRESS_PERIOD, tick);
    }
  }

  private void stopOrResume() {
    if (consultation.job().isRunning()) {
      consultation.stop();
      showStatus();
    } else {
      consultation.ask();
    }
  }

  private void savePdf() {
    Shell shell = status.getShell();
    List<Picture> sheets = consultation.sheets(StudyFile.inFront().origin());
    Findings warnings = new Findings();
    Saving.ask(shell, "Save the advice", Saving.fileName(sheets.get(0).title()), List.of("pdf"))
        .filter(file -> Saving.write(shell, file, out -> Pdf.write(sheets, out, warnings)))
        .ifPresent(file -> Saving.warn(shell, warnings.list()));
  }
}
