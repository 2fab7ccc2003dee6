package org.sojourn.report.advice;

import java.util.List;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Table;
import org.sojourn.model.Decision;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.View;
import org.sojourn.report.page.Page;

/**
 * What an operator is told of one decision, in one situation.
 *
 * @param basis sentences on what the advice rests on
 * @param scale the measure among its thresholds, or the alternatives on one axis
 * @param rankings the advice or the alternatives, and perhaps the scenarios, the best first
 * @param sureness sentences on how sure the advice is
 */
public record Brief(
    String question,
    String advice,
    boolean decided,
    List<String> basis,
    Drawable scale,
    List<Grid> rankings,
    List<String> sureness,
    Turns turns) {
  /** The heading of {@link #rankings}. */
  public static final String RANKED = "The alternatives, ranked";

  /** The heading of {@link #sureness}. */
  public static final String SURE = "How sure it is";

  /** The heading of {@link #turns}. */
  public static final String TURNS = "What would change it";

  /**
   * One for each decision in results of the analysis {@code advise}. Of tables with the same title,
   * the first that has the scenario counts.
   *
   * @param scenario the name of one, or empty text if the study has none
   */
  public static List<Brief> of(List<Table> tables, String scenario) {
    return tables.stream()
        .flatMap(table -> table.entries().stream())
        .filter(
            entry -> entry.quantity().id().equals("decision") && entry.scenario().equals(scenario))
        .flatMap(entry -> entry.subject().elements().stream())
        .filter(Decision.class::isInstance)
        .distinct()
        .map(
            decision ->
                new BriefReader(new AdviceRows((Decision) decision, tables, scenario)).brief())
        .toList();
  }

  /** Writes it under its question. */
  public void write(Page page, String situation) {
    page.add(Page.Role.HEADING, question);
    page.cards(List.of(new Page.Card(situation, advice, basis, !decided)));
    page.figure(scale.artwork(View.PLAIN));
    page.add(Page.Role.SUBHEADING, RANKED);
    rankings.forEach(grid -> page.grid(grid, false));
    page.add(Page.Role.SUBHEADING, SURE);
    sureness.forEach(line -> page.add(Page.Role.PLAIN, line));
    page.add(Page.Role.SUBHEADING, turns.isEmpty() ? "" : TURNS);
    turns.table().ifPresent(grid -> page.grid(grid, false));
    turns.remarks().forEach(line -> page.add(Page.Role.PLAIN, line));
  }
}
