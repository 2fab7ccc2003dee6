package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.model.Arc;
import org.sojourn.model.Node;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** Writes estimates into a process, and leaves its layout and all else as they are. */
final class ProcessUpdate {
  private final SemiMarkovProcess process;
  private final Findings warnings;
  private final boolean grouped;
  private final List<State> states = new ArrayList<>();
  private final Map<Node, List<ProcessArc>> leaving;

  /** Adds the states of the log that the process lacks. */
  ProcessUpdate(SemiMarkovProcess process, Log log, Findings warnings) {
    if (Studies.hasChoices(process)) {
      throw new StudyException(
          process,
          "some of its states offer several actions, and a log does not say which was taken",
          "Estimate a process from the log of each action, and copy its numbers.");
    }
    this.process = process;
    this.warnings = warnings;
    grouped = !log.groups().names().isEmpty();
    leaving =
        process.getArcs().stream()
            .filter(arc -> arc.getSource() != null)
            .collect(Collectors.groupingBy(Arc::getSource));
    Map<String, State> known =
        process.getStates().stream()
            .collect(Collectors.toMap(Names::of, state -> state, (first, second) -> first));
    int units = Arrays.stream(log.starts()).sum();
    for (int number = 0; number < log.states().size(); number++) {
      State state = known.get(log.states().get(number));
      if (state == null) {
        state = StudyFactory.eINSTANCE.createState();
        state.setName(log.states().get(number));
        state.setDescription(log.meanings().get(number).orElse(null));
        state.setInitial(
            known.isEmpty() && log.starts()[number] > 0
                ? CountingEstimate.fraction(log.starts()[number], units)
                : null);
        process.getStates().add(state);
        if (!known.isEmpty()) {
          warnings.warning(
              state,
              "it is in the log but was not in the study, and so is in none of its groups",
              "If it is another name for a state, say so with --map.");
        }
      }
      states.add(state);
    }
    List<State> unseen =
        process.getStates().stream()
            .filter(Predicate.not(new HashSet<>(states)::contains))
            .toList();
    if (!unseen.isEmpty()) {
      warnings.warning(
          process,
          "the log never shows "
              + Names.list(Names.all(unseen))
              + ", whose arcs keep their numbers",
          "If the log has other names for them, say so with --map.");
    }
  }

  /** Says what an estimate from the log will change in the process, apart from numbers. */
  static void announce(SemiMarkovProcess process, Log log, Findings warnings) {
    ProcessUpdate update = new ProcessUpdate(process, log, warnings);
    IntStream.range(0, log.holdingTimes().size())
        .filter(i -> log.holdingTimes().next(i) >= 0)
        .map(log.holdingTimes()::state)
        .distinct()
        .forEach(number -> update.warnOfFormulas(update.state(number)));
  }

  /** The state with that number in the log. */
  State state(int number) {
    return states.get(number);
  }

  boolean hadArcs(int number) {
    return leaving.containsKey(states.get(number));
  }

  /** Whether the state has no arcs so far but one to each of some of these. */
  boolean leadsOnlyTo(int number, List<Integer> targets) {
    List<State> left = new ArrayList<>(targets.stream().map(states::get).toList());
    return leaving.getOrDefault(states.get(number), List.of()).stream()
        .allMatch(arc -> left.remove(arc.getTarget()));
  }

  /** Gives a state's arcs their numbers, and returns those arcs. */
  List<ProcessArc> set(int number, List<EstimatedArc> exits) {
    State state = states.get(number);
    List<ProcessArc> others = new ArrayList<>(leaving.getOrDefault(state, List.of()));
    warnOfFormulas(state);
    List<ProcessArc> arcs = new ArrayList<>();
    for (EstimatedArc exit : exits) {
      State target = states.get(exit.target());
      ProcessArc arc =
          others.stream()
              .filter(old -> old.getTarget() == target)
              .findFirst()
              .orElseGet(() -> connect(state, target));
      others.remove(arc);
      arc.setProbability(exit.probability());
      arc.setTime(exit.time());
      arcs.add(arc);
    }
    boolean racing = exits.get(0).probability() == null;
    for (ProcessArc arc : others) {
      arc.setProbability(racing ? null : "0");
      warnings.warning(
          arc,
          "the log never takes it, so "
              + (racing ? "its clock is left as it was" : "its probability is now 0"),
          "If it is merely rare, use a longer log, or set it by hand.");
    }
    return arcs;
  }

  private void warnOfFormulas(State state) {
    List<ProcessArc> replaced =
        leaving.getOrDefault(state, List.of()).stream()
            .filter(arc -> usesVariables(arc.getProbability()) || usesVariables(arc.getTime()))
            .toList();
    if (!replaced.isEmpty()) {
      warnings.warning(
          state,
          "numbers took the place of formulas on " + Names.list(Names.all(replaced)),
          "Scenarios and alternatives no longer act there, until the parameters are put back in.");
    }
  }

  private ProcessArc connect(State source, State target) {
    ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
    arc.setSource(source);
    arc.setTarget(target);
    process.getArcs().add(arc);
    return arc;
  }

  private boolean usesVariables(String formula) {
    return formula != null
        && Studies.enclosing(process, Study.class).stream()
            .flatMap(study -> Studies.variables(study).stream())
            .filter(
                variable -> !grouped || !ScenarioUpdate.ESTIMATED.equals(variable.getDescription()))
            .anyMatch(variable -> FormulaText.uses(formula, Names.of(variable)));
  }
}
