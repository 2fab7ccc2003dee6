package org.sojourn.model.edit;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.spelling.LawSpelling;
import org.sojourn.model.Element;
import org.sojourn.model.PetriNet;
import org.sojourn.model.StudyPackage;

/** Lets a field take a law in any spelling that a table may have. */
public final class TypedLaws {
  private TypedLaws() {}

  /** The text in Sojourn's spelling, if the field holds a law and the text can mean only one. */
  public static String respelt(Element element, EStructuralFeature field, String text) {
    try {
      return rewrite(element, field, text);
    } catch (FormulaException ambiguous) {
      return text;
    }
  }

  /** Why the text was left as it is, if it can mean two laws. */
  public static Optional<FormulaException> doubt(
      Element element, EStructuralFeature field, String text) {
    try {
      rewrite(element, field, text);
      return Optional.empty();
    } catch (FormulaException ambiguous) {
      return Optional.of(ambiguous);
    }
  }

  private static String rewrite(Element element, EStructuralFeature field, String text) {
    boolean law = Fields.isLaw(field) || field == StudyPackage.Literals.PARAMETER__DISTRIBUTION;
    // With colours, U(x) may count the tokens on a place.
    boolean coloured =
        element.eContainer() instanceof PetriNet net && !net.getColourSets().isEmpty();
    // The field shows how the law was read, so it needs no warning of that.
    return law && !coloured ? new LawSpelling((cause, mend) -> {}).rewrite(text) : text;
  }
}
