package org.sojourn.estimation.internal.log;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** How the rows of a log tell its holding times. */
enum LogShape {
  EVENTS("events or samples", Role.STATE, Role.TIME),
  TRANSITIONS("transitions", Role.STATE, Role.NEXT),
  INTERVALS("intervals", Role.STATE),
  LONG("the long form", Role.STATE, Role.NEXT, Role.STATUS),
  LIFETIMES("lifetimes");

  private final String title;
  private final List<Role> needs;

  LogShape(String title, Role... needs) {
    this.title = title;
    this.needs = List.of(needs);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  /** Whether each row is a whole holding time, which can be flagged, counted or entered late. */
  boolean takesTallies() {
    return this == TRANSITIONS || this == LIFETIMES;
  }

  /** The first role that it cannot do without and that is not among these. */
  Optional<Role> lacks(Set<Role> found) {
    if (found.contains(Role.AFTER) != found.contains(Role.BEFORE)) {
      return Optional.of(found.contains(Role.AFTER) ? Role.BEFORE : Role.AFTER);
    }
    boolean timed =
        this == EVENTS
            || found.contains(Role.AFTER)
            || found.contains(Role.DURATION)
            || found.contains(Role.START) && found.contains(Role.END);
    return needs.stream()
        .filter(role -> !found.contains(role))
        .findFirst()
        .or(
            () ->
                timed
                    ? Optional.empty()
                    : Optional.of(found.contains(Role.START) ? Role.END : Role.DURATION));
  }
}
