package org.sojourn.model.edit.assist;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.model.Element;
import org.sojourn.model.Measure;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Fields;

/** What a field's formula stands for, which decides how it is completed and checked. */
public enum FormulaKind {
  /** A number made of parameters and measures. */
  NUMBER,
  /** A law of a time, or its mean. */
  TIME,
  /** The law of an uncertain parameter. */
  DISTRIBUTION,
  /** A formula that may ask a model. */
  MEASURE,
  /** A formula that may also name places, colours or dimensions, and so has no single value. */
  TERM;

  private static final Set<String> NUMBERS =
      Set.of(
          "formula",
          "probability",
          "initial",
          "horizon",
          "limit",
          "cost",
          "costRate",
          "amount",
          "capacity");
  private static final Set<String> TERMS =
      Set.of("rate", "weight", "servers", "guard", "multiplicity", "tokens", "condition");

  /** The kind of a field; nothing if it holds no formula, or is a plug-in's and does not say. */
  public static Optional<FormulaKind> of(EStructuralFeature field) {
    if (!(field instanceof EAttribute)) {
      return Optional.empty();
    }
    if (field.getEContainingClass().getEPackage() != StudyPackage.eINSTANCE) {
      return Optional.of(NUMBER)
          .filter(
              any ->
                  "number".equals(EcoreUtil.getAnnotation(field, StudyPackage.eNS_URI, "holds")));
    }
    if (Fields.isLaw(field)) {
      return Optional.of(TIME);
    }
    if (field == StudyPackage.Literals.PARAMETER__DISTRIBUTION) {
      return Optional.of(DISTRIBUTION);
    }
    return NUMBERS.contains(field.getName())
        ? Optional.of(NUMBER)
        : Optional.of(TERM).filter(any -> TERMS.contains(field.getName()));
  }

  /** The same for one element, as parameters and measures share their field. */
  public static Optional<FormulaKind> of(Element element, EStructuralFeature field) {
    return of(field).map(kind -> element instanceof Measure ? MEASURE : kind);
  }
}
