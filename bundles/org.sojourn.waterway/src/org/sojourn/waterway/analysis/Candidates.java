package org.sojourn.waterway.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.waterway.model.Leg;
import org.sojourn.waterway.model.Meeting;
import org.sojourn.waterway.model.ShipStream;
import org.sojourn.waterway.model.Traffic;

/**
 * The collision candidates of a waterway, summed over its unordered pairs of streams. Where the two
 * ships of a pair belong to different legs or lanes, each gets half, so that the parts add up to
 * the total.
 */
public final class Candidates {
  /** Two ship types, in alphabetical order. */
  record ShipTypes(String first, String second) {
    static ShipTypes of(ShipStream one, ShipStream other) {
      return one.shipType().compareTo(other.shipType()) <= 0
          ? new ShipTypes(one.shipType(), other.shipType())
          : new ShipTypes(other.shipType(), one.shipType());
    }
  }

  private final Tally total = new Tally();
  private final Map<Element, Tally> byElement = new HashMap<>();
  private final Map<Traffic.Crossing, Tally> byCrossing = new HashMap<>();
  private final Map<ShipTypes, Tally> byShipTypes = new LinkedHashMap<>();

  private Candidates(Traffic traffic, Progress progress) {
    for (Leg leg : traffic.legs()) {
      List<ShipStream> streams = leg.streams();
      for (int i = 0; i < streams.size(); i++) {
        progress.report("Counting candidates", Double.NaN);
        ShipStream one = streams.get(i);
        for (ShipStream other : streams.subList(0, i)) {
          boolean opposed = one.angleTo(other) > 90;
          add(
              opposed ? Meeting.HEAD_ON : Meeting.OVERTAKING,
              leg,
              one,
              leg,
              other,
              Pedersen.along(one, other, opposed, leg.miles()));
        }
      }
    }
    for (Traffic.Crossing crossing : traffic.crossings()) {
      progress.report("Counting candidates", Double.NaN);
      Leg first = traffic.legs().get(crossing.first());
      Leg second = traffic.legs().get(crossing.second());
      Tally here = byCrossing.computeIfAbsent(crossing, any -> new Tally());
      for (ShipStream one : first.streams()) {
        for (ShipStream other : second.streams()) {
          double candidates = Pedersen.crossing(one, other);
          here.add(Meeting.CROSSING, candidates);
          add(Meeting.CROSSING, first, one, second, other, candidates);
        }
      }
    }
  }

  /** Those of a waterway in an evaluation. Throws a {@link StudyException} if it is invalid. */
  public static Candidates of(Evaluation evaluation, Model waterway) {
    Candidates candidates =
        evaluation.cached(
            Candidates.class,
            waterway,
            () -> new Candidates(Traffic.of(evaluation, waterway), evaluation.progress()));
    if (!Double.isFinite(candidates.total.sum(any -> 1))) {
      throw new StudyException(
          waterway,
          "its candidates are too many to be counted",
          "Check its speeds and its ships per year.");
    }
    return candidates;
  }

  private void add(
      Meeting meeting, Leg leg, ShipStream one, Leg otherLeg, ShipStream other, double candidates) {
    total.add(meeting, candidates);
    byShipTypes
        .computeIfAbsent(ShipTypes.of(one, other), any -> new Tally())
        .add(meeting, candidates);
    for (Element sharer :
        List.of(leg.element(), otherLeg.element(), one.element(), other.element())) {
      byElement.computeIfAbsent(sharer, any -> new Tally()).add(meeting, candidates / 2);
    }
  }

  /** All of them. */
  public Tally total() {
    return total;
  }

  /** The share of a leg or a stream. */
  public Tally shareOf(Element part) {
    return byElement.getOrDefault(part, new Tally());
  }

  /** Those at one crossing. */
  public Tally at(Traffic.Crossing crossing) {
    return byCrossing.get(crossing);
  }

  /** Those of each pair of ship types that share a leg or a crossing. */
  Map<ShipTypes, Tally> byShipTypes() {
    return Collections.unmodifiableMap(byShipTypes);
  }
}
