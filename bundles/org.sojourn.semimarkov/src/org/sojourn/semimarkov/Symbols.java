package org.sojourn.semimarkov;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.Formula;

/**
 * What stands for the probabilities, the mean holding times and the start of a process in its
 * closed forms.
 */
interface Symbols {
  /** The probability of each state that can follow, by its number. */
  Map<Integer, Term> row(int state);

  /** The mean holding time of a state that does not absorb. */
  Term holdingTime(int state);

  /** The probability of starting in the state. */
  Term initial(int state);

  /** The arcs of a state that can be taken, by the number of their target. */
  static Map<Integer, List<Integer>> arcsByTarget(Kernel kernel, int state) {
    Exits exits = kernel.exits().get(state);
    return IntStream.range(0, exits.arcs().size())
        .filter(j -> exits.probability(j) > 0)
        .boxed()
        .collect(
            Collectors.groupingBy(
                j -> kernel.numbers().get(exits.arcs().get(j).getTarget()),
                TreeMap::new,
                Collectors.toList()));
  }

  /** {@code p_FROM_TO} and {@code T_STATE}. The only successor of a state has the probability 1. */
  record Plain(Kernel kernel) implements Symbols {
    public Plain {
      Map<String, Integer> sources = new HashMap<>();
      for (int state = 0; state < kernel.size(); state++) {
        for (int target : arcsByTarget(kernel, state).keySet()) {
          String symbol = symbol(kernel, state, target);
          if (sources.put(symbol, state) != null) {
            throw new StudyException(
                kernel.state(state),
                "the symbol " + symbol + " would stand for two arcs",
                "Rename a state whose name has an underscore.");
          }
        }
      }
    }

    private static String symbol(Kernel kernel, int from, int to) {
      return "p_" + Names.of(kernel.state(from)) + "_" + Names.of(kernel.state(to));
    }

    @Override
    public Map<Integer, Term> row(int state) {
      Set<Integer> targets = arcsByTarget(kernel, state).keySet();
      Map<Integer, Term> row = new LinkedHashMap<>();
      targets.forEach(
          target ->
              row.put(
                  target,
                  targets.size() == 1
                      ? Term.ONE
                      : Term.of(new Formula.Name(symbol(kernel, state, target)))));
      return row;
    }

    @Override
    public Term holdingTime(int state) {
      return Term.of(new Formula.Name("T_" + Names.of(kernel.state(state))));
    }

    @Override
    public Term initial(int state) {
      return Term.number(kernel.initial(state));
    }
  }
}
