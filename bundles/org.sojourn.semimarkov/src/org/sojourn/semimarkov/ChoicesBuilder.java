package org.sojourn.semimarkov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Race;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Node;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.semimarkov.tuples.InitialDistribution;

/** Evaluates a process, and finds every fault in it on the way. */
final class ChoicesBuilder {
  /** A sum this near 1 differs by binary rounding alone. */
  private static final double ROUNDING = 1e-12;

  /** A sum this near 1 comes of decimals such as 0.3333333, and is scaled with a warning. */
  private static final double SHORT_DECIMALS = 1e-6;

  private final Evaluation evaluation;
  private final SemiMarkovProcess process;
  private final Map<State, Integer> numbers = new HashMap<>();
  private final Map<List<Law>, Race> races = new HashMap<>();
  private final Findings faults = new Findings();

  ChoicesBuilder(Evaluation evaluation, SemiMarkovProcess process) {
    this.evaluation = evaluation;
    this.process = process;
    process.getStates().forEach(state -> numbers.put(state, numbers.size()));
  }

  Choices build() {
    List<State> states = process.getStates();
    if (states.isEmpty()) {
      throw new StudyException(process, "it has no states", "Add some.");
    }
    Map<Node, List<ProcessArc>> leaving =
        process.getArcs().stream()
            .filter(this::joinsStates)
            .collect(Collectors.groupingBy(Arc::getSource));
    List<List<Choices.Action>> actions = new ArrayList<>();
    for (State state : states) {
      evaluation.progress().report("Reading the process", (double) actions.size() / states.size());
      actions.add(actions(state, leaving.getOrDefault(state, List.of())));
    }
    double[] initial = new double[states.size()];
    faults.attempt(() -> start(initial));
    faults.throwIfAnyError();
    return new Choices(process, Collections.unmodifiableMap(numbers), initial, actions);
  }

  private List<Choices.Action> actions(State state, List<ProcessArc> arcs) {
    Map<String, List<ProcessArc>> byAction = new LinkedHashMap<>();
    arcs.forEach(
        arc -> byAction.computeIfAbsent(Studies.action(arc), any -> new ArrayList<>()).add(arc));
    if (byAction.size() > 1 && byAction.containsKey("")) {
      faults.error(
          byAction.get("").get(0),
          "it has no action, while other arcs from " + Names.quote(Names.of(state)) + " have one",
          "Name its action, or clear theirs.");
      return List.of();
    }
    List<Choices.Action> actions = new ArrayList<>(byAction.size());
    byAction.forEach(
        (name, own) ->
            faults.attempt(() -> actions.add(new Choices.Action(name, exits(state, own)))));
    return actions;
  }

  /** Names the action of some arcs in a message, if they have one. */
  private static String ofAction(List<ProcessArc> arcs) {
    String action = Studies.action(arcs.get(0));
    return action.isEmpty() ? "" : " of the action " + Names.quote(action);
  }

  private boolean joinsStates(ProcessArc arc) {
    boolean joins = numbers.containsKey(arc.getSource()) && numbers.containsKey(arc.getTarget());
    if (!joins) {
      faults.error(
          arc,
          "it does not join two states of " + Names.describe(process),
          "Reconnect or delete it.");
    }
    return joins;
  }

  private void start(double[] initial) {
    Optional<Map<State, Double>> chosen =
        evaluation
            .setting(Evaluation.FROM)
            .flatMap(text -> InitialDistribution.find(process, text));
    chosen.ifPresent(
        shares -> shares.forEach((state, share) -> initial[numbers.get(state)] = share));
    for (State state : chosen.isPresent() ? List.<State>of() : Studies.initialStates(process)) {
      initial[numbers.get(state)] =
          Studies.isBlank(state.getInitial())
              ? 1
              : evaluation.probability(state, "initial probability", state.getInitial());
    }
    scaleToOne(initial, process, "its initial probabilities");
  }

  private Exits exits(State state, List<ProcessArc> arcs) {
    Findings own = new Findings();
    List<Timing> timings = new ArrayList<>();
    arcs.forEach(
        arc -> own.attempt(() -> timings.add(evaluation.timing(arc, "time", arc.getTime()))));
    double[] probabilities = new double[arcs.size()];
    boolean racing = arcs.stream().allMatch(arc -> Studies.isBlank(arc.getProbability()));
    if (racing) {
      probabilities[0] = 1;
    } else {
      own.attempt(() -> readProbabilities(state, arcs, probabilities));
    }
    own.throwIfAnyError();
    warnOfRepeats(arcs);
    if (racing && arcs.size() > 1) {
      return race(state, arcs, timings);
    }
    return Exits.of(arcs, probabilities, timings);
  }

  private void readProbabilities(State state, List<ProcessArc> arcs, double[] probabilities) {
    Findings own = new Findings();
    IntStream.range(0, arcs.size())
        .forEach(
            j -> {
              ProcessArc arc = arcs.get(j);
              if (Studies.isBlank(arc.getProbability())) {
                own.error(
                    arc,
                    "it has no probability, while other arcs from "
                        + Names.quote(Names.of(state))
                        + " have one",
                    "Give it one, or clear theirs so that the clocks race.");
              } else {
                own.attempt(
                    () ->
                        probabilities[j] =
                            evaluation.probability(arc, "probability", arc.getProbability()));
              }
            });
    own.throwIfAnyError();
    scaleToOne(probabilities, state, "the probabilities of its arcs" + ofAction(arcs));
  }

  private void scaleToOne(double[] probabilities, Element owner, String what) {
    double sum = Arrays.stream(probabilities).sum();
    if (Math.abs(sum - 1) > ROUNDING) {
      String cause = what + " add up to " + Digits.plain(sum) + ", not 1";
      if (Math.abs(sum - 1) > SHORT_DECIMALS * (1 + 1e-6)) {
        throw new StudyException(
            owner,
            cause,
            (sum < 1 ? "Add the missing " : "Take off ")
                + Digits.trimmed(Math.abs(1 - sum), 9)
                + ", or scale them.");
      }
      evaluation
          .warnings()
          .warning(
              owner, cause + ", and were scaled to 1", "Write fractions such as 1/3 to be exact.");
    }
    Arrays.setAll(probabilities, j -> probabilities[j] / sum);
  }

  private void warnOfRepeats(List<ProcessArc> arcs) {
    Set<Node> targets = new HashSet<>();
    for (ProcessArc arc : arcs) {
      if (!targets.add(arc.getTarget())) {
        evaluation
            .warnings()
            .warning(
                arc,
                "another arc joins the same states, and both count",
                "Delete one if it is a repeat.");
      }
    }
  }

  private Exits race(State state, List<ProcessArc> arcs, List<Timing> timings) {
    if (timings.stream().anyMatch(timing -> timing.law().isEmpty())) {
      throw new StudyException(
          state,
          "its arcs"
              + ofAction(arcs)
              + " have no probabilities and so race, but a mean alone does not tell which wins",
          "Give each arc a probability, or each a law.");
    }
    try {
      Race race =
          races.computeIfAbsent(
              timings.stream().map(timing -> timing.law().orElseThrow()).toList(), Race::new);
      if (race.canTie()) {
        evaluation
            .warnings()
            .warning(
                state,
                "two of its clocks can expire at the same instant, and then share the win equally",
                "Set their times apart if one should win.");
      }
      return new Exits(
          arcs,
          IntStream.range(0, arcs.size()).mapToDouble(race::probability).toArray(),
          timings,
          Optional.of(race),
          race.meanDuration());
    } catch (NumericalException failure) {
      throw new StudyException(
          state, "its race cannot be worked out, as " + failure.getMessage(), "");
    }
  }
}
