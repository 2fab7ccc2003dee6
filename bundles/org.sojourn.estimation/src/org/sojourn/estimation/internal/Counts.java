package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** The counting estimator: p_ij = n_ij / n_i and sample means, from complete stays only. */
final class Counts {
  private static final Quantity TRANSITIONS = Quantity.of("transitions", "Transitions");
  private static final Quantity PROBABILITY =
      Quantity.of("transition-probability", "Transition probability");
  private static final Quantity COMPLETE = Quantity.of("complete", "Complete stays");
  private static final Quantity CENSORED = Quantity.of("censored", "Censored stays");

  private final EventLog log;
  private final double confidence;
  private final Findings warnings;
  private final SemiMarkovProcess process = StudyFactory.eINSTANCE.createSemiMarkovProcess();
  private final Map<String, State> states = new TreeMap<>();
  private final List<Entry> stateEntries = new ArrayList<>();
  private final List<Entry> arcEntries = new ArrayList<>();

  Counts(EventLog log, double confidence, Findings warnings) {
    this.log = log;
    this.confidence = confidence;
    this.warnings = warnings;
  }

  Estimator.Estimate estimate(String name) {
    if (log.stays().stream().allMatch(stay -> stay.next().isEmpty())) {
      throw StudyException.at(
          0,
          "the log holds no complete stay, as no unit is seen to enter and leave a state",
          "Check the columns. " + log.reading());
    }
    Stream.concat(log.firstStates().stream(), log.stays().stream().map(Stay::state))
        .forEach(state -> states.computeIfAbsent(state, Counts::state));
    process.getStates().addAll(states.values());
    log.firstStates().stream()
        .collect(Collectors.groupingBy(states::get, Collectors.counting()))
        .forEach((state, count) -> state.setInitial(fraction(count, log.firstStates().size())));
    Map<String, List<Stay>> byState =
        log.stays().stream().collect(Collectors.groupingBy(Stay::state));
    states
        .values()
        .forEach(state -> count(state, byState.getOrDefault(state.getName(), List.of())));

    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(name);
    study.setDescription(
        "Estimated by counting, from "
            + log.firstStates().size()
            + " units. Arcs give mean times only.");
    study.setTimeUnit(log.timeUnit());
    study.getModels().add(process);
    process.setName(name);
    String level = Digits.plain(100 * confidence) + "% ";
    return new Estimator.Estimate(
        study,
        List.of(
            Table.bySubject(
                "Holding times",
                "State",
                stateEntries,
                log.reading(),
                "Means are of complete stays only, with "
                    + level
                    + "Student intervals. Each unit's last stay is censored."),
            Table.bySubject(
                "Transitions",
                "Arc",
                arcEntries,
                "Probabilities have " + level + "Wilson intervals.")));
  }

  private static State state(String name) {
    State state = StudyFactory.eINSTANCE.createState();
    state.setName(name);
    return state;
  }

  private void count(State state, List<Stay> stays) {
    List<Stay> complete = stays.stream().filter(stay -> stay.next().isPresent()).toList();
    Subject subject = Subject.of(state);
    stateEntries.add(Entry.of(COMPLETE, subject, Value.of(complete.size())));
    stateEntries.add(Entry.of(CENSORED, subject, Value.of(stays.size() - complete.size())));
    if (complete.isEmpty()) {
      warnings.warning(
          state,
          "no stay in it is complete, so the model never leaves it",
          "If it does not absorb, give it an arc by hand or use a longer log.");
      return;
    }
    if (complete.size() == 1) {
      warnings.warning(
          state,
          "only one stay in it is complete, so its mean has no interval",
          "Use a longer log.");
    }
    if (stays.size() >= 2 * complete.size() && stays.size() > 2) {
      warnings.warning(
          state,
          (stays.size() - complete.size())
              + " of its "
              + stays.size()
              + " stays are censored, and leaving them out may make its mean too short",
          "Use a longer log.");
    }
    stateEntries.add(
        Entry.of(
            Quantity.of("mean-holding-time", "Mean holding time")
                .in(TimeUnits.symbol(log.timeUnit())),
            subject,
            student(complete)));
    complete.stream()
        .collect(
            Collectors.groupingBy(
                stay -> stay.next().orElseThrow(), TreeMap::new, Collectors.toList()))
        .forEach(
            (next, taken) -> {
              ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
              arc.setSource(state);
              arc.setTarget(states.get(next));
              arc.setProbability(fraction(taken.size(), complete.size()));
              arc.setTime(Digits.exact(mean(taken)));
              process.getArcs().add(arc);
              arcEntries.add(Entry.of(TRANSITIONS, Subject.of(arc), Value.of(taken.size())));
              arcEntries.add(
                  Entry.of(PROBABILITY, Subject.of(arc), wilson(taken.size(), complete.size())));
            });
  }

  /** As a quotient, which is exact and shows the counts. */
  private static String fraction(long part, long whole) {
    return part == whole ? "1" : part + "/" + whole;
  }

  private static double mean(List<Stay> stays) {
    return stays.stream().mapToDouble(Stay::duration).average().orElseThrow();
  }

  private Value student(List<Stay> stays) {
    int n = stays.size();
    double mean = mean(stays);
    if (n == 1) {
      return Value.of(mean);
    }
    double variance =
        stays.stream().mapToDouble(stay -> Math.pow(stay.duration() - mean, 2)).sum() / (n - 1);
    double half =
        TDistribution.of(n - 1).inverseSurvivalProbability((1 - confidence) / 2)
            * Math.sqrt(variance / n);
    return new Value.Numeric(mean, mean - half, mean + half);
  }

  private Value wilson(double count, double n) {
    double z = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - confidence) / 2);
    double centre = (count + z * z / 2) / (n + z * z);
    double half = z * Math.sqrt(count * (n - count) / n + z * z / 4) / (n + z * z);
    return new Value.Numeric(count / n, centre - half, count == n ? 1 : centre + half);
  }
}
