package org.sojourn.petri.internal;

import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.math.Digits;
import org.sojourn.model.Model;
import org.sojourn.model.NetArc;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.petri.Flow;
import org.sojourn.petri.Propagation;

/** Warns where propagation gives numbers that are no probabilities, or ignores part of the net. */
public final class PropagationRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Model model : evaluation.study().getModels()) {
      if (model instanceof PetriNet net
          && net.getTransitions().stream().anyMatch(Flow::takesPart)) {
        Propagation propagation = Propagation.of(evaluation, net);
        propagation
            .flow()
            .choices()
            .forEach(choice -> findings.attempt(() -> checkSum(choice, propagation, findings)));
        findings.attempt(() -> checkPlaces(net, propagation, findings));
        checkIgnored(net, findings);
      }
    }
  }

  private static void checkSum(
      List<Transition> choice, Propagation propagation, Findings findings) {
    if (propagation.isOverfull(choice)) {
      findings.warning(
          propagation.flow().entering(choice.get(0)).get(0).getSource(),
          "the competing transitions "
              + Names.list(Names.all(choice))
              + " have probabilities that add up to "
              + Digits.plain(propagation.sum(choice))
              + ", so what follows is no true probability",
          "See the normalised result, or make them add up to 1 at most.");
    }
  }

  private static void checkPlaces(PetriNet net, Propagation propagation, Findings findings) {
    if (net.getPlaces().stream().noneMatch(propagation::isSource)) {
      findings.warning(
          net,
          "no place is marked, so probability has no source",
          "Put a token in the first place.");
    }
    for (Place place : net.getPlaces()) {
      if (propagation.isSource(place) && !propagation.flow().entering(place).isEmpty()) {
        findings.warning(
            place,
            "it is marked and so counts as 1, whatever flows into it",
            "Make the transitions that lead here untimed, or take its tokens away.");
      }
      // Finds any cycle.
      propagation.value(place);
    }
  }

  private static void checkIgnored(PetriNet net, Findings findings) {
    String mend = "Express it by probabilities, if it matters.";
    for (NetArc arc : net.getArcs()) {
      boolean weighted =
          !Studies.isBlank(arc.getMultiplicity()) && !arc.getMultiplicity().strip().equals("1");
      if ((Flow.takesPart(arc.getSource()) || Flow.takesPart(arc.getTarget()))
          && (arc.isInhibitor() || arc.isReset() || weighted)) {
        findings.warning(
            arc,
            "propagation ignores "
                + (arc.isInhibitor()
                    ? "an inhibitor arc"
                    : arc.isReset() ? "a reset arc" : "its multiplicity"),
            mend);
      }
    }
    net.getTransitions().stream()
        .filter(
            transition ->
                Flow.takesPart(transition)
                    && (!Studies.isBlank(transition.getGuard()) || transition.getPriority() != 0))
        .forEach(
            transition ->
                findings.warning(
                    transition, "propagation ignores its guard and its priority", mend));
  }
}
