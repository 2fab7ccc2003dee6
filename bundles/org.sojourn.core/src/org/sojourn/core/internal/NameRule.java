package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.validation.Rule;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.PetriNet;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;

/** Whatever is called by name has one, and no other element in its scope has the same. */
public final class NameRule implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    Study study = evaluation.study();
    distinct(Studies.variables(study), findings);
    distinct(study.getScenarios(), findings);
    distinct(study.getModels(), findings);
    distinct(study.getDecisions(), findings);
    distinct(study.getRuns(), findings);
    for (Decision decision : study.getDecisions()) {
      if (decision instanceof ChoiceDecision choice) {
        distinct(choice.getAlternatives(), findings);
      }
    }
    for (Model model : study.getModels()) {
      List<NamedElement> inConditions = new ArrayList<>(Studies.nodes(model));
      if (model instanceof SemiMarkovProcess process) {
        inConditions.addAll(process.getGroups());
        distinct(process.getDimensions(), findings);
      }
      if (model instanceof PetriNet net) {
        distinct(net.getColourSets(), findings);
      }
      for (EReference list : Studies.addedLists(model.eClass())) {
        distinct(
            Studies.parts(model, list).stream()
                .filter(NamedElement.class::isInstance)
                .map(NamedElement.class::cast)
                .toList(),
            findings);
      }
      distinct(inConditions, findings);
      distinct(model.getRewards(), findings);
    }
  }

  private static void distinct(List<? extends NamedElement> elements, Findings findings) {
    Map<String, NamedElement> seen = new HashMap<>();
    for (NamedElement element : elements) {
      if (Studies.isBlank(element.getName())) {
        findings.error(element, "it has no name", "Give it one.");
      } else if (seen.putIfAbsent(element.getName(), element) != null) {
        findings.error(
            element,
            "its name is a duplicate: another "
                + Names.kind(seen.get(element.getName()).eClass())
                + " has it too",
            "Rename one of them.");
      }
    }
  }
}
