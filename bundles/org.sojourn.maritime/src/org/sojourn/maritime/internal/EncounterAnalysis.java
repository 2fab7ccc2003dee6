package org.sojourn.maritime.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.maritime.Encounter;
import org.sojourn.maritime.Offset;
import org.sojourn.maritime.Ship;
import org.sojourn.math.Digits;
import org.sojourn.model.Measure;
import org.sojourn.model.Study;

/** The geometry of an encounter, and what the matching scenario of a study says of it. */
public final class EncounterAnalysis implements Analysis {
  private static final String SHIP = "LAT,LON,COURSE,SPEED";
  private static final Option<Ship> OWN =
      Option.of(
              "own",
              SHIP,
              "The own ship, in degrees and knots, as in 54.5,18.9,45,12.",
              Ship::parse)
          .mandatory()
          .labelled("Own ship");
  private static final Option<Ship> OTHER =
      Option.of("other", SHIP, "The other ship.", Ship::parse).mandatory().labelled("Other ship");
  private static final Option<Double> SECTOR =
      Option.between("sector", "How many degrees from reciprocal still count as head-on.", 0, 45)
          .orElse("6")
          .labelled("Head-on within")
          .in("degrees")
          .rare();
  private static final String COLLISION = "collision";
  private static final String MILES = "nm";
  private static final String MINUTES = "min";

  @Override
  public String id() {
    return "encounter";
  }

  @Override
  public String title() {
    return "Encounter";
  }

  @Override
  public String description() {
    return "Range, DCPA, TCPA and who gives way, for two ships; with a study, the collision probability.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OWN, OTHER, SECTOR, Options.MEASURE);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public boolean needsStudy() {
    return false;
  }

  /**
   * Picks the scenario that is named for the situation, and sets any parameters tcpa and dcpa that
   * the user has not.
   */
  @Override
  public Selection narrow(Study study, Selection asked, Arguments arguments) {
    Encounter encounter = encounter(arguments);
    Map<String, String> overrides = new LinkedHashMap<>(asked.overrides());
    if (encounter.isClosing()) {
      Studies.named(study.getParameters(), "tcpa")
          .ifPresent(
              any ->
                  overrides.putIfAbsent("tcpa", "hours(" + Digits.exact(encounter.tcpa()) + ")"));
      Studies.named(study.getParameters(), "dcpa")
          .ifPresent(any -> overrides.putIfAbsent("dcpa", Digits.exact(encounter.dcpa())));
    }
    Optional<String> scenario =
        Names.all(study.getScenarios()).stream()
            .max(Comparator.comparing(name -> matches(name, encounter)));
    return new Selection(asked.scenario().or(() -> scenario), asked.model(), overrides);
  }

  @Override
  public List<Table> run(Request request) {
    Encounter encounter = encounter(request.arguments());
    return Stream.of(
            Stream.of(geometry(encounter)),
            probability(request, encounter).stream(),
            Stream.of(plot(encounter)))
        .flatMap(part -> part)
        .toList();
  }

  /** The geometry is of no scenario. */
  @Override
  public List<Table> compare(Study study, List<Table> tables) {
    return tables.stream()
        .map(
            table ->
                table.map(
                    entry ->
                        entry.subject().elements().isEmpty()
                            ? Entry.at(
                                entry.time(), entry.quantity(), entry.subject(), entry.value())
                            : entry))
        .toList();
  }

  private static Encounter encounter(Arguments arguments) {
    Ship own = arguments.get(OWN);
    Ship other = arguments.get(OTHER);
    try {
      return new Encounter(own, other, arguments.get(SECTOR));
    } catch (IllegalArgumentException impossible) {
      throw new UsageException("--own and --other: " + impossible.getMessage() + ".");
    }
  }

  private static Table geometry(Encounter encounter) {
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                fact("encounter", "Situation", "", Value.of(word(encounter.kind()))),
                fact("give-way", "Gives way", "", Value.of(word(encounter.giveWay()))),
                fact("risk", "Risk band", "", Value.of(word(encounter.risk()))),
                fact("range", "Range", MILES, Value.of(encounter.position().length())),
                fact("dcpa", "DCPA", MILES, Value.of(encounter.dcpa())),
                fact("tcpa", "TCPA", MINUTES, Value.of(60 * encounter.tcpa())),
                fact("bearing", "True bearing", "°", Value.of(encounter.position().bearing())),
                fact(
                    "relative-bearing",
                    "Bearing to starboard of the bow",
                    "°",
                    Value.of(encounter.relativeBearing())),
                fact(
                    "relative-speed",
                    "Relative speed",
                    "kn",
                    Value.of(encounter.relativeSpeed()))));
    encounter
        .timeWithin(Encounter.RISK_RANGE)
        .ifPresent(
            time ->
                entries.add(
                    fact("time-to-risk", "Within 3 miles in", MINUTES, Value.of(60 * time))));
    encounter
        .timeWithin(Encounter.CRITICAL_RANGE)
        .ifPresent(
            time ->
                entries.add(
                    fact("time-to-critical", "Within 1 mile in", MINUTES, Value.of(60 * time))));
    return Table.byQuantity(
        "Encounter",
        entries,
        rule(encounter),
        "This is an analysis tool, not navigation equipment.");
  }

  private static String rule(Encounter encounter) {
    return switch (encounter.kind()) {
      case NONE ->
          encounter.relativeSpeed() == 0
              ? "The velocities are equal, so the range never changes."
              : "The ships are drawing apart: their closest approach has passed.";
      case OVERTAKING -> "Rule 13: the ship that overtakes keeps out of the way.";
      case HEAD_ON ->
          "Rule 14: if there is a risk of collision, each ship alters course to starboard.";
      case CROSSING ->
          (encounter.isReciprocal()
                  ? "The courses are reciprocal, but the ships are not nearly ahead of one another, so they do not meet head-on. "
                  : "")
              + "Rule 15: if there is a risk of collision, a ship that has the other to starboard keeps out of the way.";
    };
  }

  private static Optional<Table> probability(Request request, Encounter encounter) {
    Evaluation evaluation = request.evaluation();
    Study study = evaluation.study();
    if (study.getModels().isEmpty() && study.getMeasures().isEmpty()) {
      return Optional.empty();
    }
    Optional<Measure> measure =
        Measures.asked(request).or(() -> Studies.named(study.getMeasures(), COLLISION));
    if (encounter.risk() == Encounter.Risk.NONE) {
      return Optional.of(
          collision(
              Subject.NONE,
              Value.of(0),
              "The ships do not come within 3 miles from now on, so there is no risk for the study to weigh."));
    }
    if (!encounter.isClosing()) {
      return lacking(
          evaluation,
          "the ships are within 3 miles but do not close, which is none of the rules' situations",
          "");
    }
    if (measure.isEmpty()) {
      return lacking(
          evaluation,
          "it has no measure " + Names.quote(COLLISION),
          "Name another with --measure.");
    }
    if (evaluation
        .scenario()
        .filter(scenario -> !matches(Names.of(scenario), encounter))
        .isPresent()) {
      return lacking(
          evaluation,
          "no scenario " + Names.quote(word(encounter.kind())) + " is at hand",
          "Add one of that name, and leave out --scenario.");
    }
    return Optional.of(
        collision(
            Subject.of(measure.get()).called(""),
            evaluation.result(measure.get()),
            "The measure "
                + Names.of(measure.get())
                + evaluation
                    .scenario()
                    .map(scenario -> " in the scenario " + Names.of(scenario))
                    .orElse("")
                + ". Within 3 miles it knows the geometry only through any parameters tcpa and dcpa of the study."));
  }

  private static Table collision(Subject subject, Value probability, String note) {
    return Table.byQuantity(
        "Collision",
        List.of(
            Entry.of(
                Quantity.of("collision-probability", "Collision probability"),
                subject,
                probability)),
        note);
  }

  private static Optional<Table> lacking(Evaluation evaluation, String cause, String mend) {
    evaluation
        .warnings()
        .warning(evaluation.study(), "there is no collision probability, as " + cause, mend);
    return Optional.empty();
  }

  /**
   * The true tracks, to a little past the closest approach, with the bands around the own ship
   * there.
   */
  private static Table plot(Encounter encounter) {
    double closest = encounter.isClosing() ? encounter.tcpa() : 0;
    List<Entry> entries = new ArrayList<>();
    DoubleStream.of(0, closest, 1.25 * closest + 0.1)
        .distinct()
        .forEach(
            time -> {
              entries.addAll(fix(time, "own", encounter.own().velocity().times(time)));
              entries.addAll(
                  fix(
                      time,
                      "other",
                      encounter.position().plus(encounter.other().velocity().times(time))));
            });
    Quantity ring = Quantity.of("ring", "Ring").in(MILES).painted(Quantity.Paint.TRACK);
    entries.add(
        Entry.at(
            minutes(closest), ring, Subject.NONE.called("risk"), Value.of(Encounter.RISK_RANGE)));
    entries.add(
        Entry.at(
            minutes(closest),
            ring,
            Subject.NONE.called("critical"),
            Value.of(Encounter.CRITICAL_RANGE)));
    return Table.byTime(
        "Plot",
        MINUTES,
        entries,
        "North is up, and the own ship starts at 0. The rings are around it at the closest approach that is still to come.");
  }

  private static List<Entry> fix(double hours, String ship, Offset position) {
    return List.of(
        Entry.at(
            minutes(hours),
            Quantity.of("east", "East").in(MILES).painted(Quantity.Paint.TRACK),
            Subject.NONE.called(ship),
            Value.of(position.east() + 0.0)),
        Entry.at(
            minutes(hours),
            Quantity.of("north", "North").in(MILES).painted(Quantity.Paint.TRACK),
            Subject.NONE.called(ship),
            Value.of(position.north() + 0.0)));
  }

  private static double minutes(double hours) {
    return Double.parseDouble(Digits.trimmed(60 * hours, Value.DIGITS));
  }

  private static boolean matches(String scenario, Encounter encounter) {
    return Names.essence(scenario).replaceAll("[ _]", "-").equals(word(encounter.kind()));
  }

  private static Entry fact(String id, String title, String unit, Value value) {
    return Entry.of(Quantity.of(id, title).in(unit), Subject.NONE, value);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
