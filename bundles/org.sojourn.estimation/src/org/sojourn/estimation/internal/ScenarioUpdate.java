package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.model.Assignment;
import org.sojourn.model.Parameter;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Scenario;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.Variable;

/**
 * Turns variants of a process into scenarios of its study. Each number in which they differ becomes
 * a parameter. Where they differ in the family of a law, the arc gets a mixture whose weights are 0
 * or 1.
 */
final class ScenarioUpdate {
  /** The description of such a parameter, by which the next estimate knows it again. */
  static final String ESTIMATED = "Estimated for each scenario from a log.";

  /** A number in a law, with its label if it has one. */
  private static final Pattern NUMBER =
      Pattern.compile("(?:(\\w+)=)?(?<![\\w.])(-?\\d[\\d.]*(?:[eE][-+]?\\d+)?)");

  private final SemiMarkovProcess process;
  private final Study study;
  private final Findings warnings;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  ScenarioUpdate(SemiMarkovProcess process, Findings warnings) {
    this.process = process;
    this.warnings = warnings;
    study = (Study) process.eContainer();
  }

  /** The variants, by their names, must have the arcs of the process in the same order. */
  void write(Map<String, SemiMarkovProcess> variants) {
    variants.keySet().forEach(name -> scenarios.add(scenario(name)));
    List<String> others =
        study.getScenarios().stream()
            .filter(other -> !scenarios.contains(other))
            .map(Names::of)
            .map(Names::quote)
            .toList();
    if (!others.isEmpty()) {
      warnings.warning(
          null,
          "the log has no rows for the scenarios "
              + Names.list(others)
              + ", which keep what they set and else have the numbers of all rows together",
          "");
    }
    for (int number = 0; number < process.getArcs().size(); number++) {
      int here = number;
      ProcessArc arc = process.getArcs().get(number);
      List<ProcessArc> all =
          Stream.concat(Stream.of(process), variants.values().stream())
              .map(each -> each.getArcs().get(here))
              .toList();
      String stem =
          (Names.of(arc.getSource()) + "_" + Names.of(arc.getTarget()))
              .replaceAll("[^\\p{L}\\p{N}]+", "_");
      if (arc.getProbability() != null) {
        arc.setProbability(
            varied("p_" + stem, all.stream().map(ProcessArc::getProbability).toList()));
      }
      if (arc.getTime() != null) {
        arc.setTime(time(stem, all.stream().map(ProcessArc::getTime).toList()));
      }
    }
  }

  private Scenario scenario(String name) {
    return Studies.named(study.getScenarios(), name)
        .orElseGet(
            () -> {
              Scenario scenario = StudyFactory.eINSTANCE.createScenario();
              scenario.setName(name);
              study.getScenarios().add(scenario);
              return scenario;
            });
  }

  /** The texts are that of the process, and then those of the scenarios. */
  private String time(String stem, List<String> texts) {
    List<String> forms =
        texts.stream().map(text -> NUMBER.matcher(text).replaceAll("$1=")).toList();
    List<String> distinct = forms.stream().distinct().toList();
    if (distinct.size() == 1) {
      return law(stem, texts);
    }
    List<String> parts = new ArrayList<>();
    for (String form : distinct) {
      String own = form.replaceFirst("\\W.*", "") + "_" + stem;
      String standIn = texts.get(forms.indexOf(form));
      parts.add(
          varied(
              "is_" + own, forms.stream().map(other -> other.equals(form) ? "1" : "0").toList()));
      parts.add(
          law(
              own,
              IntStream.range(0, texts.size())
                  .mapToObj(i -> forms.get(i).equals(form) ? texts.get(i) : standIn)
                  .toList()));
    }
    return "mixture(" + String.join(", ", parts) + ")";
  }

  /** The texts must differ in their numbers alone. */
  private String law(String stem, List<String> texts) {
    List<Iterator<String>> numbers =
        texts.stream()
            .map(text -> NUMBER.matcher(text).results().map(found -> found.group(2)).iterator())
            .toList();
    return NUMBER
        .matcher(texts.get(0))
        .replaceAll(
            found -> {
              String label = found.group(1);
              String name = label != null ? label : found.start() == 0 ? "mean" : "by";
              return Matcher.quoteReplacement(
                  (label == null ? "" : label + "=")
                      + varied(name + "_" + stem, numbers.stream().map(Iterator::next).toList()));
            });
  }

  /** The one value that all have, or else a parameter that takes each in its scenario. */
  private String varied(String wanted, List<String> values) {
    if (values.stream().distinct().count() == 1) {
      return values.get(0);
    }
    Parameter parameter = parameter(wanted);
    parameter.setFormula(values.get(0));
    for (int i = 0; i < scenarios.size(); i++) {
      List<Assignment> assignments = scenarios.get(i).getAssignments();
      Assignment assignment =
          assignments.stream()
              .filter(old -> old.getParameter() == parameter)
              .findFirst()
              .orElseGet(StudyFactory.eINSTANCE::createAssignment);
      assignment.setParameter(parameter);
      assignment.setFormula(values.get(i + 1));
      if (assignment.eContainer() == null) {
        assignments.add(assignment);
      }
    }
    return FormulaText.spell(parameter.getName());
  }

  /** One of an earlier estimate is used again, unless another model may need it. */
  private Parameter parameter(String wanted) {
    String stem = study.getModels().size() > 1 ? wanted + "_" + Names.of(process) : wanted;
    for (int attempt = 1; ; attempt++) {
      String name = attempt == 1 ? stem : stem + "_" + attempt;
      Optional<Variable> known = Studies.named(Studies.variables(study), name);
      if (known.isEmpty() && taken.add(name)) {
        Parameter parameter = StudyFactory.eINSTANCE.createParameter();
        parameter.setName(name);
        parameter.setDescription(ESTIMATED);
        study.getParameters().add(parameter);
        return parameter;
      }
      if (known.orElse(null) instanceof Parameter own
          && ESTIMATED.equals(own.getDescription())
          && taken.add(name)) {
        return own;
      }
    }
  }
}
