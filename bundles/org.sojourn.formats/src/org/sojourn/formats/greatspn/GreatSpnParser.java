package org.sojourn.formats.greatspn;

import static org.sojourn.formats.greatspn.Formulas.call;
import static org.sojourn.formats.greatspn.Formulas.filled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.Names;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Operator;

/**
 * Parses GreatSPN's numbers and conditions by recursive descent. The formulas keep GreatSPN's names
 * and functions, for {@link GreatSpnTerms} to translate by their types. What they say of colours is
 * in Sojourn's terms already.
 */
final class GreatSpnParser {
  private final GreatSpnTokens tokens;
  private final MultisetParser multisets;

  /** Whether a unary minus has come since the latest sum began. */
  private boolean negating;

  GreatSpnParser(String text, GreatSpnTerms terms) {
    tokens = new GreatSpnTokens(text);
    multisets = new MultisetParser(tokens, this, terms);
  }

  /** The whole text as a number or a condition. */
  Formula scalar() {
    return whole(this::condition);
  }

  /** The whole text as the density of a delay, in which x is the time and no colour. */
  Formula density() {
    if (tokens.peek().equals("FN") && tokens.peek(1).equals(":")) {
      throw new FormulaException(
          "the density is code for another tool", "Give it a law in Sojourn.");
    }
    return whole(this::sum);
  }

  /** The whole text as a sum of tuples of these classes. */
  Multiset multiset(List<ColourClass> domain) {
    return whole(() -> multisets.sum(domain));
  }

  private <T> T whole(Supplier<T> part) {
    T read = part.get();
    tokens.expect("");
    return read;
  }

  Formula condition() {
    return tokens.nested(this::equivalence);
  }

  private Formula equivalence() {
    Formula left = implication();
    for (int count = 1; tokens.accept("<->"); count++) {
      GreatSpnTokens.checkDepth(count);
      left = filled("(!a) == (!b)", left, implication());
    }
    return left;
  }

  private Formula implication() {
    Formula left = disjunction();
    for (int count = 1; tokens.accept("->"); count++) {
      GreatSpnTokens.checkDepth(count);
      left = filled("(!a) | b", left, disjunction());
    }
    return left;
  }

  private Formula disjunction() {
    return chain("||", Operator.OR, () -> chain("&&", Operator.AND, this::negation));
  }

  private Formula chain(String sign, Operator operator, Supplier<Formula> operand) {
    List<Formula> parts = new ArrayList<>();
    do {
      parts.add(operand.get());
    } while (tokens.accept(sign));
    return Formulas.join(operator, parts);
  }

  private Formula negation() {
    if (tokens.accept("!")) {
      return new Formula.Not(tokens.nested(this::negation));
    }
    if (multisets.comparesColours()) {
      return multisets.comparison();
    }
    Formula left = sum();
    return relation(tokens)
        .map(operator -> Formulas.join(operator, List.of(left, sum())))
        .orElse(left);
  }

  /** Takes the sign of a comparison, if one comes next. */
  static Optional<Operator> relation(GreatSpnTokens tokens) {
    return Arrays.stream(Operator.values())
        .filter(operator -> operator.compares() && tokens.accept(operator.symbol()))
        .findFirst();
  }

  Formula sum() {
    boolean outer = negating;
    negating = false;
    List<Formula> parts = new ArrayList<>(List.of(product()));
    List<Operator> signs = new ArrayList<>();
    while (tokens.peek().matches("[-+]")) {
      if (negating) {
        throw new FormulaException(
            "GreatSPN takes the minus sign for the whole sum after it",
            "Put brackets around what it negates, as in (-a) + b or -(a + b).");
      }
      signs.add(tokens.take().equals("+") ? Operator.PLUS : Operator.MINUS);
      parts.add(product());
    }
    negating = outer;
    return signs.isEmpty() ? parts.get(0) : new Formula.Series(parts, signs);
  }

  private Formula product() {
    List<Formula> parts = new ArrayList<>(List.of(operand()));
    List<Operator> signs = new ArrayList<>();
    while (tokens.peek().matches("[*/]")) {
      signs.add(tokens.take().equals("*") ? Operator.TIMES : Operator.DIVIDED);
      parts.add(operand());
    }
    return signs.isEmpty() ? parts.get(0) : new Formula.Series(parts, signs);
  }

  /** A unary minus binds more loosely than a product does. */
  private Formula operand() {
    if (tokens.accept("-")) {
      negating = true;
      return new Formula.Negation(tokens.nested(this::product));
    }
    if (tokens.accept("(")) {
      return before(")");
    }
    if (tokens.accept("when")) {
      Formula condition = before(":");
      Formula then = before(";");
      // Several choices may share one 'ever'.
      if (tokens.peek().equals("when")) {
        return call("If", List.of(condition, then, tokens.nested(this::operand)));
      }
      tokens.expect("ever");
      return call("If", List.of(condition, then, before(";")));
    }
    if (tokens.peek().matches(GreatSpnTokens.NUMBER)) {
      return number(tokens.take());
    }
    tokens.accept("#");
    String name = tokens.expect(GreatSpnTokens.WORD, "a number or a name");
    // A name before a square bracket may also be the count of a guarded tuple, as in N[x == y]<x>.
    return tokens.peek().equals("[") && !multisets.isDeclared(name)
        ? function(name)
        : new Formula.Name(name);
  }

  private static Formula number(String text) {
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new FormulaException("the number " + Names.quote(text) + " is too large", "");
    }
    return new Formula.Literal(value, text);
  }

  private Formula function(String name) {
    if (name.matches("Call|FBA|From(List|Table|TimeTable)")) {
      throw new FormulaException(name + " needs code or data from outside the project", "");
    }
    tokens.expect("[");
    Formula result;
    if (name.equals("CN")) {
      result = multisets.colour().ordinal();
    } else if (name.equals("Card")) {
      result =
          tokens
              .nested(() -> multisets.sum(List.of()))
              .size()
              .orElseThrow(
                  () ->
                      new FormulaException(
                          "Sojourn cannot count such a difference of colours", ""));
    } else {
      List<Formula> arguments = new ArrayList<>();
      do {
        arguments.add(condition());
      } while (tokens.accept(","));
      result = call(name, arguments);
    }
    tokens.expect("]");
    return result;
  }

  /** A formula, and then the sign that ends it. */
  Formula before(String end) {
    Formula inner = condition();
    tokens.expect(end);
    return inner;
  }
}
