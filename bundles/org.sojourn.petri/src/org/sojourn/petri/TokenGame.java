package org.sojourn.petri;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.petri.internal.engine.Rules;

/** Plays a net by hand or at random, without regard to time. It never changes the net. */
public final class TokenGame {
  /** One firing, with the marking before it. */
  private record Move(Transition transition, int[] before) {}

  private final Rules rules;
  private final List<Move> moves = new ArrayList<>();
  private int[] marking;

  /** Starts in the initial marking, or throws a {@link StudyException} if the net is invalid. */
  public TokenGame(Evaluation evaluation, PetriNet net) {
    rules = Rules.of(evaluation, net);
    marking = rules.initial();
  }

  /** The tokens in each place. */
  public Map<Place, Integer> marking() {
    return IntStream.range(0, marking.length)
        .boxed()
        .collect(Collectors.toMap(rules::place, place -> marking[place]));
  }

  /** The transitions that may fire now. */
  public List<Transition> enabled() {
    int[] found = new int[rules.size()];
    return Arrays.stream(found, 0, rules.enabled(marking, found))
        .mapToObj(number -> rules.event(number).transition())
        .toList();
  }

  /** The transitions that have fired, in order. */
  public List<Transition> history() {
    return moves.stream().map(Move::transition).toList();
  }

  /** Fires a transition if it is enabled, and returns whether it was. */
  public boolean fire(Transition transition) {
    boolean enabled = enabled().contains(transition);
    if (enabled) {
      int[] next = marking.clone();
      rules.event(rules.net().getTransitions().indexOf(transition)).fire(next);
      moves.add(new Move(transition, marking));
      marking = next;
    }
    return enabled;
  }

  /**
   * Fires an enabled transition, drawn by the rates or the weights, and returns whether there was
   * one.
   */
  public boolean fireAny(RandomGenerator random) {
    int[] found = new int[rules.size()];
    int count = rules.enabled(marking, found);
    return count > 0 && fire(rules.event(rules.pick(marking, found, count, random)).transition());
  }

  /** Takes back all but the first so many firings. */
  public void backTo(int firings) {
    if (firings >= 0 && firings < moves.size()) {
      marking = moves.get(firings).before;
      moves.subList(firings, moves.size()).clear();
    }
  }
}
