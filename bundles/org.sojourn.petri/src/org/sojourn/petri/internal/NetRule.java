package org.sojourn.petri.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/** The arcs of a net join places and transitions, and its formulas have possible values. */
public final class NetRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (model instanceof PetriNet net) {
        new Check(net, evaluation, findings, new LinkedHashSet<>(Names.all(net.getPlaces()))).all();
      }
    }
  }

  /** The formulas of transitions and arcs may depend on the marking, by the names of places. */
  private record Check(PetriNet net, Evaluation evaluation, Findings findings, Set<String> places) {
    void all() {
      if (net.getPlaces().isEmpty()) {
        findings.error(net, "it has no places", "Add some.");
      }
      if (net.getOutcome() != null && net.getOutcome().eContainer() != net) {
        findings.error(net, "its outcome is a place of another net", "Pick one of its own.");
      }
      net.getPlaces().forEach(place -> findings.attempt(() -> place(place)));
      net.getTransitions().forEach(transition -> findings.attempt(() -> transition(transition)));
      Set<List<Node>> joined = new HashSet<>();
      for (NetArc arc : net.getArcs()) {
        if (findings.attempt(() -> arc(arc))
            && !arc.isInhibitor()
            && !joined.add(List.of(arc.getSource(), arc.getTarget()))) {
          findings.error(
              arc, "another arc joins the same nodes", "Keep one, and give it a multiplicity.");
        }
      }
    }

    private void place(Place place) {
      double tokens = whole(place, "number of tokens", place.getTokens(), 0, Set.of()).orElse(0);
      double capacity = whole(place, "capacity", place.getCapacity(), 1, Set.of()).orElse(tokens);
      if (tokens > capacity) {
        throw new StudyException(
            place,
            "it starts with "
                + Digits.plain(tokens)
                + " tokens, above its capacity of "
                + Digits.plain(capacity),
            "Change one of them.");
      }
    }

    private void transition(Transition transition) {
      if (!Studies.isBlank(transition.getGuard())) {
        evaluation.constant(transition, "guard", transition.getGuard(), places);
      }
      TransitionKind kind = transition.getKind();
      if (kind == TransitionKind.PROBABILISTIC) {
        evaluation.probability(transition, "probability", transition.getProbability());
      }
      if (kind == TransitionKind.GENERAL) {
        evaluation.timing(transition, "delay", transition.getDelay());
      }
      if ((kind == TransitionKind.IMMEDIATE || kind == TransitionKind.GENERAL)
          && !Studies.isBlank(transition.getWeight())) {
        notNegative(transition, "weight", transition.getWeight());
      }
      if (kind == TransitionKind.EXPONENTIAL) {
        notNegative(transition, "rate", transition.getRate());
        if (!"infinite".equals(transition.getServers())) {
          whole(transition, "number of servers", transition.getServers(), 1, Set.of());
        }
      }
    }

    private void arc(NetArc arc) {
      Node source = arc.getSource();
      Node target = arc.getTarget();
      if (source == null
          || target == null
          || source.eContainer() != net
          || target.eContainer() != net
          || source.eClass() == target.eClass()) {
        throw new StudyException(
            arc,
            "it does not join a place and a transition of " + Names.describe(net),
            "Reconnect or delete it.");
      }
      if (arc.isInhibitor() && source instanceof Transition) {
        throw new StudyException(
            arc,
            "an inhibitor arc must start at a place",
            "Turn it round, or make it a plain arc.");
      }
      whole(arc, "multiplicity", arc.getMultiplicity(), arc.isInhibitor() ? 1 : 0, places);
    }

    private void notNegative(Element owner, String role, String text) {
      double value = evaluation.constant(owner, role, text, places).orElse(0);
      if (value < 0) {
        throw new StudyException(
            owner, "its " + role + " is " + Digits.plain(value), "Make it 0 or more.");
      }
    }

    private OptionalDouble whole(
        Element owner, String role, String text, int least, Set<String> otherNames) {
      OptionalDouble found =
          Studies.isBlank(text)
              ? OptionalDouble.empty()
              : evaluation.constant(owner, role, text, otherNames);
      double value = found.orElse(least);
      if (value < least || value != Math.rint(value) || value > Integer.MAX_VALUE) {
        throw new StudyException(
            owner,
            "its " + role + " is " + Digits.plain(value),
            "Make it a whole number from " + least + " to " + Integer.MAX_VALUE + ".");
      }
      return found;
    }
  }
}
