package org.sojourn.core.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Extensions;
import org.sojourn.core.Names;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.math.law.Law;

/** A kind of law that formulas can name, contributed to {@code org.sojourn.core.laws}. */
public interface LawFamily {
  /** All families. */
  Extensions<LawFamily> EXTENSIONS =
      new Extensions<>(
          "laws",
          "law",
          LawFamily.class,
          each -> List.of(each.name(), each.parameters(), each.example()));

  /** The word before the bracket, such as {@code weibull}. */
  String name();

  /** The names of its arguments in their order; empty if it takes any number of them. */
  List<String> parameters();

  /** A valid use, which the workbench offers as a start. */
  String example();

  /**
   * Makes the law.
   *
   * @throws IllegalArgumentException with the cause, if the arguments are impossible
   */
  Law create(LawArguments arguments);

  /**
   * The same as the distribution of a parameter. A family that can reach below zero overrides this.
   *
   * @throws IllegalArgumentException if the arguments are impossible
   */
  default Distribution distribution(LawArguments arguments) {
    return create(arguments)::sample;
  }

  /**
   * The law that a formula gives if it calls the family of that name with these numbers, one for
   * each of its parameters in their order.
   *
   * @throws IllegalArgumentException if there is no such family, or the numbers are impossible
   */
  static Law law(String name, double... values) {
    LawFamily family =
        named(name)
            .orElseThrow(
                () -> new IllegalArgumentException("there is no law " + Names.quote(name)));
    if (values.length != family.parameters().size()) {
      throw new IllegalArgumentException(
          name
              + " has "
              + family.parameters().size()
              + " parameters, but was given "
              + values.length);
    }
    List<Formula> numbers =
        Arrays.stream(values)
            .<Formula>mapToObj(value -> new Formula.Literal(value, Double.toString(value)))
            .toList();
    try {
      // Plain numbers never ask a scope.
      return LawArguments.trialLaw(new Formula.Call(name, numbers, family.parameters()))
          .orElseThrow(() -> new IllegalStateException(name + " made no law"));
    } catch (FormulaException impossible) {
      throw new IllegalArgumentException(impossible.getMessage(), impossible);
    }
  }

  /** The families that formulas can name: all but those whose name another has taken. */
  static List<LawFamily> inUse() {
    return LawNames.IN_USE;
  }

  /** The family of that name, in any letter case. */
  static Optional<LawFamily> named(String name) {
    return inUse().stream().filter(family -> family.name().equalsIgnoreCase(name)).findFirst();
  }
}
