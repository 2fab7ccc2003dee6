package org.sojourn.core.builder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Studies;
import org.sojourn.model.ColourSet;
import org.sojourn.model.NetArc;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * Builds a Petri net. Each transition is followed by its arcs and its other properties. A place
 * that an arc names is made if it is new, with no tokens. Text is a formula or a law, as in a study
 * file.
 *
 * <pre>
 * net("berth")
 *     .place("waiting", 0).capacity("waiting", 10)
 *     .exponential("arrive", 0.5).output("waiting")
 *     .general("serve", deterministic(1)).input("waiting")
 *     .build();
 * </pre>
 */
public final class NetBuilder {
  private final PetriNet net = StudyFactory.eINSTANCE.createPetriNet();
  private final Map<String, Place> places = new HashMap<>();
  private Transition latest;

  NetBuilder(String name) {
    net.setName(Texts.name("net", name));
  }

  /** Gives a place its tokens at the start. */
  public NetBuilder place(String name, int tokens) {
    return place(name, count("tokens", tokens));
  }

  /** The same, with a formula or a sum of colours. */
  public NetBuilder place(String name, String tokens) {
    place(name).setTokens(Texts.formula("tokens", tokens));
    return this;
  }

  /** Limits the tokens in a place. */
  public NetBuilder capacity(String place, int most) {
    return capacity(place, count("capacity", most));
  }

  /** The same, with a formula. */
  public NetBuilder capacity(String place, String most) {
    place(place).setCapacity(Texts.formula("capacity", most));
    return this;
  }

  /**
   * Adds a colour set, and lets the places hold its colours.
   *
   * @param colours as in {@code tanker, ferry}, {@code 1..3} or {@code Ships * Berths}
   * @param variables as in {@code s, t}; may be empty
   */
  public NetBuilder colours(String name, String colours, String variables, String... holders) {
    ColourSet set = Texts.add(net.getColourSets(), StudyFactory.eINSTANCE.createColourSet(), name);
    set.setColours(Objects.requireNonNull(colours, "colours"));
    set.setVariables(variables.isBlank() ? null : variables);
    Arrays.stream(holders).forEach(holder -> place(holder).setColours(set));
    return this;
  }

  /** Adds a transition without timing. */
  public NetBuilder untimed(String name) {
    add(name, TransitionKind.UNTIMED);
    return this;
  }

  /** Adds a transition that fires at once, with its weight among rivals. */
  public NetBuilder immediate(String name, double weight) {
    return immediate(name, Texts.number("weight", weight));
  }

  /** The same, with a formula. */
  public NetBuilder immediate(String name, String weight) {
    String formula = Texts.formula("weight", weight);
    add(name, TransitionKind.IMMEDIATE).setWeight(formula);
    return this;
  }

  /** Adds a transition with an exponential delay. */
  public NetBuilder exponential(String name, double rate) {
    return exponential(name, Texts.number("rate", rate));
  }

  /** The same, with a formula. */
  public NetBuilder exponential(String name, String rate) {
    String formula = Texts.formula("rate", rate);
    add(name, TransitionKind.EXPONENTIAL).setRate(formula);
    return this;
  }

  /** Adds a transition for the propagation of probabilities. */
  public NetBuilder probabilistic(String name, double probability) {
    return probabilistic(name, Texts.number("probability", probability));
  }

  /** The same, with a formula. */
  public NetBuilder probabilistic(String name, String probability) {
    String formula = Texts.formula("probability", probability);
    add(name, TransitionKind.PROBABILISTIC).setProbability(formula);
    return this;
  }

  /** Adds a transition whose delay has any law. */
  public NetBuilder general(String name, String law) {
    String delay = Texts.formula("delay", law);
    add(name, TransitionKind.GENERAL).setDelay(delay);
    return this;
  }

  /** Lets the latest transition take a token from one place and put one into another. */
  public NetBuilder moves(String from, String to) {
    return input(from).output(to);
  }

  /** Lets the latest transition take a token from a place. */
  public NetBuilder input(String place) {
    return connect(latest(), place(place), Side.INPUT, null);
  }

  /** The same, with a multiplicity, which may be a formula or a sum of colours. */
  public NetBuilder input(String place, String multiplicity) {
    return connect(latest(), place(place), Side.INPUT, Texts.formula("multiplicity", multiplicity));
  }

  /** The same, with a whole number as the multiplicity. */
  public NetBuilder input(String place, int multiplicity) {
    return input(place, count("multiplicity", multiplicity));
  }

  /** Lets the latest transition put a token into a place. */
  public NetBuilder output(String place) {
    return connect(latest(), place(place), Side.OUTPUT, null);
  }

  /** The same, with a multiplicity, which may be a formula or a sum of colours. */
  public NetBuilder output(String place, String multiplicity) {
    return connect(
        latest(), place(place), Side.OUTPUT, Texts.formula("multiplicity", multiplicity));
  }

  /** The same, with a whole number as the multiplicity. */
  public NetBuilder output(String place, int multiplicity) {
    return output(place, count("multiplicity", multiplicity));
  }

  /** Lets a token in a place block the latest transition. */
  public NetBuilder inhibitor(String place) {
    return connect(latest(), place(place), Side.INHIBITOR, null);
  }

  /** The same, with a multiplicity, which may be a formula or a sum of colours. */
  public NetBuilder inhibitor(String place, String multiplicity) {
    return connect(
        latest(), place(place), Side.INHIBITOR, Texts.formula("multiplicity", multiplicity));
  }

  /** The same, with a whole number as the multiplicity. */
  public NetBuilder inhibitor(String place, int multiplicity) {
    return inhibitor(place, count("multiplicity", multiplicity));
  }

  /** Lets the latest transition empty a place, before its outputs are added. It needs no token. */
  public NetBuilder reset(String place) {
    return connect(latest(), place(place), Side.RESET, null);
  }

  /** The same for some colours of the place, such as {@code x} or {@code all - x}. */
  public NetBuilder reset(String place, String colours) {
    return connect(latest(), place(place), Side.RESET, Texts.formula("colours", colours));
  }

  /** Lets the latest transition fire only while a condition holds. */
  public NetBuilder guard(String condition) {
    latest().setGuard(Texts.formula("guard", condition));
    return this;
  }

  /** Gives the latest transition a priority; a higher one goes first. */
  public NetBuilder priority(int priority) {
    latest().setPriority(priority);
    return this;
  }

  /** Gives the latest transition a number of servers: a formula, or {@code infinite}. */
  public NetBuilder servers(String servers) {
    latest().setServers(Texts.formula("servers", servers));
    return this;
  }

  /** The same, with a whole number. */
  public NetBuilder servers(int servers) {
    return servers(count("servers", servers));
  }

  /** Lets the latest transition serve at once all the tokens that enable it. */
  public NetBuilder infiniteServers() {
    return servers("infinite");
  }

  /**
   * Gives the latest transition its weight among those of its priority whose delays expire at the
   * same instant.
   */
  public NetBuilder weight(double weight) {
    latest().setWeight(Texts.number("weight", weight));
    return this;
  }

  /** Lets the latest transition keep its remaining delay while it is disabled (age memory). */
  public NetBuilder resumes() {
    latest().setResumes(true);
    return this;
  }

  /** Names the place whose propagated probability is the net's result. */
  public NetBuilder outcome(String place) {
    net.setOutcome(Texts.find("place", net.getPlaces(), place));
    return this;
  }

  /**
   * Lets a reward earn an amount per token and unit of time in a place, or per firing of a
   * transition.
   */
  public NetBuilder reward(String reward, String node, String amount) {
    Texts.reward(net, reward, Texts.find("place or transition", Studies.nodes(net), node), amount);
    return this;
  }

  /** A copy of the net so far, for {@link StudyBuilder#model}. */
  public PetriNet model() {
    return EcoreUtil.copy(net);
  }

  /**
   * A study of that name that holds it, to which parameters, measures and decisions can be added.
   */
  public StudyBuilder inStudy() {
    return new StudyBuilder(net.getName()).model(net);
  }

  /** A study in hours that holds it and nothing else. */
  public Study build() {
    return inStudy().build();
  }

  private enum Side {
    INPUT,
    OUTPUT,
    INHIBITOR,
    RESET
  }

  private NetBuilder connect(Transition transition, Place place, Side side, String multiplicity) {
    NetArc arc = StudyFactory.eINSTANCE.createNetArc();
    arc.setSource(side == Side.OUTPUT ? transition : place);
    arc.setTarget(side == Side.OUTPUT ? place : transition);
    arc.setInhibitor(side == Side.INHIBITOR);
    arc.setReset(side == Side.RESET);
    arc.setMultiplicity(multiplicity);
    net.getArcs().add(arc);
    return this;
  }

  private Transition add(String name, TransitionKind kind) {
    latest = Texts.add(net.getTransitions(), StudyFactory.eINSTANCE.createTransition(), name);
    latest.setKind(kind);
    return latest;
  }

  private Transition latest() {
    if (latest == null) {
      throw new IllegalStateException("add a transition before its arcs and properties");
    }
    return latest;
  }

  private static String count(String role, int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the " + role + " must be 0 or more, but is " + count);
    }
    return String.valueOf(count);
  }

  private Place place(String name) {
    return places.computeIfAbsent(
        Texts.name("place", name),
        any -> Texts.add(net.getPlaces(), StudyFactory.eINSTANCE.createPlace(), name));
  }
}
