package org.sojourn.core.evaluation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Scope;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.law.Law;
import org.sojourn.model.Element;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;
import org.sojourn.model.Scenario;
import org.sojourn.model.Study;
import org.sojourn.model.Variable;
import org.sojourn.model.Variant;

/**
 * A study with its parameters bound. Values are worked out when first asked for and then kept, so
 * the study must not change meanwhile. Not safe for several threads.
 *
 * <p>Every method reports a fault as a {@link StudyException} that names the element.
 */
public final class Evaluation {
  /** The setting that holds the state to start from, in place of the initial distribution. */
  public static final String FROM = "from";

  /** The setting that holds the time already spent in the state at the start. */
  public static final String ELAPSED = "elapsed";

  /** The setting that holds the largest error of a probability over time. */
  public static final String TOLERANCE = "tolerance";

  /** The setting that holds how many runs a simulation makes. */
  public static final String RUNS = "runs";

  /**
   * The formula in force for a parameter, and the element to blame for it; or else a number, which
   * is NaN if there is none.
   */
  private record Definition(Element owner, String formula, double number) {
    Definition(Element owner, String formula) {
      this(owner, formula, Double.NaN);
    }
  }

  private record Key(Class<?> type, EObject owner) {}

  /**
   * What an evaluation shares with those derived from it, but for the {@link Journal} of one {@link
   * #withValues}.
   */
  private record Shared(
      Study study,
      Optional<Scenario> scenario,
      Map<String, Variable> variables,
      Reuse reuse,
      Set<String> readSettings,
      Journal journal) {}

  private final Shared shared;
  private final Map<Variable, Definition> overrides;
  private final Map<String, String> settings;
  private final Map<Variable, Value.Numeric> values = new HashMap<>();
  private final Set<Measure> checked = new HashSet<>();
  private final Map<Key, Object> products = new HashMap<>();
  private final Map<Map<String, String>, Evaluation> derived = new HashMap<>();
  private final Dependencies evaluating = new Dependencies();
  private final Dependencies checking = new Dependencies();

  private Evaluation(
      Shared shared, Map<Variable, Definition> overrides, Map<String, String> settings) {
    this.shared = shared;
    this.overrides = overrides;
    this.settings = settings;
  }

  /** The study in a scenario, or with its parameters as they stand. */
  public static Evaluation of(Study study, Optional<Scenario> scenario, Progress progress) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    Studies.variables(study)
        .forEach(variable -> variables.putIfAbsent(Names.of(variable), variable));
    Evaluation plain =
        new Evaluation(
            new Shared(
                study,
                scenario,
                variables,
                new Reuse(),
                ConcurrentHashMap.newKeySet(),
                new Journal(progress)),
            Map.of(),
            Map.of());
    return scenario.map(plain::with).orElse(plain);
  }

  /** One evaluation for each scenario, or a single one if the study has none. */
  public static List<Evaluation> ofScenarios(Study study, Progress progress) {
    return study.getScenarios().isEmpty()
        ? List.of(of(study, Optional.empty(), progress))
        : study.getScenarios().stream()
            .map(scenario -> of(study, Optional.of(scenario), progress))
            .toList();
  }

  /** This evaluation with the assignments of a scenario or an alternative on top. */
  public Evaluation with(Variant variant) {
    Map<Variable, Definition> changed = new HashMap<>(overrides);
    variant
        .getAssignments()
        .forEach(
            assignment ->
                changed.put(
                    assignment.getParameter(),
                    new Definition(assignment, assignment.getFormula())));
    return new Evaluation(shared, changed, settings);
  }

  /** This evaluation with another formula for a parameter. */
  public Evaluation with(Parameter parameter, String formula) {
    Map<Variable, Definition> changed = new HashMap<>(overrides);
    changed.put(parameter, new Definition(parameter, formula));
    return new Evaluation(shared, changed, settings);
  }

  /**
   * This evaluation with numbers for some parameters, and with warnings and notes of its own. Each
   * such one may be used in another thread.
   */
  public Evaluation withValues(Map<Parameter, Double> numbers, Progress progress) {
    return pinned(numbers, progress);
  }

  Evaluation pinned(Map<? extends Variable, Double> numbers, Progress progress) {
    Map<Variable, Definition> changed = new IdentityHashMap<>(overrides.size() + numbers.size());
    changed.putAll(overrides);
    numbers.forEach(
        (parameter, number) -> changed.put(parameter, new Definition(parameter, null, number)));
    return new Evaluation(
        new Shared(
            shared.study,
            shared.scenario,
            shared.variables,
            shared.reuse,
            shared.readSettings,
            new Journal(progress)),
        changed,
        settings);
  }

  /** This evaluation with a setting, such as {@link #FROM}, or without it for a value of null. */
  public Evaluation with(String setting, String value) {
    Map<String, String> changed = new HashMap<>(settings);
    changed.compute(setting, (name, old) -> value);
    derived.putIfAbsent(settings, this);
    Evaluation other =
        derived.computeIfAbsent(changed, key -> new Evaluation(shared, overrides, key));
    other.derived.putIfAbsent(settings, this);
    return other;
  }

  /** The study. */
  public Study study() {
    return shared.study;
  }

  /** The scenario, if there is one. */
  public Optional<Scenario> scenario() {
    return shared.scenario;
  }

  /** Where long work reports. */
  public Progress progress() {
    return shared.journal.progress;
  }

  /** The warnings so far, which go with the result. */
  public Findings warnings() {
    return shared.journal.warnings;
  }

  /** Notes how a measure was worked out, in a sentence. */
  public void note(String method) {
    shared.journal.methods.add(method);
  }

  /** The sentences that have been noted, once each. */
  public List<String> notes() {
    return List.copyOf(shared.journal.methods);
  }

  /** Notes what a call in a measure came to, which could only be simulated. */
  public void noteSimulated(Measure measure, Value.Numeric value) {
    shared.journal.simulated.add(new Journal.Simulated(measure, value));
  }

  /** Whether any measure so far was simulated. */
  public boolean isSimulated() {
    return !shared.journal.simulated.isEmpty();
  }

  /** What outlasts a change of the parameters. */
  public Reuse reuse() {
    return shared.reuse;
  }

  /** The value of a setting, if it has one. */
  public Optional<String> setting(String name) {
    if (!shared.readSettings.contains(name)) {
      shared.readSettings.add(name);
    }
    return Optional.ofNullable(settings.get(name));
  }

  /** Whether any work has asked for the setting, here or in an evaluation derived from this one. */
  public boolean hasRead(String setting) {
    return shared.readSettings.contains(setting);
  }

  /** Whether the work so far has needed the variable. */
  public boolean hasRead(Variable variable) {
    return shared.journal.read.contains(variable);
  }

  /** The value of a parameter or a measure. It may be infinite, as a mean time can be. */
  public double value(Variable variable) {
    return bounded(variable).number();
  }

  /** The same, with the bounds that come of solvers, simulations and rounding. */
  public Value.Numeric bounded(Variable variable) {
    if (!values.containsKey(variable)) {
      shared.journal.read.add(variable);
      Definition used = definition(variable);
      if (Double.isNaN(used.number)) {
        evaluating.within(
            variable,
            () ->
                values.put(
                    variable,
                    inScope(
                        used.owner,
                        "formula",
                        used.formula,
                        (formula, scope) -> scope.bounded(formula))));
      } else {
        values.put(variable, IntervalArithmetic.exact(used.number));
      }
    }
    return values.get(variable);
  }

  /** The value of a measure with its bounds, for a result. */
  public Value result(Measure measure) {
    return bounded(measure);
  }

  /** The whole distribution of a parameter, which may use the parameter's own value. */
  public Distribution uncertainty(Parameter parameter) {
    return inScope(
        parameter, "distribution", parameter.getDistribution(), LawArguments::distributionOf);
  }

  /**
   * The distribution of a parameter as the law of a time, which is never negative.
   *
   * @deprecated A parameter may be negative; use {@link #uncertainty}.
   */
  @Deprecated
  public Law distribution(Parameter parameter) {
    return timing(parameter, "distribution", parameter.getDistribution())
        .law()
        .orElseThrow(
            () ->
                new StudyException(
                    parameter,
                    "its distribution is a number, not a law",
                    "Write it like triangular(0.1, 0.2, 0.4)."));
  }

  /**
   * The finite value of a formula.
   *
   * @param role what the formula is to its owner, such as "probability"
   */
  public double number(Element owner, String role, String text) {
    return inScope(
        owner,
        role,
        text,
        (formula, scope) -> {
          double value = formula.evaluate(scope);
          if (Double.isInfinite(value)) {
            throw new FormulaException("it is infinite", "");
          }
          return value;
        });
  }

  /** The value of a formula that must lie from 0 to 1. */
  public double probability(Element owner, String role, String text) {
    double value = number(owner, role, text);
    // 1 - 0.9 - 0.1 and the like miss the edge by rounding alone.
    if (value < -1e-15 || value > 1 + 1e-15) {
      throw new StudyException(
          owner, "its " + role + " is " + Digits.plain(value), "Make it a number from 0 to 1.");
    }
    return Math.max(0, Math.min(1, value));
  }

  /** A law, or a formula for a mean. */
  public Timing timing(Element owner, String role, String text) {
    return inScope(owner, role, text, (formula, scope) -> Timings.read(formula, scope, owner));
  }

  /** A formula or a law with numbers for its variables, to be read outside the study. */
  public String literal(Element owner, String role, String text) {
    return inScope(
        owner,
        role,
        text,
        (formula, scope) -> scope.isSelfContained(formula) ? text : scope.literal(formula));
  }

  /** Finds what is wrong with the formula of a measure, without solving any model. */
  public void check(Measure measure) {
    if (!checked.contains(measure)) {
      checking.within(measure, () -> check(measure, "formula", measure.getFormula()));
      checked.add(measure);
    }
  }

  /** Finds what is wrong with a formula that may use measures, without solving any model. */
  public void check(Element owner, String role, String text) {
    inScope(owner, role, text, (formula, scope) -> scope.check(formula, Set.of()));
  }

  /**
   * Checks a formula that may also use other names, such as those of places.
   *
   * @return its value if it uses none of them
   */
  public OptionalDouble constant(Element owner, String role, String text, Set<String> otherNames) {
    boolean varies =
        inScope(owner, role, text, (formula, scope) -> scope.check(formula, otherNames));
    return varies ? OptionalDouble.empty() : OptionalDouble.of(number(owner, role, text));
  }

  /**
   * What a reader makes of a formula and its scope. A {@link FormulaException} from it is blamed on
   * the owner.
   */
  public <T> T read(Element owner, String role, String text, BiFunction<Formula, Scope, T> reader) {
    return inScope(owner, role, text, reader::apply);
  }

  /** What names mean in the formulas of an element. */
  public Scope scope(Element owner) {
    return new StudyScope(this, owner);
  }

  /** The formula that is in force for a parameter, or null if it has none. */
  public String formula(Parameter parameter) {
    Definition definition = definition(parameter);
    return Double.isNaN(definition.number) ? definition.formula : Digits.exact(definition.number);
  }

  /** What is made from an element in this evaluation, such as a compiled model, made only once. */
  public <T> T cached(Class<T> type, EObject owner, Supplier<T> maker) {
    Key key = new Key(type, owner);
    if (!products.containsKey(key)) {
      products.put(key, maker.get());
    }
    return type.cast(products.get(key));
  }

  /** A finite formula of an element, with its bounds. */
  Value.Numeric bounded(Element owner, String role, String text) {
    number(owner, role, text);
    return inScope(owner, role, text, (formula, scope) -> scope.bounded(formula));
  }

  boolean isKnown(Variable variable) {
    return values.containsKey(variable);
  }

  Journal journal() {
    return shared.journal;
  }

  private Definition definition(Variable variable) {
    Definition override = overrides.get(variable);
    return override != null ? override : new Definition(variable, variable.getFormula());
  }

  Variable variable(String name, Set<String> otherNames) {
    Variable variable = shared.variables.get(name);
    if (variable == null) {
      List<String> known =
          Stream.concat(shared.variables.keySet().stream(), otherNames.stream()).toList();
      throw new FormulaException(
          "the name " + Names.quote(name) + " is unknown", Names.suggest(name, known));
    }
    return variable;
  }

  private <T> T inScope(
      Element owner, String role, String text, BiFunction<Formula, StudyScope, T> reader) {
    if (Studies.isBlank(text)) {
      throw new StudyException(owner, "it has no " + role, "Give it one.");
    }
    try {
      // Only formulas over variables are read again; a large table's numbers would just fill
      // memory.
      Formula formula = shared.variables.isEmpty() ? Formula.parse(text) : shared.reuse.parse(text);
      return reader.apply(formula, new StudyScope(this, owner));
    } catch (FormulaException fault) {
      throw new StudyException(
          owner,
          "in its " + role + " " + Names.quote(text) + ", " + fault.getMessage(),
          fault.mend());
    } catch (NumericalException fault) {
      throw new StudyException(owner, fault.getMessage(), "");
    }
  }
}
