package org.sojourn.semimarkov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * An embedded chain whose probabilities are terms. Its states are eliminated as in the GTH
 * algorithm, the one with the fewest arcs in times arcs out first:
 *
 * <pre>
 * p(i,j) += p(i,k) p(k,j) / s,  s = Σ(m ≠ k) p(k,m).
 * </pre>
 *
 * That each row adds up to 1 is used wherever it shows, which keeps the formulas of a star as short
 * as they can be.
 *
 * <p>Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov
 * chains", Operations Research 33(5), 1985.
 */
final class SymbolicChain {
  private record Removal(int state, Map<Integer, Term> inflows) {}

  /** The arcs from each state that is left, without its loop. */
  private final Map<Integer, Map<Integer, Term>> rows = new TreeMap<>();

  private final Map<Integer, Set<Integer>> sources = new HashMap<>();
  private final Set<Integer> looping = new HashSet<>();
  private final Map<Term, List<Term>> rowOf = new HashMap<>();
  private final UnaryOperator<Term> limit;

  /**
   * @param given the arcs from each state, of which those that stay are loops
   * @param limit returns a term, or refuses one that is too large
   */
  SymbolicChain(Map<Integer, Map<Integer, Term>> given, UnaryOperator<Term> limit) {
    this.limit = limit;
    given.forEach(
        (state, row) -> {
          rows.put(state, new LinkedHashMap<>());
          row.forEach((target, term) -> add(state, target, term));
          List<Term> terms = List.copyOf(row.values());
          if (terms.size() > 1 && Set.copyOf(terms).size() == terms.size()) {
            terms.forEach(term -> rowOf.putIfAbsent(term, terms));
          }
        });
  }

  private void add(int from, int to, Term term) {
    if (from == to) {
      looping.add(from);
    } else {
      rows.get(from).merge(to, term, (old, more) -> limit.apply(old.plus(more)));
      sources.computeIfAbsent(to, any -> new TreeSet<>()).add(from);
    }
  }

  /**
   * For a closed class: the visits to each state, for each visit to the one that is eliminated
   * last.
   */
  Map<Integer, Term> visits() {
    Deque<Removal> removals = new ArrayDeque<>();
    while (rows.size() > 1) {
      removals.push(remove(cheapest(rows.keySet())));
    }
    Map<Integer, Term> visits = new TreeMap<>(Map.of(rows.keySet().iterator().next(), Term.ONE));
    removals.forEach(
        removal ->
            visits.put(
                removal.state,
                sum(
                    removal.inflows.entrySet().stream()
                        .map(inflow -> visits.get(inflow.getKey()).times(inflow.getValue()))
                        .toList())));
    return visits;
  }

  /**
   * The probability of each end from a state that nothing enters. The ends are the states that have
   * no row.
   */
  Map<Integer, Term> ends(int start) {
    Set<Integer> passed = new TreeSet<>(rows.keySet());
    passed.remove(start);
    while (!passed.isEmpty()) {
      int state = cheapest(passed);
      passed.remove(state);
      remove(state);
    }
    return rows.get(start);
  }

  /** Of equals the last goes first, so that the first state, which is often the hub, stays. */
  private int cheapest(Set<Integer> states) {
    return states.stream()
        .min(
            Comparator.<Integer>comparingLong(
                    state ->
                        (long) rows.get(state).size()
                            * sources.getOrDefault(state, Set.of()).size())
                .thenComparing(Comparator.reverseOrder()))
        .orElseThrow();
  }

  private Removal remove(int state) {
    Map<Integer, Term> onward = rows.remove(state);
    Term outflow = looping.contains(state) ? sum(List.copyOf(onward.values())) : Term.ONE;
    onward.keySet().forEach(target -> sources.get(target).remove(state));
    Map<Integer, Term> inflows = new LinkedHashMap<>();
    for (int source : sources.getOrDefault(state, Set.of())) {
      Term entering = rows.get(source).remove(state);
      inflows.put(source, entering.over(outflow));
      onward.forEach(
          (target, term) ->
              add(
                  source,
                  target,
                  onward.size() == 1 ? entering : limit.apply(entering.times(term).over(outflow))));
    }
    return new Removal(state, inflows);
  }

  /** The sum, in which x p(i,1) + … + x p(i,n) over a whole row has become x. */
  Term sum(List<Term> addends) {
    List<Term> left = new ArrayList<>(addends.stream().flatMap(Term::addends).toList());
    for (int i = 0; i < left.size(); i++) {
      Term addend = left.get(i);
      for (Term factor : addend.factors().filter(rowOf::containsKey).toList()) {
        Term rest = addend.over(factor);
        if (rowOf.get(factor).stream().allMatch(other -> left.contains(rest.times(other)))) {
          rowOf.get(factor).forEach(other -> left.remove(rest.times(other)));
          left.add(0, rest);
          i = -1;
          break;
        }
      }
    }
    return limit.apply(Term.sum(left));
  }
}
