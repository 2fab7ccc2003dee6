package org.example.chimney;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Model;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;

/** The time within which each arc's law ends with a given probability. */
public final class Quantiles implements Analysis {
  private static final Option<Double> LEVEL =
      Option.between("level", "The probability.", 0.001, 0.999).orElse("0.9");

  @Override
  public String id() {
    return "quantiles";
  }

  @Override
  public String title() {
    return "Quantiles";
  }

  @Override
  public String description() {
    return "The time within which each arc's law ends with a given probability.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LEVEL);
  }

  @Override
  public Optional<String> refusal(Model model) {
    return model instanceof SemiMarkovProcess
        ? Optional.empty()
        : Optional.of("it needs a process");
  }

  @Override
  public List<Table> run(Request request) {
    Quantity quantile = Quantity.of("quantile", "Quantile").in(request.timeUnit());
    double level = request.arguments().get(LEVEL);
    List<Entry> entries = new ArrayList<>();
    for (ProcessArc arc : request.model(SemiMarkovProcess.class).getArcs()) {
      request
          .evaluation()
          .timing(arc, "time", arc.getTime())
          .law()
          .ifPresent(
              law ->
                  entries.add(Entry.of(quantile, Subject.of(arc), Value.of(law.quantile(level)))));
    }
    return List.of(Table.bySubject("Quantiles", "Arc", entries, "At the level " + level + "."));
  }

  /** With this, it is also a part of the overview and its report. */
  @Override
  public List<Table> overview(Request request) {
    return run(request);
  }
}
