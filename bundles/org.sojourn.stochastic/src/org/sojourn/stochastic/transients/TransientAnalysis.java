package org.sojourn.stochastic.transients;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.TimePoints;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.Transient;
import org.sojourn.math.time.TransientDistribution;
import org.sojourn.model.Model;
import org.sojourn.model.Reward;
import org.sojourn.stochastic.simulation.SimulationAnalysis;
import org.sojourn.stochastic.spi.StatePredicate;
import org.sojourn.stochastic.spi.StateSpaceModel;
import org.sojourn.stochastic.spi.StochasticProcess;
import org.sojourn.stochastic.spi.TimeAnalysis;
import org.sojourn.stochastic.spi.Unsolvable;
import org.sojourn.stochastic.spi.Values;

/** The transient distribution of a model, with its visits and rewards up to each time. */
public final class TransientAnalysis implements TimeAnalysis {
  /** With no horizon, curves cover so many of the longest holdingTimes. */
  private static final int HOLDING_TIMES = 3;

  private record Reading(
      List<Entry> curves, List<Entry> condition, List<Entry> rewards, List<Table> totals) {}

  @Override
  public String id() {
    return "transient";
  }

  @Override
  public String title() {
    return "Over time";
  }

  @Override
  public String description() {
    return "State probabilities or mean tokens, visits and rewards over time, with error bounds.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.FROM,
        Options.ELAPSED,
        Options.TIMES,
        Options.POINTS,
        Options.WHERE,
        Options.TOLERANCE,
        Options.MAX_MARKINGS,
        Options.SEED,
        Options.RUNS,
        Options.SOLVER);
  }

  @Override
  public List<Table> overview(Request request) {
    return TimePoints.asked(request)
        .map(
            times ->
                request.glance(
                    "no curves", brief -> solve(brief, Optional.of(times)).subList(0, 1)))
        .orElse(List.of());
  }

  @Override
  public List<Table> run(Request request) {
    return Unsolvable.orSimulated(
        request,
        () -> solve(request, TimePoints.asked(request)),
        () ->
            new SimulationAnalysis()
                .run(
                    TimeAnalysis.at(
                        request,
                        TimePoints.asked(request)
                            .orElseThrow(
                                () ->
                                    new StudyException(
                                        request.model(Model.class),
                                        "it can only be simulated, which needs the times",
                                        "Give --times, or the study a horizon.")))));
  }

  private static List<Table> solve(Request request, Optional<double[]> asked) {
    Model model = request.model(Model.class);
    StochasticProcess behaviour = TimeAnalysis.behaviour(request);
    Optional<StatePredicate> condition = behaviour.condition(request, Options.WHERE);
    StateSpaceModel stateSpace = behaviour.stateSpace(request.evaluation(), List.of());
    Optional<BitSet> where = condition.map(stateSpace::nodes);
    double[] times =
        asked.orElseGet(
            () ->
                TimePoints.past(
                    request, HOLDING_TIMES * stateSpace.renewalProcess().longestTypicalTime()));
    TimePoints.checkSize(model, times, stateSpace.curveCount());
    Map<Reward, Function<TransientDistribution, Bounded>> rewards = new LinkedHashMap<>();
    model.getRewards().forEach(reward -> rewards.put(reward, stateSpace.earned(reward)));
    String unit = request.timeUnit();
    Transient.Solution<Reading> solution =
        stateSpace.follow(
            model,
            stateSpace.renewalProcess(),
            times,
            request.arguments().get(Options.TOLERANCE),
            distribution ->
                new Reading(
                    stateSpace.curves(distribution),
                    where
                        .map(nodes -> condition(request, stateSpace, nodes, distribution))
                        .orElse(List.of()),
                    rewards.entrySet().stream()
                        .map(
                            reward ->
                                Entry.at(
                                    distribution.time(),
                                    Quantity.of("accumulated-reward", "Earned")
                                        .in(reward.getKey().getUnit()),
                                    Subject.of(reward.getKey()),
                                    Values.of(reward.getValue().apply(distribution))))
                        .toList(),
                    distribution.time() == times[times.length - 1]
                        ? stateSpace.totals(distribution, unit)
                        : List.of()),
            request.evaluation());
    Function<Function<Reading, List<Entry>>, List<Entry>> all =
        part ->
            solution.readings().stream().flatMap(reading -> part.apply(reading).stream()).toList();
    Map<Boolean, List<Entry>> shares =
        all.apply(Reading::condition).stream()
            .collect(
                Collectors.partitioningBy(entry -> entry.quantity().id().endsWith("probability")));
    return Stream.concat(
            Stream.of(
                Table.byTime(
                    "Condition",
                    unit,
                    shares.get(true),
                    "The mean is over the time from 0 on. For states that count as up, these are the point and the interval availability."),
                Table.byTime(
                    stateSpace.curveTitle(),
                    unit,
                    all.apply(Reading::curves),
                    TimeAnalysis.note(solution)),
                Table.byTime("Entries", unit, shares.get(false)),
                Table.byTime("Accumulated rewards", unit, all.apply(Reading::rewards))),
            solution.readings().get(times.length - 1).totals.stream())
        .filter(table -> !table.entries().isEmpty())
        .toList();
  }

  private static List<Entry> condition(
      Request request,
      StateSpaceModel stateSpace,
      BitSet nodes,
      TransientDistribution distribution) {
    double time = distribution.time();
    Bounded mean =
        time == 0 ? distribution.probability(nodes) : distribution.timeIn(nodes).times(1 / time);
    return List.of(
        Entry.at(
            time,
            Options.probabilityWhere(request),
            Subject.NONE,
            Values.probability(distribution.probability(nodes))),
        Entry.at(
            time,
            Quantity.of("mean-probability", "Mean so far"),
            Subject.NONE,
            Values.probability(mean)),
        Entry.at(
            time,
            Quantity.of("entries", "Expected entries"),
            Subject.NONE,
            Values.positive(distribution.steps(stateSpace.entries(nodes, distribution.taken())))));
  }
}
