package org.sojourn.petri.internal.time;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.evaluation.Question;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;

/** The functions by which measures ask for the long run of a net's places and transitions. */
public abstract class LimitFunctions implements ModelFunction {
  @Override
  public boolean accepts(Model model) {
    return new NetDynamics().of(model).isPresent();
  }

  static NetLimit limit(Question question) {
    return NetLimit.of(question.evaluation(), (PetriNet) question.model());
  }

  /** See its usage. */
  public static final class MeanTokens extends LimitFunctions {
    @Override
    public String name() {
      return "mean_tokens";
    }

    @Override
    public String usage() {
      return "mean_tokens(place): its mean number of tokens in the long run";
    }

    @Override
    public DoubleSupplier bind(Question question) {
      List<Place> places = ((PetriNet) question.model()).getPlaces();
      int place = places.indexOf(question.element("place", places));
      return () -> limit(question).tokens()[place];
    }
  }

  /** See its usage. */
  public static final class Throughput extends LimitFunctions {
    @Override
    public String name() {
      return "throughput";
    }

    @Override
    public String usage() {
      return "throughput(transition): how often it fires per unit of time, in the long run";
    }

    @Override
    public DoubleSupplier bind(Question question) {
      List<Transition> transitions = ((PetriNet) question.model()).getTransitions();
      int transition = transitions.indexOf(question.element("transition", transitions));
      return () -> limit(question).firings()[transition];
    }
  }
}
