package org.sojourn.formats.net;

import java.util.List;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;

/**
 * Reset arcs for a format that has none. Each becomes an input arc whose multiplicity is the tokens
 * in its place, and stands in for any other input from that place.
 */
public final class ResetArcs {
  private final PetriNet net;
  private final List<NetArc> resets;

  public ResetArcs(PetriNet net) {
    this.net = net;
    resets = net.getArcs().stream().filter(NetArc::isReset).toList();
  }

  public List<NetArc> all() {
    return resets;
  }

  /** Whether the transition resets the place. */
  public boolean empties(Node transition, Node place) {
    return resets.stream()
        .anyMatch(arc -> arc.getSource() == place && arc.getTarget() == transition);
  }

  /** The arcs that are written. */
  public List<NetArc> arcs() {
    return net.getArcs().stream()
        .filter(
            arc ->
                arc.isInhibitor()
                    || resets.stream()
                            .filter(reset -> joinsTheSame(reset, arc))
                            .findFirst()
                            .orElse(arc)
                        == arc)
        .toList();
  }

  /** The multiplicity that is written for an arc, or null for 1. */
  public String multiplicity(NetArc arc) {
    if (!arc.isReset()) {
      return arc.getMultiplicity();
    }
    String tokens = FormulaText.spell(Names.of(arc.getSource()));
    return net.getArcs().stream()
        .filter(input -> joinsTheSame(input, arc) && !input.isReset() && !input.isInhibitor())
        .map(input -> Studies.isBlank(input.getMultiplicity()) ? "1" : input.getMultiplicity())
        .map(needed -> "max(" + tokens + ", " + needed + ")")
        .findFirst()
        .orElse(tokens);
  }

  private static boolean joinsTheSame(NetArc one, NetArc other) {
    return one.getSource() == other.getSource() && one.getTarget() == other.getTarget();
  }
}
