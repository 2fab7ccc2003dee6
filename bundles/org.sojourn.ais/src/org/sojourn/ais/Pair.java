package org.sojourn.ais;

import java.util.Arrays;
import java.util.Optional;
import org.sojourn.ais.RelativeMotion.Moment;
import org.sojourn.core.result.Traffic;
import org.sojourn.maritime.Encounter;
import org.sojourn.maritime.Ship;

/**
 * Two ships that came close, and their meetings. A meeting lasts while they stay within three
 * miles, so ferries that pass each hour have many. It is judged at its first moment with both under
 * way.
 */
final class Pair {
  /** Ships that are not both seen for longer than this, in seconds, meet anew. */
  private static final double LONGEST_SILENCE = 3600;

  private final Track own;
  private final Track other;
  private final Criteria criteria;
  private final int[] meetings = new int[Encounter.Kind.values().length];
  private double countedUntil = Double.NEGATIVE_INFINITY;

  /**
   * Of the latest meeting: when it was judged, as what, and whether that was within three miles.
   */
  private Moment judged;

  private Encounter.Kind latest;
  private boolean judgedNear;
  private boolean latestIsClosest;

  private double leastRange = Double.POSITIVE_INFINITY;
  private Moment closest;
  private Moment closestJudged;
  private Encounter.Kind kind;

  /** The own ship has the smaller MMSI. */
  Pair(Track own, Track other, Criteria criteria) {
    this.own = own;
    this.other = other;
    this.criteria = criteria;
  }

  /** Takes in a span of time in which the pair counts. Spans must come in order. */
  void count(RelativeMotion span) {
    if (span.time(span.first()) > countedUntil) {
      Optional<Moment> start = startOfNewMeeting(span.moment(span.first()));
      if (start.isPresent()) {
        latestIsClosest = false;
        judgedNear = criteria.within() <= Encounter.RISK_RANGE;
        judge(start.get());
      }
    }
    countedUntil = span.time(span.last());
    double share = span.closest();
    if (span.range(share) < leastRange) {
      leastRange = span.range(share);
      closest = span.moment(share);
      latestIsClosest = true;
    }
    if (!judgedNear && span.keepWithin(Encounter.RISK_RANGE)) {
      judgedNear = true;
      meetings[latest.ordinal()]--;
      judge(span.moment(span.first()));
    }
    if (latestIsClosest) {
      kind = latest;
      closestJudged = judged;
    }
  }

  /**
   * Goes back along both tracks while the ships are within the ring. It gives nothing if that leads
   * into the last meeting.
   */
  private Optional<Moment> startOfNewMeeting(Moment counted) {
    RelativeMotion motion = new RelativeMotion(own, other);
    Moment start = counted;
    double reached = counted.time();
    int ownLeg = counted.ownLeg();
    int otherLeg = counted.otherLeg();
    while (ownLeg >= 0 && otherLeg >= 0) {
      double from = Math.max(own.time(ownLeg), other.time(otherLeg));
      double to = Math.min(reached, Math.min(own.time(ownLeg + 1), other.time(otherLeg + 1)));
      if (reached - to > LONGEST_SILENCE) {
        break;
      }
      if (own.legs().get(ownLeg) && other.legs().get(otherLeg) && from < to) {
        motion.set(ownLeg, otherLeg, from, to);
        if (!motion.keepWithin(criteria.ring()) || motion.last() < 1) {
          break;
        }
        reached = motion.time(motion.first());
        if (reached <= countedUntil) {
          return Optional.empty();
        }
        if (motion.keepUnderWay(criteria.minSpeed())) {
          start = motion.moment(motion.first());
        }
        if (reached > from) {
          break;
        }
      }
      ownLeg -= own.time(ownLeg) == from ? 1 : 0;
      otherLeg -= other.time(otherLeg) == from ? 1 : 0;
    }
    return Optional.of(start);
  }

  private void judge(Moment moment) {
    Ship one = own.ship(moment.ownLeg(), moment.time());
    Ship two = other.ship(moment.otherLeg(), moment.time());
    boolean together =
        one.latitude() == two.latitude()
            && Math.IEEEremainder(one.longitude() - two.longitude(), 360) == 0;
    judged = moment;
    latest = together ? Encounter.Kind.NONE : new Encounter(one, two, criteria.sector()).kind();
    meetings[latest.ordinal()]++;
  }

  Track own() {
    return own;
  }

  Track other() {
    return other;
  }

  /** The two MMSIs, the smaller first. */
  String label() {
    return own.reports().label() + "/" + other.reports().label();
  }

  /** In nautical miles. */
  double leastRange() {
    return leastRange;
  }

  /** When the range was least. */
  Moment closest() {
    return closest;
  }

  /** When the closest meeting was judged. */
  Moment judged() {
    return closestJudged;
  }

  /** The type of the closest meeting. */
  Encounter.Kind kind() {
    return kind;
  }

  /** The point midway between the ships when the range was least. */
  Traffic.Position position() {
    Ship one = own.ship(closest.ownLeg(), closest.time());
    Ship two = other.ship(closest.otherLeg(), closest.time());
    double across = Math.IEEEremainder(two.longitude() - one.longitude(), 360);
    return new Traffic.Position(
        (one.latitude() + two.latitude()) / 2,
        Math.IEEEremainder(one.longitude() + across / 2, 360));
  }

  int meetings(Encounter.Kind type) {
    return meetings[type.ordinal()];
  }

  int meetings() {
    return Arrays.stream(meetings).sum();
  }
}
