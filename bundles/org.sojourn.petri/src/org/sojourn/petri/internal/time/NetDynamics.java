package org.sojourn.petri.internal.time;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.dynamics.Condition;
import org.sojourn.core.dynamics.Course;
import org.sojourn.core.dynamics.Dynamics;
import org.sojourn.core.dynamics.LongTerm;
import org.sojourn.core.dynamics.Motion;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.result.Table;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.Flow;
import org.sojourn.petri.internal.engine.MarkingCondition;
import org.sojourn.petri.internal.engine.Rules;

/** How a net moves in time, if each of its transitions is immediate or timed. */
public final class NetDynamics implements Dynamics {
  @Override
  public Optional<Motion> of(Model model) {
    return model instanceof PetriNet net
            && !net.getTransitions().isEmpty()
            && net.getTransitions().stream()
                .noneMatch(
                    transition ->
                        transition.getKind() == TransitionKind.UNTIMED
                            || Flow.takesPart(transition))
        ? Optional.of(new NetMotion(net))
        : Optional.empty();
  }

  private record NetMotion(PetriNet net) implements Motion {
    @Override
    public Condition condition(Evaluation evaluation, List<Formula> any) {
      return MarkingCondition.of(evaluation, Rules.of(evaluation, net), any);
    }

    @Override
    public Condition condition(Evaluation evaluation, String typed) {
      return MarkingCondition.of(evaluation, Rules.of(evaluation, net), typed);
    }

    @Override
    public Course course(Evaluation evaluation, List<Condition> ends) {
      return NetCourse.of(
          evaluation, net, ends.stream().map(MarkingCondition.class::cast).toList());
    }

    @Override
    public LongTerm longTerm(Evaluation evaluation) {
      return NetLimit.of(evaluation, net);
    }

    @Override
    public List<Table> simulate(Request request, Optional<Condition> where) {
      return new NetSimulation(
              request, Rules.of(request.evaluation(), net), where.map(MarkingCondition.class::cast))
          .tables();
    }

    @Override
    public List<Table> simulatePassage(
        Request request, Condition target, Optional<Condition> avoided) {
      return new PassageSimulation(
              request,
              Rules.of(request.evaluation(), net),
              (MarkingCondition) target,
              avoided.map(MarkingCondition.class::cast))
          .tables();
    }
  }
}
