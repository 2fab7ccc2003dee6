package org.sojourn.core.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.Scenario;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;

/** Runs the rules on a study. */
public final class Validation {

  private Validation() {}

  /** Has EMF's Diagnostician run the rules, whoever calls it. */
  public static void register() {
    synchronized (EValidator.Registry.INSTANCE) {
      EValidator.Registry.INSTANCE.putIfAbsent(StudyPackage.eINSTANCE, new RuleValidator());
    }
  }

  /** The findings in all scenarios, errors first. */
  public static List<Finding> of(Study study, Progress progress) {
    return of(Evaluation.ofScenarios(study, progress));
  }

  /** The findings in these evaluations of one study, errors first and then in the study's order. */
  public static List<Finding> of(List<Evaluation> evaluations) {
    register();
    Map<Object, Object> context = new HashMap<>();
    context.put(RuleValidator.Verdict.class, new RuleValidator.Verdict(evaluations));
    BasicDiagnostic chain = new BasicDiagnostic();
    Diagnostician.INSTANCE.validate(evaluations.get(0).study(), chain, context);
    return chain.getChildren().stream()
        .flatMap(diagnostic -> diagnostic.getData().stream())
        .filter(Finding.class::isInstance)
        .map(Finding.class::cast)
        .sorted(Comparator.comparing(Finding::severity))
        .toList();
  }

  /**
   * What was found in each evaluation, once each; what holds only in some names their scenarios.
   */
  public static List<Finding> acrossScenarios(
      List<Evaluation> evaluations, Function<Evaluation, List<Finding>> finder) {
    Map<Finding, List<String>> scenarios = new LinkedHashMap<>();
    for (Evaluation evaluation : evaluations) {
      for (Finding finding : new LinkedHashSet<>(finder.apply(evaluation))) {
        scenarios
            .computeIfAbsent(finding, key -> new ArrayList<>())
            .add(Names.quote(evaluation.scenario().map(Names::of).orElse("")));
      }
    }
    return scenarios.entrySet().stream()
        .map(
            found -> {
              List<String> names = found.getValue();
              boolean tells =
                  names.size() == evaluations.size()
                      || Studies.enclosing(found.getKey().element(), Scenario.class).isPresent();
              return tells
                  ? found.getKey()
                  : found
                      .getKey()
                      .within((names.size() == 1 ? "scenario " : "scenarios ") + Names.list(names));
            })
        .toList();
  }
}
