package org.sojourn.formats.greatspn;

import static org.sojourn.formats.greatspn.Formulas.filled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Operator;

/**
 * Turns the density of a general transition, a function of the time x, into a law. A weighted sum
 * of densities is a mixture. A term xᵏ exp(−λx) is an Erlang law of k + 1 stages with the mass k! /
 * λᵏ⁺¹, of which a rectangle R[a, b] keeps the part between its ends.
 */
final class GreatSpnDelays {
  private static final int HIGHEST_POWER = 20;
  private static final Formula TIME = new Formula.Name("x");
  private static final Map<String, String> LAWS =
      Map.of(
          "I/1", "deterministic(a)",
          "Uniform/2", "uniform(a, b)",
          "Triangular/2", "triangular(a, (a + b) / 2, b)",
          "Erlang/2", "erlang(stages=b, rate=a)",
          "Pareto/2", "pareto(shape=b, scale=a)",
          // The lesser of an exponential time and a fixed one.
          "TruncatedExp/2",
              "mixture(1 - exp(-a * b), truncated(exponential(rate=a), max=b), exp(-a * b), deterministic(b))");

  private record Part(Formula weight, Formula law) {}

  private GreatSpnDelays() {}

  /** The law, whose arguments are still in GreatSPN's terms. */
  static Formula law(Formula density) {
    if (!isTimed(density)) {
      throw new FormulaException(
          "a general transition needs a density, and this is a constant",
          "Write I[t] for the fixed time t.");
    }
    if (density instanceof Formula.Call call && key(call).equals("If/3")) {
      return filled(
          "if(a, b, c)", call.parts().get(0), law(call.parts().get(1)), law(call.parts().get(2)));
    }
    List<Part> parts =
        density instanceof Formula.Series sum
                && sum.operators().stream().allMatch(Operator.PLUS::equals)
            ? sum.parts().stream().map(GreatSpnDelays::part).toList()
            : List.of(part(density));
    return parts.size() == 1 && parts.get(0).weight.equals(Formulas.ONE)
        ? parts.get(0).law
        : Formulas.call(
            "mixture", parts.stream().flatMap(part -> Stream.of(part.weight, part.law)).toList());
  }

  private static Part part(Formula term) {
    List<Formula> constants = new ArrayList<>();
    List<Formula> shapes = new ArrayList<>();
    split(term, constants, shapes);
    Part part =
        shapes.size() == 1 && LAWS.containsKey(key(shapes.get(0)))
            ? new Part(Formulas.ONE, filled(LAWS.get(key(shapes.get(0))), shapes.get(0).parts()))
            : expolynomial(shapes);
    constants.add(part.weight);
    return new Part(product(constants), part.law);
  }

  /** Sorts the factors of a product by whether they depend on the time. */
  private static void split(Formula term, List<Formula> constants, List<Formula> shapes) {
    if (!isTimed(term)) {
      constants.add(term);
    } else if (term instanceof Formula.Negation negation) {
      constants.add(Formulas.whole(-1));
      split(negation.operand(), constants, shapes);
    } else if (term instanceof Formula.Series series
        && List.of(Operator.TIMES, Operator.DIVIDED).containsAll(series.operators())) {
      for (int i = 0; i < series.parts().size(); i++) {
        Formula factor = series.parts().get(i);
        boolean divides = i > 0 && series.operators().get(i - 1) == Operator.DIVIDED;
        if (divides && isTimed(factor)) {
          throw unknown();
        }
        split(divides ? filled("1 / a", factor) : factor, constants, shapes);
      }
    } else {
      shapes.add(term);
    }
  }

  private static Part expolynomial(List<Formula> shapes) {
    Optional<Formula> rate = Optional.empty();
    List<Formula> ends = List.of();
    int power = 0;
    for (Formula shape : shapes) {
      if (key(shape).equals("R/2") && ends.isEmpty()) {
        ends = shape.parts();
      } else if (key(shape).equals("Exp/1") && rate.isEmpty()) {
        rate = Optional.of(rate(shape.parts().get(0)));
      } else {
        power += power(shape);
      }
    }
    if (rate.isEmpty() && power == 0 && !ends.isEmpty()) {
      return new Part(filled("b - a", ends), filled("uniform(a, b)", ends));
    }
    if (rate.isEmpty() || power > HIGHEST_POWER) {
      throw unknown();
    }
    Formula stages = Formulas.whole(power + 1);
    Formula mass = filled("a / b ^ c", Formulas.whole(factorial(power)), rate.get(), stages);
    Formula law = filled("erlang(stages=a, rate=b)", stages, rate.get());
    return ends.isEmpty()
        ? new Part(mass, law)
        : new Part(
            filled(
                "a * (b - c)",
                mass,
                survival(power, rate.get(), ends.get(0)),
                survival(power, rate.get(), ends.get(1))),
            filled("truncated(a, min=b, max=c)", law, ends.get(0), ends.get(1)));
  }

  /** The λ of an exponent −λx. */
  private static Formula rate(Formula exponent) {
    List<Formula> constants = new ArrayList<>();
    List<Formula> shapes = new ArrayList<>();
    split(exponent, constants, shapes);
    if (!shapes.equals(List.of(TIME))) {
      throw unknown();
    }
    return constants.remove(Formulas.whole(-1))
        ? product(constants)
        : new Formula.Negation(product(constants));
  }

  private static int power(Formula shape) {
    if (shape.equals(TIME)) {
      return 1;
    }
    if (key(shape).equals("Pow/2")
        && shape.parts().get(0).equals(TIME)
        && shape.parts().get(1) instanceof Formula.Literal exponent
        && exponent.text().matches("\\d{1,2}(\\.0*)?")) {
      return (int) exponent.value();
    }
    throw unknown();
  }

  /** The chance that fewer than k + 1 stages have ended by a time. */
  private static Formula survival(int power, Formula rate, Formula time) {
    Formula events = filled("a * b", rate, time);
    List<Formula> terms = new ArrayList<>(List.of(Formulas.ONE));
    for (int count = 1; count <= power; count++) {
      terms.add(
          filled("a ^ b / c", events, Formulas.whole(count), Formulas.whole(factorial(count))));
    }
    return filled("exp(-a) * b", events, Formulas.join(Operator.PLUS, terms));
  }

  private static long factorial(int number) {
    return number < 2 ? 1 : number * factorial(number - 1);
  }

  private static Formula product(List<Formula> factors) {
    List<Formula> left = factors.stream().filter(factor -> !factor.equals(Formulas.ONE)).toList();
    return left.isEmpty() ? Formulas.ONE : Formulas.join(Operator.TIMES, left);
  }

  /** The x in the ordinal number of a colour is a variable, and not the time. */
  private static boolean isTimed(Formula formula) {
    return formula.equals(TIME)
        || LAWS.containsKey(key(formula))
        || key(formula).equals("R/2")
        || !key(formula).equals("ordinal/1")
            && formula.parts().stream().anyMatch(GreatSpnDelays::isTimed);
  }

  private static String key(Formula formula) {
    return formula instanceof Formula.Call call ? call.function() + "/" + call.parts().size() : "";
  }

  private static FormulaException unknown() {
    return new FormulaException(
        "the density is no law that Sojourn has",
        "Use I, Uniform, Triangular, Erlang, Pareto, TruncatedExp or a weighted sum of them, or give it a law in Sojourn.");
  }
}
