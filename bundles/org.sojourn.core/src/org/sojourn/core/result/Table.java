package org.sojourn.core.result;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.model.Model;

/**
 * Entries that belong together.
 *
 * @param heading the head of the first column, such as "State" or "Time (h)"
 * @param notes sentences on the method or the meaning, shown under the table
 * @param marks what a chart over time points out
 * @param traffic the tracks of ships that are plotted in place of a chart of the entries
 */
public record Table(
    String title,
    Layout layout,
    String heading,
    List<Entry> entries,
    List<String> notes,
    List<Mark> marks,
    Optional<Traffic> traffic) {
  /** What makes a row for a reader; the rest, and the scenarios, go side by side. */
  public enum Layout {
    BY_SUBJECT,
    BY_QUANTITY,
    BY_TIME
  }

  /** A time, or a value of what stands in its place, at which something happens. */
  public record Mark(double time, String label) {}

  public Table {
    entries = List.copyOf(entries);
    notes = List.copyOf(notes);
    marks = List.copyOf(marks);
  }

  /** A table without traffic. */
  public Table(
      String title,
      Layout layout,
      String heading,
      List<Entry> entries,
      List<String> notes,
      List<Mark> marks) {
    this(title, layout, heading, entries, notes, marks, Optional.empty());
  }

  /** A table without marks. */
  public Table(
      String title, Layout layout, String heading, List<Entry> entries, List<String> notes) {
    this(title, layout, heading, entries, notes, List.of());
  }

  /** A table with a row for each subject. */
  public static Table bySubject(
      String title, String heading, List<Entry> entries, String... notes) {
    return new Table(title, Layout.BY_SUBJECT, heading, entries, List.of(notes));
  }

  /** A table with a row for each quantity. */
  public static Table byQuantity(String title, List<Entry> entries, String... notes) {
    return new Table(title, Layout.BY_QUANTITY, "Measure", entries, List.of(notes));
  }

  /** A table with a row for each time, in a unit that may be empty. */
  public static Table byTime(String title, String unit, List<Entry> entries, String... notes) {
    return new Table(
        title,
        Layout.BY_TIME,
        Quantity.of("time", "Time").in(unit).heading(),
        entries,
        List.of(notes));
  }

  /** The same table with each entry changed. */
  public Table map(UnaryOperator<Entry> change) {
    return new Table(
        title, layout, heading, entries.stream().map(change).toList(), notes, marks, traffic);
  }

  /** The same table, whose subjects are marked on a plot of this traffic. */
  public Table with(Traffic plotted) {
    return new Table(title, layout, heading, entries, notes, marks, Optional.of(plotted));
  }

  /** The same table with these notes after its own. */
  public Table withNotes(List<String> more) {
    return merge(new Table(title, layout, heading, List.of(), more));
  }

  /** This table with the entries and any new notes of another. */
  public Table merge(Table other) {
    return new Table(
        title,
        layout,
        heading,
        Stream.concat(entries.stream(), other.entries.stream()).toList(),
        Stream.concat(notes.stream(), other.notes.stream()).distinct().toList(),
        Stream.concat(marks.stream(), other.marks.stream()).distinct().toList(),
        traffic.or(other::traffic));
  }

  /** The same table, marked as being about one of a study's several models. */
  public Table about(Model model) {
    String name = Names.of(model);
    Table marked =
        map(
            entry ->
                new Entry(
                    entry.scenario(),
                    entry.quantity(),
                    entry.subject().called(name + "/" + entry.subject().name()),
                    entry.time(),
                    entry.value()));
    return new Table(title + ": " + name, layout, heading, marked.entries, notes, marks, traffic);
  }
}
