package org.sojourn.model.edit.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.sojourn.core.Names;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Element;
import org.sojourn.model.Measure;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Reward;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.ThresholdDecision;
import org.sojourn.model.edit.Fields;

/** A list of elements, with a column for each of their fields. */
record ListTable(
    String title,
    Element owner,
    List<? extends Element> rows,
    List<EClass> rowTypes,
    List<EStructuralFeature> fields)
    implements EditableTable {
  ListTable(String title, Element owner, List<? extends Element> rows, EClass rowType) {
    this(title, owner, rows, List.of(rowType));
  }

  ListTable(String title, Element owner, List<? extends Element> rows, List<EClass> rowTypes) {
    this(
        title,
        owner,
        rows,
        rowTypes,
        rowTypes.stream()
            .flatMap(type -> Fields.of(type).stream())
            .distinct()
            .sorted(
                Comparator.comparing(field -> field == StudyPackage.Literals.ELEMENT__DESCRIPTION))
            .toList());
  }

  @Override
  public List<String> columns() {
    return fields.stream().map(Fields::title).toList();
  }

  @Override
  public boolean isEditable(Element row, int column) {
    return Fields.of(row).contains(fields.get(column));
  }

  @Override
  public String get(Element row, int column) {
    return isEditable(row, column) ? Fields.get(row, fields.get(column)) : "";
  }

  @Override
  public List<String> choices(Element row, int column) {
    return fields.get(column).isMany() ? List.of() : Fields.choices(row, fields.get(column));
  }

  /** An arc that names a new state makes it, so that a transition table can be pasted whole. */
  @Override
  public void set(Element row, int column, String text) {
    EStructuralFeature field = fields.get(column);
    if (row instanceof ProcessArc && field instanceof EReference && !text.isBlank()) {
      MatrixTable.stateNamed((SemiMarkovProcess) owner, text.strip());
    }
    Fields.set(row, field, text);
  }

  @Override
  public Optional<EditableTable> detail(Element row) {
    String of = " of " + Names.of(row);
    if (row instanceof ThresholdDecision decision) {
      return Optional.of(
          new ListTable(
              "Thresholds" + of, row, decision.getThresholds(), StudyPackage.Literals.THRESHOLD));
    }
    if (row instanceof ChoiceDecision decision) {
      return Optional.of(
          new VariantTable(
              new ListTable(
                  "Alternatives" + of,
                  row,
                  decision.getAlternatives(),
                  StudyPackage.Literals.ALTERNATIVE)));
    }
    if (row instanceof Measure measure) {
      return Optional.of(
          new ListTable(
              "Published figures" + of,
              row,
              measure.getPublished(),
              StudyPackage.Literals.PUBLISHED_FIGURE));
    }
    return row instanceof Reward reward
        ? Optional.of(
            new ListTable(
                "Amounts" + of, row, reward.getItems(), StudyPackage.Literals.REWARD_ITEM))
        : Tables.ofAddedLists(row).stream().findFirst();
  }

  @Override
  public Optional<EStructuralFeature.Setting> setting(Element row, int column) {
    return isEditable(row, column)
        ? Optional.of(((InternalEObject) row).eSetting(fields.get(column)))
        : Optional.empty();
  }
}
