package org.sojourn.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/** A box for each parameter, whose text stands in for its formula without changing the study. */
final class Overrides {
  private static final int MOST = 60;

  private Overrides() {}

  /** What the boxes show, by which a form knows when to make them anew. */
  static List<String> shape(Study study) {
    return study.getParameters().stream()
        .limit(MOST)
        .map(parameter -> label(parameter) + parameter.getUnit() + usual(parameter))
        .toList();
  }

  /** A name that the study lacks gets a box too, in which it can be cleared. */
  static void add(
      FormPanel form,
      Study study,
      Supplier<Map<String, String>> source,
      Consumer<Map<String, String>> listener) {
    for (String name :
        Stream.concat(
                Names.all(study.getParameters()).stream().limit(MOST),
                source.get().keySet().stream())
            .distinct()
            .toList()) {
      Optional<Parameter> parameter = Studies.named(study.getParameters(), name);
      form.label(
          parameter.map(Overrides::label).orElse(name),
          parameter.map(Parameter::getUnit).orElse(""));
      form.bind(
          Inputs.text(
              form.column(),
              parameter.map(Overrides::usual).orElse(""),
              name,
              typed -> {
                Map<String, String> changed = new LinkedHashMap<>(source.get());
                changed.put(name, typed.strip());
                changed.values().remove("");
                listener.accept(changed);
              }),
          () -> source.get().getOrDefault(name, ""));
    }
    if (study.getParameters().size() > MOST) {
      form.remark("These are the first " + MOST + " parameters. A scenario can set any.");
    }
  }

  private static String label(Parameter parameter) {
    return Studies.isBlank(parameter.getDescription())
        ? Names.of(parameter)
        : parameter.getDescription();
  }

  private static String usual(Parameter parameter) {
    boolean varies =
        ((Study) parameter.eContainer())
            .getScenarios().stream()
                .flatMap(scenario -> scenario.getAssignments().stream())
                .anyMatch(assignment -> assignment.getParameter() == parameter);
    return Names.of(parameter)
        + " = "
        + (varies ? "as in the scenario" : Objects.requireNonNullElse(parameter.getFormula(), ""));
  }
}
