package org.sojourn.core.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Names;
import org.sojourn.core.Origin;
import org.sojourn.core.Studies;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Operator;
import org.sojourn.core.formula.Scope;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.TimeUnit;
import org.sojourn.model.Variable;

/** What the names and calls mean in the formulas of one element. */
record StudyScope(Evaluation evaluation, EObject owner) implements Scope {
  /** The functions, such as {@code years(1)}, that give a span in the study's unit of time. */
  private static final Map<String, TimeUnit> SPANS =
      TimeUnit.VALUES.stream()
          .filter(unit -> unit != TimeUnit.UNSPECIFIED)
          .collect(Collectors.toMap(unit -> unit.getLiteral() + "s", unit -> unit));

  /** Apart, so that a study without measures never loads them. */
  private static final class Functions {
    static final Map<String, List<ModelFunction>> BY_NAME =
        ModelFunction.EXTENSIONS.all().stream().collect(Collectors.groupingBy(ModelFunction::name));
  }

  @Override
  public double valueOf(String name) {
    Variable variable = evaluation.variable(name, Set.of());
    Value.Numeric value = evaluation.bounded(variable);
    if (InputBounds.matter(value)) {
      EObject reader =
          Studies.enclosing(Origin.of(owner), Model.class).map(EObject.class::cast).orElse(owner);
      evaluation
          .journal()
          .roughInputs
          .computeIfAbsent(reader, any -> new LinkedHashSet<>())
          .add(variable);
    }
    return value.number();
  }

  @Override
  public double call(Formula.Call call) {
    return bind(call).getAsDouble();
  }

  /** The value of a formula, with its bounds. */
  Value.Numeric bounded(Formula formula) {
    return new BoundedFormula(this).evaluate(formula);
  }

  /** What a call that is no {@link MathFunction} gives, with its bounds. */
  Value.Numeric answer(Formula.Call call) {
    return owner instanceof Measure measure && Functions.BY_NAME.containsKey(call.function())
        ? InputBounds.answer(
            evaluation, modelOf(measure), measure, each -> new StudyScope(each, owner).run(call))
        : run(call);
  }

  /** A function that gives a plain number may still have noted that it was simulated. */
  private Value.Numeric run(Formula.Call call) {
    DoubleSupplier work = bind(call);
    if (work instanceof Answer answer) {
      return answer.get();
    }
    double number = work.getAsDouble();
    return evaluation.journal().simulated.stream()
        .filter(each -> each.measure() == owner && each.value().number() == number)
        .map(Journal.Simulated::value)
        .findFirst()
        .orElse(IntervalArithmetic.exact(number));
  }

  /**
   * Finds what is wrong with a formula without solving any model.
   *
   * @return whether it uses any of the other names
   */
  boolean check(Formula formula, Set<String> otherNames) {
    List<Formula> parts = formula.parts();
    if (formula instanceof Formula.Name name) {
      if (otherNames.contains(name.name())) {
        return true;
      }
      if (evaluation.variable(name.name(), otherNames) instanceof Measure measure) {
        evaluation.check(measure);
      }
    } else if (formula instanceof Formula.Call call) {
      Optional<MathFunction> known = MathFunction.named(call.function());
      if (known.isEmpty()) {
        bind(call);
        return false;
      }
      parts = known.get().arguments(call);
    }
    return parts.stream().map(part -> check(part, otherNames)).reduce(false, Boolean::logicalOr);
  }

  boolean isSelfContained(Formula formula) {
    boolean borrows =
        formula instanceof Formula.Name
            || formula instanceof Formula.Call call && SPANS.containsKey(call.function());
    return !borrows && formula.parts().stream().allMatch(this::isSelfContained);
  }

  String literal(Formula formula) {
    if (!(formula instanceof Formula.Call call) || LawFamily.named(call.function()).isEmpty()) {
      return Digits.exact(formula.evaluate(this));
    }
    return IntStream.range(0, call.parts().size())
        .mapToObj(
            i ->
                (call.labels().get(i).isEmpty() ? "" : call.labels().get(i) + "=")
                    + literal(call.parts().get(i)))
        .collect(Collectors.joining(", ", call.function() + "(", ")"));
  }

  private DoubleSupplier bind(Formula.Call call) {
    String name = call.function();
    if (SPANS.containsKey(name)) {
      return span(call);
    }
    List<ModelFunction> functions = Functions.BY_NAME.getOrDefault(name, List.of());
    if (functions.isEmpty()) {
      throw unknown(name);
    }
    if (!(owner instanceof Measure measure)) {
      throw new FormulaException(
          "only a measure can ask a model with " + name,
          "Define a measure for it, and use that measure's name here.");
    }
    Model model = modelOf(measure);
    return functions.stream()
        .filter(function -> function.accepts(model))
        .findFirst()
        .orElseThrow(
            () -> new FormulaException(name + " does not apply to " + Names.describe(model), ""))
        .bind(new Question(evaluation, measure, model, call));
  }

  private Answer span(Formula.Call call) {
    Formula amount = call.arguments(1, 1).get(0);
    check(amount, Set.of());
    TimeUnit unit = evaluation.study().getTimeUnit();
    if (unit == TimeUnit.UNSPECIFIED) {
      throw new FormulaException(
          call.function() + " needs the study's unit of time", "Set that unit.");
    }
    return () ->
        IntervalArithmetic.apply(
            Operator.DIVIDED,
            IntervalArithmetic.apply(
                Operator.TIMES,
                bounded(amount),
                IntervalArithmetic.exact(TimeUnits.seconds(SPANS.get(call.function())))),
            IntervalArithmetic.exact(TimeUnits.seconds(unit)));
  }

  private Model modelOf(Measure measure) {
    List<Model> models = evaluation.study().getModels();
    if (measure.getModel() == null && models.size() != 1) {
      throw new FormulaException(
          "the study has " + models.size() + " models", "Say which one the measure asks.");
    }
    return measure.getModel() == null ? models.get(0) : measure.getModel();
  }

  private FormulaException unknown(String name) {
    String plugin = Needs.recorded(evaluation.study()).get(name);
    if (plugin != null && LawFamily.named(name).isEmpty()) {
      return new FormulaException(
          name + " needs the plug-in " + plugin + ", which is not installed",
          "Put its jar into the folder dropins.");
    }
    if (LawFamily.named(name).isPresent()) {
      return new FormulaException(
          "the law " + name + " stands where a number should",
          "Combine laws with mixture(weight, law, weight, law), or add a time with shifted(time, law).");
    }
    List<String> known = new ArrayList<>();
    LawFamily.inUse().forEach(family -> known.add(family.name()));
    ModelFunction.EXTENSIONS.all().forEach(function -> known.add(function.name()));
    Arrays.stream(MathFunction.values()).forEach(function -> known.add(function.word()));
    known.addAll(new TreeSet<>(SPANS.keySet()));
    return new FormulaException(
        "there is no law or function " + Names.quote(name), Names.suggest(name, known));
  }
}
