package org.sojourn.petri.colour;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.evaluation.Question;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Operator;
import org.sojourn.math.Digits;

/**
 * A colour for each of some variables, which turns the inscriptions of a coloured net into plain
 * formulas over its unfolded places. A fault is a {@link FormulaException}.
 *
 * @param places the set of each place that has colours, by its name
 */
record Binding(
    Declarations declarations, Map<String, Domain> places, Map<String, Integer> colours) {
  static final Formula ZERO = literal(0);
  static final Formula ONE = literal(1);

  static String placeName(String place, Domain domain, int colour) {
    return place + "(" + domain.spell(colour) + ")";
  }

  /** A number or a condition, with all that the colours settle worked out. */
  Formula plain(Formula formula) {
    Optional<Domain> type = declarations.typeOf(formula);
    if (type.isPresent()) {
      if (!declarations.isNumeric(type.get())) {
        throw new FormulaException(
            "a colour of " + Names.quote(type.get().name()) + " stands where a number should",
            "Compare it, as in if(x == " + type.get().spellWhole(0) + ", 2, 1).");
      }
      return literal(Integer.parseInt(type.get().colours().get(single(formula, type.get()))));
    }
    if (formula instanceof Formula.Name name && places.containsKey(name.name())) {
      return tokens(
          name.name(), multiset(new Formula.Name("all"), places.get(name.name()), true).keySet());
    }
    if (formula instanceof Formula.Call call) {
      return call(call);
    }
    return formula instanceof Formula.Series series
        ? series(series)
        : fold(formula.with(this::plain));
  }

  private Formula call(Formula.Call call) {
    if (places.containsKey(call.function())) {
      List<Formula> parts = call.arguments(1, Integer.MAX_VALUE);
      return tokens(
          call.function(),
          multiset(
                  parts.size() == 1 ? parts.get(0) : new Formula.Call("", parts, call.labels()),
                  places.get(call.function()))
              .keySet());
    }
    if (call.function().equals("ordinal")) {
      Formula colour = call.arguments(1, 1).get(0);
      return literal(
          1
              + single(
                  colour,
                  declarations
                      .typeOf(colour)
                      .orElseThrow(
                          () ->
                              new FormulaException(
                                  "ordinal takes a variable", "Write it like ordinal(x)."))));
    }
    if (call.function().isEmpty() || Declarations.step(call) != 0) {
      throw new FormulaException(
          "a colour stands where a number should", "Compare it with a variable.");
    }
    return call.function().equalsIgnoreCase("if")
            && plain(call.arguments(3, 3).get(0)) instanceof Formula.Literal truth
        ? plain(call.parts().get(truth.value() != 0 ? 1 : 2))
        : call.with(this::plain);
  }

  private Formula series(Formula.Series series) {
    Operator operator = series.operators().get(0);
    Optional<Domain> compared =
        series.parts().stream()
            .filter(any -> operator.compares())
            .flatMap(part -> declarations.typeOf(part).stream())
            .filter(domain -> !declarations.isNumeric(domain))
            .findFirst();
    if (compared.isPresent()) {
      return literal(
          operator.apply(
              single(series.parts().get(0), compared.get()),
              single(series.parts().get(1), compared.get())));
    }
    Formula plain = series.with(this::plain);
    boolean settled =
        plain.parts().stream()
            .anyMatch(
                part ->
                    part instanceof Formula.Literal known && operator.isSettledBy(known.value()));
    return settled ? literal(operator == Operator.OR ? 1 : 0) : fold(plain);
  }

  private Formula tokens(String place, Collection<Integer> wanted) {
    List<Formula> names =
        wanted.stream()
            .<Formula>map(colour -> new Formula.Name(placeName(place, places.get(place), colour)))
            .toList();
    return names.size() < 2
        ? names.stream().findFirst().orElse(ZERO)
        : new Formula.Series(names, Collections.nCopies(names.size() - 1, Operator.PLUS));
  }

  private int single(Formula formula, Domain domain) {
    SortedMap<Integer, Formula> found = multiset(formula, domain);
    if (found.size() != 1 || !ONE.equals(found.get(found.firstKey()))) {
      throw new FormulaException("a sum of colours stands where one colour should", "");
    }
    return found.firstKey();
  }

  /** The number of tokens of each colour that has any. */
  SortedMap<Integer, Formula> multiset(Formula formula, Domain domain) {
    SortedMap<Integer, Formula> found = multiset(formula, domain, false);
    found.values().removeIf(ZERO::equals);
    return found;
  }

  /** With {@code keywords}, {@code all} is no name of a variable or a colour. */
  SortedMap<Integer, Formula> multiset(Formula formula, Domain domain, boolean keywords) {
    SortedMap<Integer, Formula> found = new TreeMap<>();
    String name = Question.nameIn(formula).orElse("");
    if (!keywords && colours.containsKey(name)) {
      if (!declarations.variables().get(name).matches(domain)) {
        throw new FormulaException(
            "the variable "
                + Names.quote(name)
                + " is of "
                + Names.quote(declarations.variables().get(name).name())
                + ", where a colour of "
                + Names.quote(domain.name())
                + " should be",
            "");
      }
      found.put(colours.get(name), ONE);
    } else if (!keywords && domain.find(formula) >= 0) {
      found.put(domain.find(formula), ONE);
    } else if (name.equals("all")) {
      IntStream.range(0, (int) domain.size()).forEach(colour -> found.put(colour, ONE));
    } else if (places.containsKey(name) && places.get(name).matches(domain)) {
      IntStream.range(0, (int) domain.size())
          .forEach(colour -> found.put(colour, new Formula.Name(placeName(name, domain, colour))));
    } else if (formula instanceof Formula.Series series) {
      return combined(series, domain);
    } else if (formula instanceof Formula.Call call) {
      return called(call, domain);
    } else if (!name.equals("0")) {
      throw stranger(name, domain);
    }
    return found;
  }

  private SortedMap<Integer, Formula> combined(Formula.Series series, Domain domain) {
    List<Formula> parts = series.parts();
    int last = parts.size() - 1;
    Operator operator = series.operators().get(last - 1);
    if (operator == Operator.TIMES) {
      Formula count =
          plain(
              last == 1
                  ? parts.get(0)
                  : new Formula.Series(
                      parts.subList(0, last), series.operators().subList(0, last - 1)));
      SortedMap<Integer, Formula> found = multiset(parts.get(last), domain);
      found.replaceAll((colour, own) -> join(count, Operator.TIMES, own));
      return found;
    }
    if (operator != Operator.PLUS && operator != Operator.MINUS) {
      throw stranger("", domain);
    }
    SortedMap<Integer, Formula> found = multiset(parts.get(0), domain);
    for (int i = 1; i <= last; i++) {
      Operator sign = series.operators().get(i - 1);
      multiset(parts.get(i), domain)
          .forEach(
              (colour, count) -> {
                Formula sum = join(found.getOrDefault(colour, ZERO), sign, count);
                found.put(
                    colour,
                    sign == Operator.PLUS
                        ? sum
                        : fold(new Formula.Call("max", List.of(ZERO, sum), List.of("", ""))));
              });
    }
    return found;
  }

  private SortedMap<Integer, Formula> called(Formula.Call call, Domain domain) {
    SortedMap<Integer, Formula> found = new TreeMap<>();
    int step = Declarations.step(call);
    if (step != 0 && domain.parts().isEmpty()) {
      multiset(call.arguments(1, 1).get(0), domain)
          .forEach(
              (colour, count) ->
                  found.put(Math.floorMod(colour + step, (int) domain.size()), count));
    } else if (call.function().equals("span") && domain.parts().isEmpty()) {
      span(call.arguments(2, 2), domain).forEach(colour -> found.put(colour, ONE));
    } else if (call.function().equalsIgnoreCase("if")) {
      Formula truth = plain(call.arguments(3, 3).get(0));
      SortedMap<Integer, Formula> yes = multiset(call.parts().get(1), domain);
      SortedMap<Integer, Formula> no = multiset(call.parts().get(2), domain);
      Stream.concat(yes.keySet().stream(), no.keySet().stream())
          .forEach(
              colour ->
                  found.put(
                      colour,
                      fold(
                          new Formula.Call(
                              "if",
                              List.of(
                                  truth,
                                  yes.getOrDefault(colour, ZERO),
                                  no.getOrDefault(colour, ZERO)),
                              call.labels()))));
    } else if (call.function().isEmpty() && call.parts().size() == domain.parts().size()) {
      found.put(0, ONE);
      for (int i = 0; i < call.parts().size(); i++) {
        Map<Integer, Formula> before = new TreeMap<>(found);
        int size = (int) domain.parts().get(i).size();
        found.clear();
        multiset(call.parts().get(i), domain.parts().get(i))
            .forEach(
                (colour, count) ->
                    before.forEach(
                        (head, own) ->
                            found.put(head * size + colour, join(own, Operator.TIMES, count))));
      }
    } else {
      throw stranger("", domain);
    }
    return found;
  }

  /** The colours from one ordinal number to another. */
  private IntStream span(List<Formula> ends, Domain domain) {
    double first = declarations.value(plain(ends.get(0)));
    double last = declarations.value(plain(ends.get(1)));
    if (first != (int) first || last != (int) last || first < 1 || last > domain.size()) {
      throw new FormulaException(
          "the ends of a span of "
              + Names.quote(domain.name())
              + " must be whole numbers from 1 to "
              + Digits.plain(domain.size()),
          "");
    }
    return IntStream.range((int) first - 1, (int) last);
  }

  private FormulaException stranger(String name, Domain domain) {
    String example =
        "Write it like 2*" + domain.spellWhole(0) + ", or with a variable of that set.";
    return new FormulaException(
        (name.isEmpty() ? "a part of it" : Names.quote(name))
            + " is no colour of "
            + Names.quote(domain.name()),
        Optional.of(Names.suggest(name, domain.colours()))
            .filter(mend -> mend.endsWith("?") && name.length() > 2)
            .orElse(example));
  }

  static Formula join(Formula left, Operator operator, Formula right) {
    return operator == Operator.TIMES && ONE.equals(right)
        ? left
        : fold(new Formula.Series(List.of(left, right), List.of(operator)));
  }

  /** Only for a formula that needs no scope once its parts are numbers. */
  private static Formula fold(Formula formula) {
    return !formula.parts().isEmpty()
            && formula.parts().stream().allMatch(Formula.Literal.class::isInstance)
        ? literal(formula.evaluate(null))
        : formula;
  }

  private static Formula literal(double value) {
    return new Formula.Literal(value, Digits.exact(value));
  }
}
