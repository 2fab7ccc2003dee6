package org.sojourn.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;
import org.sojourn.model.Goal;
import org.sojourn.model.Study;
import org.sojourn.model.ThresholdDecision;
import org.sojourn.report.advice.Situation;
import org.sojourn.report.page.Page;
import org.sojourn.report.page.Page.Role;

/** The start of a report: the advice, the measures, and what they rest on. */
record Opening(Report.Part part, Page page) {
  /** Whether the table belongs here. */
  static boolean holds(Table table) {
    return isDecision(table) || table.title().equals("Measures");
  }

  private static boolean isDecision(Table table) {
    return table.entries().stream()
            .limit(1)
            .anyMatch(
                entry ->
                    entry.quantity().id().equals("decision") && entry.value() instanceof Value.Word)
        && table.entries().stream()
            .noneMatch(entry -> entry.quantity().paint() == Quantity.Paint.DIFFERENCE);
  }

  void write() {
    List<Table> tables = part.result().tables().stream().filter(Opening::holds).toList();
    tables.stream().filter(Opening::isDecision).forEach(this::advice);
    List<Table> measures = tables.stream().filter(table -> !isDecision(table)).toList();
    for (Table table : measures) {
      page.add(Role.HEADING, table.title());
      page.grid(Grid.of(table), false);
    }
    page.add(Role.HEADING, "What it rests on");
    part.source().ifPresent(this::grounds);
    measures.stream()
        .flatMap(table -> table.notes().stream())
        .forEach(note -> page.add(Role.NOTE, note));
  }

  private void grounds(Provenance from) {
    Study study = from.study();
    long uncertain =
        study.getParameters().stream()
            .filter(parameter -> !Studies.isBlank(parameter.getDistribution()))
            .count();
    page.add(
        Role.PLAIN,
        ("It comes from "
                + Names.list(
                    from.selection().models(study).stream()
                        .map(model -> "the " + Names.describe(model))
                        .toList())
                + ", with the inputs below. "
                + (uncertain == 0 ? "" : "Uncertain parameters are taken at their stated values. ")
                + Situation.of(study, from.selection(), from.arguments()))
            .strip());
    study.getDecisions().forEach(decision -> page.add(Role.PLAIN, rule(decision)));
  }

  private static String rule(Decision decision) {
    String start = "The " + Names.describe(decision);
    String measure = Names.of(decision.getMeasure());
    if (decision instanceof ThresholdDecision rule) {
      return start
          + " advises "
          + rule.getThresholds().stream()
              .map(
                  threshold ->
                      "“"
                          + threshold.getAdvice()
                          + "” if "
                          + measure
                          + (threshold.isInclusive() ? " is at least " : " is above ")
                          + threshold.getLimit()
                          + ", ")
              .collect(Collectors.joining())
          + "and otherwise “"
          + rule.getOtherwise()
          + "”."
          + (rule.getThresholds().size() > 1 ? " The highest limit that is passed counts." : "");
    }
    return start
        + " takes the alternative with the "
        + (((ChoiceDecision) decision).getGoal() == Goal.MINIMISE ? "least " : "greatest ")
        + measure
        + ", allowing for its fixed cost.";
  }

  private void advice(Table table) {
    Subject decision = table.entries().get(0).subject();
    page.add(Role.HEADING, "Advice on " + decision.name());
    page.add(Role.PLAIN, decision.description());
    String measure =
        decision.elements().stream()
            .filter(Decision.class::isInstance)
            .map(
                each ->
                    ((Decision) each).getMeasure().getName()
                        + (each instanceof ChoiceDecision ? " with the fixed cost" : ""))
            .findFirst()
            .orElse("The value");
    List<Page.Card> cards = new ArrayList<>();
    table.entries().stream()
        .collect(Collectors.groupingBy(Entry::scenario, LinkedHashMap::new, Collectors.toList()))
        .forEach((scenario, entries) -> cards.add(card(scenario, entries, measure)));
    page.cards(cards);
  }

  private static Page.Card card(String scenario, List<Entry> entries, String measure) {
    Map<String, Entry> rows = new HashMap<>();
    entries.forEach(entry -> rows.put(entry.quantity().id(), entry));
    Entry candidates = rows.get("decision-candidates");
    List<String> lines =
        new ArrayList<>(List.of(measure + " is " + amount(rows.get("decision-value")) + "."));
    if (candidates != null) {
      lines.add("It is too close to call: " + candidates.value().display() + ".");
    } else if (rows.containsKey("decision-rival")) {
      lines.add(
          "The margin to “"
              + rows.get("decision-rival").value().display()
              + "” is "
              + amount(rows.get("decision-margin"))
              + ".");
    }
    if (rows.containsKey("decision-confidence")) {
      lines.add(
          "The share of bootstrap samples with this advice is "
              + amount(rows.get("decision-confidence"))
              + ".");
    }
    return new Page.Card(
        scenario, rows.get("decision").value().display(), lines, candidates != null);
  }

  private static String amount(Entry entry) {
    Value.Numeric value = (Value.Numeric) entry.value();
    return ((value.isBounded() && value.statistical() ? value.display() : value.display(4))
            + " "
            + entry.quantity().unit())
        .strip();
  }
}
