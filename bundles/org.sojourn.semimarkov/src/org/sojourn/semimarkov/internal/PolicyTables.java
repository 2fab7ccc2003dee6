package org.sojourn.semimarkov.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Ruling;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.semimarkov.Objective;
import org.sojourn.semimarkov.Policy;

/** The rows of a best policy. */
record PolicyTables(Request request, Policy policy) {
  private static final Quantity ACTION =
      Quantity.of("action", "Best action").painted(Quantity.Paint.POLICY);
  private static final Quantity RUNNER_UP = Quantity.of("runner-up", "Runner-up");
  private static final Quantity CANDIDATES = Quantity.of("action-candidates", "Candidates");
  private static final Quantity COURSE = Quantity.of("best-course", "Likeliest course");
  private static final int LONGEST_COURSE = 16;

  private Quantity quantity() {
    String unit = request.timeUnit();
    return switch (policy.objective().kind()) {
      case AVERAGE ->
          Quantity.of("average-cost", "Average cost").in(unit.isEmpty() ? "" : "per " + unit);
      case TOTAL, DISCOUNTED -> Quantity.of("expected-cost", "Expected cost");
      case TIME -> Quantity.of("mean-time", "Mean time").in(unit);
      case REACH -> Quantity.of("reach-probability", "Probability of reaching it");
    };
  }

  Table fromTheStart() {
    return Table.byQuantity(
        "From the start",
        Stream.concat(
                Stream.of(Entry.of(quantity(), Subject.NONE, policy.value())),
                course(Subject.NONE).stream())
            .toList(),
        "Found by policy iteration.");
  }

  /**
   * The states on the likeliest course, each with its action; none unless the start is one state.
   */
  List<Entry> course(Subject subject) {
    List<State> course = policy.likeliestCourse();
    String text =
        course.stream()
            .limit(LONGEST_COURSE)
            .map(
                state ->
                    Names.of(state)
                        + Optional.of(String.join(" or ", policy.candidates(state)))
                            .filter(action -> !action.isEmpty())
                            .map(action -> " (" + action + ")")
                            .orElse(""))
            .collect(Collectors.joining(" → ", "", course.size() > LONGEST_COURSE ? " → …" : ""));
    return course.isEmpty() ? List.of() : List.of(Entry.of(COURSE, subject, Value.of(text)));
  }

  /** The table of all states. The objective's name goes into its title, unless it is empty. */
  Table byState(String objective) {
    SemiMarkovProcess process = request.model(SemiMarkovProcess.class);
    boolean average = policy.objective().kind() == Objective.Kind.AVERAGE;
    boolean varies =
        !average
            || process.getStates().stream()
                    .map(state -> policy.value(state).display())
                    .distinct()
                    .limit(2)
                    .count()
                > 1;
    Quantity value = quantity().painted(Quantity.Paint.VALUE);
    Quantity margin = Quantity.of("action-margin", "Margin").in(average ? "" : quantity().unit());
    Quantity lasting =
        Quantity.of("average-cost-margin", "Margin of the average").in(quantity().unit());
    List<Entry> entries = new ArrayList<>();
    List<String> ties = new ArrayList<>();
    for (State state : process.getStates()) {
      Subject subject = Subject.of(state);
      List<String> candidates = policy.candidates(state);
      if (!candidates.isEmpty() && !candidates.get(0).isEmpty()) {
        entries.add(
            Entry.of(
                ACTION,
                subject,
                Value.of(candidates.size() > 1 ? Ruling.UNDECIDED : candidates.get(0))));
      }
      if (varies) {
        entries.add(Entry.of(value, subject, policy.value(state)));
      }
      if (candidates.size() > 1) {
        entries.add(Entry.of(CANDIDATES, subject, Value.of(String.join(" or ", candidates))));
        ties.add(Names.of(state) + " (" + String.join(" or ", candidates) + ")");
      } else {
        policy
            .runnerUp(state)
            .ifPresent(
                second ->
                    entries.addAll(
                        List.of(
                            Entry.of(RUNNER_UP, subject, Value.of(second.action())),
                            Entry.of(
                                second.lasting() ? lasting : margin, subject, second.margin()))));
      }
    }
    warn(process, ties);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The margin is what the runner-up loses if it is taken once, and the best actions after that. Found by policy iteration."));
    if (process.getStates().stream()
        .anyMatch(state -> Double.isInfinite(policy.value(state).number()))) {
      notes.add(
          "Only policies that arrive for certain count. Where there is none, the value is infinite and no action is best.");
    }
    return new Table(
        "Best actions" + (objective.isEmpty() ? "" : " by " + objective),
        Table.Layout.BY_SUBJECT,
        "State",
        entries,
        notes);
  }

  private void warn(SemiMarkovProcess process, List<String> ties) {
    Findings warnings = request.evaluation().warnings();
    Objective.Kind kind = policy.objective().kind();
    if (!ties.isEmpty()) {
      warnings.warning(
          process,
          "the best action is undecided in "
              + Names.list(ties)
              + ", as those tie within the numerical error",
          "Decide on other grounds.");
    }
    if (kind != Objective.Kind.TIME
        && kind != Objective.Kind.REACH
        && process.getArcs().stream()
            .allMatch(
                arc -> Studies.isBlank(arc.getCost()) && Studies.isBlank(arc.getCostRate()))) {
      warnings.warning(
          process,
          "none of its arcs has a cost, so every policy costs 0",
          "Give costs, or use the objective time or reach.");
    }
    List<String> ends =
        process.getStates().stream()
            .filter(state -> !kind.isAimed() && policy.action(state).isEmpty())
            .map(Names::of)
            .toList();
    if (!ends.isEmpty()) {
      warnings.warning(
          process,
          "no arc leaves " + Names.list(ends) + ", so being there costs nothing for ever",
          "If it should cost, add a loop with a cost rate. To aim for it, use the objective total.");
    }
  }
}
