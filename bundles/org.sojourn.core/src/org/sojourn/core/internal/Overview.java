package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.core.Plugins;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.decision.Decisions;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Ruling;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.model.Measure;
import org.sojourn.model.Study;

/** The study's advice and measures, and what each analysis has to add. */
public final class Overview implements Analysis {

  private static final Option<List<Analysis>> WITH =
      Option.of(
              "with",
              "ANALYSES",
              "Add these analyses, as in sensitivity,uncertainty.",
              Overview::analyses)
          .labelled("Further analyses")
          .rare();

  private static List<Analysis> analyses(String text) {
    List<String> known =
        Analysis.EXTENSIONS.all().stream()
            .filter(
                each ->
                    !(each instanceof Overview)
                        && each.options().stream().noneMatch(Option::required))
            .map(Analysis::id)
            .toList();
    return Arrays.stream(text.split(","))
        .map(String::strip)
        .distinct()
        .map(
            id ->
                Analysis.withId(id)
                    .filter(any -> known.contains(id))
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                Names.quote(id) + " is not one of " + String.join(", ", known))))
        .toList();
  }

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
        Options.TOLERANCE,
        Options.SEED,
        Options.RUNS,
        WITH,
        Options.MEASURE,
        Options.SOLVER);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Evaluation evaluation = request.evaluation();
    List<Table> tables = new ArrayList<>();
    List<Analysis> added = request.arguments().find(WITH).orElse(List.of());
    // Beside an added analysis that takes a measure, the option is meant for that one.
    Optional<Measure> only =
        added.stream().anyMatch(analysis -> analysis.options().contains(Options.MEASURE))
            ? Optional.empty()
            : Measures.asked(request);
    evaluation.study().getDecisions().stream()
        .filter(decision -> only.isEmpty() || decision.getMeasure() == only.get())
        .forEach(
            decision ->
                tables.addAll(
                    Decisions.tables(decision, Ruling.of(decision, evaluation), evaluation)));
    List<Entry> measures =
        only.map(List::of).orElse(evaluation.study().getMeasures()).stream()
            .map(
                measure ->
                    Entry.of(
                        Measures.quantity(measure),
                        Subject.of(measure).called(""),
                        evaluation.result(measure)))
            .toList();
    if (!measures.isEmpty()) {
      tables.add(Table.byQuantity("Measures", measures, evaluation.notes().toArray(String[]::new)));
    }

    for (Analysis analysis : only.isPresent() ? List.<Analysis>of() : Analysis.EXTENSIONS.all()) {
      tables.addAll(
          Plugins.spare(
              analysis,
              () ->
                  analysis.isPerModel()
                      ? request.eachModel(analysis, analysis::overview)
                      : analysis.overview(request),
              List.of(),
              evaluation.warnings()));
    }
    for (Analysis analysis : added) {
      List<Table> more =
          analysis.isPerModel()
              ? request.eachModel(analysis, analysis::run)
              : analysis.run(request);
      tables.removeIf(
          table -> more.stream().anyMatch(other -> other.title().equals(table.title())));
      tables.addAll(more);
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
    return PublishedFigures.beside(study, Decisions.withRankings(study, tables));
  }
}
