package org.sojourn.model.edit.assist;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.result.Value;
import org.sojourn.model.Element;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.State;
import org.sojourn.model.edit.Labels;
import org.sojourn.model.edit.TypedLaws;

/**
 * What a formula comes to as it is being typed.
 *
 * @param text its value, or what is wrong with it; may be empty
 * @param faultStart where the part that is at fault starts
 * @param faultEnd where that part ends, which is where it starts if nothing is wrong
 */
public record Reading(String text, int faultStart, int faultEnd) {
  /** For a formula that has nothing to show. */
  public static final Reading NOTHING = new Reading("", 0, 0);

  private static final Pattern QUOTED = Pattern.compile("'([^']+)'");

  /** Whether the formula is at fault. */
  public boolean isFault() {
    return faultEnd > faultStart;
  }

  /**
   * Works the formula out, which for a measure may take as long as an analysis. It is written into
   * the element, so the evaluation must be of a copy of the study.
   */
  public static Reading of(
      Evaluation evaluation, Element element, EStructuralFeature field, String formula) {
    if (formula.isBlank()) {
      return NOTHING;
    }
    if (Completion.nextBlank(formula, 0) >= 0) {
      return new Reading("Give each argument a value. Tab goes to the next.", 0, 0);
    }
    String respelt = TypedLaws.respelt(element, field, formula);
    Reading reading = ofOwnSpelling(evaluation, element, field, respelt);
    if (!reading.isFault()) {
      return reading;
    }
    return TypedLaws.doubt(element, field, formula)
        .map(doubt -> fault(formula, doubt.getMessage(), doubt.mend()))
        .orElse(respelt.equals(formula) ? reading : new Reading(reading.text, 0, formula.length()));
  }

  private static Reading ofOwnSpelling(
      Evaluation evaluation, Element element, EStructuralFeature field, String formula) {
    element.eSet(field, formula);
    try {
      Formula parsed = Formula.parseWithTuples(formula);
      String value = value(evaluation, element, field, formula);
      return parsed instanceof Formula.Literal && value.startsWith("=")
          ? NOTHING
          : new Reading(value, 0, 0);
    } catch (FormulaException malformed) {
      return fault(formula, malformed.getMessage(), malformed.mend());
    } catch (StudyException refused) {
      Finding first = refused.findings().get(0);
      return first.element() == element
          ? fault(
              formula, first.cause().replaceFirst("(?s)^in its [\\w ]+ '.*?', ", ""), first.mend())
          : new Reading("No value yet, as there is an error elsewhere.", 0, 0);
    }
  }

  private static String value(
      Evaluation evaluation, Element element, EStructuralFeature field, String formula) {
    String role = field.getName();
    return switch (FormulaKind.of(element, field).orElseThrow()) {
      case MEASURE -> "= " + evaluation.result((Measure) element).display();
      case NUMBER -> "= " + Value.of(evaluation.number(element, role, formula)).display();
      case DISTRIBUTION -> {
        evaluation.uncertainty((Parameter) element);
        yield "";
      }
      case TIME ->
          isOwnTerm(element, formula)
              ? ""
              : ("Mean "
                      + Value.of(evaluation.timing(element, role, formula).mean()).display()
                      + " "
                      + TimeUnits.symbol(evaluation.study().getTimeUnit()))
                  .strip();
      case TERM ->
          isOwnTerm(element, formula) || element instanceof State || formula.equals("infinite")
              ? ""
              : "= " + Value.of(evaluation.number(element, role, formula)).display();
    };
  }

  /** Whether it uses a marking or colours, which only the validation of the whole net can judge. */
  private static boolean isOwnTerm(Element element, String formula) {
    return element.eContainer() instanceof PetriNet net
        && (net.getColourSets().stream()
                .anyMatch(set -> !(element instanceof Place place) || place.getColours() == set)
            || net.getPlaces().stream()
                .anyMatch(place -> FormulaText.uses(formula, Names.of(place))));
  }

  /** The part at fault is the first that the cause quotes, or else the whole. */
  private static Reading fault(String formula, String cause, String mend) {
    String text = (Labels.capitalised(cause) + ". " + mend).strip();
    return QUOTED
        .matcher(cause)
        .results()
        .flatMap(
            quote ->
                Pattern.compile("(?<!\\w)" + Pattern.quote(quote.group(1)) + "(?!\\w)")
                    .matcher(formula)
                    .results())
        .findFirst()
        .map(part -> new Reading(text, part.start(), part.end()))
        .orElse(new Reading(text, 0, formula.length()));
  }
}
