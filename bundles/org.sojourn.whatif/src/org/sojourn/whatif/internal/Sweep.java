package org.sojourn.whatif.internal;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Table;

/** The measures and the advice over a range of one parameter, or of two. */
public final class Sweep implements Analysis {
  private static final Option<Range> OVER =
      Option.of(
              "over",
              Option.RANGE,
              "The parameter and its values: a=1,2,5, a=0:1:0.1, a=0..1, or a=1e-4..1/41log.",
              Range::parse)
          .mandatory()
          .labelled("Parameter to vary");
  private static final Option<Range> AND =
      Option.of("and", Option.RANGE, "A second parameter, for a heat map.", Range::parse)
          .labelled("Second parameter, for a map");
  private static final int MOST_POINTS = 250_000;

  @Override
  public String id() {
    return "sweep";
  }

  @Override
  public String title() {
    return "Sweep";
  }

  @Override
  public String description() {
    return "Measures over the range of one or two parameters, and where the advice changes.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        OVER,
        AND,
        Options.MEASURE,
        Options.FROM,
        Options.MAX_MARKINGS,
        Options.TOLERANCE,
        Options.SEED,
        Options.RUNS);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Range first = request.arguments().get(OVER);
    Optional<Range> second = request.arguments().find(AND);
    if (second.filter(range -> range.name().equals(first.name())).isPresent()) {
      throw new UsageException("--and must name another parameter than --over.");
    }
    if ((long) first.values().length * second.map(range -> range.values().length).orElse(1)
        > MOST_POINTS) {
      throw new UsageException(
          "the sweep has more than the limit of "
              + MOST_POINTS
              + " points. Give --over or --and fewer values.");
    }
    return new SweepGrid(request, first, second).tables();
  }
}
