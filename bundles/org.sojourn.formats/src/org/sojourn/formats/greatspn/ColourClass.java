package org.sojourn.formats.greatspn;

import static org.sojourn.formats.greatspn.Formulas.filled;
import static org.sojourn.formats.greatspn.Formulas.folded;
import static org.sojourn.formats.greatspn.Formulas.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.sojourn.core.formula.Formula;

/**
 * A basic colour class of GreatSPN, such as {@code {a, b} is Few + c{1..N} is Many}. Its size may
 * follow a parameter, so the ordinal numbers of its colours, which count from 1, are formulas.
 */
record ColourClass(String name, List<Subclass> subclasses) {
  private static final int MOST_LISTED = 1000;

  /**
   * A list of colours, or a prefix with a range of numbers.
   *
   * @param name empty if it has none
   * @param listed empty for a range
   * @param before the number of colours in the subclasses before it
   */
  record Subclass(
      String name, List<String> listed, String prefix, Formula from, Formula to, Formula before) {
    Formula size() {
      return Formulas.ONE.equals(from) ? to : folded(filled("a - b + 1", to, from));
    }

    Formula first() {
      return after(Formulas.ONE);
    }

    Formula last() {
      return after(size());
    }

    /** Its colours, if no parameter decides them and they are few enough to list. */
    Optional<List<String>> colours() {
      if (!listed.isEmpty()) {
        return Optional.of(listed);
      }
      return from instanceof Formula.Literal start
              && to instanceof Formula.Literal end
              && end.value() - start.value() < MOST_LISTED
          ? Optional.of(
              LongStream.rangeClosed((long) start.value(), (long) end.value())
                  .mapToObj(number -> prefix + number)
                  .toList())
          : Optional.empty();
    }

    /** The ordinal number of a colour, if it can be one of these. */
    Optional<Formula> ordinal(String colour) {
      if (!listed.isEmpty()) {
        return Optional.of(listed.indexOf(colour))
            .filter(index -> index >= 0)
            .map(index -> after(whole(index + 1)));
      }
      if (!colour.startsWith(prefix) || !colour.substring(prefix.length()).matches("\\d{1,9}")) {
        return Optional.empty();
      }
      long number = Long.parseLong(colour.substring(prefix.length()));
      boolean outside =
          from instanceof Formula.Literal start && number < start.value()
              || to instanceof Formula.Literal end && number > end.value();
      return outside
          ? Optional.empty()
          : Optional.of(after(folded(filled("a - b + 1", whole(number), from))));
    }

    private Formula after(Formula count) {
      return Formulas.ZERO.equals(before) ? count : folded(filled("a + b", before, count));
    }

    private String text(UnaryOperator<Formula> names) {
      return listed.isEmpty()
          ? prefix
              + "{"
              + Formulas.print(names.apply(from))
              + ".."
              + Formulas.print(names.apply(to))
              + "}"
          : String.join(", ", listed);
    }
  }

  /**
   * Reads a definition. Whether a class is circular or ordered only limits what GreatSPN lets
   * formulas do with it.
   *
   * @param bounds makes a formula of the number or the parameter at an end of a range
   */
  static ColourClass parse(String name, GreatSpnTokens tokens, Function<String, Formula> bounds) {
    while (tokens.peek().matches("ordered|unordered|circular|enum|agent")) {
      tokens.take();
    }
    List<Subclass> subclasses = new ArrayList<>();
    Formula before = Formulas.ZERO;
    do {
      if (before.names().findAny().isPresent()) {
        GreatSpnTokens.checkDepth(subclasses.size());
      }
      subclasses.add(subclass(tokens, bounds, before));
      before = subclasses.get(subclasses.size() - 1).last();
    } while (tokens.accept("+"));
    tokens.expect("");
    return new ColourClass(name, subclasses);
  }

  private static Subclass subclass(
      GreatSpnTokens tokens, Function<String, Formula> bounds, Formula before) {
    String prefix = tokens.peek().matches(GreatSpnTokens.WORD) ? tokens.take() : "";
    tokens.expect("{");
    List<String> listed = new ArrayList<>();
    Formula from = Formulas.ONE;
    Formula to;
    if (!prefix.isEmpty() || tokens.peek(1).equals("..")) {
      from = bounds.apply(tokens.take());
      tokens.expect("..");
      to = bounds.apply(tokens.take());
    } else {
      do {
        listed.add(GreatSpnColours.free(tokens.expect(GreatSpnTokens.WORD, "a colour")));
      } while (tokens.accept(","));
      to = whole(listed.size());
    }
    tokens.expect("}");
    String name = tokens.accept("is") ? tokens.expect(GreatSpnTokens.WORD, "a name") : "";
    return new Subclass(name, listed, prefix, from, to, before);
  }

  Formula size() {
    return subclasses.get(subclasses.size() - 1).last();
  }

  Optional<Formula> ordinal(String colour) {
    return subclasses.stream().flatMap(part -> part.ordinal(colour).stream()).findFirst();
  }

  Optional<Subclass> subclass(String wanted) {
    return subclasses.stream()
        .filter(part -> !wanted.isEmpty() && part.name.equals(wanted))
        .findFirst();
  }

  /** Its colours as a colour set of Sojourn has them, with the study's names for parameters. */
  String text(UnaryOperator<Formula> names) {
    return subclasses.stream().map(part -> part.text(names)).collect(Collectors.joining(", "));
  }
}
