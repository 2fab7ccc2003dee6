package org.sojourn.waterway.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.waterway.model.Leg;
import org.sojourn.waterway.model.Traffic;

/**
 * Where the legs lie, in nautical miles to the east and to the south. A leg without a position is
 * put across one that it crosses, or else to the east of all others. Positions play no part in any
 * result.
 */
final class LegPlan {
  /** The centre line of a leg, in the direction of its first stream. */
  record Line(Vec from, Vec to) {
    Vec at(double share) {
      return from.towards(to, share);
    }

    Vec direction() {
      return to.minus(from).unit();
    }

    Line moved(Vec by) {
      return new Line(from.plus(by), to.plus(by));
    }

    Box box() {
      return Box.between(from, to);
    }

    /** Where the two meet, if they do. */
    Optional<Vec> meet(Line other) {
      Vec own = to.minus(from);
      Vec theirs = other.to.minus(other.from);
      Vec gap = other.from.minus(from);
      double share = gap.dot(theirs.left()) / own.dot(theirs.left());
      double theirShare = gap.dot(own.left()) / own.dot(theirs.left());
      return Optional.of(at(share))
          .filter(any -> Math.abs(share - 0.5) <= 0.501 && Math.abs(theirShare - 0.5) <= 0.501);
    }
  }

  /** The room between legs that are not joined, as a share of the longest leg. */
  private static final double GAP = 0.25;

  private final List<Leg> legs;
  private final List<List<Integer>> crossers = new ArrayList<>();
  private final Line[] lines;
  private final boolean schematic;

  LegPlan(Traffic traffic, Evaluation evaluation) {
    legs = traffic.legs();
    lines = new Line[legs.size()];
    legs.forEach(any -> crossers.add(new ArrayList<>()));
    for (Traffic.Crossing crossing : traffic.crossings()) {
      crossers.get(crossing.first()).add(crossing.second());
      crossers.get(crossing.second()).add(crossing.first());
    }
    List<Integer> given = new ArrayList<>();
    for (int leg = 0; leg < lines.length; leg++) {
      Optional<Vec> middle =
          legs.get(leg).middle(evaluation).map(at -> new Vec(at.east(), -at.north()));
      if (middle.isPresent()) {
        lines[leg] = centred(leg).moved(middle.get());
        given.add(leg);
      }
    }
    schematic = lines.length > Math.max(1, given.size());
    placeCrossers(given);
    double gap = GAP * legs.stream().mapToDouble(Leg::miles).max().orElse(1);
    for (int leg = 0; leg < lines.length; leg++) {
      if (lines[leg] == null) {
        Box before = bounds();
        lines[leg] = centred(leg);
        List<Integer> group = placeCrossers(List.of(leg));
        Box box = Box.enclosing(group.stream().map(member -> lines[member].box()));
        Vec shift =
            new Vec(before.right() + gap - box.left(), before.centre().y() - box.centre().y());
        group.forEach(member -> lines[member] = lines[member].moved(shift));
      }
    }
  }

  private Line centred(int leg) {
    Vec half = Vec.at(Math.toRadians(legs.get(leg).course() - 90)).times(legs.get(leg).miles() / 2);
    return new Line(half.times(-1), half);
  }

  /**
   * Places all that can be reached from these legs by crossings, and returns them with the former.
   */
  private List<Integer> placeCrossers(List<Integer> placed) {
    List<Integer> group = new ArrayList<>(placed);
    for (int next = 0; next < group.size(); next++) {
      int leg = group.get(next);
      for (int other : crossers.get(leg)) {
        if (lines[other] == null) {
          Line free = centred(other);
          lines[other] =
              free.moved(lines[leg].at(slot(leg, other)).minus(free.at(slot(other, leg))));
          group.add(other);
        }
      }
    }
    return group;
  }

  /**
   * The share of a leg's length at which the other crosses it, if its crossings are spread evenly.
   */
  double slot(int leg, int other) {
    return (crossers.get(leg).indexOf(other) + 1.0) / (crossers.get(leg).size() + 1);
  }

  Line line(int leg) {
    return lines[leg];
  }

  Box bounds() {
    return Box.enclosing(Arrays.stream(lines).filter(Objects::nonNull).map(Line::box));
  }

  /** Whether Sojourn had to choose where some legs lie. */
  boolean isSchematic() {
    return schematic;
  }
}
