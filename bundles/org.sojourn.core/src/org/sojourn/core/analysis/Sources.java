package org.sojourn.core.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Variable;

/**
 * The variables and models that some parts of a study rest on, through any chain of formulas. It
 * goes by the names in their texts, and so may find too many but never too few.
 */
final class Sources {
  private final Study study;
  private final Set<EObject> found = new HashSet<>();
  private final Deque<String> texts = new ArrayDeque<>();

  /**
   * Follows the formulas.
   *
   * @param parts the elements to start from
   * @param typed formulas that the user gave beside the study
   */
  Sources(Study study, List<? extends EObject> parts, Collection<String> typed) {
    this.study = study;
    texts.addAll(typed);
    parts.forEach(this::add);
    List<Variable> left = new ArrayList<>(Studies.variables(study));
    while (!texts.isEmpty() && !left.isEmpty()) {
      String text = texts.pop();
      left.removeIf(found::contains);
      left.stream().filter(variable -> mentions(text, Names.of(variable))).forEach(this::add);
    }
  }

  boolean contains(EObject element) {
    return found.contains(element);
  }

  /**
   * An option's text need not be a formula, so a name counts wherever it stands apart from letters.
   */
  private static boolean mentions(String text, String name) {
    String spelt = name.replace("'", "''");
    return text.contains(spelt)
        && Pattern.compile("(?<![\\p{L}_])" + Pattern.quote(spelt) + "(?![\\p{L}\\p{N}_])")
            .matcher(text)
            .find();
  }

  private void add(EObject part) {
    if (!found.add(part)) {
      return;
    }
    EcoreUtil.<EObject>getAllContents(List.of(part)).forEachRemaining(this::addTexts);
    if (part instanceof Parameter) {
      study.getScenarios().stream()
          .flatMap(scenario -> scenario.getAssignments().stream())
          .filter(assignment -> assignment.getParameter() == part)
          .forEach(this::addTexts);
    } else if (part instanceof Measure measure
        && measure.getFormula() != null
        && measure.getFormula().contains("(")) {
      (measure.getModel() != null ? List.of(measure.getModel()) : study.getModels())
          .forEach(this::add);
    }
  }

  private void addTexts(EObject element) {
    for (EAttribute field : element.eClass().getEAllAttributes()) {
      if (field != StudyPackage.Literals.ELEMENT__DESCRIPTION
          && field != StudyPackage.Literals.NAMED_ELEMENT__NAME
          && field != StudyPackage.Literals.SEMI_MARKOV_PROCESS__LOG_OPTIONS
          && element.eGet(field) instanceof String text) {
        texts.add(text);
      }
    }
  }
}
