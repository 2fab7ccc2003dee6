package org.sojourn.waterway.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Model;
import org.sojourn.model.edit.Labels;
import org.sojourn.waterway.model.Meeting;
import org.sojourn.waterway.model.WaterwayKind;

/**
 * The command {@code waterway}: candidates and collisions per year, in total, by leg and by pair of
 * ship types.
 */
public final class WaterwayAnalysis implements Analysis {
  private static final Quantity COLLISIONS =
      Quantity.of("collisions-per-year", "Collisions per year");
  private static final Quantity CANDIDATES = Quantity.of("candidates", "Candidates per year");
  private static final Quantity YEARS =
      Quantity.of("years-between-collisions", "Years between collisions");
  private static final Quantity FACTOR = Quantity.of("causation-factor", "Causation factor");
  private static final ToDoubleFunction<Meeting> UNWEIGHTED = any -> 1;
  private static final String HALVES = "A crossing counts half to each of its two legs.";

  /** A leg or a pair of ship types, with its candidates. */
  private record Part(Subject subject, Tally tally) {}

  @Override
  public String id() {
    return "waterway";
  }

  @Override
  public String title() {
    return "Collisions per year";
  }

  @Override
  public String description() {
    return "The collisions per year in a waterway, by kind, by leg and by ship types.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Causation.OPTION);
  }

  @Override
  public Optional<String> refusal(Model model) {
    return WaterwayKind.WATERWAY.isInstance(model)
        ? Optional.empty()
        : Optional.of("it needs a waterway or a traffic table");
  }

  @Override
  public List<Table> overview(Request request) {
    Tally total = candidates(request).total();
    ToDoubleFunction<Meeting> causation = Causation.of(request);
    double collisions = total.sum(causation);
    List<Entry> kinds = new ArrayList<>();
    for (Meeting meeting : Meeting.values()) {
      Subject kind = Subject.NONE.called(meeting.word());
      double factor = causation.applyAsDouble(meeting);
      kinds.add(Entry.of(COLLISIONS, kind, Value.of(total.of(meeting) * factor)));
      kinds.add(Entry.of(CANDIDATES, kind, Value.of(total.of(meeting))));
      kinds.add(Entry.of(FACTOR, kind, Value.of(factor)));
    }
    return List.of(
        Table.byQuantity(
            "The whole waterway",
            List.of(
                Entry.of(COLLISIONS, Subject.NONE, Value.of(collisions)),
                Entry.of(YEARS, Subject.NONE, Value.of(1 / collisions)),
                Entry.of(CANDIDATES, Subject.NONE, Value.of(total.sum(UNWEIGHTED)))),
            "Candidates are the pairs of ships that would collide if nobody acted, by the formulas of Pedersen (1995).",
            "This is for analysis, and is not navigation equipment."),
        Table.bySubject(
            "By kind of encounter",
            "Kind",
            kinds,
            "Collisions are candidates times the causation factor."));
  }

  @Override
  public List<Table> run(Request request) {
    Candidates candidates = candidates(request);
    ToDoubleFunction<Meeting> causation = Causation.of(request);
    List<Part> legs =
        WaterwayKind.legs(request.model(Model.class)).stream()
            .map(leg -> new Part(Subject.of(leg), candidates.shareOf(leg)))
            .toList();
    List<Part> pairs =
        candidates.byShipTypes().entrySet().stream()
            .map(
                pair ->
                    new Part(
                        Subject.NONE.called(pair.getKey().first() + " & " + pair.getKey().second()),
                        pair.getValue()))
            .sorted(Comparator.comparingDouble(pair -> -pair.tally.sum(causation)))
            .toList();
    List<Table> tables = new ArrayList<>(overview(request));
    tables.add(
        Table.bySubject(
            "Collisions per year by leg",
            "Leg",
            entries("leg", COLLISIONS, legs, causation),
            HALVES));
    tables.add(
        Table.bySubject(
            "Candidates per year by leg",
            "Leg",
            entries("leg", CANDIDATES, legs, UNWEIGHTED),
            HALVES));
    if (!pairs.isEmpty()) {
      tables.add(
          Table.bySubject(
              "Collisions per year by ship types",
              "Ship types",
              entries("pair", COLLISIONS, pairs, causation)));
      tables.add(
          Table.bySubject(
              "Candidates per year by ship types",
              "Ship types",
              entries("pair", CANDIDATES, pairs, UNWEIGHTED)));
    }
    return tables;
  }

  private static Candidates candidates(Request request) {
    return Candidates.of(request.evaluation(), request.model(Model.class));
  }

  /** Each part's total, and then its three kinds. */
  private static List<Entry> entries(
      String prefix, Quantity counted, List<Part> parts, ToDoubleFunction<Meeting> weight) {
    List<Entry> entries = new ArrayList<>();
    for (Part part : parts) {
      entries.add(
          Entry.of(
              Quantity.of(prefix + "-" + counted.id(), "All kinds"),
              part.subject,
              Value.of(part.tally.sum(weight))));
      for (Meeting meeting : Meeting.values()) {
        entries.add(
            Entry.of(
                Quantity.of(
                    prefix + "-" + meeting.word() + "-" + counted.id(),
                    Labels.capitalised(meeting.word())),
                part.subject,
                Value.of(part.tally.of(meeting) * weight.applyAsDouble(meeting))));
      }
    }
    return entries;
  }
}
