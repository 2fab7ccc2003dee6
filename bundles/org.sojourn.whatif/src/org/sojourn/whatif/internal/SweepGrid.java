package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Advice;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;

/**
 * One sweep in one scenario. The first parameter takes the place of time in its rows, and the
 * second is their subject.
 */
final class SweepGrid {
  private static final double RESOLUTION = 1e-9;
  private static final int MOST_HALVINGS = 60;

  /** Where a decision changes its advice, and to which. */
  private record Change(Entry entry, double value, String advice) {}

  private final Evaluation base;
  private final List<Measure> measures;
  private final Parameter across;
  private final double[] values;
  private final Optional<Parameter> down;
  private final double[] levels;
  private final List<String> methods;

  /** By level and then by value; null where the study is invalid. */
  private final Reading[] readings;

  SweepGrid(Request request, Range first, Optional<Range> second) {
    base = request.evaluation();
    measures = Measures.askedOrAll(request);
    across = first.parameter(base.study());
    values = first.values();
    down = second.map(range -> range.parameter(base.study()));
    levels = second.map(Range::values).orElse(new double[1]);
    readings = new Reading[values.length * levels.length];
    Trials trials = new Trials(base, "Sweeping");
    trials.forEach(
        readings.length,
        point ->
            readings[point] =
                trials
                    .attempt(
                        point,
                        binding(values[point % values.length], point),
                        evaluation -> Reading.of(evaluation, measures))
                    .orElse(null));
    trials.conclude(readings.length, "points", "are left empty");
    methods = trials.methods();
  }

  List<Table> tables() {
    Quantity.Paint paint = down.isPresent() ? Quantity.Paint.MAP : Quantity.Paint.CURVE;
    List<Change> changes =
        IntStream.range(0, base.study().getDecisions().size())
            .boxed()
            .flatMap(decision -> changes(decision).stream())
            .toList();
    List<Table.Mark> marks =
        down.isPresent() ? List.of() : changes.stream().map(this::mark).toList();
    List<Table> tables = new ArrayList<>();
    for (int number = 0; number < measures.size(); number++) {
      int at = number;
      tables.add(
          table(
              measures.get(at).getName(),
              Measures.quantity(measures.get(at)).painted(paint),
              "",
              marks,
              reading -> Value.of(reading.values()[at])));
    }
    tables.set(0, tables.get(0).withNotes(methods));
    for (int number = 0; number < base.study().getDecisions().size(); number++) {
      int at = number;
      String name = base.study().getDecisions().get(at).getName();
      tables.add(
          table(
              "Advice on " + name,
              Quantity.of("advice", "Advice").painted(paint),
              name,
              List.of(),
              reading -> Value.of(reading.advice().get(at))));
    }
    if (!base.study().getDecisions().isEmpty()) {
      tables.add(
          1,
          Table.bySubject(
              "Where the advice changes",
              "Change",
              changes.stream().map(Change::entry).toList(),
              changes.isEmpty()
                  ? "No advice changes between two neighbouring points."
                  : "Found by bisection between neighbouring points, so two changes between the same two may be missed."));
    }
    return tables;
  }

  private Table.Mark mark(Change change) {
    return new Table.Mark(
        change.value,
        base.scenario().map(scenario -> Names.of(scenario) + ": ").orElse("")
            + change.advice
            + " from "
            + Digits.trimmed(change.value, 4));
  }

  private Table table(
      String title,
      Quantity quantity,
      String subject,
      List<Table.Mark> marks,
      Function<Reading, Value> value) {
    List<Entry> entries =
        IntStream.range(0, readings.length)
            .filter(point -> readings[point] != null)
            .mapToObj(
                point ->
                    Entry.at(
                        values[point % values.length],
                        quantity,
                        Subject.NONE.called(subject(subject, point)),
                        value.apply(readings[point])))
            .toList();
    return new Table(
        title + " by " + across.getName() + down.map(other -> " and " + other.getName()).orElse(""),
        Table.Layout.BY_TIME,
        Quantity.of("", across.getName()).in(across.getUnit()).heading(),
        entries,
        List.of(),
        marks);
  }

  private String subject(String own, int point) {
    return down.map(
            other ->
                (own.isEmpty() ? "" : own + "/")
                    + other.getName()
                    + "="
                    + Digits.plain(levels[point / values.length]))
        .orElse(own);
  }

  private List<Change> changes(int decision) {
    int[] before =
        IntStream.range(0, readings.length - 1)
            .filter(
                point ->
                    (point + 1) % values.length > 0
                        && readings[point] != null
                        && readings[point + 1] != null
                        && !advice(point, decision).equals(advice(point + 1, decision)))
            .toArray();
    Change[] found = new Change[before.length];
    Trials trials = new Trials(base, "Finding where the advice changes");
    trials.forEach(
        before.length, number -> found[number] = locate(trials, decision, before[number]));
    return List.of(found);
  }

  /**
   * Where only whole values are valid, the bounds are the two between which it changes. A simulated
   * advice is not refined.
   */
  private Change locate(Trials trials, int decision, int point) {
    Decision subject = base.study().getDecisions().get(decision);
    double low = values[point % values.length];
    double high = values[point % values.length + 1];
    String later = advice(point + 1, decision);
    for (int halving = 0;
        halving < MOST_HALVINGS
            && !readings[point].simulated()
            && high - low > RESOLUTION * Math.abs(high);
        halving++) {
      double middle =
          low == Math.rint(low) && high == Math.rint(high) && high - low > 1
              ? Math.floor((low + high) / 2)
              : (low + high) / 2;
      Optional<String> advice =
          trials.attempt(
              point, binding(middle, point), evaluation -> Advice.of(subject, evaluation).text());
      if (advice.isEmpty()) {
        break;
      }
      if (advice.get().equals(advice(point, decision))) {
        low = middle;
      } else {
        high = middle;
        later = advice.get();
      }
    }
    Entry entry =
        Entry.of(
            Quantity.of("advice-change", across.getName())
                .in(across.getUnit())
                .painted(Quantity.Paint.MATRIX),
            Subject.of(subject)
                .called(
                    subject(subject.getName(), point)
                        + ": "
                        + advice(point, decision)
                        + "->"
                        + later),
            new Value.Numeric(high, low, high, high - low > 1e3 * RESOLUTION * Math.abs(high)));
    return new Change(entry, high, later);
  }

  private String advice(int point, int decision) {
    return readings[point].advice().get(decision);
  }

  private Map<Parameter, Double> binding(double value, int point) {
    Map<Parameter, Double> binding = new LinkedHashMap<>(Map.of(across, value));
    down.ifPresent(other -> binding.put(other, levels[point / values.length]));
    return binding;
  }
}
