package org.sojourn.stochastic.passage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.TimePoints;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.NumericalException;
import org.sojourn.math.time.Bounded;
import org.sojourn.math.time.Transient;
import org.sojourn.model.Model;
import org.sojourn.stochastic.simulation.SimulationAnalysis;
import org.sojourn.stochastic.spi.PassageMoments;
import org.sojourn.stochastic.spi.Passages;
import org.sojourn.stochastic.spi.StochasticProcess;
import org.sojourn.stochastic.spi.TimeAnalysis;
import org.sojourn.stochastic.spi.Unsolvable;
import org.sojourn.stochastic.spi.Values;

/** Whether and when a model first meets a condition. */
public final class FirstPassageAnalysis implements TimeAnalysis {
  private static final Option<String> TARGET = Passages.TARGET.mandatory();

  /** With no horizon, curves cover so many mean times. */
  private static final int MEANS = 3;

  @Override
  public String id() {
    return "first-passage";
  }

  @Override
  public String title() {
    return "First passage";
  }

  @Override
  public String description() {
    return "The chance of reaching a target and the time that it takes, with reliability and hazard curves.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        TARGET,
        Passages.AVOID,
        Options.FROM,
        Options.ELAPSED,
        Options.TIMES,
        Options.POINTS,
        Options.TOLERANCE,
        Options.MAX_MARKINGS,
        Options.SEED,
        Options.RUNS,
        Options.SOLVER);
  }

  @Override
  public List<Table> run(Request request) {
    return Unsolvable.orSimulated(request, () -> solve(request), () -> simulate(request));
  }

  /** Runs that never end tell nothing of the whole passage, but still give its curves. */
  private static List<Table> simulate(Request request) {
    Function<Request, List<Table>> whole =
        any -> new SimulationAnalysis().run(TimeAnalysis.at(request));
    Optional<double[]> times =
        TimePoints.asked(request)
            .filter(
                any ->
                    request.arguments().find(Options.TIMES).isPresent()
                        || request.arguments().find(Options.POINTS).isPresent());
    if (times.isEmpty()) {
      return whole.apply(request);
    }
    List<Table> tables =
        new ArrayList<>(
            request.attempt("the result has only curves", whole).stream().limit(1).toList());
    tables.addAll(new SimulationAnalysis().run(TimeAnalysis.at(request, times.get())));
    return tables;
  }

  private static List<Table> solve(Request request) {
    StochasticProcess behaviour = TimeAnalysis.behaviour(request);
    FirstPassageTime arrival =
        new FirstPassageTime(
            request.evaluation(),
            request.model(Model.class),
            behaviour.condition(request, TARGET).orElseThrow(),
            behaviour.condition(request, Passages.AVOID));
    List<Table> tables = new ArrayList<>(List.of(summary(request, arrival)));
    Arguments arguments = request.arguments();
    if (arguments.find(Options.TIMES).isPresent()) {
      tables.addAll(curves(request, arrival, arguments.get(Options.TIMES)));
    } else if (arguments.find(Options.POINTS).isPresent() && arrival.withoutLaw().isEmpty()) {
      tables.addAll(
          curves(
              request,
              arrival,
              TimePoints.asked(request)
                  .orElseGet(
                      () -> TimePoints.past(request, MEANS * typicalTime(arrival.passage())))));
    }
    return tables;
  }

  private static double typicalTime(PassageMoments passage) {
    double mean = passage.meanGivenArrival();
    return Double.isInfinite(mean) ? passage.stopped().longestTypicalTime() : mean;
  }

  private static Table summary(Request request, FirstPassageTime arrival) {
    PassageMoments passage = arrival.passage();
    double mean = passage.meanGivenArrival();
    Bounded deviation = deviation(request, passage);
    double error = passage.relativeError();
    arrival
        .withoutLaw()
        .ifPresent(
            cause ->
                request
                    .evaluation()
                    .warnings()
                    .warning(
                        request.model(Model.class),
                        "the deviation of the time is left out, as " + cause,
                        "Give each a law, such as exponential(mean=10)."));
    return Passages.summary(
        request.timeUnit(),
        Value.within(passage.probability(), passage.isCertain() ? 0 : error),
        passage.isCertain(),
        Value.within(mean, error),
        Values.positive(deviation),
        List.of());
  }

  private static Bounded deviation(Request request, PassageMoments passage) {
    try {
      return passage.deviationGivenArrival();
    } catch (NumericalException overflow) {
      request
          .evaluation()
          .warnings()
          .warning(
              request.model(Model.class),
              "the deviation of the time is left out, as " + overflow.getMessage(),
              "Use another unit of time.");
      return new Bounded(Double.NaN, 0);
    }
  }

  private static List<Table> curves(Request request, FirstPassageTime arrival, double[] times) {
    Transient.Solution<FirstPassageTime.Point> solution =
        arrival.curves(times, request.arguments().get(Options.TOLERANCE));
    String unit = request.timeUnit();
    Quantity hazard = Quantity.of("hazard", "Hazard").in(unit.isEmpty() ? "" : "1/" + unit);
    List<Entry> shares = new ArrayList<>();
    List<Entry> hazards = new ArrayList<>();
    for (FirstPassageTime.Point point : solution.readings()) {
      shares.add(
          Entry.at(
              point.time(), Passages.REACHED, Subject.NONE, Values.probability(point.reached())));
      shares.add(
          Entry.at(
              point.time(),
              Passages.RELIABILITY,
              Subject.NONE,
              Values.probability(point.reliability())));
      point
          .hazard()
          .ifPresent(
              rate ->
                  hazards.add(Entry.at(point.time(), hazard, Subject.NONE, Values.positive(rate))));
    }
    return Stream.of(
            Table.byTime(
                "Reliability",
                unit,
                shares,
                "The reliability is the chance of not having reached the target. "
                    + TimeAnalysis.note(solution)),
            Table.byTime(
                "Hazard",
                unit,
                hazards,
                "The rate of reaching the target just after each time, given that it has not been reached. Arrivals at exact times, by fixed delays, are no part of it."
                    + (hazards.size() < solution.readings().size()
                        ? " It is left out at the times where it cannot be told, as the reliability is too small or the density is not clear."
                        : "")))
        .filter(table -> !table.entries().isEmpty())
        .toList();
  }
}
