package org.sojourn.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sojourn.core.Names;

/** Recursive descent over the ranks of the operators. */
final class Parser {
  private static final int LONGEST = 1_000_000;
  private static final int DEEPEST = 50;
  private static final Operator[] OPERATORS = Operator.values();

  private final List<Lexer.Token> tokens;
  private final boolean tuples;
  private int at;
  private int depth;

  /** With tuples, several formulas in one pair of brackets are a call without a name. */
  Parser(String text, boolean tuples) {
    this.tuples = tuples;
    if (text.length() > LONGEST) {
      throw new FormulaException("it is longer than the limit of " + LONGEST + " characters", "");
    }
    tokens = Lexer.tokens(text);
  }

  Formula parse() {
    Formula formula = series(0);
    if (next().kind() != Lexer.Kind.END) {
      throw unexpected("an operator");
    }
    return formula;
  }

  private Formula series(int rank) {
    if (rank == Operator.EQUAL.rank && take("!")) {
      return new Formula.Not(nested(() -> series(rank)));
    }
    if (rank == Operator.POWER.rank) {
      return signed();
    }
    Formula first = series(rank + 1);
    Operator operator = operator(rank);
    if (operator == null) {
      return first;
    }
    List<Formula> parts = new ArrayList<>(List.of(first));
    List<Operator> operators = new ArrayList<>();
    for (; operator != null; operator = operator(rank)) {
      operators.add(operator);
      parts.add(series(rank + 1));
    }
    if (rank == Operator.EQUAL.rank && operators.size() > 1) {
      throw new FormulaException(
          "comparisons cannot be chained", "Join them with &, as in a < b & b < c.");
    }
    return new Formula.Series(List.copyOf(parts), List.copyOf(operators));
  }

  private Operator operator(int rank) {
    for (Operator operator : OPERATORS) {
      if (operator.rank == rank && take(operator.symbol)) {
        return operator;
      }
    }
    return null;
  }

  /** As in print, -a^b is -(a^b) and a^b^c is a^(b^c). */
  private Formula signed() {
    if (take("-")) {
      return new Formula.Negation(nested(this::signed));
    }
    if (take("+")) {
      return nested(this::signed);
    }
    Formula base = primary();
    return take("^")
        ? new Formula.Series(List.of(base, nested(this::signed)), List.of(Operator.POWER))
        : base;
  }

  private Formula primary() {
    Lexer.Token token = next();
    if (token.kind() == Lexer.Kind.NUMBER) {
      at++;
      return literal(token.text());
    }
    if (token.kind() == Lexer.Kind.NAME) {
      at++;
      return take("(") ? nested(() -> call(token.text())) : new Formula.Name(token.text());
    }
    if (!take("(")) {
      throw unexpected("a number or a name");
    }
    if (tuples) {
      Formula group = nested(() -> call(""));
      return ((Formula.Call) group).arguments(1, Integer.MAX_VALUE).size() == 1
          ? group.parts().get(0)
          : group;
    }
    Formula inner = nested(() -> series(0));
    close();
    return inner;
  }

  private static Formula literal(String text) {
    double value = Double.parseDouble(text);
    boolean vanished = value < Double.MIN_NORMAL && text.matches("[0.]*[1-9].*");
    if (Double.isInfinite(value) || vanished) {
      throw new FormulaException(
          "the number " + Names.quote(text) + " is outside the range of double precision", "");
    }
    return new Formula.Literal(value, text);
  }

  private Formula call(String function) {
    List<Formula> parts = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    if (!next().is(")")) {
      do {
        boolean labelled = next().kind() == Lexer.Kind.NAME && tokens.get(at + 1).is("=");
        labels.add(labelled ? next().text() : "");
        at += labelled ? 2 : 0;
        parts.add(series(0));
      } while (take(","));
    }
    close();
    return new Formula.Call(function, List.copyOf(parts), List.copyOf(labels));
  }

  private Formula nested(Supplier<Formula> inner) {
    if (++depth > DEEPEST) {
      throw new FormulaException(
          "it is nested deeper than the limit of " + DEEPEST + " levels",
          "Move a part into a parameter.");
    }
    Formula formula = inner.get();
    depth--;
    return formula;
  }

  private void close() {
    if (!take(")")) {
      throw unexpected("')'");
    }
  }

  private Lexer.Token next() {
    return tokens.get(at);
  }

  private boolean take(String symbol) {
    boolean found = next().is(symbol);
    at += found ? 1 : 0;
    return found;
  }

  private FormulaException unexpected(String wanted) {
    Lexer.Token token = next();
    if (token.kind() == Lexer.Kind.END) {
      return new FormulaException("it ends where " + wanted + " should follow", "");
    }
    String mend =
        token.is(",")
            ? "Write decimals with a point."
            : token.is("=")
                ? "To compare, write ==."
                : token.kind() == Lexer.Kind.NAME
                    ? "Put a name with spaces in quotes, and write * to multiply."
                    : "";
    return new FormulaException(
        Names.quote(token.text())
            + " stands at character "
            + (token.start() + 1)
            + ", where "
            + wanted
            + " should be",
        mend);
  }
}
