package org.sojourn.ui.internal.advice;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.result.Result;
import org.sojourn.core.run.RunSettings;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.model.Ranking;
import org.sojourn.model.Study;
import org.sojourn.model.ThresholdDecision;
import org.sojourn.report.advice.AdviceSheets;
import org.sojourn.report.advice.Brief;
import org.sojourn.report.advice.Situation;
import org.sojourn.ui.Background;
import org.sojourn.ui.Session;

/**
 * Works out the advice for the present situation in two goes. The first gives the advice itself,
 * and the second, which takes longer, how sure it is and what would turn it.
 */
public final class Consultation {
  private static final int PAUSE = 200;
  private static final Map<String, String> ADVICE_ALONE = Map.of("samples", "0", "factor", "1");

  private record Question(int revision, RunSettings settings) {}

  private final Session session;
  private final Runnable listener;
  private final Background job = new Background("Advising");
  private final Runnable afterPause = this::ask;
  private Question asked;
  private Study study;
  private List<Brief> briefs = List.of();
  private List<Finding> warnings = List.of();
  private Optional<String> failure = Optional.empty();
  private boolean stale = true;
  private boolean stopped;

  /** The listener hears when there is something new to show. */
  public Consultation(Session session, Runnable listener) {
    this.session = session;
    this.listener = listener;
  }

  /** Asks anew, if the study or the situation has changed. */
  public void update() {
    RunSettings settings =
        session.analysis().choice().situated(Analysis.withId("advise").orElseThrow());
    Question now =
        new Question(
            session.revision(),
            settings.inScenario(
                settings
                    .selection()
                    .scenario()
                    .or(() -> Names.all(session.study().getScenarios()).stream().findFirst())));
    if (!now.equals(asked)) {
      asked = now;
      job.cancel();
      stale = true;
      stopped = false;
      failure = Optional.empty();
      Display.getCurrent().timerExec(PAUSE, afterPause);
      listener.run();
    }
  }

  public List<Brief> briefs() {
    return briefs;
  }

  public List<Finding> warnings() {
    return warnings;
  }

  public Optional<String> failure() {
    return failure;
  }

  /** Whether the briefs are of an earlier study or situation. */
  public boolean isStale() {
    return stale;
  }

  public Background job() {
    return job;
  }

  /** Gives up whatever is still being worked out. */
  public void stop() {
    Display.getCurrent().timerExec(-1, afterPause);
    job.cancel();
    stopped = true;
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Starts again, after it was stopped. */
  public void ask() {
    if (session.isClosed()) {
      return;
    }
    stopped = false;
    Study copy = session.snapshot().study();
    RunSettings settings = asked.settings;
    boolean ranked =
        copy.getDecisions().stream()
            .anyMatch(
                decision ->
                    decision instanceof ThresholdDecision rule
                        && rule.getRanking() != Ranking.NONE);
    Map<String, String> texts = new HashMap<>(settings.arguments().texts());
    texts.putAll(ADVICE_ALONE);
    RunSettings quick =
        new RunSettings(settings.analysis(), settings.selection(), new Arguments(texts));
    // The situation is the same for every study, so a part of it that has no effect is no slip.
    Set<String> presets = texts.keySet();
    job.start(
        progress ->
            (ranked ? quick.inScenario(Optional.empty()) : quick).run(copy, presets, progress),
        first -> {
          job.start(
              progress -> settings.run(copy, presets, progress),
              second -> show(copy, second, first),
              this::fail);
          show(copy, first, first);
        },
        this::fail);
    listener.run();
  }

  /** One sheet for each decision. */
  public List<Picture> sheets(String origin) {
    RunSettings settings = asked.settings;
    return AdviceSheets.of(
        study,
        briefs,
        Situation.of(study, settings.selection(), settings.arguments()),
        warnings,
        origin);
  }

  private void show(Study of, Result own, Result ofAllScenarios) {
    study = of;
    briefs =
        Brief.of(
            Stream.concat(own.tables().stream(), ofAllScenarios.tables().stream()).toList(),
            asked.settings.selection().scenario().orElse(""));
    warnings = own.findings();
    stale = false;
    listener.run();
  }

  /** Advice for another situation must not stay on the page. */
  private void fail(Throwable cause) {
    failure = Optional.of(Background.explain(cause));
    briefs = stale ? List.of() : briefs;
    warnings = stale ? List.of() : warnings;
    listener.run();
  }
}
