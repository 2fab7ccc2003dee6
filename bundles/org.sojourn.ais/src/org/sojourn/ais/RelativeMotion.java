package org.sojourn.ais;

/**
 * Two ships over a time in which each stays on one leg. On the plane of mid-latitude sailing the
 * other ship is then at r + s d from the own, as the share s of that time goes from 0 to 1. The
 * squared range is a parabola in s, which gives the least range and the passage of any ring.
 *
 * <p>It is set anew for each piece of time, as there are tens of millions. The methods that start
 * with {@code keep} narrow down a span of shares, which is at first the whole.
 */
final class RelativeMotion {
  private final Track own;
  private final Track other;
  private int ownLeg;
  private int otherLeg;
  private double from;
  private double to;
  private double east;
  private double north;
  private double driftEast;
  private double driftNorth;
  private double first;
  private double last;

  RelativeMotion(Track own, Track other) {
    this.own = own;
    this.other = other;
  }

  /** Moves to a piece of time that lies on both legs. */
  void set(int onOwn, int onOther, double start, double end) {
    ownLeg = onOwn;
    otherLeg = onOther;
    from = start;
    to = end;
    locate(end);
    double endEast = east;
    double endNorth = north;
    locate(start);
    driftEast = endEast - east;
    driftNorth = endNorth - north;
    first = 0;
    last = 1;
  }

  private void locate(double time) {
    double ownShare = own.share(ownLeg, time);
    double otherShare = other.share(otherLeg, time);
    double ownLatitude = own.latitude(ownLeg, ownShare);
    double otherLatitude = other.latitude(otherLeg, otherShare);
    int meridian = own.reports().longitude(ownLeg);
    east =
        (other.eastOf(meridian, otherLeg, otherShare) - own.eastOf(meridian, ownLeg, ownShare))
            * Angles.narrowing((ownLatitude + otherLatitude) / 2)
            / Angles.MILE;
    north = (otherLatitude - ownLatitude) / Angles.MILE;
  }

  /** Keeps the span in which the ships are within the range, and returns whether any is left. */
  boolean keepWithin(double range) {
    double drift = driftEast * driftEast + driftNorth * driftNorth;
    double excess = east * east + north * north - range * range;
    if (drift == 0) {
      return excess <= 0 && first <= last;
    }
    double closing = -(east * driftEast + north * driftNorth);
    double discriminant = closing * closing - drift * excess;
    if (discriminant < 0) {
      return false;
    }
    double root = Math.sqrt(discriminant);
    first = Math.max(first, (closing - root) / drift);
    last = Math.min(last, (closing + root) / drift);
    return first <= last;
  }

  /** The same for the span in which both make that speed. */
  boolean keepUnderWay(double speed) {
    return speed == 0 || keepUnderWay(own, ownLeg, speed) && keepUnderWay(other, otherLeg, speed);
  }

  private boolean keepUnderWay(Track ship, int leg, double speed) {
    double start = ship.speed(leg, ship.share(leg, from));
    double end = ship.speed(leg, ship.share(leg, to));
    if (start < speed && end < speed) {
      return false;
    }
    if (start < speed) {
      first = Math.max(first, (speed - start) / (end - start));
    } else if (end < speed) {
      last = Math.min(last, (speed - start) / (end - start));
    }
    return first <= last;
  }

  /** The share at which the span starts. */
  double first() {
    return first;
  }

  /** The share at which the span ends. */
  double last() {
    return last;
  }

  /** The share at which the range is least, within the span. */
  double closest() {
    double drift = driftEast * driftEast + driftNorth * driftNorth;
    return drift == 0
        ? first
        : Math.max(first, Math.min(last, -(east * driftEast + north * driftNorth) / drift));
  }

  double range(double share) {
    double x = east + share * driftEast;
    double y = north + share * driftNorth;
    return Math.sqrt(x * x + y * y);
  }

  double time(double share) {
    return share == 1 ? to : from + share * (to - from);
  }

  Moment moment(double share) {
    return new Moment(ownLeg, otherLeg, time(share));
  }

  /** A time, with the legs that the two ships are on. */
  record Moment(int ownLeg, int otherLeg, double time) {}
}
