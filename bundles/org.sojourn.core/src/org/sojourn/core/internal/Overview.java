package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Advice;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;

/** The study's advice and measures, and what each analysis has to add. */
public final class Overview implements Analysis {
  private static final Quantity ADVICE = Quantity.of("decision", "Advice");
  private static final Quantity VALUE = Quantity.of("decision-value", "Value");
  private static final Quantity MARGIN = Quantity.of("decision-margin", "Margin");
  private static final Quantity RIVAL = Quantity.of("decision-rival", "Next advice");
  private static final Quantity CONSEQUENCE =
      Quantity.of("expected-consequence", "Expected consequence");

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
    return List.of(Options.FROM);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Evaluation evaluation = request.evaluation();
    List<Table> tables = new ArrayList<>(decisions(evaluation));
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
    Request plain = new Request(evaluation, request.models(), Arguments.NONE);
    for (Analysis analysis : Analysis.EXTENSIONS.all()) {
      tables.addAll(
          analysis.isPerModel()
              ? plain.eachModel(analysis, analysis::overview)
              : analysis.overview(plain));
    }
    if (tables.isEmpty()) {
      throw new StudyException(
          evaluation.study(),
          "it has no measure, and no analysis applies to it",
          "Draw a process, or give the transitions of a net probabilities.");
    }
    return tables;
  }

  private static List<Table> decisions(Evaluation evaluation) {
    List<Table> tables = new ArrayList<>();
    for (Decision decision : evaluation.study().getDecisions()) {
      Advice advice = Advice.of(decision, evaluation);
      Subject subject = Subject.of(decision);
      String unit = decision.getMeasure().getUnit();
      List<Entry> entries =
          new ArrayList<>(
              List.of(
                  Entry.of(ADVICE, subject, Value.of(advice.text())),
                  Entry.of(VALUE.in(unit), subject, Value.of(advice.value()))));
      advice
          .rival()
          .ifPresent(
              rival -> {
                entries.add(Entry.of(MARGIN.in(unit), subject, Value.of(rival.margin())));
                entries.add(Entry.of(RIVAL, subject, Value.of(rival.text())));
              });
      String value =
          decision instanceof ChoiceDecision
              ? "the best " + decision.getMeasure().getName() + " with its fixed cost"
              : decision.getMeasure().getName();
      tables.add(
          Table.bySubject(
              "Decision: " + decision.getName(),
              "Decision",
              entries,
              "The value is " + value + ". The margin is how far it is from the next advice."));
      List<Entry> consequences =
          advice.consequences().entrySet().stream()
              .map(
                  each ->
                      Entry.of(
                          CONSEQUENCE.in(unit),
                          Subject.of(each.getKey())
                              .called(decision.getName() + "/" + each.getKey().getName()),
                          Value.of(each.getValue())))
              .toList();
      if (!consequences.isEmpty()) {
        tables.add(
            Table.bySubject("Alternatives: " + decision.getName(), "Alternative", consequences));
      }
    }
    return tables;
  }
}
