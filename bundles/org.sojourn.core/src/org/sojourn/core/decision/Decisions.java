package org.sojourn.core.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Ruling;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.model.Ranking;
import org.sojourn.model.Study;
import org.sojourn.model.ThresholdDecision;

/** The tables that state a study's advice. */
public final class Decisions {
  private static final Quantity ADVICE = Quantity.of("decision", "Advice");
  private static final Quantity VALUE = Quantity.of("decision-value", "Value");
  private static final Quantity MARGIN = Quantity.of("decision-margin", "Margin");
  private static final Quantity RIVAL = Quantity.of("decision-rival", "Next advice");
  private static final Quantity CANDIDATES = Quantity.of("decision-candidates", "Candidates");
  private static final Quantity CONSEQUENCE =
      Quantity.of("expected-consequence", "Expected consequence");
  private static final Quantity RANK = Quantity.of("scenario-rank", "Rank");

  private Decisions() {}

  /** The advice with its value and its margin, and then the alternatives of a choice. */
  public static List<Table> tables(Decision decision, Ruling advice, Evaluation evaluation) {
    Subject subject = new Subject(Names.of(decision), "", List.of(decision));
    Measure measure = decision.getMeasure();
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                Entry.of(ADVICE, Subject.of(decision), Value.of(advice.text())),
                Entry.of(VALUE.in(measure.getUnit()), subject, advice.value())));
    advice
        .rival()
        .ifPresent(
            rival -> {
              entries.add(Entry.of(MARGIN.in(measure.getUnit()), subject, rival.margin()));
              entries.add(Entry.of(RIVAL, subject, Value.of(rival.text())));
            });
    if (!advice.isDecided()) {
      entries.add(
          Entry.of(CANDIDATES, subject, Value.of(String.join(" or ", advice.candidates()))));
      warnUndecided(decision, advice, evaluation);
    }
    String value =
        decision instanceof ChoiceDecision
            ? "the best " + measure.getName() + " with its fixed cost"
            : measure.getName();
    Table table =
        Table.byQuantity(
            AdviceTable.DECISION.title(decision),
            entries,
            "The value is " + value + ". The margin is how far it is from the next advice.");
    List<Entry> consequences =
        advice.consequences().entrySet().stream()
            .map(
                each ->
                    Entry.of(
                        CONSEQUENCE.in(measure.getUnit()),
                        Subject.of(each.getKey())
                            .called(decision.getName() + "/" + each.getKey().getName()),
                        each.getValue()))
            .toList();
    return consequences.isEmpty()
        ? List.of(table)
        : List.of(
            table,
            Table.bySubject(AdviceTable.ALTERNATIVES.title(decision), "Alternative", consequences));
  }

  private static void warnUndecided(Decision decision, Ruling ruling, Evaluation evaluation) {
    String error = ruling.isStatistical() ? "the error of the simulation" : "the numerical error";
    evaluation
        .warnings()
        .warning(
            decision,
            "it is undecided between "
                + ruling.candidates().stream()
                    .map(Names::quote)
                    .collect(Collectors.joining(" and "))
                + (decision instanceof ChoiceDecision
                    ? ", whose consequences tie within " + error
                    : ", as "
                        + Names.quote(decision.getMeasure().getName())
                        + " lies within "
                        + error
                        + " of a threshold"),
            ruling.isStatistical()
                ? "More --runs may tell them apart, or decide on other grounds."
                : "Decide on other grounds.");
  }

  /** The tables, with a ranking of the scenarios after each decision that asks for one. */
  public static List<Table> withRankings(Study study, List<Table> tables) {
    List<Table> all = new ArrayList<>();
    for (Table table : tables) {
      all.add(table);
      for (Decision decision : study.getDecisions()) {
        if (decision instanceof ThresholdDecision rule
            && rule.getRanking() != Ranking.NONE
            && table.title().equals(AdviceTable.DECISION.title(decision))) {
          ranking(study, rule, table).ifPresent(all::add);
        }
      }
    }
    return all;
  }

  private static Optional<Table> ranking(Study study, ThresholdDecision decision, Table table) {
    int sign = decision.getRanking() == Ranking.HIGHEST ? -1 : 1;
    ToDoubleFunction<Entry> badness = entry -> sign * ((Value.Numeric) entry.value()).number();
    List<Entry> values =
        table.entries().stream()
            .filter(entry -> entry.quantity().id().equals(VALUE.id()))
            .sorted(Comparator.comparingDouble(badness))
            .toList();
    Quantity measure =
        Quantity.of("ranked-value", decision.getMeasure().getName())
            .in(decision.getMeasure().getUnit());
    List<Entry> entries = new ArrayList<>();
    for (Entry value : values.size() < 2 ? List.<Entry>of() : values) {
      Subject subject =
          Subject.of(Studies.named(study.getScenarios(), value.scenario()).orElseThrow())
              .called(decision.getName() + "/" + value.scenario());
      entries.add(Entry.of(measure, subject, value.value()));
      entries.add(
          Entry.of(
              RANK,
              subject,
              Value.of(
                  1
                      + values.stream()
                          .filter(other -> sign > 0 ? isBelow(other, value) : isBelow(value, other))
                          .count())));
    }
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(Table.bySubject(AdviceTable.RANKING.title(decision), "Scenario", entries));
  }

  /** Scenarios whose bounds overlap share a rank. */
  private static boolean isBelow(Entry low, Entry high) {
    return ((Value.Numeric) low.value()).most() < ((Value.Numeric) high.value()).least();
  }

  /** The limit from which each advice applies. */
  public static Table thresholds(ThresholdDecision decision, Evaluation evaluation) {
    Quantity limit =
        Quantity.of("threshold", "Limit")
            .in(decision.getMeasure().getUnit())
            .painted(Quantity.Paint.MATRIX);
    return Table.bySubject(
        AdviceTable.THRESHOLDS.title(decision),
        "Advice",
        decision.getThresholds().stream()
            .map(
                threshold ->
                    Entry.of(
                        limit,
                        Subject.of(threshold)
                            .called(decision.getName() + "/" + threshold.getAdvice()),
                        Value.of(evaluation.number(threshold, "limit", threshold.getLimit()))))
            .toList(),
        "Below all limits, the advice is “" + decision.getOtherwise() + "”.");
  }
}
