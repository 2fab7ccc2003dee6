package org.sojourn.model.edit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/** Finds what the formulas of some elements use. */
final class Uses {
  private Uses() {}

  /** The parameters that the elements or their parts use, directly or through one another. */
  static List<Parameter> parameters(Study study, Collection<? extends EObject> users) {
    Set<String> names = new HashSet<>();
    Deque<EObject> open = new ArrayDeque<>();
    EcoreUtil.<EObject>getAllContents(users).forEachRemaining(open::add);
    while (!open.isEmpty()) {
      EObject user = open.pop();
      for (EAttribute attribute : user.eClass().getEAllAttributes()) {
        if (!Renaming.isProse(attribute) && user.eGet(attribute) instanceof String formula) {
          study.getParameters().stream()
              .filter(parameter -> formula.contains(FormulaText.spell(Names.of(parameter))))
              .filter(parameter -> FormulaText.uses(formula, Names.of(parameter)))
              .filter(parameter -> names.add(Names.of(parameter)))
              .forEach(open::add);
        }
      }
    }
    return study.getParameters().stream().filter(each -> names.contains(Names.of(each))).toList();
  }
}
