package org.sojourn.formats.greatspn;

import static org.sojourn.formats.greatspn.Formulas.filled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.Operator;

/**
 * Parses the sums of tuples on GreatSPN's coloured places and arcs, as in {@code 2[x != y]<x++, All
 * - y>}, and the comparisons of colours in its guards.
 */
final class MultisetParser {
  private static final int MOST_FILTERED = 1000;
  private static final int MOST_SPELLED = 6;
  private static final Formula ALL = new Formula.Name("all");

  /**
   * The colours at one position of a tuple.
   *
   * @param singles each of them, if they can be listed
   */
  private record Element(Multiset colours, Optional<List<ColourTerm>> singles) {}

  private final GreatSpnTokens tokens;
  private final GreatSpnParser scalars;
  private final GreatSpnTerms terms;
  private final GreatSpnColours colours;

  /** The tuple that {@code @} stands for, while a filter is being read. */
  private List<ColourTerm> filtered = List.of();

  MultisetParser(GreatSpnTokens tokens, GreatSpnParser scalars, GreatSpnTerms terms) {
    this.tokens = tokens;
    this.scalars = scalars;
    this.terms = terms;
    colours = terms.colours();
  }

  /** Whether the name is that of a place or a parameter. */
  boolean isDeclared(String name) {
    return terms.names().containsKey(name);
  }

  /** A sum of tuples of these classes; of any, if none is given. */
  Multiset sum(List<ColourClass> domain) {
    List<Multiset> added = new ArrayList<>();
    List<Multiset> taken = new ArrayList<>();
    long length = 0;
    for (String sign = "+";
        !sign.isEmpty();
        sign = tokens.peek().matches("[-+]") ? tokens.take() : "") {
      Multiset part = summand(domain);
      length += Formulas.print(part.term()).length();
      GreatSpnTokens.checkLength(length);
      (sign.equals("+") ? added : taken).add(part);
    }
    return Multiset.sum(added, taken);
  }

  private Multiset summand(List<ColourClass> domain) {
    if (tokens.peek().equals("(") && tokens.groupHolds(this::startsMultiset)) {
      tokens.take();
      Multiset inner = tokens.nested(() -> sum(domain));
      tokens.expect(")");
      return inner;
    }
    if (colours.isConstant(tokens.peek())) {
      return terms.constant(tokens.take());
    }
    if (tokens.peek().equals("#") && colours.isPlace(tokens.peek(1))) {
      tokens.take();
      Formula place = new Formula.Name(tokens.take());
      return new Multiset(terms.translate(place, true), place);
    }
    Formula count = tokens.peek().matches("[<\\[]") ? Formulas.ONE : scalars.sum();
    Optional<Formula> guard =
        tokens.accept("[") ? Optional.of(scalars.before("]")) : Optional.empty();
    Multiset tuples = tuples(domain);
    Multiset counted =
        count.equals(Formulas.ONE)
            ? tuples
            : new Multiset(
                filled("a * b", terms.translate(count, true), tuples.term()),
                tuples.size().map(size -> filled("a * b", count, size)));
    return guard.map(condition -> guarded(condition, counted)).orElse(counted);
  }

  private boolean startsMultiset(String token) {
    return token.equals("<") || colours.isConstant(token) || colours.isPlace(token);
  }

  private Multiset guarded(Formula condition, Multiset tuples) {
    return new Multiset(
        filled("if(a, b, c)", terms.translate(condition, false), tuples.term(), Multiset.NOTHING),
        tuples.size().map(size -> filled("If(a, b, 0)", condition, size)));
  }

  private Multiset tuples(List<ColourClass> domain) {
    tokens.expect("<");
    List<Element> elements = new ArrayList<>();
    do {
      elements.add(element(domain.stream().skip(elements.size()).findFirst()));
    } while (tokens.accept(","));
    tokens.expect(">");
    if (!domain.isEmpty() && elements.size() != domain.size()) {
      throw new FormulaException(
          "a tuple has the length " + elements.size() + ", where its place has " + domain.size(),
          "");
    }
    return tokens.accept("[")
        ? filter(elements)
        : Multiset.product(elements.stream().map(Element::colours).toList());
  }

  /** The tuples that pass a condition, which is read anew for each. */
  private Multiset filter(List<Element> elements) {
    List<List<ColourTerm>> tuples = List.of(List.of());
    for (Element element : elements) {
      int known = tuples.size();
      List<ColourTerm> singles =
          element
              .singles
              .filter(
                  all ->
                      !all.isEmpty()
                          && (long) known * all.size() <= MOST_FILTERED
                          && filtered.isEmpty())
              .orElseThrow(
                  () ->
                      new FormulaException(
                          "a filter needs at most "
                              + MOST_FILTERED
                              + " tuples, with no difference and no range that follows a parameter",
                          "Write the tuples out, or use a guard before them."));
      tuples =
          tuples.stream()
              .flatMap(
                  head ->
                      singles.stream()
                          .map(last -> Stream.concat(head.stream(), Stream.of(last)).toList()))
              .toList();
    }
    List<Multiset> passing = new ArrayList<>();
    int start = tokens.position();
    for (List<ColourTerm> tuple : tuples) {
      tokens.backTo(start);
      filtered = tuple;
      passing.add(
          guarded(
              scalars.before("]"),
              Multiset.product(tuple.stream().map(ColourTerm::alone).toList())));
      GreatSpnTokens.checkLength((long) tuples.size() * (tokens.position() - start));
    }
    filtered = List.of();
    return Multiset.sum(passing, List.of());
  }

  private Element element(Optional<ColourClass> type) {
    List<Element> added = new ArrayList<>(List.of(set(type)));
    List<Element> taken = new ArrayList<>();
    while (tokens.peek().matches("[-+]")) {
      (tokens.take().equals("+") ? added : taken).add(set(type));
    }
    Multiset all =
        Multiset.sum(
            added.stream().map(Element::colours).toList(),
            taken.stream().map(Element::colours).toList());
    // The sizes subtract only if what is taken is sure to be there.
    boolean counted =
        taken.isEmpty() || taken.size() == 1 && added.get(0).colours.term().equals(ALL);
    return new Element(
        counted ? all : new Multiset(all.term(), Optional.empty()),
        taken.isEmpty() ? singles(added) : Optional.empty());
  }

  private static Optional<List<ColourTerm>> singles(List<Element> parts) {
    return parts.stream().allMatch(part -> part.singles.isPresent())
        ? Optional.of(parts.stream().flatMap(part -> part.singles.orElseThrow().stream()).toList())
        : Optional.empty();
  }

  private Element set(Optional<ColourClass> type) {
    Optional<ColourClass> whole = tokens.peek().equals("All") ? type : colours.named(tokens.peek());
    if (whole.isPresent()) {
      tokens.take();
      ColourClass known = checked(whole.get(), type);
      return new Element(
          new Multiset(ALL, known.size()),
          singles(known.subclasses().stream().map(part -> subclass(known, part)).toList()));
    }
    Optional<ColourClass> owner = colours.ofSubclass(tokens.peek());
    if (owner.isPresent()) {
      return subclass(
          checked(owner.get(), type), owner.get().subclass(tokens.take()).orElseThrow());
    }
    if (tokens.accept("Subclass")) {
      ColourTerm member = member();
      ColourClass known = checked(member.type(), type);
      return new Element(
          Multiset.sum(
              known.subclasses().stream()
                  .map(part -> guarded(member.isIn(part), subclass(known, part).colours))
                  .toList(),
              List.of()),
          Optional.empty());
    }
    ColourTerm colour = colour(type);
    checked(colour.type(), type);
    return new Element(colour.alone(), Optional.of(List.of(colour)));
  }

  private static ColourClass checked(ColourClass found, Optional<ColourClass> wanted) {
    if (wanted.filter(type -> type != found).isPresent()) {
      throw new FormulaException(
          "a colour of "
              + Names.quote(found.name())
              + " stands where one of "
              + Names.quote(wanted.get().name())
              + " should",
          "");
    }
    return found;
  }

  private Element subclass(ColourClass type, ColourClass.Subclass part) {
    Optional<List<ColourTerm>> singles =
        part.colours()
            .map(all -> all.stream().map(name -> new ColourTerm(type, name, false, 0)).toList());
    Formula term =
        singles
            .filter(all -> !all.isEmpty() && all.size() <= MOST_SPELLED)
            .map(
                all -> Formulas.join(Operator.PLUS, all.stream().map(ColourTerm::formula).toList()))
            .orElseGet(
                () -> terms.translate(filled("span(a, b)", part.first(), part.last()), true));
    return new Element(new Multiset(term, part.size()), singles);
  }

  private ColourTerm member() {
    tokens.expect("[");
    ColourTerm member = colour();
    tokens.expect("]");
    return member;
  }

  /** Whether a condition on colours comes next. */
  boolean comparesColours() {
    String name = tokens.peek();
    return name.equals("@")
        || !isDeclared(name)
            && tokens.peek(1).matches("[<>]=?|[=!]=|!?in|\\+\\+|--")
            && colours.ofVariable(name).or(() -> colours.ofColour(name)).isPresent();
  }

  Formula comparison() {
    ColourTerm left = colour();
    if (tokens.peek().matches("!?in")) {
      boolean inside = tokens.take().equals("in");
      Formula member = membership(left);
      return inside ? member : new Formula.Not(member);
    }
    return compare(
        left, GreatSpnParser.relation(tokens).orElseThrow(() -> tokens.unexpected("a comparison")));
  }

  private Formula compare(ColourTerm left, Operator operator) {
    ColourTerm right = colour(Optional.of(left.type()));
    checked(right.type(), Optional.of(left.type()));
    return Formulas.join(
        operator,
        left.variable() || right.variable()
            ? List.of(left.formula(), right.formula())
            : List.of(left.ordinal(), right.ordinal()));
  }

  private Formula membership(ColourTerm colour) {
    ColourClass type = colour.type();
    if (tokens.accept("All") || tokens.accept(type.name())) {
      return filled("a >= 1", colour.ordinal());
    }
    if (tokens.accept("Subclass")) {
      ColourTerm member = member();
      checked(member.type(), Optional.of(type));
      return Formulas.join(
          Operator.OR,
          type.subclasses().stream()
              .map(part -> filled("a & b", colour.isIn(part), member.isIn(part)))
              .toList());
    }
    return type.subclass(tokens.peek()).isPresent()
        ? colour.isIn(type.subclass(tokens.take()).orElseThrow())
        : compare(colour, Operator.EQUAL);
  }

  ColourTerm colour() {
    return colour(Optional.empty());
  }

  /** A colour of two classes is taken from the one that is expected. */
  private ColourTerm colour(Optional<ColourClass> expected) {
    ColourTerm colour;
    if (tokens.accept("@")) {
      colour = component();
    } else {
      String name = tokens.peek();
      String own = GreatSpnColours.free(name);
      Optional<ColourClass> variable = colours.ofVariable(name);
      ColourClass type =
          variable
              .or(() -> expected.filter(known -> known.ordinal(own).isPresent()))
              .or(() -> colours.ofColour(name))
              .orElseThrow(() -> tokens.unexpected("a colour or a variable"));
      tokens.take();
      colour = new ColourTerm(type, own, variable.isPresent(), 0);
    }
    while (tokens.peek().matches("\\+\\+|--")) {
      colour = colour.moved(tokens.take().equals("++") ? 1 : -1);
    }
    return colour;
  }

  /** After {@code @} come a class, an index from 0 among the components of that class, or both. */
  private ColourTerm component() {
    Optional<ColourClass> type = colours.named(tokens.peek());
    type.ifPresent(any -> tokens.take());
    int index = 0;
    if (tokens.accept("[")) {
      index = Integer.parseInt(tokens.expect("\\d{1,9}", "an index"));
      tokens.expect("]");
    }
    return filtered.stream()
        .filter(part -> type.isEmpty() || part.type() == type.get())
        .skip(index)
        .findFirst()
        .orElseThrow(() -> new FormulaException("'@' stands for no part of a filtered tuple", ""));
  }
}
