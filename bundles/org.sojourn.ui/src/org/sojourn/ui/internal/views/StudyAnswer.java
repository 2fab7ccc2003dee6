package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.run.RunSettings;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Background;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.Snapshot;
import org.sojourn.ui.internal.state.RunChoice;

/**
 * The decisions and measures of a study, kept up to date. They are those of the session's own
 * analysis while that is the overview, and are worked out apart while it is any other.
 */
final class StudyAnswer {
  private static final int PAUSE = 300;
  private static final Map<Session, StudyAnswer> ALL = new HashMap<>();

  private record Question(int revision, RunSettings settings) {}

  private final Session session;
  private final Background job = new Background("Answering");
  private final Runnable afterPause = this::ask;
  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<Result> result = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private Question asked;
  private boolean stale = true;

  private StudyAnswer(Session session) {
    this.session = session;
    session.listen(this::update);
  }

  static StudyAnswer of(Session session) {
    if (!ALL.containsKey(session)) {
      StudyAnswer answer = new StudyAnswer(session);
      ALL.put(session, answer);
      // Beside another editor, the first strip may come after the result.
      if (session.analysis().result().isPresent()) {
        answer.update(Change.RESULT);
      }
      return answer;
    }
    return ALL.get(session);
  }

  void listen(Widget lifetime, Runnable listener) {
    listeners.add(listener);
    lifetime.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  boolean isStale() {
    return stale;
  }

  /** Why there is no answer, if that is known. */
  Optional<String> failure() {
    return failure;
  }

  /**
   * The scenario that the entries are of: the picked one, or else the first. Empty if there is
   * none.
   */
  String scenario() {
    return session
        .analysis()
        .scenario()
        .or(() -> Names.all(session.study().getScenarios()).stream().findFirst())
        .orElse("");
  }

  /** The present state and the figures that the user has given, a phrase each. */
  Stream<String> situation() {
    RunSettings settings = question().settings;
    return Stream.concat(
        Stream.of(settings.text(Options.FROM))
            .filter(state -> !state.isEmpty())
            .map(state -> "from " + state),
        Stream.concat(
            Stream.of(settings.text(Options.POLICY))
                .filter(policy -> !policy.isEmpty())
                .map(policy -> "under " + policy),
            settings.selection().overrides().entrySet().stream()
                .map(each -> each.getKey() + " = " + each.getValue())));
  }

  /** The entries of that scenario that have no time. */
  Stream<Entry> entries() {
    String scenario = scenario();
    return result.stream()
        .flatMap(Result::entries)
        .filter(
            entry ->
                Double.isNaN(entry.time())
                    && (entry.scenario().isEmpty() || entry.scenario().equals(scenario)));
  }

  /** The value in one row, such as the advice of a decision. */
  Optional<Value> value(String row, String subject) {
    return entries()
        .filter(
            entry -> entry.quantity().id().equals(row) && entry.subject().name().equals(subject))
        .map(Entry::value)
        .findFirst();
  }

  /** The measures, with those that a decision rests on first. */
  List<Measure> measures() {
    return Stream.concat(
            session.study().getDecisions().stream()
                .map(Decision::getMeasure)
                .filter(Objects::nonNull),
            session.study().getMeasures().stream())
        .distinct()
        .toList();
  }

  private void update(Change change) {
    AnalysisRun run = session.analysis();
    if (session.isClosed()) {
      ALL.remove(session);
      job.cancel();
    } else if (change == Change.RESULT
        && run.choice().saved().isEmpty()
        && run.analysis().id().equals("analyze")
        && run.text(Options.MEASURE).isBlank()) {
      job.cancel();
      asked = run.isStale() ? null : question();
      end(run.result(), run.failure(), run.isStale());
    } else if (change == Change.RESULT && !question().equals(asked)) {
      job.cancel();
      end(result, Optional.empty(), true);
      Display.getCurrent().timerExec(PAUSE, afterPause);
    }
  }

  private Question question() {
    return new Question(
        session.revision(), session.analysis().choice().situated(RunChoice.overview()));
  }

  private void ask() {
    if (session.isClosed()) {
      return;
    }
    Question now = question();
    asked = now;
    Snapshot copy = session.snapshot();
    job.start(
        progress -> now.settings.run(copy.study(), Set.of(), progress),
        fresh -> end(Optional.of(fresh), Optional.empty(), false),
        cause -> end(result, Optional.of(Background.explain(cause)), true));
  }

  private void end(Optional<Result> latest, Optional<String> cause, boolean outdated) {
    result = latest;
    failure = cause;
    stale = outdated;
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
