package org.sojourn.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.result.Result;
import org.sojourn.core.run.Comparison;
import org.sojourn.core.run.RunSettings;
import org.sojourn.math.Progress;
import org.sojourn.model.Run;
import org.sojourn.model.Scenario;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Background;
import org.sojourn.ui.Session;
import org.sojourn.ui.Snapshot;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.state.Outcomes;
import org.sojourn.ui.internal.state.RunChoice;

/**
 * Compares the session's result with another, in the background, and again whenever either changes.
 */
public final class Comparing {
  /** What the result is compared with. */
  private sealed interface Baseline {}

  /** A result that stays as it is, whatever is edited. */
  private record Kept(Result result) implements Baseline {}

  private record OtherRun(Run run) implements Baseline {}

  private record OtherScenario(Scenario scenario) implements Baseline {}

  /** One side: its name, and a result or else what to run for one. */
  private record Side(String name, Optional<RunSettings> settings, Optional<Result> known) {}

  private record Question(
      Baseline baseline, int revision, List<String> names, List<Optional<RunSettings>> settings) {}

  private final Session session;
  private final Runnable listener;
  private final Background job = new Background("Comparing");
  private Optional<Baseline> baseline = Optional.empty();
  private Optional<Result> result = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private Question asked;

  /** The listener hears when there is something new to show. */
  public Comparing(Session session, Runnable listener) {
    this.session = session;
    this.listener = listener;
  }

  public boolean isOn() {
    return baseline.isPresent();
  }

  /** The latest comparison, which is out of date while the job runs or the session's result is. */
  public Optional<Result> result() {
    return result;
  }

  public Optional<String> failure() {
    return failure;
  }

  public Background job() {
    return job;
  }

  /** Ends the comparison, without telling the listener. */
  public void stop() {
    job.cancel();
    baseline = Optional.empty();
    result = Optional.empty();
    failure = Optional.empty();
    asked = null;
  }

  /** Adds an entry for everything that the result can be compared with. */
  public void fill(IMenuManager menu) {
    AnalysisRun run = session.analysis();
    Optional<Outcomes.Outcome> before =
        run.isStale() ? run.outcomes().latest(run.owner()) : run.outcomes().previous(run.owner());
    add(
        menu,
        "With the result &before the last change",
        before.map(outcome -> new Kept(outcome.result())));
    add(
        menu,
        "&Keep this result, and compare what follows with it",
        run.result().filter(any -> !run.isStale()).map(Kept::new));
    menu.add(new Separator());
    session.study().getRuns().stream()
        .filter(other -> !run.choice().saved().equals(Optional.of(other)))
        .forEach(
            other ->
                add(
                    menu,
                    "With the run " + Widgets.literal(Labels.shortened(Names.of(other))),
                    Optional.of(new OtherRun(other))));
    menu.add(new Separator());
    session.study().getScenarios().stream()
        .filter(other -> !Names.of(other).equals(ownScenario()))
        .forEach(
            other ->
                add(
                    menu,
                    "Scenario "
                        + Widgets.literal(
                            Labels.shortened(ownScenario())
                                + " with "
                                + Labels.shortened(Names.of(other))),
                    Optional.of(new OtherScenario(other))));
    menu.add(new Separator());
    menu.add(
        Widgets.when(
            isOn(),
            Widgets.action(
                "&Stop comparing",
                "",
                () -> {
                  stop();
                  listener.run();
                })));
  }

  private void add(IMenuManager menu, String text, Optional<? extends Baseline> with) {
    menu.add(
        Widgets.when(
            with.isPresent(),
            Widgets.action(
                text + "\t",
                "",
                () -> {
                  stop();
                  baseline = Optional.of(with.orElseThrow());
                  listener.run();
                })));
  }

  private String ownScenario() {
    return session
        .analysis()
        .choice()
        .effective(session.model())
        .flatMap(settings -> settings.selection().scenario())
        .or(() -> Names.all(session.study().getScenarios()).stream().findFirst())
        .orElse("");
  }

  /** Starts the comparison anew, if the session's result is fresh and anything has changed. */
  public void update() {
    AnalysisRun run = session.analysis();
    if (baseline
        .filter(
            with ->
                with instanceof OtherRun other && other.run.eContainer() == null
                    || with instanceof OtherScenario gone && gone.scenario.eContainer() == null)
        .isPresent()) {
      stop();
    }
    if (baseline.isEmpty() || run.isStale()) {
      job.cancel();
      asked = null;
      return;
    }
    List<Side> sides;
    try {
      sides = sides(baseline.get(), run.outcomes().latest(run.owner()).orElseThrow().settings());
    } catch (StudyException unreadable) {
      result = Optional.empty();
      failure = Optional.of(Background.explain(unreadable));
      return;
    }
    Question now =
        new Question(
            baseline.get(),
            session.revision(),
            sides.stream().map(Side::name).toList(),
            sides.stream().map(Side::settings).toList());
    if (!now.equals(asked)) {
      asked = now;
      Snapshot copy = session.snapshot();
      job.start(
          progress ->
              Comparison.of(
                  answer(sides.get(0), copy, progress), answer(sides.get(1), copy, progress)),
          done -> end(Optional.of(done), Optional.empty()),
          cause -> end(Optional.empty(), Optional.of(Background.explain(cause))));
    }
  }

  private List<Side> sides(Baseline with, RunSettings own) {
    RunChoice choice = session.analysis().choice();
    if (with instanceof OtherScenario other) {
      return Stream.of(ownScenario(), Names.of(other.scenario))
          .map(name -> side(name, own.inScenario(Optional.of(name))))
          .toList();
    }
    if (with instanceof OtherRun other) {
      return List.of(
          side(choice.saved().map(Names::of).orElse(own.analysis().title()), own),
          side(Names.of(other.run), choice.completed(RunSettings.of(other.run))));
    }
    return List.of(
        new Side("before", Optional.empty(), Optional.of(((Kept) with).result)), side("now", own));
  }

  private Side side(String name, RunSettings settings) {
    return new Side(
        name,
        Optional.of(settings),
        session
            .analysis()
            .outcomes()
            .answering(settings, session.revision())
            .map(Outcomes.Outcome::result));
  }

  private static Comparison.Side answer(Side side, Snapshot copy, Progress progress) {
    return new Comparison.Side(
        side.name,
        side.known.orElseGet(
            () ->
                copy.original(
                    side.settings
                        .orElseThrow()
                        .run(
                            copy.study(),
                            RunChoice.presets(side.settings.orElseThrow()),
                            progress))));
  }

  private void end(Optional<Result> done, Optional<String> cause) {
    result = done;
    failure = cause;
    listener.run();
  }
}
