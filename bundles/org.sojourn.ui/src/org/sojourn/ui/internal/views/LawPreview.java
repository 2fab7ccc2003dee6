package org.sojourn.ui.internal.views;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.Scenario;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.Chart;
import org.sojourn.ui.Background;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;

/** The density and the mean of a law as it is being typed, or what is wrong with it. */
final class LawPreview {
  private record Reading(String summary, Optional<Chart> chart) {}

  private final Session session;

  private final Background job = new Background("Reading a law");
  private final ChartCanvas canvas;
  private final Label summary;

  LawPreview(Composite form, Session session) {
    this.session = session;

    canvas = new ChartCanvas(form);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, 150).applyTo(canvas);
    summary = new Label(form, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(summary);
    canvas.addListener(SWT.Dispose, event -> job.cancel());
  }

  void show(String text) {
    Study study = session.snapshot().study();
    Optional<String> picked = session.analysis().scenario();
    job.start(
        progress -> read(study, picked, text, progress),
        this::show,
        failure ->
            show(
                new Reading(
                    failure instanceof StudyException known
                        ? Labels.capitalised(
                                known
                                    .findings()
                                    .get(0)
                                    .cause()
                                    .replaceFirst("^in its time '.*?', ", ""))
                            + ". "
                            + known.findings().get(0).mend()
                        : Background.explain(failure),
                    Optional.empty())));
  }

  private static Reading read(
      Study study, Optional<String> picked, String text, Progress progress) {
    Optional<Scenario> scenario =
        picked
            .flatMap(name -> Studies.named(study.getScenarios(), name))
            .or(() -> study.getScenarios().stream().findFirst());
    Timing timing = Evaluation.of(study, scenario, progress).timing(study, "time", text);
    String unit = TimeUnits.symbol(study.getTimeUnit());
    String mean =
        ("Mean " + Value.of(timing.mean()).display() + " " + unit).strip()
            + scenario.map(each -> " in " + Names.of(each)).orElse("");
    return new Reading(
        mean + (timing.law().isPresent() ? "" : "; enough for limits, but not for curves."),
        timing.law().map(law -> Chart.of(law, unit)));
  }

  private void show(Reading reading) {
    summary.setText(Widgets.literal(reading.summary));
    summary.requestLayout();
    canvas.show(reading.chart);
  }
}
