package org.sojourn.semimarkov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;

/**
 * The embedded and the limiting probabilities of a process as formulas in Sojourn's syntax. With x
 * the visits in a closed class that is reached with the probability a, they are
 *
 * <pre>
 * π(j) = a x(j) / Σ(k) x(k),  P(j) = a x(j) T(j) / Σ(k) x(k) T(k).
 * </pre>
 *
 * They hold for as long as the same arcs have probabilities above 0.
 *
 * <p>Limnios and Oprişan, "Semi-Markov Processes and Reliability", Birkhäuser, 2001.
 */
public final class ClosedForm {
  private static final int MOST_STATES = 300;
  private static final int LONGEST = 30_000;
  private static final int DEEPEST = 44;

  /** The characters of all terms that may be formed on the way. */
  private static final long MOST_WORK = 40_000_000;

  private final Kernel kernel;
  private final Symbols symbols;
  private final Progress progress;
  private final Term[] embedded;
  private final Term[] limiting;
  private long work;

  private ClosedForm(Kernel kernel, Symbols symbols, Progress progress) {
    this.kernel = kernel;
    this.symbols = symbols;
    this.progress = progress;
    embedded = Collections.nCopies(kernel.size(), Term.ZERO).toArray(Term[]::new);
    limiting = embedded.clone();
    List<int[]> classes = kernel.embedded().closedClasses(kernel.initial());
    List<Term> chances = classes.size() == 1 ? List.of(Term.ONE) : chances(classes);
    IntStream.range(0, classes.size())
        .forEach(number -> solve(classes.get(number), chances.get(number)));
  }

  /**
   * The formulas over {@code p_FROM_TO} and {@code T_STATE}, a state's mean holding time.
   *
   * @throws StudyException if the process is invalid, or a formula would be too long
   */
  public static ClosedForm of(Evaluation evaluation, SemiMarkovProcess process) {
    Kernel kernel = kernel(evaluation, process);
    return new ClosedForm(kernel, new Symbols.Plain(kernel), evaluation.progress());
  }

  /**
   * The same over the parameters of the study. It also throws if the mean of some law has no
   * formula.
   */
  public static ClosedForm overParameters(Evaluation evaluation, SemiMarkovProcess process) {
    Kernel kernel = kernel(evaluation, process);
    return new ClosedForm(kernel, new ParameterSymbols(evaluation, kernel), evaluation.progress());
  }

  private static Kernel kernel(Evaluation evaluation, SemiMarkovProcess process) {
    if (process.getStates().size() > MOST_STATES) {
      throw new StudyException(
          process,
          "it has more than the limit of " + MOST_STATES + " states for closed forms",
          "Use steady-state for the numbers.");
    }
    return Kernel.of(evaluation, process);
  }

  /** The share of the steps that are taken in the state. */
  public String embeddedProbability(State state) {
    return embedded[kernel.numbers().get(state)].toString();
  }

  /** The share of the time that is spent in it. */
  public String limitingProbability(State state) {
    return limiting[kernel.numbers().get(state)].toString();
  }

  private void solve(int[] members, Term chance) {
    if (Arrays.stream(members).allMatch(state -> kernel.meanHoldingTime(state) == 0)) {
      throw kernel.timelessLoop(members);
    }
    if (members.length == 1) {
      embedded[members[0]] = chance;
      limiting[members[0]] = chance;
      return;
    }
    Arrays.stream(members)
        .filter(state -> Double.isInfinite(kernel.meanHoldingTime(state)))
        .findFirst()
        .ifPresent(
            state -> {
              throw new StudyException(
                  kernel.state(state),
                  "its mean holding time is infinite, so the formulas would not hold",
                  "Use steady-state.");
            });
    SymbolicChain chain =
        new SymbolicChain(
            Arrays.stream(members).boxed().collect(Collectors.toMap(state -> state, symbols::row)),
            this::limited);
    Map<Integer, Term> visits = chain.visits();
    Map<Integer, Term> times = new TreeMap<>();
    visits.forEach((state, count) -> times.put(state, count.times(symbols.holdingTime(state))));
    Term steps = chain.sum(List.copyOf(visits.values()));
    Term cycle = limited(Term.sum(List.copyOf(times.values())));
    for (int state : members) {
      embedded[state] = limited(chance.times(visits.get(state)).over(steps));
      limiting[state] = limited(chance.times(times.get(state)).over(cycle));
    }
  }

  /**
   * The probability of ending in each class. Its first member stands for it, and one more state for
   * the start.
   */
  private List<Term> chances(List<int[]> classes) {
    int[] standIn = IntStream.range(0, kernel.size()).toArray();
    BitSet passing = kernel.embedded().reachableFrom(kernel.initial());
    for (int[] members : classes) {
      for (int state : members) {
        standIn[state] = members[0];
        passing.clear(state);
      }
    }
    Map<Integer, Term> start =
        IntStream.range(0, kernel.size())
            .filter(state -> kernel.initial(state) > 0)
            .boxed()
            .collect(Collectors.toMap(state -> state, symbols::initial));
    Map<Integer, Map<Integer, Term>> rows = new TreeMap<>();
    BiConsumer<Integer, Map<Integer, Term>> add =
        (state, row) ->
            row.forEach(
                (target, term) ->
                    rows.computeIfAbsent(state, any -> new TreeMap<>())
                        .merge(standIn[target], term, Term::plus));
    add.accept(kernel.size(), start);
    passing.stream().forEach(state -> add.accept(state, symbols.row(state)));
    Map<Integer, Term> ends = new SymbolicChain(rows, this::limited).ends(kernel.size());
    return classes.stream().map(members -> ends.get(members[0])).toList();
  }

  private Term limited(Term term) {
    progress.report("Eliminating states", Double.NaN);
    work += term.length();
    if (term.length() > LONGEST || term.depth() > DEEPEST || work > MOST_WORK) {
      throw new StudyException(
          kernel.process(),
          "its closed forms would pass the limit of "
              + LONGEST
              + " characters and "
              + DEEPEST
              + " levels of nesting",
          "Use steady-state for the numbers.");
    }
    return term;
  }
}
