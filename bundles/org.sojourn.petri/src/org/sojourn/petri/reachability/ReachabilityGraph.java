package org.sojourn.petri.reachability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.Origin;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.math.chain.Chain;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Transition;

/**
 * The markings that a net can reach, with an edge for each enabled transition of each. Marking 0 is
 * the initial one.
 */
public final class ReachabilityGraph {
  /**
   * When to give up.
   *
   * @param solving whether a chain is to be made of the graph and solved, which needs more memory
   */
  public record Bounds(int markings, boolean solving) {
    private static final double USABLE = 0.85;
    private static final int MOST_ENTRIES = 1_400_000_000;

    /** The evaluation's limit of markings. */
    public static Bounds of(Evaluation evaluation, boolean solving) {
      return new Bounds(
          evaluation
              .setting(Options.MAX_MARKINGS.name())
              .map(Integer::valueOf)
              .orElse(Arguments.NONE.get(Options.MAX_MARKINGS)),
          solving);
    }

    void check(PetriNet net, long found, int words, long edges) {
      if (found > markings) {
        throw new StudyException(
            net,
            "it has more than the limit of " + markings + " markings",
            "Use simulate, or raise --max-markings.");
      }
      // The edges are held twice as the exploration ends, and once with their rates in a solution.
      double bytes =
          found * 8.0 * words
              + Math.max(
                  found * 24.0 + edges * 10.0, found * (solving ? 70.0 : 50.0) + edges * 6.0);
      if (bytes > USABLE * Runtime.getRuntime().maxMemory() - 30e6
          || Math.max(edges, found * words) > MOST_ENTRIES) {
        throw new StudyException(
            net,
            "it has more markings than fit in the memory: " + found + " so far",
            "Use simulate, or allow more memory, as with JAVA_OPTS=-Xmx8g.");
      }
    }
  }

  /**
   * What was seen on the way.
   *
   * @param expanded the markings whose edges are known: all, unless the net is unbounded
   * @param bounds the most tokens in each place
   * @param unbounded the places that are proved to have no bound
   */
  public record Extent(int expanded, int[] bounds, long mostTokens, BitSet unbounded) {}

  /** Hears of a marking, in an array that is only lent. */
  public interface Visitor {
    /** Takes the marking's number and its tokens. */
    void visit(int number, int[] marking);
  }

  private static final int PROGRESS_PERIOD = 1 << 16;

  private final FiringRule rules;
  private final MarkingTable table;
  private final Edges edges;
  private final BitSet vanishing;
  private final Extent extent;
  private final Chain links;

  /** The bound of each coloured place, at its first colour. */
  private long[] totals;

  ReachabilityGraph(
      FiringRule rules, MarkingTable table, Edges edges, BitSet vanishing, Extent extent) {
    this.rules = rules;
    this.table = table;
    this.edges = edges;
    this.vanishing = vanishing;
    this.extent = extent;
    links = edges.complete(table.size());
  }

  private ReachabilityGraph(FiringRule rules, ReachabilityGraph twin) {
    this.rules = rules;
    table = twin.table;
    edges = twin.edges;
    vanishing = twin.vanishing;
    extent = twin.extent;
    links = twin.links;
  }

  /**
   * Explores up to the markings that meet any of the ends. Past the bounds it throws a {@link
   * StudyException}.
   */
  public static ReachabilityGraph of(
      FiringRule rules, Bounds bounds, List<MarkingPredicate> ends, Progress progress) {
    return new Explorer(rules, bounds, ends, progress).explore();
  }

  /**
   * The same for solving, explored anew only if the parameters have changed more than rates and
   * weights.
   */
  public static ReachabilityGraph of(
      Evaluation evaluation, FiringRule rules, List<MarkingPredicate> ends) {
    Bounds bounds = Bounds.of(evaluation, true);
    ReachabilityGraph found =
        evaluation
            .reuse()
            .get(
                ReachabilityGraph.class,
                Origin.of(rules.net()),
                ends.stream().map(MarkingPredicate::text).toList(),
                List.of(rules.shape(), ends.stream().map(MarkingPredicate::inputs).toList()),
                () -> of(rules, bounds, ends, evaluation.progress()));
    return found.rules == rules ? found : new ReachabilityGraph(rules, found);
  }

  /** The rules that it follows. */
  public FiringRule rules() {
    return rules;
  }

  /** The number of markings. */
  public int size() {
    return table.size();
  }

  /** The edges, each with a weight of 1. */
  public Chain links() {
    return links;
  }

  /** The edges, each with a weight that depends on its transition alone. */
  public Chain links(IntToDoubleFunction weight) {
    if (edges.hasLabels()) {
      return links.weightedByLabel(event -> event < rules.size() ? weight.applyAsDouble(event) : 0);
    }
    return links.weightedInOrder(
        next ->
            IntStream.range(0, links.arcCount())
                .forEach(edge -> next.accept(weight.applyAsDouble(event(edge)))));
  }

  /** The transition of an edge. */
  public int event(int edge) {
    return edges.event(edge);
  }

  /** The markings in which an immediate transition is enabled. */
  public BitSet vanishing() {
    return vanishing;
  }

  /** What was seen on the way. */
  public Extent extent() {
    return extent;
  }

  /** The most tokens that a place has in any marking, over all its colours. */
  public double bound(Tally place) {
    if (place.to() - place.from() == 1) {
      return extent.bounds()[place.from()];
    }
    if (totals == null) {
      List<Tally> wholes =
          rules.placeTallies().stream().filter(tally -> tally.to() - tally.from() > 1).toList();
      long[] most = new long[rules.places()];
      forEach(
          any -> true,
          (number, marking) ->
              wholes.forEach(
                  whole ->
                      most[whole.from()] = Math.max(most[whole.from()], whole.count(marking))));
      totals = most;
    }
    return totals[place.from()];
  }

  /** The tokens of a marking. */
  public int[] marking(int number) {
    int[] marking = new int[rules.places()];
    table.unpack(number, marking);
    return marking;
  }

  /** The same, into a given array. */
  public void unpack(int number, int[] marking) {
    table.unpack(number, marking);
  }

  /** Goes through the markings whose numbers pass the test. */
  public void forEach(IntPredicate wanted, Visitor visitor) {
    int[] marking = new int[rules.places()];
    for (int number = 0; number < size(); number++) {
      if (wanted.test(number)) {
        table.unpack(number, marking);
        visitor.visit(number, marking);
      }
    }
  }

  /** The same, which tells how it is getting on. */
  public void forEach(IntPredicate wanted, Visitor visitor, String task, Progress progress) {
    forEach(
        number -> {
          if ((number + 1) % PROGRESS_PERIOD == 0) {
            progress.report(task, (double) number / size());
          }
          return wanted.test(number);
        },
        visitor);
  }

  /** A shortest firing sequence to a marking. */
  public List<Transition> wayTo(int number) {
    List<Transition> way = new ArrayList<>();
    for (int later = number; later > 0; later = edges.parent(later)) {
      way.add(rules.event(edges.finder(later)).transition());
    }
    Collections.reverse(way);
    return way;
  }

  /** The distribution that is all in the initial marking. */
  public double[] start() {
    double[] start = new double[size()];
    start[0] = 1;
    return start;
  }

  /** The transitions on the edges from some markings. */
  public BitSet eventsFrom(IntStream markings) {
    BitSet fired = new BitSet();
    markings.forEach(
        number -> {
          for (int edge = links.first(number); edge < links.first(number + 1); edge++) {
            fired.set(event(edge));
          }
        });
    return fired;
  }
}
