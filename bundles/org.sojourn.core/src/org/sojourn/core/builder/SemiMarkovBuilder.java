package org.sojourn.core.builder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.math.Digits;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/**
 * Builds a semi-Markov process. A state is made when it is first named, and the first is the start
 * unless others are given an {@link #initial} probability. Text is a formula or a law, as in a
 * study file.
 */
public final class SemiMarkovBuilder {
  private final SemiMarkovProcess process = StudyFactory.eINSTANCE.createSemiMarkovProcess();
  private final Map<String, State> states = new HashMap<>();

  private String action;

  SemiMarkovBuilder(String name) {
    process.setName(Texts.name("process", name));
  }

  /** Adds states in this order. Only one that no arc names has to be added so. */
  public SemiMarkovBuilder states(String... names) {
    Arrays.stream(names).forEach(this::state);
    return this;
  }

  /**
   * Adds an arc with its probability p_ij, and the law or the mean of the holding time before it.
   */
  public SemiMarkovBuilder arc(String from, String to, double probability, String time) {
    return arc(from, to, probability(probability), time);
  }

  /** The same, with a formula for the probability. */
  public SemiMarkovBuilder arc(String from, String to, String probability, String time) {
    return add(from, to, Texts.formula("probability", probability), time);
  }

  /** Adds an arc whose clock races those of the other arcs from that state. */
  public SemiMarkovBuilder race(String from, String to, String law) {
    return add(from, to, null, law);
  }

  /**
   * Puts the arcs that follow under an action of their state, until the next call. Empty text
   * stands for none.
   */
  public SemiMarkovBuilder action(String name) {
    action = name.isBlank() ? null : name;
    return this;
  }

  /** Gives the latest arc a cost that is paid once, and one per unit of its time. */
  public SemiMarkovBuilder costs(String once, String rate) {
    if (process.getArcs().isEmpty()) {
      throw new IllegalStateException("add an arc before its costs");
    }
    ProcessArc arc = process.getArcs().get(process.getArcs().size() - 1);
    arc.setCost(Texts.formula("cost", once));
    arc.setCostRate(Texts.formula("cost rate", rate));
    return this;
  }

  /** Gives a state its probability at the start. */
  public SemiMarkovBuilder initial(String state, double probability) {
    state(state).setInitial(probability(probability));
    return this;
  }

  /**
   * Adds a dimension of the tuples that states can be defined by.
   *
   * @param values as in {@code good, worn} or {@code 0, 1, 2}
   */
  public SemiMarkovBuilder dimension(String name, String values) {
    Objects.requireNonNull(values, "values");
    Texts.add(process.getDimensions(), StudyFactory.eINSTANCE.createDimension(), name)
        .setValues(values);
    return this;
  }

  /** Lets a state that exists hold the tuples that meet a condition on the dimensions. */
  public SemiMarkovBuilder condition(String state, String condition) {
    known(state).setCondition(Texts.formula("condition", condition));
    return this;
  }

  /** Adds a named group of states that exist. */
  public SemiMarkovBuilder group(String name, String... members) {
    List<State> found = Arrays.stream(members).map(this::known).toList();
    Texts.add(process.getGroups(), StudyFactory.eINSTANCE.createStateGroup(), name)
        .getStates()
        .addAll(found);
    return this;
  }

  /** Lets a reward earn an amount per unit of time in a state. */
  public SemiMarkovBuilder rateReward(String reward, String state, String amount) {
    Texts.reward(process, reward, known(state), amount);
    return this;
  }

  /** Lets a reward earn an amount at each step between two states. */
  public SemiMarkovBuilder impulseReward(String reward, String from, String to, String amount) {
    State source = known(from);
    State target = known(to);
    List<ProcessArc> arcs =
        process.getArcs().stream()
            .filter(arc -> arc.getSource() == source && arc.getTarget() == target)
            .toList();
    if (arcs.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no arc from " + Names.quote(from) + " to " + Names.quote(to));
    }
    arcs.forEach(arc -> Texts.reward(process, reward, arc, amount));
    return this;
  }

  /** A copy of the process so far, for {@link StudyBuilder#model}. */
  public SemiMarkovProcess model() {
    return EcoreUtil.copy(process);
  }

  /**
   * A study of that name that holds it, to which parameters, measures and decisions can be added.
   */
  public StudyBuilder inStudy() {
    return new StudyBuilder(process.getName()).model(process);
  }

  /** A study in hours that holds it and nothing else. */
  public Study build() {
    return inStudy().build();
  }

  private SemiMarkovBuilder add(String from, String to, String probability, String time) {
    ProcessArc arc = StudyFactory.eINSTANCE.createProcessArc();
    arc.setAction(action);
    arc.setProbability(probability);
    arc.setTime(Texts.formula("time", time));
    arc.setSource(state(from));
    arc.setTarget(state(to));
    process.getArcs().add(arc);
    return this;
  }

  private static String probability(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("a probability must be from 0 to 1, but is " + value);
    }
    return Digits.exact(value);
  }

  private State known(String name) {
    return states.containsKey(name)
        ? states.get(name)
        : Texts.find("state", process.getStates(), name);
  }

  private State state(String name) {
    return states.computeIfAbsent(
        Texts.name("state", name),
        any -> {
          State state = StudyFactory.eINSTANCE.createState();
          state.setName(name);
          process.getStates().add(state);
          return state;
        });
  }
}
