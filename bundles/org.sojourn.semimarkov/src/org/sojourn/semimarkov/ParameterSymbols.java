package org.sojourn.semimarkov;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.model.ProcessArc;

/** The formulas of the study itself, for closed forms over its parameters. */
record ParameterSymbols(Evaluation evaluation, Kernel kernel) implements Symbols {
  @Override
  public Map<Integer, Term> row(int state) {
    Map<Integer, Term> row = new LinkedHashMap<>();
    Map<Integer, List<Integer>> targets = Symbols.arcsByTarget(kernel, state);
    targets.forEach(
        (target, arcs) ->
            row.put(
                target,
                targets.size() == 1
                    ? Term.ONE
                    : Term.sum(arcs.stream().map(j -> probability(state, j)).toList())));
    return row;
  }

  @Override
  public Term holdingTime(int state) {
    Exits exits = kernel.exits().get(state);
    if (exits.race().isPresent()) {
      return isFixed(exits)
          ? Term.number(exits.meanHoldingTime())
          : Term.ONE.over(totalRate(state));
    }
    List<Integer> taken =
        IntStream.range(0, exits.arcs().size())
            .filter(j -> exits.probability(j) > 0)
            .boxed()
            .toList();
    List<Term> means =
        taken.stream()
            .map(j -> mean(exits.arcs().get(j), Formula.parse(exits.arcs().get(j).getTime())))
            .toList();
    return Set.copyOf(means).size() == 1
        ? means.get(0)
        : Term.sum(
            IntStream.range(0, means.size())
                .mapToObj(i -> probability(state, taken.get(i)).times(means.get(i)))
                .toList());
  }

  @Override
  public Term initial(int state) {
    String written = kernel.state(state).getInitial();
    return Studies.isBlank(written) || evaluation.setting(Evaluation.FROM).isPresent()
        ? Term.number(kernel.initial(state))
        : Term.of(Formula.parse(written));
  }

  private Term probability(int state, int arc) {
    Exits exits = kernel.exits().get(state);
    if (exits.race().isEmpty()) {
      return exits.arcs().size() == 1
          ? Term.ONE
          : Term.of(Formula.parse(exits.arcs().get(arc).getProbability()));
    }
    return isFixed(exits)
        ? Term.number(exits.probability(arc))
        : rate(exits.arcs().get(arc)).over(totalRate(state));
  }

  private static boolean isFixed(Exits exits) {
    return exits.arcs().stream()
        .allMatch(arc -> Formula.parse(arc.getTime()).names().findAny().isEmpty());
  }

  private Term totalRate(int state) {
    return Term.sum(kernel.exits().get(state).arcs().stream().map(this::rate).toList());
  }

  private Term rate(ProcessArc arc) {
    Formula law = Formula.parse(arc.getTime());
    if (law instanceof Formula.Call call && call.function().equalsIgnoreCase("exponential")) {
      return Term.ONE.over(mean(arc, law));
    }
    throw new StudyException(
        arc,
        "it races with a law that is not exponential, and such a race has no closed form over parameters",
        "Leave out --parameters.");
  }

  /** The mean of a law from its arguments, or the formula itself if that is a mean already. */
  private Term mean(ProcessArc arc, Formula time) {
    Optional<LawFamily> family =
        time instanceof Formula.Call call ? LawFamily.named(call.function()) : Optional.empty();
    if (family.isEmpty()) {
      return Term.of(time);
    }
    Formula.Call call = (Formula.Call) time;
    Function<String, Formula> argument =
        name ->
            call.parts()
                .get(
                    IntStream.range(0, call.labels().size())
                        .filter(i -> call.labels().get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(family.get().parameters().indexOf(name)));
    Function<String, Term> term = argument.andThen(Term::of);
    return switch (family.get().name()) {
      case "exponential" ->
          call.labels().get(0).equalsIgnoreCase("rate")
              ? Term.ONE.over(term.apply("rate"))
              : term.apply("mean");
      case "deterministic" -> term.apply("value");
      case "gamma" -> term.apply("shape").times(term.apply("scale"));
      case "erlang" -> term.apply("stages").over(term.apply("rate"));
      case "uniform", "triangular", "empirical" ->
          Term.sum(call.parts().stream().map(Term::of).toList())
              .over(Term.number(call.parts().size()));
      case "beta" -> term.apply("a").over(term.apply("a").plus(term.apply("b")));
      case "lognormal" ->
          Term.of(
              Formula.parse(
                  "exp("
                      + term.apply("mu")
                      + " + "
                      + term.apply("sigma").times(term.apply("sigma")).over(Term.number(2))
                      + ")"));
      case "mixture" ->
          Term.sum(
              IntStream.range(0, call.parts().size() / 2)
                  .mapToObj(
                      i ->
                          Term.of(call.parts().get(2 * i))
                              .times(mean(arc, call.parts().get(2 * i + 1))))
                  .toList());
      case "shifted" -> term.apply("by").plus(mean(arc, argument.apply("law")));
      case "weibull", "pareto", "loglogistic" ->
          fixedMean(
                  arc,
                  new Formula.Call(
                      call.function(),
                      List.of(argument.apply("shape"), new Formula.Literal(1, "1")),
                      List.of("shape", "scale")))
              .times(term.apply("scale"));
      default -> fixedMean(arc, call);
    };
  }

  private Term fixedMean(ProcessArc arc, Formula.Call law) {
    Optional<String> used = law.names().findFirst();
    if (used.isPresent()) {
      throw new StudyException(
          arc,
          "the mean of its "
              + law.function()
              + " law cannot be written as a formula of "
              + Names.quote(used.get()),
          "Put a number there, or leave out --parameters.");
    }
    return Term.number(evaluation.timing(arc, "time", new FormulaPrinter().number(law)).mean());
  }
}
