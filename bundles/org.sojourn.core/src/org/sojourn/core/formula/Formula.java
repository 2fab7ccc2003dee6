package org.sojourn.core.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A parsed formula. Truth is 1 and falsehood 0. */
public sealed interface Formula {
  /** Parses the text, or throws a {@link FormulaException} that says where it goes wrong. */
  static Formula parse(String text) {
    return new Parser(text, false).parse();
  }

  /** The same, where {@code (a, b)} is a tuple: a {@link Call} of a function with an empty name. */
  static Formula parseWithTuples(String text) {
    return new Parser(text, true).parse();
  }

  /** The value, which is never NaN. */
  double evaluate(Scope scope);

  /** The formulas directly inside this one. */
  default List<Formula> parts() {
    return List.of();
  }

  /** The names that it uses, at any depth. */
  default Stream<String> names() {
    return this instanceof Name name
        ? Stream.of(name.name())
        : parts().stream().flatMap(Formula::names);
  }

  /** The same formula with each of its {@link #parts} changed. */
  default Formula with(UnaryOperator<Formula> change) {
    List<Formula> changed = parts().stream().map(change).toList();
    if (this instanceof Series series) {
      return new Series(changed, series.operators());
    }
    if (this instanceof Call call) {
      return new Call(call.function(), changed, call.labels());
    }
    return changed.isEmpty()
        ? this
        : this instanceof Not ? new Not(changed.get(0)) : new Negation(changed.get(0));
  }

  /** A number, which keeps its spelling because a state may be called {@code 1}. */
  record Literal(double value, String text) implements Formula {
    @Override
    public double evaluate(Scope scope) {
      return value;
    }
  }

  /** A name, without the quotes that it may have had. */
  record Name(String name) implements Formula {
    @Override
    public double evaluate(Scope scope) {
      return scope.valueOf(name);
    }
  }

  /** The unary minus. */
  record Negation(Formula operand) implements Formula {
    @Override
    public double evaluate(Scope scope) {
      return 0 - operand.evaluate(scope);
    }

    @Override
    public List<Formula> parts() {
      return List.of(operand);
    }
  }

  /** The logical not. */
  record Not(Formula operand) implements Formula {
    @Override
    public double evaluate(Scope scope) {
      return operand.evaluate(scope) == 0 ? 1 : 0;
    }

    @Override
    public List<Formula> parts() {
      return List.of(operand);
    }
  }

  /** Operands with operators of one rank between them, applied from the left. */
  record Series(List<Formula> parts, List<Operator> operators) implements Formula {
    @Override
    public double evaluate(Scope scope) {
      double value = parts.get(0).evaluate(scope);
      for (int i = 0; i < operators.size(); i++) {
        Operator operator = operators.get(i);
        value =
            operator.apply(
                value, operator.isSettledBy(value) ? value : parts.get(i + 1).evaluate(scope));
      }
      return value;
    }
  }

  /**
   * A function or a law with its arguments.
   *
   * @param labels for each argument the name before its {@code =}, or empty text
   */
  record Call(String function, List<Formula> parts, List<String> labels) implements Formula {
    @Override
    public double evaluate(Scope scope) {
      Optional<MathFunction> known = MathFunction.named(function);
      return known.isPresent() ? known.get().apply(this, scope) : scope.call(this);
    }

    /** The arguments, if there are so many and none has a label. */
    public List<Formula> arguments(int least, int most) {
      if (parts.size() < least || parts.size() > most) {
        int bound = least == 0 ? most : least;
        String wanted = (least == most ? "" : least == 0 ? "at most " : "at least ") + bound;
        throw new FormulaException(
            function
                + " takes "
                + wanted
                + (bound == 1 ? " argument" : " arguments")
                + ", not "
                + parts.size(),
            "");
      }
      if (labels.stream().anyMatch(label -> !label.isEmpty())) {
        throw new FormulaException(function + " takes no named arguments", "To compare, write ==.");
      }
      return parts;
    }
  }
}
