package org.sojourn.report.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.decision.AdviceTable;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;
import org.sojourn.model.Goal;
import org.sojourn.model.Study;
import org.sojourn.model.Threshold;
import org.sojourn.model.ThresholdDecision;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.chart.Gauge;
import org.sojourn.report.chart.Standings;

/** Puts the rows of one decision into words. */
final class BriefReader {
  private static final int MOST_RANKED = 12;

  private final AdviceRows rows;
  private final Decision decision;
  private final String advice;
  private final boolean decided;

  /** A band of advice, up to the limit of the next. */
  private record Band(String advice, double from, boolean inclusive) {}

  BriefReader(AdviceRows rows) {
    this.rows = rows;
    decision = rows.decision();
    advice = rows.stated("decision").orElseThrow().display();
    decided = rows.stated("decision-candidates").isEmpty();
  }

  Brief brief() {
    boolean choice = decision instanceof ChoiceDecision;
    String heading =
        Measures.quantity(decision.getMeasure()).heading() + (choice ? " with the fixed cost" : "");
    List<Grid> rankings = new ArrayList<>(List.of(choice ? alternatives() : bandsByDistance()));
    scenarios().ifPresent(rankings::add);
    return new Brief(
        Studies.isBlank(decision.getDescription())
            ? "Advice on " + decision.getName()
            : decision.getDescription(),
        Labels.capitalised(advice),
        decided,
        basis(),
        choice
            ? new Standings(heading, standings(), decided)
            : new Gauge(
                heading,
                rows.value(),
                bands().stream()
                    .map(band -> new Gauge.Band(band.from, band.advice, isCandidate(band.advice)))
                    .toList(),
                decided),
        rankings,
        sureness(),
        decided ? Turns.of(rows) : Turns.NO_ADVICE);
  }

  private boolean isCandidate(String text) {
    return decided
        ? text.equals(advice)
        : (" or " + rows.stated("decision-candidates").orElseThrow().display() + " or ")
            .contains(" or " + text + " or ");
  }

  private List<String> basis() {
    List<String> lines = new ArrayList<>();
    rows.stated("decision-candidates")
        .ifPresent(
            candidates -> lines.add("It is too close to call: " + candidates.display() + "."));
    lines.add(
        "It rests on "
            + decision.getMeasure().getName()
            + (decision instanceof ChoiceDecision
                ? ", which with the fixed cost comes to "
                : ", which is ")
            + rows.amount(rows.value())
            + ".");
    rows.stated("decision-rival")
        .filter(any -> decided)
        .ifPresent(
            rival ->
                lines.add(
                    "The margin to “"
                        + rival.display()
                        + "” is "
                        + rows.amount(rows.stated("decision-margin").orElseThrow())
                        + "."));
    rows.stated("start-effect")
        .ifPresent(none -> lines.add("It is the same as from the study's own start."));
    if (!Studies.isBlank(decision.getMeasure().getDescription())) {
      lines.add(
          "What it measures: "
              + decision.getMeasure().getDescription().strip().replaceFirst("\\.?$", "."));
    }
    return lines;
  }

  private List<String> sureness() {
    boolean simulated = rows.value().isBounded() && rows.value().statistical();
    String error = simulated ? "error of the simulation" : "numerical error";
    List<String> lines = new ArrayList<>();
    rows.chance(advice)
        .filter(any -> decided)
        .ifPresent(
            share ->
                lines.add(
                    "With the uncertain parameters drawn "
                        + rows.samples()
                        + " times, "
                        + percent(share.number())
                        + " of the cases give this advice (from "
                        + percent(share.lower())
                        + " to "
                        + percent(share.upper())
                        + ", at 95% confidence)."));
    if (((Study) decision.eContainer())
        .getParameters().stream()
            .allMatch(parameter -> Studies.isBlank(parameter.getDistribution()))) {
      lines.add("No parameter has a distribution, so all inputs are taken as exact.");
    }
    lines.add(
        (decided
                ? "The " + error + " is too small to change it."
                : "The " + error + " reaches across the margin, so the numbers give no advice.")
            + " Errors of the model itself are not counted.");
    return lines;
  }

  /** A share that is not 0 or 1 is never rounded to either. */
  private static String percent(double share) {
    long whole = Math.round(100 * share);
    return whole == 0 && share > 0
        ? "under 1%"
        : whole == 100 && share < 1 ? "over 99%" : whole + "%";
  }

  private List<Band> bands() {
    List<Band> bands =
        new ArrayList<>(
            List.of(
                new Band(
                    ((ThresholdDecision) decision).getOtherwise(),
                    Double.NEGATIVE_INFINITY,
                    true)));
    for (Entry entry : rows.entries(AdviceTable.THRESHOLDS)) {
      Threshold threshold = (Threshold) entry.subject().elements().get(0);
      bands.add(
          new Band(
              threshold.getAdvice(),
              ((Value.Numeric) entry.value()).number(),
              threshold.isInclusive()));
    }
    bands.sort(Comparator.comparingDouble(Band::from).thenComparing(band -> !band.inclusive));
    return bands;
  }

  private Grid bandsByDistance() {
    List<Band> bands = bands();
    double value = rows.value().number();
    ToDoubleFunction<Integer> distance =
        i ->
            isCandidate(bands.get(i).advice)
                ? -1
                : Math.max(
                    bands.get(i).from - value,
                    i + 1 < bands.size() ? value - bands.get(i + 1).from : 0);
    List<Entry> entries = new ArrayList<>();
    IntStream.range(0, bands.size())
        .boxed()
        .sorted(Comparator.comparingDouble(distance))
        .forEach(
            i ->
                addRow(
                    bands.get(i).advice,
                    Quantity.of("range", "If " + decision.getMeasure().getName() + " is"),
                    range(bands, i),
                    entries));
    return Grid.of(Table.bySubject("", "Advice", entries));
  }

  private static String range(List<Band> bands, int i) {
    Stream<String> lower =
        Stream.of(bands.get(i))
            .filter(any -> i > 0)
            .map(band -> (band.inclusive ? "from " : "above ") + Digits.trimmed(band.from, 4));
    Stream<String> upper =
        bands.stream()
            .skip(i + 1L)
            .limit(1)
            .map(next -> (next.inclusive ? "below " : "up to ") + Digits.trimmed(next.from, 4));
    return bands.size() == 1
        ? "anything"
        : Stream.concat(lower, upper).collect(Collectors.joining(", "));
  }

  private List<Standings.Standing> standings() {
    int sign = ((ChoiceDecision) decision).getGoal() == Goal.MINIMISE ? 1 : -1;
    return rows.entries(AdviceTable.ALTERNATIVES).stream()
        .map(
            entry -> {
              String name = Names.of(entry.subject().elements().get(0));
              return new Standings.Standing(name, (Value.Numeric) entry.value(), isCandidate(name));
            })
        .sorted(Comparator.comparingDouble(each -> sign * each.value().number()))
        .limit(MOST_RANKED)
        .toList();
  }

  private Grid alternatives() {
    List<Entry> entries = new ArrayList<>();
    standings()
        .forEach(
            each ->
                addRow(
                    each.name(),
                    Quantity.of("consequence", "Comes to"),
                    rows.amount(each.value()),
                    entries));
    int count = rows.entries(AdviceTable.ALTERNATIVES).size();
    return Grid.of(
        Table.bySubject(
            "",
            count > MOST_RANKED ? "Best " + MOST_RANKED + " of " + count : "Alternative",
            entries));
  }

  private void addRow(String name, Quantity quantity, String text, List<Entry> entries) {
    Subject subject = Subject.NONE.called(name);
    entries.add(Entry.of(quantity, subject, Value.of(text)));
    rows.chance(name)
        .ifPresent(
            share ->
                entries.add(
                    Entry.of(
                        Quantity.of("chance", "Chance"),
                        subject,
                        Value.of(percent(share.number())))));
  }

  /** A decision may rank the scenarios too, such as the routes of a voyage. */
  private Optional<Grid> scenarios() {
    List<Entry> ranking = rows.entries(AdviceTable.RANKING);
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : ranking.stream().limit(2L * MOST_RANKED).toList()) {
      String name = Names.of(entry.subject().elements().get(0));
      Subject subject = Subject.NONE.called(name);
      if (entry.quantity().id().equals("ranked-value")) {
        entries.add(
            Entry.of(entry.quantity().in(""), subject, Value.of(rows.amount(entry.value()))));
        new AdviceRows(decision, rows.tables(), name)
            .stated("decision")
            .ifPresent(own -> entries.add(Entry.of(Quantity.of("advice", "Advice"), subject, own)));
      }
    }
    return Optional.of(entries)
        .filter(any -> !entries.isEmpty())
        .map(
            any ->
                Grid.of(
                    Table.bySubject(
                        "",
                        ranking.size() > 2 * MOST_RANKED
                            ? "Best " + MOST_RANKED + " of " + ranking.size() / 2
                            : "Scenario",
                        entries)));
  }
}
