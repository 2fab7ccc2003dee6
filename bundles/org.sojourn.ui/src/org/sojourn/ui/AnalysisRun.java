package org.sojourn.ui;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sojourn.core.Findings;
import org.sojourn.core.Plugins;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.result.Result;
import org.sojourn.core.run.RunSettings;
import org.sojourn.diagram.Overlay;
import org.sojourn.model.Run;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.Provenance;
import org.sojourn.ui.internal.state.Outcomes;
import org.sojourn.ui.internal.state.RunChoice;

/** The analysis or the saved run that a user has picked for a study, with its latest result. */
public final class AnalysisRun {
  /** An analysis that ends within this runs again by itself after an edit. */
  private static final Duration QUICK = Duration.ofSeconds(2);

  private final Session session;
  private final Background job = new Background("Analysing");
  private final RunChoice choice;
  private final Outcomes outcomes = new Outcomes();
  private Optional<Outcomes.Outcome> shown = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private Optional<RunSettings> asked = Optional.empty();
  private Outcomes.Owner owner;
  private Overlay overlay = Overlay.NONE;
  private boolean stale = true;
  private boolean quick = true;
  private Instant started = Instant.now();

  AnalysisRun(Session session) {
    this.session = session;
    choice = new RunChoice(session.study());
    owner = owner();
  }

  /** The analyses that apply to the model in front, and the picked one. */
  public List<Analysis> choices() {
    return Analysis.EXTENSIONS.all().stream()
        .filter(each -> each == analysis() || applies(each))
        .toList();
  }

  /** The picked analysis. */
  public Analysis analysis() {
    return choice.analysis();
  }

  /** The picked scenario, or nothing for all. */
  public Optional<String> scenario() {
    return choice.scenario();
  }

  /**
   * The text given for an option. Outside saved runs, analyses that share an option share its text.
   */
  public String text(Option<?> option) {
    return choice.saved().isPresent()
        ? choice.own().map(settings -> settings.text(option)).orElse("")
        : choice.text(option);
  }

  /** The latest result, which may be {@link #isStale}. */
  public Optional<Result> result() {
    return shown.map(Outcomes.Outcome::result);
  }

  /** What the latest result was asked with, of a study in a file of that name. */
  public Optional<Provenance> source(String file) {
    return shown
        .map(outcome -> RunChoice.essential(outcome.settings(), result()))
        .map(
            settings ->
                new Provenance(
                    file,
                    session.study(),
                    settings.analysis(),
                    settings.selection(),
                    settings.arguments()));
  }

  /** Why the latest run gave no result. */
  public Optional<String> failure() {
    return failure;
  }

  /** Whether the study or the options have changed since the result. */
  public boolean isStale() {
    return stale;
  }

  /** Whether it will run again by itself. */
  public boolean isQuick() {
    return quick;
  }

  /** The work in progress. */
  public Background job() {
    return job;
  }

  /** What to paint on diagrams. */
  public Overlay overlay() {
    return stale ? overlay.outdated() : overlay;
  }

  /**
   * What is picked. This is for Sojourn's own pages, which call {@link #follow} after a change to
   * it.
   */
  public RunChoice choice() {
    return choice;
  }

  /** The results that are kept. This too is for Sojourn's own pages. */
  public Outcomes outcomes() {
    return outcomes;
  }

  /** Whose results those of the present choice are. */
  public Outcomes.Owner owner() {
    return new Outcomes.Owner(
        choice.saved(), analysis(), session.model().filter(any -> choice.saved().isEmpty()));
  }

  /** Picks the analysis, and runs it. */
  public void pick(Analysis picked) {
    choice.draft(picked);
    follow();
  }

  /** Picks one scenario or all. */
  public void pickScenario(Optional<String> name) {
    choice.pickScenario(name);
    follow();
  }

  /** Gives an option its text. In a saved run, that is an edit of the study. */
  public void set(Option<?> option, String text) {
    if (choice.saved().isPresent()) {
      // Times make the points idle.
      change(
          settings ->
              (option == Options.TIMES && !text.isBlank()
                      ? settings.with(Options.POINTS, "")
                      : settings)
                  .with(option, text));
    } else {
      choice.set(option, text);
      follow();
    }
  }

  /** Changes the parameters that are overridden, or for a saved run its scenario or its model. */
  public void select(UnaryOperator<Selection> change) {
    if (choice.saved().isPresent()) {
      change(settings -> settings.on(change.apply(settings.selection())));
    } else {
      choice.override(change.apply(choice.own().orElseThrow().selection()).overrides());
      follow();
    }
  }

  private void change(UnaryOperator<RunSettings> change) {
    choice
        .own()
        .ifPresent(
            settings ->
                session.edit(
                    "Change the run",
                    () -> change.apply(settings).storeIn(choice.saved().orElseThrow())));
  }

  /** Catches up with the choice: it shows a result that is kept for it, or else runs it. */
  public void follow() {
    Optional<RunSettings> wanted = choice.effective(session.model());
    boolean moved = !owner().equals(owner);
    if (!moved && wanted.equals(asked)) {
      session.tell(Change.RESULT);
      return;
    }
    if (moved) {
      job.cancel();
      owner = owner();
      quick = true;
      show(outcomes.latest(owner));
    }
    asked = wanted;
    outdate();
    wanted
        .flatMap(settings -> outcomes.answering(settings, session.revision()))
        .ifPresentOrElse(this::take, this::refreshIfQuick);
  }

  /** Runs it now. */
  public void run() {
    asked = choice.effective(session.model());
    owner = owner();
    started = Instant.now();
    Optional<Option<?>> lacking =
        analysis().options().stream()
            .filter(option -> option.required() && text(option).isBlank())
            .findFirst();
    if (asked.isPresent() && lacking.isPresent()) {
      ended(
          Optional.of(
              "Fill in “"
                  + Labels.capitalised(lacking.get().prompt().label())
                  + "” under Options."));
      return;
    }
    Snapshot copy = session.snapshot();
    Optional<Run> saved = choice.saved().map(copy::copyOf);
    Optional<RunSettings> wanted = asked;
    int revision = session.revision();
    job.start(
        progress -> {
          RunSettings settings = wanted.orElseGet(() -> RunSettings.of(saved.orElseThrow()));
          Set<String> presets = RunChoice.presets(settings);
          return new Outcomes.Outcome(
              settings,
              revision,
              copy.original(
                  saved.isPresent()
                      ? settings.run(saved.get(), presets, progress)
                      : settings.run(copy.study(), presets, progress)));
        },
        fresh -> {
          quick = isWithinTime();
          take(fresh);
        },
        cause -> ended(Optional.of(Background.explain(cause))));
    session.tell(Change.RESULT);
  }

  /** Stops it. It then waits to be run by hand. */
  public void cancel() {
    job.cancel();
    quick = false;
    session.tell(Change.RESULT);
  }

  /** Follows a change of the model in front. */
  void restart() {
    if (choice.saved().isEmpty() && !applies(analysis())) {
      choice.draft(RunChoice.overview());
    }
    follow();
  }

  void outdate() {
    quick &= !job.isRunning() || isWithinTime();
    job.cancel();
    stale = true;
    failure = Optional.empty();
    session.tell(Change.RESULT);
  }

  void refreshIfQuick() {
    if (quick && stale && !job.isRunning()) {
      run();
    }
  }

  private void take(Outcomes.Outcome outcome) {
    outcomes.add(owner, outcome);
    show(Optional.of(outcome));
    stale = false;
    tell(Optional.empty());
  }

  private void show(Optional<Outcomes.Outcome> outcome) {
    shown = outcome;
    overlay = result().map(Overlay::of).orElse(Overlay.NONE);
  }

  private boolean applies(Analysis candidate) {
    return !candidate.isPerModel()
        || session
            .model()
            .filter(
                model ->
                    Plugins.spare(
                        candidate, () -> candidate.refusal(model).isEmpty(), false, new Findings()))
            .isPresent();
  }

  private boolean isWithinTime() {
    return Instant.now().isBefore(started.plus(QUICK));
  }

  private void ended(Optional<String> cause) {
    quick = isWithinTime();
    tell(cause);
  }

  private void tell(Optional<String> cause) {
    failure = cause;
    session.tell(Change.RESULT);
    session.tell(Change.FINDINGS);
  }
}
