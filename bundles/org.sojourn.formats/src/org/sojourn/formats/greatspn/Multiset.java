package org.sojourn.formats.greatspn;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.Operator;

/**
 * A sum of colours.
 *
 * @param term the sum in Sojourn's terms
 * @param size its number of tokens, still in GreatSPN's terms; nothing if that is hard to say
 */
record Multiset(Formula term, Optional<Formula> size) {
  /** No tokens. A bare 0 could be the name of a colour. */
  static final Formula NOTHING = Formula.parse("0 * all");

  Multiset(Formula term, Formula size) {
    this(term, Optional.of(size));
  }

  /**
   * The sum of some, less others. A difference in Sojourn stops at 0, so all that is added comes
   * first.
   */
  static Multiset sum(List<Multiset> added, List<Multiset> taken) {
    List<Multiset> all = Stream.concat(added.stream(), taken.stream()).toList();
    if (all.size() == 1) {
      return all.get(0);
    }
    List<Operator> signs =
        Stream.concat(
                added.stream().skip(1).map(any -> Operator.PLUS),
                taken.stream().map(any -> Operator.MINUS))
            .toList();
    return new Multiset(
        new Formula.Series(all.stream().map(Multiset::term).toList(), signs),
        sizes(all).map(sizes -> new Formula.Series(sizes, signs)));
  }

  /** All tuples with a colour of each. */
  static Multiset product(List<Multiset> factors) {
    return factors.size() == 1
        ? factors.get(0)
        : new Multiset(
            Formulas.call("", factors.stream().map(Multiset::term).toList()),
            sizes(factors).map(sizes -> Formulas.join(Operator.TIMES, sizes)));
  }

  private static Optional<List<Formula>> sizes(List<Multiset> parts) {
    return Optional.of(parts.stream().flatMap(part -> part.size.stream()).toList())
        .filter(sizes -> sizes.size() == parts.size());
  }
}
