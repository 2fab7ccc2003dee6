package org.sojourn.core.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Origin;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.result.Quantity;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** Which measures an analysis of the whole study is about. */
public final class Measures {
  private Measures() {}

  /** What {@link Options#MEASURE} gives: a measure of the study by its name, or else a formula. */
  public static Optional<Measure> asked(Request request) {
    return request
        .arguments()
        .find(Options.MEASURE)
        .map(
            text ->
                Studies.named(request.evaluation().study().getMeasures(), text)
                    .orElseGet(() -> written(request, text)));
  }

  /** That one; or else all of the study's, with those of decisions first. There is at least one. */
  public static List<Measure> askedOrAll(Request request) {
    Study study = request.evaluation().study();
    List<Measure> measures =
        asked(request)
            .map(List::of)
            .orElseGet(
                () ->
                    Stream.concat(
                            study.getDecisions().stream().map(Decision::getMeasure),
                            study.getMeasures().stream())
                        .distinct()
                        .toList());
    if (measures.isEmpty()) {
      throw new UsageException(
          "the study has no measure. Give --measure a formula, such as probability(down) or mean_tokens(queue).");
    }
    return measures;
  }

  /** The quantity of a measure's own value. */
  public static Quantity quantity(Measure measure) {
    return Quantity.of(measure.getName(), measure.getName()).in(measure.getUnit());
  }

  private static Measure written(Request request, String text) {
    Measure measure =
        Origin.derive(StudyFactory.eINSTANCE.createMeasure(), request.evaluation().study());
    measure.setName(text);
    measure.setFormula(text);
    measure.setModel(request.models().size() == 1 ? request.models().get(0) : null);
    try {
      request.evaluation().check(measure);
    } catch (StudyException fault) {
      Finding first = fault.findings().get(0);
      throw new UsageException(
          "--measure: "
              + first.cause().replaceFirst("^as '.*?', in its", "in the")
              + ". "
              + first.mend());
    }
    return measure;
  }
}
