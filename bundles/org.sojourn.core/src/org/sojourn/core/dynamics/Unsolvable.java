package org.sojourn.core.dynamics;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Question;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Model;

/** A model cannot be solved numerically, but can be simulated. */
public final class Unsolvable extends StudyException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is a clause. */
  public Unsolvable(Model model, String reason) {
    super(model, "it cannot be solved numerically: " + reason, "Use simulate.");
    this.reason = reason;
  }

  /** Solves, or else simulates, and then says so and why. */
  public static List<Table> orSimulated(
      Request request, Supplier<List<Table>> solution, Supplier<List<Table>> simulation) {
    try {
      return solution.get();
    } catch (Unsolvable failure) {
      request
          .evaluation()
          .warnings()
          .warning(
              request.model(Model.class), "its results are simulated, as " + failure.reason, "");
      return simulation.get().stream()
          .filter(table -> !Realisation.TITLE.equals(table.title()))
          .map(
              table -> table.withNotes(List.of("This is a simulation, as " + failure.reason + ".")))
          .toList();
    }
  }

  /**
   * The same for a measure, whose interval goes into the warning and the evaluation.
   *
   * @param times the text of {@link Options#TIMES}, or empty text
   * @param wanted picks the answer among the simulation's rows
   */
  public static DoubleSupplier orSimulated(
      Question question,
      DoubleSupplier solution,
      Supplier<String> times,
      Function<Request, List<Table>> simulation,
      Predicate<Entry> wanted) {
    return () -> {
      try {
        return solution.getAsDouble();
      } catch (Unsolvable failure) {
        Evaluation evaluation = question.evaluation();
        Arguments arguments =
            new Arguments(
                Map.of(
                    Options.TIMES.name(),
                    times.get(),
                    Options.SEED.name(),
                    evaluation.setting(Options.SEED.name()).orElse("")));
        Value value =
            simulation.apply(new Request(evaluation, List.of(question.model()), arguments)).stream()
                .flatMap(table -> table.entries().stream())
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> failure)
                .value();
        evaluation.noteSimulated(question.measure(), (Value.Numeric) value);
        evaluation.note(
            Names.of(question.measure()) + ": by simulation, as " + failure.reason + ".");
        evaluation
            .warnings()
            .warning(
                question.measure(),
                question.call().function()
                    + " is simulated, as "
                    + failure.reason
                    + "; with its 95% interval it is "
                    + value.display(),
                "");
        return ((Value.Numeric) value).number();
      }
    };
  }
}
