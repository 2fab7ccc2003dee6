package org.sojourn.ui.internal.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.result.Result;
import org.sojourn.core.run.RunSettings;
import org.sojourn.model.Model;
import org.sojourn.model.Run;

/**
 * The last two results of each run that was looked at lately, so that going back to one costs
 * nothing.
 */
public final class Outcomes {
  private static final int MOST_RUNS = 12;

  /**
   * A result with what it answers.
   *
   * @param revision the count of the edits to the study before it
   */
  public record Outcome(RunSettings settings, int revision, Result result) {
    public boolean answers(RunSettings asked, int now) {
      return revision == now && settings.equals(asked);
    }
  }

  /** A saved run, or else the draft of an analysis on a model. */
  public record Owner(Optional<Run> run, Analysis analysis, Optional<Model> model) {}

  private record History(Outcome latest, Optional<Outcome> previous) {}

  private final Map<Owner, History> histories = new LinkedHashMap<>();

  public Optional<Outcome> latest(Owner owner) {
    return Optional.ofNullable(histories.get(owner)).map(History::latest);
  }

  /** The result before the last change to the study or to the options. */
  public Optional<Outcome> previous(Owner owner) {
    return Optional.ofNullable(histories.get(owner)).flatMap(History::previous);
  }

  /** Any kept result for these settings and this revision. */
  public Optional<Outcome> answering(RunSettings settings, int revision) {
    return histories.values().stream()
        .map(History::latest)
        .filter(outcome -> outcome.answers(settings, revision))
        .findFirst();
  }

  public void add(Owner owner, Outcome outcome) {
    Optional<History> before = Optional.ofNullable(histories.remove(owner));
    histories.put(
        owner,
        new History(
            outcome,
            before.flatMap(
                old ->
                    old.latest.answers(outcome.settings, outcome.revision)
                        ? old.previous
                        : Optional.of(old.latest))));
    if (histories.size() > MOST_RUNS) {
      histories.remove(histories.keySet().iterator().next());
    }
  }
}
