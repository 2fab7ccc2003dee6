package org.sojourn.petri;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.model.Arc;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** The part of a net that probabilities flow through: its probabilistic transitions. */
public final class Flow {
  private final Map<Node, List<NetArc>> entering = new HashMap<>();
  private final Map<Set<Node>, List<Transition>> choices = new LinkedHashMap<>();

  /** Inhibitor arcs, reset arcs and arcs that are badly joined are left out. */
  public Flow(PetriNet net) {
    Set<List<Node>> joined = new HashSet<>();
    for (NetArc arc : net.getArcs()) {
      boolean carries =
          takesPart(arc.getSource()) && arc.getTarget() instanceof Place
              || arc.getSource() instanceof Place && takesPart(arc.getTarget());
      if (carries
          && !arc.isInhibitor()
          && !arc.isReset()
          && joined.add(List.of(arc.getSource(), arc.getTarget()))) {
        entering.computeIfAbsent(arc.getTarget(), target -> new ArrayList<>()).add(arc);
      }
    }
    net.getTransitions().stream()
        .filter(transition -> takesPart(transition) && entering.containsKey(transition))
        .forEach(
            transition ->
                choices
                    .computeIfAbsent(inputs(transition), inputs -> new ArrayList<>())
                    .add(transition));
  }

  /** Whether the node is a transition with a probability. */
  public static boolean takesPart(Node node) {
    return node instanceof Transition transition
        && transition.getKind() == TransitionKind.PROBABILISTIC;
  }

  /** The arcs by which probability enters the node. */
  public List<NetArc> entering(Node node) {
    return entering.getOrDefault(node, List.of());
  }

  /** The sets of transitions that compete, because they have the very same input places. */
  public Collection<List<Transition>> choices() {
    return choices.values();
  }

  /** The transition with those that it competes with. */
  public List<Transition> choiceOf(Transition transition) {
    return choices.getOrDefault(inputs(transition), List.of(transition));
  }

  private Set<Node> inputs(Transition transition) {
    return entering(transition).stream().map(Arc::getSource).collect(Collectors.toSet());
  }
}
