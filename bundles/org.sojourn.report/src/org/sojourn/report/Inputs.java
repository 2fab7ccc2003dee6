package org.sojourn.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Alternative;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;

/** The inputs of a study, as tables for a report. */
final class Inputs {
  private static final int MOST_ROWS = 300;

  private Inputs() {}

  static List<Table> of(Provenance source) {
    Study study = source.study();
    List<Entry> values =
        source.evaluations().stream()
            .flatMap(
                evaluation ->
                    study.getParameters().stream()
                        .flatMap(parameter -> value(evaluation, parameter).stream()))
            .toList();
    List<Table> tables =
        new ArrayList<>(
            List.of(
                Table.bySubject(
                    "Parameters",
                    "Parameter",
                    isSameEverywhere(values)
                        ? values.stream()
                            .map(
                                entry -> Entry.of(entry.quantity(), entry.subject(), entry.value()))
                            .distinct()
                            .toList()
                        : values),
                fields(
                    "Uncertain parameters",
                    study.getParameters().stream()
                        .filter(parameter -> !Studies.isBlank(parameter.getDistribution()))
                        .toList(),
                    StudyPackage.Literals.PARAMETER__DISTRIBUTION)));
    for (Model model : source.selection().models(study)) {
      if (model instanceof SemiMarkovProcess process) {
        tables.add(
            fields(
                "Arcs of " + Names.of(model),
                process.getArcs(),
                StudyPackage.Literals.PROCESS_ARC__PROBABILITY,
                StudyPackage.Literals.PROCESS_ARC__TIME,
                StudyPackage.Literals.PROCESS_ARC__COST,
                StudyPackage.Literals.PROCESS_ARC__COST_RATE));
      } else if (model instanceof PetriNet net) {
        tables.add(
            fields(
                "Colours of " + Names.of(model),
                net.getColourSets(),
                StudyPackage.Literals.COLOUR_SET__COLOURS,
                StudyPackage.Literals.COLOUR_SET__VARIABLES));
        tables.add(
            fields(
                "Timing of " + Names.of(model),
                net.getTransitions(),
                StudyPackage.Literals.TRANSITION__RATE,
                StudyPackage.Literals.TRANSITION__SERVERS,
                StudyPackage.Literals.TRANSITION__DELAY,
                StudyPackage.Literals.TRANSITION__WEIGHT,
                StudyPackage.Literals.TRANSITION__GUARD));
      } else {
        tables.addAll(ofPlugin(model));
      }
    }
    tables.add(
        fields(
            "Definitions of the measures",
            study.getMeasures(),
            StudyPackage.Literals.VARIABLE__FORMULA));
    study.getDecisions().stream()
        .filter(ChoiceDecision.class::isInstance)
        .forEach(decision -> tables.add(alternatives((ChoiceDecision) decision)));
    tables.removeIf(table -> table.entries().isEmpty() && table.notes().isEmpty());
    return tables;
  }

  /** A row for each alternative, with its fixed cost and the parameters that it sets. */
  private static Table alternatives(ChoiceDecision decision) {
    List<Entry> entries = new ArrayList<>();
    for (Alternative alternative : decision.getAlternatives()) {
      Subject subject = Subject.NONE.called(Names.of(alternative));
      entries.add(
          Entry.of(
              Quantity.of("cost", "Fixed cost"),
              subject,
              Value.of(Studies.isBlank(alternative.getCost()) ? "0" : alternative.getCost())));
      alternative
          .getAssignments()
          .forEach(
              set ->
                  entries.add(
                      Entry.of(
                          Quantity.of(Names.of(set), Names.of(set)),
                          subject,
                          Value.of(Objects.requireNonNullElse(set.getFormula(), "")))));
    }
    return Table.bySubject(
        "Alternatives of " + Names.of(decision),
        "Alternative",
        entries,
        "Where a cell is empty, the parameter keeps its own value.");
  }

  /** The fields that a plug-in gives its model, and each of its lists of parts. */
  private static List<Table> ofPlugin(Model model) {
    List<Table> tables =
        new ArrayList<>(
            List.of(addedFields(Labels.capitalised(Names.describe(model)), List.of(model))));
    Studies.addedLists(model.eClass())
        .forEach(
            list ->
                tables.add(
                    addedFields(
                        Fields.title(list) + " of " + Names.of(model),
                        Studies.parts(model, list))));
    return tables;
  }

  private static Table addedFields(String title, List<Element> elements) {
    return fields(
        title,
        elements,
        elements.stream()
            .flatMap(element -> Fields.of(element).stream())
            .filter(field -> field.getEContainingClass().getEPackage() != StudyPackage.eINSTANCE)
            .distinct()
            .toArray(EStructuralFeature[]::new));
  }

  private static boolean isSameEverywhere(List<Entry> values) {
    return values.stream().map(entry -> List.of(entry.subject(), entry.value())).distinct().count()
        == values.stream().map(Entry::subject).distinct().count();
  }

  /** A parameter that the analysis did not need may have no value. */
  private static Optional<Entry> value(Evaluation evaluation, Parameter parameter) {
    List<Entry> found = new ArrayList<>();
    new Findings()
        .attempt(
            () ->
                found.add(
                    new Entry(
                        evaluation.scenario().map(Names::of).orElse(""),
                        Quantity.of("parameter", "Value"),
                        Subject.of(parameter)
                            .called(
                                Quantity.of("", Names.of(parameter))
                                    .in(parameter.getUnit())
                                    .heading()),
                        Double.NaN,
                        evaluation.bounded(parameter))));
    return found.stream().findFirst();
  }

  private static Table fields(
      String title, List<? extends Element> elements, EStructuralFeature... fields) {
    if (elements.size() > MOST_ROWS) {
      return Table.bySubject(
          title,
          "",
          List.of(),
          "There are " + elements.size() + ", too many to list; see the study.");
    }
    return Table.bySubject(
        title,
        elements.isEmpty() ? "" : Labels.title(elements.get(0).eClass()),
        elements.stream()
            .flatMap(
                element ->
                    Arrays.stream(fields)
                        .filter(
                            field ->
                                Fields.of(element).contains(field)
                                    && !Fields.get(element, field).isBlank())
                        .map(
                            field ->
                                Entry.of(
                                    Quantity.of(field.getName(), Fields.title(field)),
                                    Subject.NONE.called(Labels.name(element)),
                                    Value.of(Fields.get(element, field)))))
            .toList());
  }
}
