package org.sojourn.ais;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Traffic;
import org.sojourn.core.result.Value;
import org.sojourn.maritime.Encounter;
import org.sojourn.math.Digits;

/** The tables of a search for encounters. */
final class EncounterTables {
  private static final double HOURS_IN_A_YEAR = 365.25 * 24;

  /** In the order of a waterway's candidates. */
  private static final List<Encounter.Kind> KINDS =
      List.of(
          Encounter.Kind.HEAD_ON,
          Encounter.Kind.OVERTAKING,
          Encounter.Kind.CROSSING,
          Encounter.Kind.NONE);

  private static final List<String> WORDS =
      Arrays.stream(Encounter.Kind.values())
          .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
          .toList();

  private static final Quantity LEAST_RANGE = Quantity.of("least-range", "Least range").in("nm");
  private static final Quantity TYPE = Quantity.of("encounter", "Type");
  private static final Quantity TIME = Quantity.of("closest-at", "Time").in("UTC");
  private static final Quantity LATITUDE = Quantity.of("latitude", "Latitude");
  private static final Quantity LONGITUDE = Quantity.of("longitude", "Longitude");
  private static final Quantity MEETINGS = Quantity.of("meetings", "Meetings");

  private EncounterTables() {}

  static String word(Encounter.Kind kind) {
    return WORDS.get(kind.ordinal());
  }

  static Table summary(PositionFile file, Omissions omissions, int pairs, double hours) {
    List<String> unused = file.header().unused();
    return Table.byQuantity(
            "Summary",
            List.of(
                fact(Quantity.of("ships", "Ships"), file.ships().size()),
                fact(Quantity.of("pairs", "Pairs that came close"), pairs),
                fact(Quantity.of("observed", "Time observed").in("h"), hours),
                fact(Quantity.of("rows", "Rows"), file.rows()),
                fact(Quantity.of("rows-left-out", "Rows left out"), omissions.total())))
        .withNotes(
            unused.isEmpty()
                ? List.of()
                : List.of("These columns were not used: " + String.join(", ", unused) + "."));
  }

  private static Entry fact(Quantity quantity, double value) {
    return Entry.of(quantity, Subject.NONE, Value.of(value));
  }

  static Table byType(List<Pair> pairs, double hours) {
    List<Entry> entries = new ArrayList<>();
    for (Encounter.Kind kind : KINDS) {
      entries.addAll(
          counts(
              Subject.NONE.called(word(kind)),
              pairs.stream().filter(pair -> pair.kind() == kind).count(),
              pairs.stream().mapToLong(pair -> pair.meetings(kind)).sum(),
              hours));
    }
    return Table.bySubject(
        "Encounters by type",
        "Type",
        entries,
        "A pair has the type of its closest meeting, and meets anew once it has been over 3 miles apart. Ships that were not closing have the type none.",
        "A waterway's candidates would collide if nobody acted, so they are far fewer than the meetings.");
  }

  private static List<Entry> counts(Subject type, long pairs, long meetings, double hours) {
    return Stream.of(
            Entry.of(Quantity.of("encounters", "Pairs"), type, Value.of(pairs)),
            Entry.of(MEETINGS, type, Value.of(meetings)),
            Entry.of(
                Quantity.of("meetings-per-year", "Meetings per year"),
                type,
                Value.of(meetings * HOURS_IN_A_YEAR / hours)))
        .limit(hours > 0 ? 3 : 2)
        .toList();
  }

  static Table pairs(List<Pair> pairs, List<Track> tracks, Criteria criteria) {
    List<Entry> entries = new ArrayList<>();
    List<Traffic.Meeting> marks = new ArrayList<>();
    for (Pair pair : pairs) {
      Subject subject = new Subject(pair.label(), names(pair), List.of());
      Traffic.Position position = pair.position();
      entries.add(Entry.of(LEAST_RANGE, subject, Value.of(pair.leastRange())));
      entries.add(Entry.of(TYPE, subject, Value.of(word(pair.kind()))));
      entries.add(Entry.of(TIME, subject, Value.of(Timestamps.text(pair.closest().time()))));
      entries.add(Entry.of(LATITUDE, subject, Value.of(position.latitude())));
      entries.add(Entry.of(LONGITUDE, subject, Value.of(position.longitude())));
      entries.add(Entry.of(MEETINGS, subject, Value.of(pair.meetings())));
      marks.add(
          new Traffic.Meeting(
              subject.name(),
              word(pair.kind()),
              position,
              pair.leastRange(),
              () -> Approach.of(pair)));
    }
    return Table.bySubject(
            "Pairs",
            "MMSIs",
            entries,
            (pairs.isEmpty() ? "No ships came" : "These ships came")
                + " within "
                + Digits.plain(criteria.within())
                + " nm of each other while both made "
                + Digits.plain(criteria.minSpeed())
                + " kn or more. Ships move evenly between reports, and ranges are between their antennas.",
            "This is an analysis tool, not navigation equipment.")
        .with(
            new Traffic(
                Thinning.of(tracks), KINDS.stream().map(EncounterTables::word).toList(), marks));
  }

  private static String names(Pair pair) {
    String own = pair.own().reports().name();
    String other = pair.other().reports().name();
    return own.isEmpty() && other.isEmpty()
        ? ""
        : (own.isEmpty() ? "?" : own) + " / " + (other.isEmpty() ? "?" : other);
  }
}
