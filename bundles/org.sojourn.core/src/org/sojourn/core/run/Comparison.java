package org.sojourn.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.UsageException;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;

/**
 * Sets two results side by side. Each pair of tables becomes one, in which the names of the two
 * sides stand where scenarios do, followed by the second less the first. Values are paired by
 * scenario, quantity, subject and time; none is interpolated.
 */
public final class Comparison {
  private static final String DIFFERENCE = "difference";

  /** One of the two results, under the name that its columns and curves get. */
  public record Side(String name, Result result) {}

  private record Key(String scenario, String quantity, String unit, String subject, double time) {}

  private final Side first;
  private final Side second;

  /** Whether scenarios are paired by name. If each side has only one, they are what is compared. */
  private final boolean byScenario;

  private Comparison(Side first, Side second) {
    this.first = first;
    this.second =
        second.name.equals(first.name) ? new Side(second.name + " (2)", second.result) : second;
    byScenario =
        Stream.of(first, second)
            .anyMatch(
                side ->
                    side.result
                            .entries()
                            .map(Entry::scenario)
                            .filter(name -> !name.isEmpty())
                            .distinct()
                            .count()
                        > 1);
  }

  /** The comparison. A table that only one side has is left out, and a warning names it. */
  public static Result of(Side first, Side second) {
    return new Comparison(first, second).result();
  }

  private Result result() {
    List<Table> lone = new ArrayList<>(first.result.tables());
    List<Table> others = new ArrayList<>(second.result.tables());
    Map<Table, Table> pairs = new IdentityHashMap<>();
    List<BiPredicate<Table, Table>> likenesses =
        List.of((a, b) -> a.title().equals(b.title()) && isAlike(a, b), Comparison::isAlike);
    for (BiPredicate<Table, Table> alike : likenesses) {
      for (Table table : List.copyOf(lone)) {
        others.stream()
            .filter(other -> alike.test(table, other))
            .findFirst()
            .ifPresent(
                other -> {
                  pairs.put(table, other);
                  lone.remove(table);
                  others.remove(other);
                });
      }
    }
    if (pairs.isEmpty()) {
      throw new UsageException(
          Names.quote(first.name)
              + " and "
              + Names.quote(second.name)
              + " have no quantity in common. Compare two runs that give the same kind of table.");
    }
    Findings findings = new Findings();
    warn(first, lone, findings);
    warn(second, others, findings);
    return new Result(
        first.name + " and " + second.name,
        first.result.tables().stream()
            .filter(pairs::containsKey)
            .map(table -> joined(table, pairs.get(table)))
            .toList(),
        findings.list());
  }

  private static void warn(Side side, List<Table> lone, Findings findings) {
    side.result
        .findings()
        .forEach(finding -> findings.accept(finding.within(Names.quote(side.name))));
    if (!lone.isEmpty()) {
      findings.warning(
          null,
          "only "
              + Names.quote(side.name)
              + " has these tables, which are not compared: "
              + Names.list(lone.stream().map(Table::title).toList()),
          "");
    }
  }

  private static boolean isAlike(Table one, Table other) {
    Set<String> quantities =
        one.entries().stream().map(entry -> entry.quantity().id()).collect(Collectors.toSet());
    return one.layout() == other.layout()
        && one.heading().equals(other.heading())
        && other.entries().stream().anyMatch(entry -> quantities.contains(entry.quantity().id()));
  }

  private Table joined(Table one, Table other) {
    // The bins of two histograms, and the steps of two realisations, do not correspond.
    boolean paired =
        one.entries().stream()
            .noneMatch(entry -> entry.quantity().paint() == Quantity.Paint.HISTOGRAM);
    Map<Key, Entry> earlier = new HashMap<>();
    one.entries().forEach(entry -> earlier.putIfAbsent(key(entry), entry));
    List<Entry> differences = new ArrayList<>();
    int unpaired = 0;
    for (Entry entry : other.entries()) {
      Entry base = paired ? earlier.remove(key(entry)) : null;
      if (base == null) {
        unpaired++;
      } else {
        difference(base.value(), entry.value())
            .ifPresent(
                value ->
                    differences.add(
                        new Entry(
                            entry.scenario(),
                            base.quantity().painted(Quantity.Paint.DIFFERENCE),
                            base.subject(),
                            entry.time(),
                            value)));
      }
    }
    unpaired += earlier.size();
    List<String> scenarios =
        Stream.concat(one.entries().stream(), other.entries().stream())
            .map(Entry::scenario)
            .distinct()
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (String scenario : scenarios) {
      add(one.entries(), scenario, first.name, entries);
      add(other.entries(), scenario, second.name, entries);
      add(differences, scenario, DIFFERENCE, entries);
    }
    List<String> notes =
        new ArrayList<>(
            List.of(
                "The difference is “"
                    + second.name
                    + "” less “"
                    + first.name
                    + "”."
                    + (unpaired == 0
                        ? ""
                        : " "
                            + unpaired
                            + " values have no partner at the same point, and so no difference.")));
    Stream.concat(one.notes().stream(), other.notes().stream()).distinct().forEach(notes::add);
    return new Table(
        one.title().equals(other.title()) ? one.title() : one.title() + "; " + other.title(),
        one.layout(),
        one.heading(),
        entries,
        notes,
        Stream.concat(marks(one, other, first), marks(other, one, second)).distinct().toList());
  }

  private static Stream<Table.Mark> marks(Table table, Table other, Side side) {
    return table.marks().stream()
        .map(
            mark ->
                other.marks().contains(mark)
                    ? mark
                    : new Table.Mark(mark.time(), side.name + ": " + mark.label()));
  }

  private void add(List<Entry> from, String scenario, String side, List<Entry> to) {
    String label = byScenario && !scenario.isEmpty() ? side + ", " + scenario : side;
    from.stream()
        .filter(entry -> entry.scenario().equals(scenario))
        .forEach(
            entry ->
                to.add(
                    new Entry(
                        label, entry.quantity(), entry.subject(), entry.time(), entry.value())));
  }

  private Key key(Entry entry) {
    return new Key(
        byScenario ? entry.scenario() : "",
        entry.quantity().id(),
        entry.quantity().unit(),
        entry.subject().name(),
        entry.time());
  }

  /** The bounds of a difference allow for the worst of both. Two infinite values have none. */
  private static Optional<Value> difference(Value from, Value to) {
    if (!(from instanceof Value.Numeric a && to instanceof Value.Numeric b)) {
      return Optional.of(Value.of(from.equals(to) ? "same" : "changed"));
    }
    double number = b.number() - a.number();
    if (Double.isNaN(number)) {
      return Optional.empty();
    }
    if (!Double.isFinite(number) || number == 0 && !a.isBounded() && !b.isBounded()) {
      return Optional.of(Value.of(number));
    }
    double rounding = Math.ulp(a.number()) + Math.ulp(b.number());
    return Optional.of(
        new Value.Numeric(
            number,
            b.least() - a.most() - rounding,
            b.most() - a.least() + rounding,
            a.isBounded() && a.statistical() || b.isBounded() && b.statistical()));
  }
}
