package org.sojourn.semimarkov;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.Operator;
import org.sojourn.math.Digits;

/**
 * A formula without subtraction: a number, a symbol, a sum, or a quotient of products. Terms share
 * their parts, and each knows how long its text would be, so that a limit is met before any is
 * written.
 */
final class Term {
  static final Term ZERO = number(0);
  static final Term ONE = number(1);

  private enum Kind {
    NUMBER,
    SYMBOL,
    SUM,
    QUOTIENT
  }

  private final Kind kind;
  private final String text;

  /** The addends of a sum, or the factors above the line. */
  private final List<Term> parts;

  private final List<Term> divisors;
  private final long length;
  private final int depth;
  private final int hash;

  private Term(Kind kind, String text, List<Term> parts, List<Term> divisors) {
    this.kind = kind;
    this.text = text;
    this.parts = parts;
    this.divisors = divisors;
    length =
        text.length()
            + Stream.concat(parts.stream(), divisors.stream())
                .mapToLong(part -> part.length + (part.kind == Kind.SUM ? 5 : 3))
                .sum();
    depth =
        1
            + Stream.concat(parts.stream(), divisors.stream())
                .mapToInt(part -> part.depth)
                .max()
                .orElse(0);
    hash = Objects.hash(kind.ordinal(), text, parts, divisors);
  }

  static Term number(double value) {
    return new Term(Kind.NUMBER, Digits.exact(value), List.of(), List.of());
  }

  /** A name, or any formula that is not looked into. */
  static Term of(Formula formula) {
    if (formula instanceof Formula.Literal literal) {
      return number(literal.value());
    }
    if (formula instanceof Formula.Series series
        && series.operators().stream().allMatch(Operator.TIMES::equals)) {
      return series.parts().stream().map(Term::of).reduce(ONE, Term::times);
    }
    String written = new FormulaPrinter().number(formula);
    return new Term(
        Kind.SYMBOL,
        formula instanceof Formula.Name || formula instanceof Formula.Call
            ? written
            : "(" + written + ")",
        List.of(),
        List.of());
  }

  /** The sum, with its numbers added up and put first. */
  static Term sum(List<Term> addends) {
    List<Term> flat = addends.stream().flatMap(Term::addends).toList();
    List<Term> kept =
        new ArrayList<>(flat.stream().filter(term -> term.kind != Kind.NUMBER).toList());
    BigDecimal constant =
        flat.stream()
            .filter(term -> term.kind == Kind.NUMBER)
            .map(term -> new BigDecimal(term.text))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    if (constant.signum() != 0 || kept.isEmpty()) {
      kept.add(0, number(constant.doubleValue()));
    }
    return kept.size() == 1 ? kept.get(0) : new Term(Kind.SUM, "", List.copyOf(kept), List.of());
  }

  Term plus(Term other) {
    return sum(List.of(this, other));
  }

  Term times(Term other) {
    return quotient(
        Stream.concat(factors(), other.factors()),
        Stream.concat(divisors.stream(), other.divisors.stream()));
  }

  Term over(Term other) {
    return quotient(
        Stream.concat(factors(), other.divisors.stream()),
        Stream.concat(divisors.stream(), other.factors()));
  }

  /** Equal factors above and below the line cancel. */
  private static Term quotient(Stream<Term> factors, Stream<Term> divisors) {
    List<Term> above = new ArrayList<>(factors.filter(factor -> !factor.equals(ONE)).toList());
    if (above.contains(ZERO)) {
      return ZERO;
    }
    List<Term> below = new ArrayList<>(divisors.filter(divisor -> !divisor.equals(ONE)).toList());
    below.removeIf(above::remove);
    if (below.isEmpty() && above.size() < 2) {
      return above.isEmpty() ? ONE : above.get(0);
    }
    return new Term(
        Kind.QUOTIENT, "", above.isEmpty() ? List.of(ONE) : List.copyOf(above), List.copyOf(below));
  }

  Stream<Term> addends() {
    return kind == Kind.SUM ? parts.stream() : Stream.of(this);
  }

  /** Those above the line. */
  Stream<Term> factors() {
    return kind == Kind.QUOTIENT ? parts.stream() : Stream.of(this);
  }

  /** No fewer than the characters of its text. */
  long length() {
    return length;
  }

  int depth() {
    return depth;
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || other instanceof Term term
            && hash == term.hash
            && kind == term.kind
            && text.equals(term.text)
            && parts.equals(term.parts)
            && divisors.equals(term.divisors);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** In Sojourn's syntax. */
  @Override
  public String toString() {
    return switch (kind) {
      case NUMBER, SYMBOL -> text;
      case SUM -> parts.stream().map(Term::toString).collect(Collectors.joining(" + "));
      case QUOTIENT ->
          parts.stream().map(Term::asFactor).collect(Collectors.joining(" * "))
              + divisors.stream()
                  .map(divisor -> " / " + divisor.asFactor())
                  .collect(Collectors.joining());
    };
  }

  private String asFactor() {
    return kind == Kind.SUM ? "(" + this + ")" : toString();
  }
}
