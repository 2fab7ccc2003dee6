package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyReader;
import org.sojourn.core.table.CellErrors;
import org.sojourn.core.table.Column;
import org.sojourn.core.table.TableAccount;
import org.sojourn.core.table.WrittenUnit;
import org.sojourn.formats.table.TransitionTableNumbers.Clock;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/**
 * Reads a process from one row per arc, {@code from,to,probability,time}, perhaps with actions and
 * costs. A matrix is first rewritten as such rows.
 */
public final class TransitionTableReader implements StudyReader {
  private static final String ONE_STEP = "deterministic(value=1)";

  @Override
  public String title() {
    return "a transition table or matrix (.csv, .xlsx)";
  }

  @Override
  public boolean recognises(Source source) {
    return SheetReader.EXTENSIONS.all().stream().anyMatch(reader -> reader.recognises(source));
  }

  @Override
  public Document read(Source source, Findings warnings) {
    ArcList table = TableFile.read(source, warnings);
    TableAccount account = table.account();
    TransitionTableColumns columns = new TransitionTableColumns(account);
    TransitionTableNumbers numbers =
        new TransitionTableNumbers(
            account, columns, new Sheet.Body(table.header(), table.rows()), warnings);

    Map<String, State> states = new LinkedHashMap<>();
    Map<EObject, Integer> lines = new HashMap<>();
    List<Clock> clocks = new ArrayList<>();
    SemiMarkovProcess process = StudyFactory.eINSTANCE.createSemiMarkovProcess();
    table.states().forEach(name -> states.put(name, state(name)));
    try (Rows.Cursor plain = Rows.over(table.rows().iterator(), () -> {});
        Rows.Cursor row = account.track(plain)) {
      while (row.next()) {
        account.data(plain);
        ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
        arc.setSource(state(row, columns.get(Role.FROM).orElseThrow(), states));
        arc.setTarget(state(row, columns.get(Role.TO).orElseThrow(), states));
        arc.setProbability(orNull(numbers.probability(row)));
        arc.setDescription(orNull(row.cell(columns.index(Role.DESCRIPTION))));
        arc.setAction(orNull(row.cell(columns.index(Role.ACTION))));
        columns
            .get(Role.ACTION)
            .ifPresent(column -> CellErrors.check(Studies.action(arc), column, row.line()));
        arc.setCost(orNull(numbers.amount(row, Role.COST, Role.REWARD)));
        arc.setCostRate(orNull(numbers.amount(row, Role.COST_RATE, Role.REWARD_RATE)));
        Clock clock = numbers.clock(row);
        lines.putIfAbsent(arc.getSource(), row.line());
        if (!isNeverTaken(arc, clock)) {
          clocks.add(clock);
          warnOfSlips(arc, row, columns, warnings);
          process.getArcs().add(arc);
          lines.put(arc, row.line());
        }
      }
    }
    clocks = numbers.withUnits(clocks);
    account.settle(columns::judge, warnings);
    Optional<WrittenUnit> unit = numbers.commonUnit(clocks);
    checkCostRates(process, clocks, unit, columns);
    for (int arc = 0; arc < clocks.size(); arc++) {
      String time = TransitionTableNumbers.formula(clocks.get(arc), unit);
      process.getArcs().get(arc).setTime(columns.isStepped() ? ONE_STEP : orNull(time));
    }
    if (columns.isStepped()) {
      warnings.accept(
          Finding.warningAt(
              table.header().line(),
              "the table gives no times, so each step takes 1",
              "If the states last differently long, add a column 'mean time'."));
    }
    RoundedProbabilities.scale(process.getArcs(), lines, warnings);
    process.getArcs().forEach(arc -> lines.putIfAbsent(arc.getTarget(), lines.get(arc)));
    states.values().forEach(process.getStates()::add);
    process.getStates().get(0).setInitial("1");
    process.setName(source.name());
    warnOfLookAlikes(process, warnings);
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(source.name());
    unit.map(WrittenUnit::forStudy).ifPresent(study::setTimeUnit);
    study.getModels().add(process);
    return new Document(study, lines);
  }

  /** A cost rate is per unit of its row's time, which must then be the study's unit. */
  private static void checkCostRates(
      SemiMarkovProcess process,
      List<Clock> clocks,
      Optional<WrittenUnit> unit,
      TransitionTableColumns columns) {
    for (Role role : List.of(Role.COST_RATE, Role.REWARD_RATE)) {
      Optional<Column> column =
          columns
              .get(role)
              .filter(
                  any ->
                      any.heading().unit().isPresent()
                          || any.heading().remark().matches("(?s).*(/|per ).*"));
      if (column.isPresent() && (unit.isEmpty() || !column.get().heading().unit().equals(unit))) {
        throw StudyException.at(
            column.get().line(),
            column.get().label() + " is not per the unit of the table's times",
            "Give both the same unit, as in 'time (h)' and 'cost per hour'.");
      }
    }
    for (int arc = 0; arc < clocks.size(); arc++) {
      Clock clock = clocks.get(arc);
      boolean converted =
          clock.unit().isPresent()
              && !(clock.unit().equals(unit)
                  && TransitionTableNumbers.formula(new Clock(0, "1", false, clock.unit()), unit)
                      .equals("1"));
      if (converted && process.getArcs().get(arc).getCostRate() != null) {
        throw StudyException.at(
            clock.line(),
            "the row has a cost rate, but its time has to be converted to another unit",
            "Write all times in one unit, such as hours or days, and each cost rate per that unit.");
      }
    }
  }

  /** A list of all pairs of states has such rows for those that no arc joins. */
  private static boolean isNeverTaken(ProcessArc arc, Clock clock) {
    return clock.rate()
        ? Column.number(clock.text()) == 0
        : clock.text().isEmpty()
            && arc.getProbability() != null
            && Column.number(arc.getProbability()) == 0;
  }

  private static State state(Rows.Cursor row, Column column, Map<String, State> states) {
    String cell = row.cell(column.index());
    CellErrors.check(cell, column, row.line());
    if (cell.isEmpty()) {
      throw StudyException.at(
          row.line(),
          "the cell " + Names.quote(column.title()) + " is empty",
          "Name a state. One that absorbs needs no row of its own.");
    }
    return states.computeIfAbsent(cell, TransitionTableReader::state);
  }

  private static State state(String name) {
    State state = StudyFactory.eINSTANCE.createState();
    state.setName(name);
    return state;
  }

  private static void warnOfSlips(
      ProcessArc arc, Rows.Cursor row, TransitionTableColumns columns, Findings warnings) {
    int described = columns.index(Role.DESCRIPTION);
    if (described > 0
        && described - 1 == Math.max(columns.index(Role.TIME), columns.index(Role.RATE))
        && row.cell(described).matches("\\d+")
        && row.cell(described - 1).matches("\\d+")) {
      warnings.warning(
          arc,
          "its description is "
              + Names.quote(row.cell(described))
              + ", which may be the rest of a number that a comma cut in two",
          "Write numbers without commas, or put them in double quotes.");
    }
    if (Names.of(arc.getTarget()).matches("NA|N/A|NULL|null|NaN")) {
      warnings.warning(
          arc.getTarget(),
          "its name may mark a missing value, but counts as a state",
          "A state that absorbs needs no row of its own.");
    }
  }

  private static void warnOfLookAlikes(SemiMarkovProcess process, Findings warnings) {
    Map<String, State> byEssence = new HashMap<>();
    for (State state : process.getStates()) {
      State other = byEssence.putIfAbsent(Names.essence(state.getName()), state);
      if (other != null) {
        warnings.warning(
            state,
            "it differs from "
                + Names.describe(other)
                + " only in letter case, spacing or a full stop, and counts as another state",
            "Spell them alike if they are one.");
      }
    }
  }

  private static String orNull(String cell) {
    return cell.isEmpty() ? null : cell;
  }
}
