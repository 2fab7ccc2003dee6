package org.sojourn.core.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Plugins;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.Study;

/** Hands the rules' findings to EMF's Diagnostician, element by element. */
final class RuleValidator implements EValidator {
  /** The findings of one validation. Rules look at the whole study, so they run once for all. */
  static final class Verdict {
    private final Map<EObject, List<Finding>> byElement;

    Verdict(List<Evaluation> evaluations) {
      Study study = evaluations.get(0).study();
      byElement =
          Validation.acrossScenarios(evaluations, Verdict::check).stream()
              .collect(
                  Collectors.groupingBy(
                      finding ->
                          EcoreUtil.isAncestor(study, finding.element())
                              ? finding.element()
                              : study));
    }

    private static boolean check(Rule rule, Evaluation evaluation, Findings findings) {
      try {
        rule.check(evaluation, findings);
        return true;
      } catch (StudyException fault) {
        fault.findings().forEach(findings);
        return false;
      }
    }

    private static List<Finding> check(Evaluation evaluation) {
      Findings findings = new Findings();
      for (Rule rule : Rule.EXTENSIONS.all()) {
        findings.attempt(
            () -> Plugins.spare(rule, () -> check(rule, evaluation, findings), false, findings));
      }
      Plugins.leftOut().forEach(findings);
      evaluation.warnings().list().forEach(findings);
      return findings.list();
    }
  }

  @Override
  public boolean validate(EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    Optional<Study> study = Studies.enclosing(element, Study.class);
    if (study.isEmpty()) {
      return true;
    }
    Function<Object, Verdict> judge =
        key -> new Verdict(Evaluation.ofScenarios(study.get(), Progress.NONE));
    Verdict verdict =
        context == null
            ? judge.apply(element)
            : (Verdict) context.computeIfAbsent(Verdict.class, judge);
    List<Finding> findings = verdict.byElement.getOrDefault(element, List.of());
    if (chain != null) {
      for (Finding finding : findings) {
        chain.add(
            new BasicDiagnostic(
                finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
                "org.sojourn.core",
                0,
                finding.message(),
                new Object[] {element, finding}));
      }
    }
    return findings.stream().noneMatch(Finding::isError);
  }

  @Override
  public boolean validate(
      EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(element, chain, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return true;
  }
}
