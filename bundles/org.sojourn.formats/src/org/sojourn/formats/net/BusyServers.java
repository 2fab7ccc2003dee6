package org.sojourn.formats.net;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.io.NetExport;
import org.sojourn.model.NetArc;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * The number of busy servers of a transition, spelled out for a tool that would not multiply the
 * rate by it. It is the least of the number of servers and, for each input, floor(tokens / weight).
 */
public final class BusyServers {
  private BusyServers() {}

  /** The formulas of which the number is the least; none if it is always 1. */
  public static List<String> limits(NetExport export, Transition transition) {
    String servers = transition.getServers();
    if (transition.getKind() != TransitionKind.EXPONENTIAL
        || Studies.isBlank(servers)
        || servers.strip().equals("1")) {
      return List.of();
    }
    List<String> limits = new ArrayList<>();
    for (NetArc arc : export.net().getArcs()) {
      if (arc.getTarget() == transition
          && !arc.isInhibitor()
          && !arc.isReset()
          && !movesNothing(export, arc)) {
        String tokens = FormulaText.spell(Names.of(arc.getSource()));
        String weight = Studies.isBlank(arc.getMultiplicity()) ? "1" : arc.getMultiplicity();
        if (export.dependsOnMarking(arc, weight)) {
          throw new StudyException(
              transition,
              "it has several servers and an input that depends on the marking, which this format cannot say",
              "Give it one server and the whole rate as a formula, or write it as .pnml.");
        }
        limits.add(weight.equals("1") ? tokens : "floor(" + tokens + " / (" + weight + "))");
      }
    }
    if (!limits.isEmpty() && !servers.equals("infinite")) {
      limits.add(servers);
    }
    return limits;
  }

  /** Whether the multiplicity is 0 in every marking, which is no arc. */
  public static boolean movesNothing(NetExport export, NetArc arc) {
    return !Studies.isBlank(arc.getMultiplicity())
        && export.print(
            arc,
            "multiplicity",
            arc.getMultiplicity(),
            export::isOpen,
            formula -> formula instanceof Formula.Literal known && known.value() == 0);
  }
}
