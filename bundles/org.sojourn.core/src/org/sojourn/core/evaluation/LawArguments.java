package org.sojourn.core.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Scope;
import org.sojourn.math.law.Law;

/** The arguments written for a law, by name or by position. */
public final class LawArguments {
  private final LawFamily family;
  private final Formula.Call call;
  private final Scope scope;
  private final Map<String, Formula> named = new HashMap<>();

  private LawArguments(LawFamily family, Formula.Call call, Scope scope) {
    this.family = family;
    this.call = call;
    this.scope = scope;
    if (family.parameters().isEmpty()) {
      call.arguments(1, Integer.MAX_VALUE);
      return;
    }
    for (int i = 0; i < count(); i++) {
      String name = parameterAt(i);
      if (named.put(name, call.parts().get(i)) != null) {
        throw misuse("has " + name + " twice");
      }
    }
  }

  /** The law that the formula is, or nothing if it is no call of a law. */
  static Optional<Law> lawOf(Formula formula, Scope scope) {
    return make(
        formula, scope, (family, given) -> PluginLaws.audited(family, family.create(given)));
  }

  /**
   * The same from plain numbers, with no audit, as a fit tries thousands and audits a few itself.
   */
  static Optional<Law> trialLaw(Formula.Call call) {
    return make(call, null, LawFamily::create);
  }

  /** The distribution that the formula must be. */
  static Distribution distributionOf(Formula formula, Scope scope) {
    return make(formula, scope, LawFamily::distribution)
        .orElseThrow(
            () -> {
              // A misspelt law is best reported as that.
              formula.evaluate(scope);
              return new FormulaException(
                  "a number stands where a law should", "Write it like triangular(0.1, 0.2, 0.4).");
            });
  }

  private static <T> Optional<T> make(
      Formula formula, Scope scope, BiFunction<LawFamily, LawArguments, T> maker) {
    if (!(formula instanceof Formula.Call call)) {
      return Optional.empty();
    }
    return LawFamily.named(call.function())
        .map(
            family -> {
              try {
                return maker.apply(family, new LawArguments(family, call, scope));
              } catch (IllegalArgumentException impossible) {
                throw new FormulaException(
                    "the " + family.name() + " law is impossible: " + impossible.getMessage(),
                    "A valid one is " + family.example() + ".");
              }
            });
  }

  private String parameterAt(int position) {
    String label = call.labels().get(position);
    if (!label.isEmpty()) {
      return family.parameters().stream()
          .filter(label::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new FormulaException(
                      family.name() + " has no argument " + Names.quote(label),
                      Names.suggest(label, family.parameters())));
    }
    if (position >= family.parameters().size()
        || position > 0 && !call.labels().get(position - 1).isEmpty() && !isLaw(position)) {
      throw misuse("has an argument too many, or a decimal comma");
    }
    return family.parameters().get(position);
  }

  private boolean isLaw(int position) {
    return call.parts().get(position) instanceof Formula.Call part
        && LawFamily.named(part.function()).isPresent();
  }

  /** Whether one of the family's parameters was given, by name or by position. */
  public boolean has(String parameter) {
    return named.containsKey(parameter);
  }

  /** The position at which one of the family's parameters was given. */
  public int position(String parameter) {
    return IntStream.range(0, count())
        .filter(position -> parameterAt(position).equals(parameter))
        .findFirst()
        .orElseThrow(() -> misuse("lacks its " + parameter));
  }

  /** How many arguments there are. */
  public int count() {
    return call.parts().size();
  }

  /** Whether the argument was given with its name, rather than by position or not at all. */
  public boolean names(String parameter) {
    return call.labels().stream().anyMatch(parameter::equalsIgnoreCase);
  }

  /** The value of one of the family's parameters. */
  public double number(String parameter) {
    if (!named.containsKey(parameter)) {
      throw misuse("lacks its " + parameter);
    }
    return named.get(parameter).evaluate(scope);
  }

  /** The value of the argument at a position, from 0. */
  public double number(int position) {
    return call.parts().get(position).evaluate(scope);
  }

  /** The argument at a position, which must itself be a law. */
  public Law law(int position) {
    Formula argument = call.parts().get(position);
    return lawOf(argument, scope)
        .orElseThrow(
            () -> {
              // A misspelt law is best reported as that.
              argument.evaluate(scope);
              return misuse("needs a law as argument " + (position + 1));
            });
  }

  /** The argument at a position, as the distribution of a parameter. */
  public Distribution distribution(int position) {
    return distributionOf(call.parts().get(position), scope);
  }

  /** An error about how the law is written, such as "lacks its scale". */
  public FormulaException misuse(String predicate) {
    return new FormulaException(
        family.name() + " " + predicate, "Write it like " + family.example() + ".");
  }
}
