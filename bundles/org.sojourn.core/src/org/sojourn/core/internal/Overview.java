package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;

/** The study's advice and measures, and what each analysis has to add. */
public final class Overview implements Analysis {

  @Override
  public String id() {
    return "analyze";
  }

  @Override
  public String title() {
    return "Overview";
  }

  @Override
  public String description() {
    return "The study's decisions and measures, and the analyses that apply.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.FROM,
        Options.ELAPSED,
        Options.TIMES,
        Options.POINTS,
        Options.MAX_MARKINGS,
        Options.SEED);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Evaluation evaluation = request.evaluation();
    List<Table> tables = new ArrayList<>();
    evaluation
        .study()
        .getDecisions()
        .forEach(decision -> tables.addAll(Decisions.tables(decision, evaluation)));
    List<Entry> measures =
        evaluation.study().getMeasures().stream()
            .map(
                measure ->
                    Entry.of(
                        Quantity.of(measure.getName(), measure.getName()).in(measure.getUnit()),
                        Subject.of(measure).called(""),
                        Value.of(evaluation.value(measure))))
            .toList();
    if (!measures.isEmpty()) {
      tables.add(Table.byQuantity("Measures", measures));
    }

    for (Analysis analysis : Analysis.EXTENSIONS.all()) {
      tables.addAll(
          analysis.isPerModel()
              ? request.eachModel(analysis, analysis::overview)
              : analysis.overview(request));
    }
    if (tables.isEmpty()) {
      throw new StudyException(
          evaluation.study(),
          "it has no measure, and no analysis applies to it",
          "Add a model or a measure, or run one analysis by itself.");
    }
    return tables;
  }

  @Override
  public List<Table> compare(Study study, List<Table> tables) {
    return Decisions.withRankings(study, tables);
  }
}
