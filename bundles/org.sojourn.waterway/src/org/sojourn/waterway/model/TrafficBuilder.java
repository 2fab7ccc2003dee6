package org.sojourn.waterway.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;
import org.sojourn.model.Model;

/** Works out the formulas of a waterway, and notes every fault. What is at fault is left out. */
final class TrafficBuilder {
  /** Courses that differ by fewer degrees differ by rounding. */
  private static final double SAME_COURSE = 1e-9;

  private final Evaluation evaluation;
  private final Model waterway;
  private final Findings findings;

  TrafficBuilder(Evaluation evaluation, Model waterway, Findings findings) {
    this.evaluation = evaluation;
    this.waterway = waterway;
    this.findings = findings;
  }

  Traffic build() {
    List<Element> streams = Studies.parts(waterway, WaterwayKind.STREAMS);
    if (streams.isEmpty()) {
      findings.error(
          waterway,
          "it has no stream of ships",
          "Add a row to its table, or paste a traffic table there.");
      return new Traffic(List.of(), List.of());
    }
    if (streams.size() > Traffic.MOST_STREAMS) {
      findings.error(
          waterway,
          "it has more than the limit of " + Traffic.MOST_STREAMS + " streams",
          "Split it into several waterways.");
      return new Traffic(List.of(), List.of());
    }
    Map<Element, List<ShipStream>> byLeg = new HashMap<>();
    for (Element stream : streams) {
      if (stream.eGet(WaterwayKind.SAILS) instanceof Element leg && leg.eContainer() == waterway) {
        List<ShipStream> onLeg = byLeg.computeIfAbsent(leg, any -> new ArrayList<>());
        numbers(stream).ifPresent(onLeg::add);
      } else {
        findings.error(stream, "it is on no leg of this waterway", "Name its leg.");
      }
    }
    List<Leg> legs = new ArrayList<>();
    for (Element leg : WaterwayKind.legs(waterway)) {
      double miles = positive(leg, "length", "leg length");
      if (!byLeg.containsKey(leg)) {
        findings.warning(
            leg, "no stream sails it, so it adds nothing", "Add its streams, or delete it.");
      } else if (!byLeg.get(leg).isEmpty()) {
        legs.add(checked(new Leg(leg, miles, List.copyOf(byLeg.get(leg)))));
      }
    }
    Traffic traffic = new Traffic(List.copyOf(legs), crossings(legs));
    checkNames(traffic);
    return traffic;
  }

  private Optional<ShipStream> numbers(Element stream) {

    ShipStream ships =
        new ShipStream(
            stream,
            ShipStream.shipTypeOf(stream),
            course(stream),
            notNegative(stream, "shipsPerYear", "ships per year"),
            positive(stream, "speed", "speed"),
            positive(stream, "length", "length"),
            positive(stream, "breadth", "breadth"),
            number(stream, "offset", "offset"),
            notNegative(stream, "spread", "spread"));
    return Optional.of(ships).filter(any -> !Double.isNaN(ships.course()));
  }

  /**
   * A formula such as {@code bearing + 180} may pass 360, but a plain number that does is likely a
   * slip.
   */
  private double course(Element stream) {
    double course = number(stream, "course", "course");
    if (Math.abs(course) > 360 && WaterwayKind.text(stream, "course").matches("[-+\\d.]+")) {
      findings.warning(
          stream,
          "its course of "
              + Digits.plain(course)
              + " degrees counts as "
              + Digits.plain((course % 360 + 360) % 360),
          "Write it from 0 to 360.");
    }
    return course;
  }

  /** NaN if the formula is at fault. */
  private double number(Element owner, String attribute, String role) {
    try {
      return evaluation.number(owner, role, WaterwayKind.text(owner, attribute));
    } catch (StudyException fault) {
      fault.findings().forEach(findings);
      return Double.NaN;
    }
  }

  private double positive(Element owner, String attribute, String role) {
    double value = number(owner, attribute, role);
    if (value <= 0) {
      findings.error(
          owner, "its " + role + " is " + Digits.plain(value), "Make it greater than 0.");
    }
    return value;
  }

  private double notNegative(Element owner, String attribute, String role) {
    double value = number(owner, attribute, role);
    if (value < 0) {
      findings.error(
          owner, "its " + role + " is negative: " + Digits.plain(value), "Make it 0 or more.");
    }
    return value;
  }

  private Leg checked(Leg leg) {
    findings.attempt(() -> leg.middle(evaluation));
    Set<ShipStream> seen = new HashSet<>();
    for (ShipStream stream : leg.streams()) {
      if (acute(stream.angleTo(leg.streams().get(0))) > SAME_COURSE) {
        findings.error(
            stream.element(),
            "the courses "
                + Digits.plain(leg.course())
                + " and "
                + Digits.plain(stream.course())
                + " on the "
                + Names.describe(leg.element())
                + " are neither equal nor opposite",
            "Mend the course, or put the stream on a leg of its own that crosses this one.");
      }
      if (!seen.add(
          new ShipStream(
              leg.element(),
              stream.shipType(),
              stream.course(),
              stream.shipsPerYear(),
              stream.knots(),
              stream.length(),
              stream.breadth(),
              stream.offset(),
              stream.spread()))) {
        findings.warning(
            stream.element(),
            "it repeats another stream, and both count",
            "Delete one if they are the same ships.");
      }
    }
    return leg;
  }

  private static double acute(double angle) {
    return Math.min(angle, 180 - angle);
  }

  private List<Traffic.Crossing> crossings(List<Leg> legs) {
    Map<Element, Integer> numbers = new HashMap<>();
    legs.forEach(leg -> numbers.put(leg.element(), numbers.size()));
    Set<Traffic.Crossing> crossings = new LinkedHashSet<>();
    for (Leg leg : legs) {
      int own = numbers.get(leg.element());
      for (Element crossed : Studies.parts(leg.element(), WaterwayKind.CROSSES)) {
        Integer other = numbers.get(crossed);
        if (crossed == leg.element() || crossed.eContainer() != waterway) {
          findings.error(
              leg.element(),
              crossed == leg.element()
                  ? "it crosses itself"
                  : "it crosses a leg of another waterway",
              "Name only other legs of this waterway in 'crosses'.");
        } else if (other != null
            && crossings.add(new Traffic.Crossing(Math.min(own, other), Math.max(own, other)))) {
          checkAngle(leg, legs.get(other));
        }
      }
    }
    return List.copyOf(crossings);
  }

  private void checkAngle(Leg leg, Leg crossed) {
    double angle = leg.streams().get(0).angleTo(crossed.streams().get(0));
    if (acute(angle) < Traffic.LEAST_ANGLE - SAME_COURSE) {
      findings.warning(
          leg.element(),
          "it crosses the "
              + Names.describe(crossed.element())
              + " at "
              + Digits.trimmed(angle, 6)
              + " degrees, which counts as "
              + (angle < 90 ? Traffic.LEAST_ANGLE : 180 - Traffic.LEAST_ANGLE)
              + ", as the formula for a crossing holds only from "
              + Traffic.LEAST_ANGLE
              + " to "
              + (180 - Traffic.LEAST_ANGLE)
              + " degrees",
          "If the ships share a stretch, make that one leg.");
    }
  }

  private void checkNames(Traffic traffic) {
    if (traffic.shipTypes().size() > Traffic.MOST_SHIP_TYPES) {
      findings.error(
          waterway,
          "it has more than the limit of " + Traffic.MOST_SHIP_TYPES + " ship types",
          "Give like ships the same type.");
    }
    Map<String, Element> byEssence = new HashMap<>();
    for (Leg leg : traffic.legs()) {
      Element other = byEssence.putIfAbsent(Names.essence(Names.of(leg.element())), leg.element());
      if (other != null) {
        findings.warning(
            leg.element(),
            "it differs from the "
                + Names.describe(other)
                + " only in letter case, spacing or a full stop, and counts as another leg",
            "Spell them alike if they are one.");
      }
    }
  }
}
