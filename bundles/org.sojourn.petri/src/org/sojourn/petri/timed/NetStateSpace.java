package org.sojourn.petri.timed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.math.Digits;
import org.sojourn.math.NumericalException;
import org.sojourn.math.Progress;
import org.sojourn.math.ageing.AgeingChain;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.chain.Stationary;
import org.sojourn.math.chain.VanishingElimination;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.LimitingDistribution;
import org.sojourn.math.time.MarkovRegenerativeProcess;
import org.sojourn.math.time.MarkovRenewalProcess;
import org.sojourn.math.time.Transient;
import org.sojourn.math.time.TransientDistribution;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Reward;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.MarkingPredicate;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.stochastic.spi.PassageMoments;
import org.sojourn.stochastic.spi.Solvers;
import org.sojourn.stochastic.spi.StatePredicate;
import org.sojourn.stochastic.spi.StateSpaceModel;
import org.sojourn.stochastic.spi.Unsolvable;
import org.sojourn.stochastic.spi.Values;

/**
 * A timed net as a continuous-time Markov chain or, with general delays, as a Markov regenerative
 * process. An edge from a tangible marking has its rate, and one from a vanishing marking its
 * weight over the sum of the weights there. Vanishing markings remain, as states that take no time,
 * so building it is linear in the edges.
 *
 * <p>Ajmone Marsan, Conte and Balbo, "A class of generalized stochastic Petri nets for the
 * performance evaluation of multiprocessor systems", ACM Transactions on Computer Systems 2(2),
 * 1984.
 *
 * <p>Choi, Kulkarni and Trivedi, "Markov regenerative stochastic Petri nets", Performance
 * Evaluation 20, 1994.
 */
public final class NetStateSpace implements StateSpaceModel {
  public static final Quantity MEAN_TOKENS =
      Quantity.of("mean-tokens", "Mean tokens").painted(Quantity.Paint.VALUE);

  private static final int PROGRESS_PERIOD = 1 << 16;

  private final Evaluation evaluation;
  private final FiringRule rules;
  private final ReachabilityGraph graph;
  private final PetriNet net;

  /** With every edge at its rate, or at its probability if it leaves a vanishing marking. */
  private final MarkovRenewalProcess markov;

  private final Optional<MarkovRegenerativeProcess> regenerative;
  private final Optional<AgeingChain> ageing;
  private final boolean whole;
  private VanishingElimination elimination;

  private NetStateSpace(Evaluation evaluation, PetriNet net, List<MarkingPredicate> ends) {
    this.evaluation = evaluation;
    this.net = net;
    whole = ends.isEmpty();
    rules = FiringRule.of(evaluation, net);
    if (evaluation.setting(Evaluation.ELAPSED).isPresent()
        && evaluation.study().getModels().size() == 1) {
      evaluation
          .warnings()
          .warning(net, "the elapsed time is of no account, as all clocks of a net start anew", "");
    }
    Arrays.stream(rules.general()).forEach(event -> rules.event(event).law());
    graph = ReachabilityGraph.of(evaluation, rules, ends);
    Timers timers = new Timers(graph, net);
    if (!graph.extent().unbounded().isEmpty()) {
      timers
          .overlap()
          .ifPresent(
              refusal -> {
                throw refusal;
              });
      throw new StudyException(
          net,
          "it is unbounded in "
              + Names.list(
                  graph.extent().unbounded().stream()
                      .mapToObj(rules::place)
                      .map(Names::of)
                      .toList()),
          "Give those places a capacity, or use simulate.");
    }
    markov =
        MarkovRenewalProcess.ofRates(
            EdgeRates.of(graph, evaluation.progress()), graph.vanishing(), 0);
    if (!timers.isEmpty()) {
      checkTimely(markov);
    }
    ageing = timers.ageing(markov.chain(), evaluation.progress());
    regenerative =
        timers.isEmpty() || ageing.isPresent()
            ? Optional.empty()
            : Optional.of(solvable(() -> timers.over(markov.chain(), evaluation.progress())));
  }

  private <T> T solvable(Supplier<T> work) {
    try {
      return work.get();
    } catch (NumericalException failure) {
      throw new Unsolvable(net, failure.getMessage());
    }
  }

  /** The state space up to the markings that meet any of the ends. */
  public static NetStateSpace of(Evaluation evaluation, PetriNet net, List<MarkingPredicate> ends) {
    return (ends.isEmpty()
            ? evaluation
            : evaluation.with(
                "ends",
                ends.stream().map(MarkingPredicate::text).collect(Collectors.joining("\n"))))
        .cached(NetStateSpace.class, net, () -> new NetStateSpace(evaluation, net, ends));
  }

  /** The markings. */
  public ReachabilityGraph graph() {
    return graph;
  }

  /** The vanishing markings, solved away. There must be no timeless trap. */
  public VanishingElimination elimination() {
    elimination =
        elimination == null
            ? new VanishingElimination(markov.chain(), graph.vanishing(), evaluation.progress())
            : elimination;
    return elimination;
  }

  /** Where several clocks run at once, it has the arcs and the scale of time, but not the laws. */
  @Override
  public MarkovRenewalProcess renewalProcess() {
    return regenerative.map(process -> solvable(process::embedded)).orElse(markov);
  }

  boolean isRegenerative() {
    return regenerative.isPresent();
  }

  /** The long run. */
  LimitingDistribution limit() {
    regenerative
        .map(MarkovRegenerativeProcess::timelessLoop)
        .orElseGet(markov::timelessLoop)
        .ifPresent(this::trapped);
    Stationary.Method method = new Solvers(evaluation, net)::stationary;
    if (ageing.isPresent()) {
      return solvable(() -> AgeingClocks.limit(ageing.get(), method));
    }
    regenerative
        .flatMap(MarkovRegenerativeProcess::withoutLimit)
        .ifPresent(
            cause -> {
              throw new StudyException(
                  net,
                  "it has no long-run shares of time, as " + cause,
                  "Use transient, or bound the delays with truncated(LAW, max=...).");
            });
    return regenerative
        .map(process -> process.limit(method))
        .orElseGet(() -> LimitingDistribution.of(markov, method, evaluation.progress()));
  }

  /**
   * A state space that has ends is followed only for its passage, which the semi-Markov process
   * tells by itself.
   */
  @Override
  public <T> Transient.Solution<T> follow(
      Model model,
      MarkovRenewalProcess part,
      double[] times,
      double tolerance,
      Function<TransientDistribution, T> reader,
      Evaluation asking) {
    if (ageing.isPresent()) {
      return solvable(
          () -> ageing.get().follow(AgeingClocks.stops(part), times, tolerance, reader));
    }
    if (regenerative.isEmpty()) {
      return StateSpaceModel.super.follow(model, part, times, tolerance, reader, asking);
    }
    checkTimely(part);
    return solvable(
        () -> {
          regenerative.get().checkCurves();
          return whole
              ? regenerative.get().follow(times, tolerance, reader)
              : new Solvers(asking, model).overTime(part, times, tolerance, reader);
        });
  }

  @Override
  public PassageMoments passage(BitSet target, BitSet avoided, Progress progress) {
    PassageMoments plain = StateSpaceModel.super.passage(target, avoided, progress);
    return ageing
        .map(process -> solvable(() -> AgeingClocks.passage(process, plain.stopped(), target)))
        .orElse(plain);
  }

  /** With general delays, only the markings in which a regeneration can take place are states. */
  @Override
  public SortedMap<Integer, String> stateNames() {
    if (ageing.isPresent()) {
      throw new StudyException(
          net,
          "several of its general delays can run at once, so it has no kernel and no generator",
          "Use transient or first-passage.");
    }
    BitSet tangible = renewalProcess().chain().reachableFrom(renewalProcess().initial());
    tangible.andNot(graph.vanishing());
    SortedMap<Integer, String> names = new TreeMap<>();
    graph.forEach(tangible::get, (number, marking) -> names.put(number, rules.describe(marking)));
    return names;
  }

  @Override
  public BitSet nodes(StatePredicate condition) {
    return reader().meeting((MarkingPredicate) condition);
  }

  @Override
  public Optional<String> withoutLaw(MarkovRenewalProcess part) {
    return Optional.empty();
  }

  @Override
  public void checkTimely(MarkovRenewalProcess part) {
    part.timelessLoop().ifPresent(this::trapped);
  }

  private void trapped(int[] members) {
    throw TimelessTrap.error(
        rules,
        graph.eventsFrom(Arrays.stream(members)),
        "from the marking "
            + Names.quote(rules.describe(graph.marking(members[0])))
            + " these fire for ever and no time passes");
  }

  @Override
  public String curveTitle() {
    return "Mean tokens";
  }

  @Override
  public int curveCount() {
    return rules.placeTallies().size();
  }

  @Override
  public List<Entry> curves(TransientDistribution distribution) {
    double[] tokens = reader().tokens(distribution.probabilities());
    return rules.placeTallies().stream()
        .map(
            place ->
                Entry.at(
                    distribution.time(),
                    MEAN_TOKENS,
                    place.subject(),
                    Values.within(
                        distribution.sum(place.sum(tokens), graph.bound(place)),
                        0,
                        graph.bound(place))))
        .toList();
  }

  @Override
  public List<Table> totals(TransientDistribution distribution, String timeUnit) {
    double[] firings = firings(distribution.taken());
    return List.of(
        Table.bySubject(
            "Firings",
            "Transition",
            rules.eventTallies().stream()
                .map(
                    event ->
                        Entry.at(
                            distribution.time(),
                            Quantity.of("firings", "Expected firings"),
                            event.subject(),
                            Values.positive(distribution.steps(event.sum(firings)))))
                .toList(),
            "From 0 to " + (Digits.plain(distribution.time()) + " " + timeUnit).strip() + "."));
  }

  /**
   * Only tangible markings count, so that passing through a vanishing one is neither an entry nor
   * an exit.
   */
  @Override
  public double entries(BitSet nodes, TransientDistribution.Flow flow) {
    Chain chain = markov.chain();
    double[] arriving = new double[chain.size()];
    for (int node = nodes.nextClearBit(0);
        node < arriving.length;
        node = nodes.nextClearBit(node + 1)) {
      for (int arc = chain.first(node);
          !graph.vanishing().get(node) && arc < chain.first(node + 1);
          arc++) {
        arriving[chain.target(arc)] += flow.along(node, arc);
      }
    }
    elimination().flush(arriving);
    return nodes.stream().mapToDouble(node -> arriving[node]).sum();
  }

  @Override
  public Function<TransientDistribution, Bounded> earned(Reward reward) {
    RewardStructure rewards = rewards(reward);
    return distribution -> {
      double[] tokens = reader().tokens(distribution.spent());
      double[] firings = firings(distribution.taken());
      return rewards.bounded(
          place -> distribution.sum(place.sum(tokens), distribution.time() * graph.bound(place)),
          event -> distribution.steps(event.sum(firings)));
    };
  }

  RewardStructure rewards(Reward reward) {
    return RewardStructure.of(evaluation, rules, reward);
  }

  MarkingReader reader() {
    return new MarkingReader(graph, evaluation.progress());
  }

  /** A flow, added up by transition. */
  double[] firings(TransientDistribution.Flow flow) {
    Chain chain = markov.chain();
    double[] sums = new double[rules.size()];
    for (int node = 0; node < chain.size(); node++) {
      if ((node + 1) % PROGRESS_PERIOD == 0) {
        evaluation.progress().report("Counting the firings", (double) node / chain.size());
      }
      addFirings(chain, node, flow, sums);
    }
    return sums;
  }

  private void addFirings(Chain chain, int node, TransientDistribution.Flow flow, double[] sums) {
    for (int arc = chain.first(node); arc < chain.first(node + 1); arc++) {
      sums[graph.event(arc)] += flow.along(node, arc);
    }
  }
}
