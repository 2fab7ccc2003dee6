package org.sojourn.formats.table;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.core.ledger.Verdict;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.Heading;
import org.sojourn.core.table.TableAccount;

/** Where a transition table keeps what, and what it means that one of its columns is not used. */
final class TransitionTableColumns {
  private static final String OF_PROBABILITY = "p|pij|prob\\w*|chance|likelihood|weights?|odds";
  private static final String OF_TIME =
      "times?|durations?|delay|mean|median|mt[tb][fr]|hours|days|minutes|rates?|lambda|λ|intensity|hazard|sd|std\\w*|"
          + "deviation|sigma|σ|mu|μ|var|variance|cv|shape|scale|alpha|beta|eta|β|η|k|min|max|minimum|maximum|lower|upper|"
          + "param\\w*|units?|factor|multiplier|offset|shift|stages";
  private static final String OF_MONEY = "costs?|rewards?|price|profit|revenue";
  private static final String OF_STRUCTURE =
      "law|dist|distr|distribution|family|actions?|decision|policy|scenario|initial\\w*|start\\w*|enabled|active|included?|excluded?|guard";
  private static final String LAWS =
      "(exp|weib|gamma|erlang|log-? ?n|norm|unif|triang|determ|const|fixed)\\w*( ?\\(.*)?";

  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Optional<Column> units;
  private final Optional<LawColumns> law;

  TransitionTableColumns(TableAccount account) {
    Map<Role, Integer> found = Role.in(account.header());
    found.forEach(
        (role, index) -> {
          if (!role.isAmount() || found.containsKey(Role.ACTION)) {
            columns.put(role, account.columns().get(index));
          }
        });
    law = LawColumns.among(account.columns(), columns);
    law.ifPresent(
        any -> {
          columns.remove(Role.RATE);
          columns.put(Role.TIME, any.family());
        });
    units =
        account.columns().stream()
            .filter(
                column -> !columns.containsValue(column) || column == columns.get(Role.DESCRIPTION))
            .filter(Column::holdsUnitsOfTime)
            .findFirst();
  }

  /** The columns that give the laws piece by piece, if the table has such. */
  Optional<LawColumns> law() {
    return law;
  }

  /** Whether the table says nothing of time, and so is a chain that moves in steps. */
  boolean isStepped() {
    return !columns.containsKey(Role.TIME) && !columns.containsKey(Role.RATE);
  }

  Optional<Column> get(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  /** The position of the role's column, or -1. */
  int index(Role role) {
    return get(role).map(Column::index).orElse(-1);
  }

  /** The column that gives each row's unit of time. */
  Optional<Column> units() {
    return units;
  }

  Verdict judge(Column column) {
    if (isNote(column)) {
      return Verdict.UNKNOWN;
    }
    boolean racing = !columns.containsKey(Role.PROBABILITY) && hasChoices();
    Heading heading = column.heading();
    boolean numbers = column.values().stream().anyMatch(value -> value.matches("[-+.\\d].*"));
    String otherwise = " If it is only a remark, start its heading with 'note'.";
    Optional<Column> twin =
        columns.values().stream()
            .filter(used -> used.heading().name().equals(heading.name()))
            .findFirst();
    if (twin.isPresent() && !twin.get().cells().equals(column.cells())) {
      return new Verdict.Refused(
          "has the name of column " + (twin.get().index() + 1) + " but other values",
          "Keep one of the two." + otherwise);
    }
    if (columns.containsKey(Role.ACTION) && numbers && heading.mentions(OF_MONEY)) {
      return new Verdict.Refused(
          "may hold costs, without which the best actions would be wrong",
          "Head it 'cost' or 'reward' if it is paid once, and 'cost rate' or 'reward rate' if it is paid per unit of the table's time."
              + otherwise);
    }
    if (heading.mentions(OF_MONEY + "|id") || twin.isPresent() || column.countsRows()) {
      return Verdict.UNKNOWN;
    }
    if (racing && numbers) {
      return new Verdict.Refused(
          "may hold the probabilities, without which the arcs of a state race",
          "If it does, head it 'probability'." + otherwise);
    }
    if (isStepped() && numbers && !heading.mentions("n|counts?|freq\\w*|total|sum")) {
      return new Verdict.Refused(
          "may hold the times, without which each step takes 1",
          "If it does, head it 'time'." + otherwise);
    }
    return judgeRest(column, numbers, racing, otherwise);
  }

  private Verdict judgeRest(Column column, boolean numbers, boolean racing, String otherwise) {
    if (mayDefineArcs(column, numbers)) {
      return new Verdict.Refused(
          "may say more of the process than "
              + Names.list(usedTitles())
              + ", which are all that is read",
          "Write each arc's whole law in the column 'time', as in weibull(shape=2, scale=900), and delete this column."
              + otherwise);
    }
    return racing
        ? new Verdict.LeftOut("With no column 'probability', the arcs of a state race.")
        : Verdict.UNKNOWN;
  }

  private boolean mayDefineArcs(Column column, boolean numbers) {
    Heading heading = column.heading();
    return numbers
            && (heading.mentions(OF_TIME)
                || heading.unit().isPresent()
                || heading.mentions(OF_PROBABILITY))
        || !column.values().isEmpty() && heading.mentions(OF_STRUCTURE + "|units?")
        || column.holdsOnly(LAWS);
  }

  private List<String> usedTitles() {
    return Arrays.stream(Role.values())
        .flatMap(role -> get(role).stream())
        .map(column -> Names.quote(column.title()))
        .toList();
  }

  private boolean hasChoices() {
    List<String> sources = columns.get(Role.FROM).values();
    return !columns.containsKey(Role.RATE) && sources.stream().distinct().count() < sources.size();
  }

  private static boolean isNote(Column column) {
    return column
        .heading()
        .words()
        .matches("(notes?|comments?|remarks?|description|references?|source)\\b.*");
  }
}
