package org.sojourn.estimation.internal.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.io.Rows;

/**
 * The conditions of {@code --filter}. A row must meet those on every column. Of several values that
 * are wanted in one column, it may have any.
 */
final class RowFilter {
  private static final int MOST_REMEMBERED = 10_000;
  private static final Pattern CONDITION = Pattern.compile("(?s)(.+?)(!=|==?)(.*)");

  /** That a column has a value, or that it has not. */
  record Condition(String column, boolean wanted, String value) {}

  /** All conditions on one column. */
  private static final class Test {
    private final List<Condition> conditions = new ArrayList<>();
    private final Set<Condition> met = new HashSet<>();
    private final Map<String, Boolean> verdicts = new LinkedHashMap<>();
    private final int column;

    Test(int column) {
      this.column = column;
    }

    boolean passes(String cell) {
      if (verdicts.size() > MOST_REMEMBERED) {
        verdicts.clear();
      }
      return verdicts.computeIfAbsent(cell, this::judge);
    }

    private boolean judge(String cell) {
      List<Condition> equal =
          conditions.stream()
              .filter(each -> StateCodes.key(each.value).equals(StateCodes.key(cell)))
              .toList();
      met.addAll(equal);
      return equal.isEmpty()
          ? conditions.stream().noneMatch(Condition::wanted)
          : equal.stream().allMatch(Condition::wanted);
    }
  }

  private final LogColumns columns;
  private final List<Test> tests;
  private final Set<String> keptUnits = new HashSet<>();
  private final Set<String> droppedUnits = new HashSet<>();
  private int dropped;

  RowFilter(LogColumns columns, Arguments arguments) {
    this.columns = columns;
    Map<Integer, Test> byColumn = new TreeMap<>();
    for (Condition condition : arguments.find(LogOptions.FILTER).orElse(List.of())) {
      byColumn
          .computeIfAbsent(columns.named(condition.column), Test::new)
          .conditions
          .add(condition);
    }
    tests = List.copyOf(byColumn.values());
  }

  /** Reads {@code class=tanker; route!=north}. */
  static List<Condition> conditions(String text) {
    List<Condition> conditions = new ArrayList<>();
    for (String part : text.split(";(?=[^;]*=)")) {
      Matcher sides = CONDITION.matcher(part.strip());
      if (!sides.matches() || sides.group(1).matches(".*[<>]")) {
        throw new IllegalArgumentException("each condition is COLUMN=VALUE or COLUMN!=VALUE");
      }
      conditions.add(
          new Condition(
              sides.group(1).strip(), !sides.group(2).equals("!="), sides.group(3).strip()));
    }
    return conditions;
  }

  /** Whether the row meets the conditions. */
  boolean passes(Rows.Cursor row) {
    boolean passes = true;
    for (Test test : tests) {
      passes &= test.passes(row.cell(test.column));
    }
    return passes;
  }

  /** The same, for a row that is then read or counted as left out. */
  boolean admits(Rows.Cursor row) {
    if (tests.isEmpty()) {
      return true;
    }
    boolean passes = passes(row);
    dropped += passes ? 0 : 1;
    if (columns.has(Role.UNIT) && !columns.shape().takesTallies() && !columns.isPanel()) {
      (passes ? keptUnits : droppedUnits)
          .add(
              Arrays.stream(columns.of(Role.UNIT))
                  .mapToObj(row::cell)
                  .collect(Collectors.joining(",")));
    }
    return passes;
  }

  /** To be called after the last row, of which so many were kept. */
  void settle(int kept, Findings warnings) {
    for (Test test : tests) {
      for (Condition condition : test.conditions) {
        if (!test.met.contains(condition) && !test.verdicts.isEmpty()) {
          String cause =
              "no row has "
                  + Names.quote(condition.value)
                  + " in "
                  + columns.account().columns().get(test.column).label()
                  + ", which --filter names";
          String mend = Names.suggest(condition.value, test.verdicts.keySet());
          if (kept == 0) {
            throw StudyException.at(0, cause, mend);
          }
          warnings.warning(null, cause, mend);
        }
      }
    }
    if (kept == 0 && dropped > 0) {
      throw StudyException.at(
          0, "no row meets all the conditions of --filter", "Leave one of them out.");
    }
    List<String> split =
        keptUnits.stream().filter(droppedUnits::contains).sorted().map(Names::quote).toList();
    if (!split.isEmpty()) {
      warnings.warning(
          null,
          "--filter leaves out only some of the rows of "
              + Names.list(split)
              + ", and holding times run on across those rows",
          "If they are periods that should not count, give --max-gap, or use --by in place of --filter.");
    }
  }

  /** A sentence for the report, with a space before it; empty without conditions. */
  String account() {
    return tests.isEmpty() ? "" : " Rows that --filter left out: " + dropped + ".";
  }
}
