package org.sojourn.model.edit;

import org.sojourn.model.Arc;
import org.sojourn.model.NetArc;

/** What an arc does, which decides how it is drawn and where it may start. */
public enum ArcKind {
  /** An arc of a process, or an input or an output of a transition. */
  PLAIN,
  /** It blocks its transition while its place holds enough tokens. */
  INHIBITOR,
  /** It empties its place when its transition fires. */
  RESET;

  /** The kind of an arc. */
  public static ArcKind of(Arc arc) {
    if (arc instanceof NetArc flow) {
      return flow.isInhibitor() ? INHIBITOR : flow.isReset() ? RESET : PLAIN;
    }
    return PLAIN;
  }

  void giveTo(NetArc arc) {
    arc.setInhibitor(this == INHIBITOR);
    arc.setReset(this == RESET);
  }
}
