package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.io.Sheet;
import org.sojourn.model.TimeUnit;

/**
 * The stays in a log of unit, timestamp and state.
 *
 * @param firstStates the state that each unit was first seen in
 * @param reading which columns were read, in a sentence
 */
record EventLog(List<Stay> stays, List<String> firstStates, TimeUnit timeUnit, String reading) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private record Event(int line, double time, String state) {}

  /**
   * Rows may come in any order. Repeats merge, and a change is dated at the first row that shows
   * it.
   */
  static EventLog read(Sheet sheet, Arguments arguments, Findings warnings) {
    LogColumns columns = LogColumns.find(sheet, arguments, warnings);
    List<Sheet.Row> rows = columns.body().rows();
    UnaryOperator<String> decimals = sheet.decimals(columns.body(), columns.time());
    List<Timestamps.Cell> stamps =
        rows.stream()
            .map(
                row ->
                    new Timestamps.Cell(
                        row.line(),
                        Arrays.stream(columns.time())
                            .mapToObj(column -> decimals.apply(columns.required(row, column)))
                            .collect(Collectors.joining(" "))))
            .toList();
    boolean numbers =
        NUMBER.matcher(stamps.get(0).text()).matches()
            && !stamps.stream().allMatch(stamp -> Timestamps.isCompact(stamp.text()));
    TimeUnit unit =
        arguments
            .find(LogOptions.TIME_UNIT)
            .map(TimeUnit::get)
            .orElse(numbers ? TimeUnit.UNSPECIFIED : TimeUnit.HOUR);
    if (unit == TimeUnit.UNSPECIFIED) {
      warnings.accept(
          Finding.warningAt(
              rows.get(0).line(),
              "the times are plain numbers, so durations are in their unit",
              "Name that unit with --time-unit; it is day for a spreadsheet's dates."));
    }
    double[] times =
        numbers
            ? stamps.stream().mapToDouble(EventLog::number).toArray()
            : Timestamps.seconds(stamps, arguments, warnings);

    Spellings units = new Spellings(warnings);
    Spellings states = new Spellings(warnings);
    Map<String, List<Event>> byUnit = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Sheet.Row row = rows.get(i);
      String name =
          columns.unit() < 0 ? "" : units.usual(columns.required(row, columns.unit()), row.line());
      byUnit
          .computeIfAbsent(name, key -> new ArrayList<>())
          .add(
              new Event(
                  row.line(),
                  times[i],
                  states.usual(columns.required(row, columns.state()), row.line())));
    }
    List<Stay> stays = new ArrayList<>();
    List<String> firstStates = new ArrayList<>();
    for (List<Event> events : byUnit.values()) {
      List<Stay> own = stays(inOrder(events, warnings), numbers ? 1 : TimeUnits.seconds(unit));
      firstStates.add(own.get(0).state());
      stays.addAll(
          own.subList(arguments.get(LogOptions.FIRST_STAY).equals("drop") ? 1 : 0, own.size()));
    }
    return new EventLog(stays, firstStates, unit, columns.reading());
  }

  private static double number(Timestamps.Cell cell) {
    if (!NUMBER.matcher(cell.text()).matches()) {
      throw StudyException.at(
          cell.line(),
          Names.quote(cell.text()) + " is not a number, as the first time is",
          "Write all times alike.");
    }
    return Double.parseDouble(cell.text());
  }

  private static List<Event> inOrder(List<Event> events, Findings warnings) {
    events.sort(Comparator.comparingDouble(Event::time));
    List<Event> ordered = new ArrayList<>();
    Set<String> atThisTime = new HashSet<>();
    for (Event event : events) {
      if (ordered.isEmpty() || ordered.get(ordered.size() - 1).time != event.time) {
        atThisTime.clear();
      }
      if (atThisTime.add(event.state)) {
        if (atThisTime.size() > 1) {
          warnings.accept(
              Finding.warningAt(
                  event.line,
                  "line "
                      + ordered.get(ordered.size() - 1).line
                      + " has the same unit and time but another state; they count in the order of the file",
                  "Correct one of the times, or name the column of the units with --unit."));
        }
        ordered.add(event);
      }
    }
    return ordered;
  }

  private static List<Stay> stays(List<Event> events, double unitLength) {
    List<Stay> stays = new ArrayList<>();
    Event entered = events.get(0);
    for (Event event : events) {
      if (!event.state.equals(entered.state)) {
        stays.add(
            new Stay(
                entered.state, (event.time - entered.time) / unitLength, Optional.of(event.state)));
        entered = event;
      }
    }
    stays.add(
        new Stay(
            entered.state,
            (events.get(events.size() - 1).time - entered.time) / unitLength,
            Optional.empty()));
    return stays;
  }
}
