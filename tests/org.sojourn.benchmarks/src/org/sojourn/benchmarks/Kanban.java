package org.sojourn.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.oristool.models.stpn.trees.StochasticTransitionFeature;
import org.oristool.petrinet.Marking;

/** Ciardo and Tilgner's Kanban system of four cells, for Sojourn and for Sirio. */
final class Kanban {
  private static final double[] REDO = {0.36, 0.42, 0.39, 0.33};
  private static final double[] PASS = {0.84, 0.98, 0.91, 0.77};

  private record Step(String name, double rate, String inputs, String outputs) {}

  private final int cards;
  private final List<Step> steps =
      new ArrayList<>(
          List.of(
              new Step("enter", 1, "card1", "machine1"),
              new Step("split", 0.4, "done1 card2 card3", "card1 machine2 machine3"),
              new Step("join", 0.5, "done2 done3 card4", "card2 card3 machine4"),
              new Step("leave", 0.9, "done4", "card4")));
  private final Map<String, Integer> places = new LinkedHashMap<>();

  Kanban(int cards) {
    this.cards = cards;
    for (int cell = 1; cell <= 4; cell++) {
      steps.add(new Step("redo" + cell, REDO[cell - 1], "machine" + cell, "rework" + cell));
      steps.add(new Step("pass" + cell, PASS[cell - 1], "machine" + cell, "done" + cell));
      steps.add(new Step("back" + cell, 0.3, "rework" + cell, "machine" + cell));
      for (String kind : List.of("card", "machine", "rework", "done")) {
        places.put(kind + cell, kind.equals("card") ? cards : 0);
      }
    }
  }

  /** As a GreatSPN project. */
  String text() {
    StringBuilder xml =
        new StringBuilder("<project name='kanban" + cards + "'><gspn name='kanban'>");
    places.forEach(
        (name, tokens) -> xml.append("<place name='" + name + "' marking='" + tokens + "'/>"));
    for (Step step : steps) {
      xml.append(
          "<transition name='"
              + step.name
              + "' type='EXP' nservers='1' delay='"
              + step.rate
              + "'/>");
      Arrays.stream(step.inputs.split(" "))
          .forEach(place -> xml.append("<arc tail='" + place + "' head='" + step.name + "'/>"));
      Arrays.stream(step.outputs.split(" "))
          .forEach(place -> xml.append("<arc head='" + place + "' tail='" + step.name + "'/>"));
    }
    return xml + "</gspn></project>";
  }

  /** Hands the net and its marking to an analysis of Sirio's. */
  <T> T inSirio(BiFunction<org.oristool.petrinet.PetriNet, Marking, T> analysis) {
    org.oristool.petrinet.PetriNet net = new org.oristool.petrinet.PetriNet();
    Marking start = new Marking();
    places.forEach((name, tokens) -> start.setTokens(net.addPlace(name), tokens));
    for (Step step : steps) {
      net.addTransition(step.name)
          .addFeature(
              StochasticTransitionFeature.newExponentialInstance(String.valueOf(step.rate)));
      Arrays.stream(step.inputs.split(" "))
          .forEach(place -> net.addPrecondition(net.getPlace(place), net.getTransition(step.name)));
      Arrays.stream(step.outputs.split(" "))
          .forEach(
              place -> net.addPostcondition(net.getTransition(step.name), net.getPlace(place)));
    }
    return analysis.apply(net, start);
  }
}
