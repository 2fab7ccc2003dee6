package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Advice;
import org.sojourn.core.evaluation.Evaluation;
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
final class Decisions {
  private static final Quantity ADVICE = Quantity.of("decision", "Advice");
  private static final Quantity VALUE = Quantity.of("decision-value", "Value");
  private static final Quantity MARGIN = Quantity.of("decision-margin", "Margin");
  private static final Quantity RIVAL = Quantity.of("decision-rival", "Next advice");
  private static final Quantity CONSEQUENCE =
      Quantity.of("expected-consequence", "Expected consequence");
  private static final Quantity RANK = Quantity.of("scenario-rank", "Rank");
  private static final String TITLE = "Decision: ";

  private Decisions() {}

  static List<Table> tables(Decision decision, Evaluation evaluation) {
    Advice advice = Advice.of(decision, evaluation);
    Subject subject = Subject.of(decision);
    Measure measure = decision.getMeasure();
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                Entry.of(ADVICE, subject, Value.of(advice.text())),
                Entry.of(
                    VALUE.in(measure.getUnit()),
                    subject,
                    decision instanceof ThresholdDecision
                        ? evaluation.result(measure)
                        : Value.of(advice.value()))));
    advice
        .rival()
        .ifPresent(
            rival -> {
              entries.add(
                  Entry.of(MARGIN.in(measure.getUnit()), subject, Value.of(rival.margin())));
              entries.add(Entry.of(RIVAL, subject, Value.of(rival.text())));
            });
    String value =
        decision instanceof ChoiceDecision
            ? "the best " + measure.getName() + " with its fixed cost"
            : measure.getName();
    Table table =
        Table.byQuantity(
            TITLE + decision.getName(),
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
                        Value.of(each.getValue())))
            .toList();
    return consequences.isEmpty()
        ? List.of(table)
        : List.of(
            table,
            Table.bySubject("Alternatives: " + decision.getName(), "Alternative", consequences));
  }

  /** The tables, with a ranking of the scenarios after each decision that asks for one. */
  static List<Table> withRankings(Study study, List<Table> tables) {
    List<Table> all = new ArrayList<>();
    for (Table table : tables) {
      all.add(table);
      for (Decision decision : study.getDecisions()) {
        if (decision instanceof ThresholdDecision rule
            && rule.getRanking() != Ranking.NONE
            && table.title().equals(TITLE + decision.getName())) {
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
                          .filter(
                              other -> badness.applyAsDouble(other) < badness.applyAsDouble(value))
                          .count())));
    }
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(Table.bySubject("Ranking: " + decision.getName(), "Scenario", entries));
  }
}
