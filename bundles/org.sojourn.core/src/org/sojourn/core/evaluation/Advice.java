package org.sojourn.core.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.model.Alternative;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;
import org.sojourn.model.Goal;
import org.sojourn.model.Threshold;
import org.sojourn.model.ThresholdDecision;

/**
 * What a decision advises.
 *
 * @param value the measure, or for a choice the best expected consequence
 * @param rival the advice that is nearest to taking over, if there is any other
 * @param consequences for a choice, the expected consequence of each alternative
 */
public record Advice(
    String text, double value, Optional<Rival> rival, Map<Alternative, Double> consequences) {
  /** Other advice, and how far the value is from making it the advice. */
  public record Rival(String text, double margin) {}

  private record Band(double from, boolean inclusive, String advice) {}

  /** All the advice that a decision can give, once each. */
  public static List<String> texts(Decision decision) {
    return decision instanceof ThresholdDecision rule
        ? Stream.concat(
                Stream.of(rule.getOtherwise()),
                rule.getThresholds().stream().map(Threshold::getAdvice))
            .distinct()
            .toList()
        : Names.all(((ChoiceDecision) decision).getAlternatives());
  }

  /** Makes the decision. */
  public static Advice of(Decision decision, Evaluation evaluation) {
    if (decision.getMeasure() == null) {
      throw new StudyException(decision, "it has no measure", "Pick the measure that decides.");
    }
    return decision instanceof ChoiceDecision choice
        ? choose(choice, evaluation)
        : classify((ThresholdDecision) decision, evaluation);
  }

  private static Advice classify(ThresholdDecision decision, Evaluation evaluation) {
    double value = evaluation.value(decision.getMeasure());
    List<Band> bands =
        new ArrayList<>(List.of(new Band(Double.NEGATIVE_INFINITY, true, decision.getOtherwise())));
    for (Threshold threshold : decision.getThresholds()) {
      bands.add(
          new Band(
              evaluation.number(threshold, "limit", threshold.getLimit()),
              threshold.isInclusive(),
              threshold.getAdvice()));
    }
    bands.sort(Comparator.comparingDouble(Band::from).thenComparing(band -> !band.inclusive));
    int passed =
        (int)
                bands.stream()
                    .filter(band -> value > band.from || band.inclusive && value == band.from)
                    .count()
            - 1;
    List<Rival> rivals = new ArrayList<>();
    if (passed > 0) {
      rivals.add(new Rival(bands.get(passed - 1).advice, value - bands.get(passed).from));
    }
    if (passed + 1 < bands.size()) {
      rivals.add(new Rival(bands.get(passed + 1).advice, bands.get(passed + 1).from - value));
    }
    return new Advice(
        bands.get(passed).advice,
        value,
        rivals.stream().min(Comparator.comparingDouble(Rival::margin)),
        Map.of());
  }

  private static Advice choose(ChoiceDecision decision, Evaluation evaluation) {
    if (decision.getAlternatives().isEmpty()) {
      throw new StudyException(decision, "it has no alternatives", "Add those to choose from.");
    }
    int sign = decision.getGoal() == Goal.MINIMISE ? 1 : -1;
    Map<Alternative, Double> consequences = new LinkedHashMap<>();
    for (Alternative alternative : decision.getAlternatives()) {
      Evaluation chosen = evaluation.with(alternative);
      try {
        double cost =
            Studies.isBlank(alternative.getCost())
                ? 0
                : chosen.number(alternative, "cost", alternative.getCost());
        consequences.put(alternative, chosen.value(decision.getMeasure()) + sign * cost);
      } catch (StudyException failure) {
        throw new StudyException(
            failure.findings().stream()
                .map(finding -> finding.within(Names.describe(alternative)))
                .toList());
      }
    }
    List<Alternative> ranked =
        consequences.keySet().stream()
            .sorted(Comparator.comparingDouble(alternative -> sign * consequences.get(alternative)))
            .toList();
    double best = consequences.get(ranked.get(0));
    Optional<Rival> rival =
        ranked.stream()
            .skip(1)
            .findFirst()
            .map(
                second ->
                    new Rival(
                        second.getName(),
                        consequences.get(second) == best
                            ? 0
                            : Math.abs(consequences.get(second) - best)));
    return new Advice(
        ranked.get(0).getName(), best, rival, Collections.unmodifiableMap(consequences));
  }
}
