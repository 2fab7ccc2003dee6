package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.math.Digits;
import org.sojourn.model.Parameter;
import org.sojourn.model.edit.Labels;

/** Asks for a parameter and its values. Picking one offers a span around its present value. */
final class RangeInput implements Input {
  private static final int POINTS = 21;

  /** A small whole number may well be a count, which takes no values in between. */
  private static final int LARGEST_COUNT = 20;

  private final Input parameter;
  private final Input span;
  private String name = "";

  RangeInput(Composite parent, List<Parameter> parameters, Consumer<String> listener) {
    List<Choice> choices = new ArrayList<>();
    for (Choice choice : Choice.of(parameters)) {
      String unit = parameters.get(choices.size()).getUnit();
      choices.add(
          Studies.isBlank(unit)
              ? choice
              : new Choice(
                  choice.text(),
                  choice.text()
                      + " ("
                      + unit
                      + ")"
                      + choice.label().substring(Labels.shortened(choice.text()).length())));
    }
    parameter =
        Inputs.pick(
            parent,
            Choice.after("None", choices),
            picked ->
                listener.accept(
                    Studies.named(parameters, picked).map(RangeInput::around).orElse("")));
    span =
        new SpanInput(
            parent, POINTS, values -> listener.accept(name.isEmpty() ? "" : name + "=" + values));
  }

  @Override
  public void show(String text) {
    int sign = text.lastIndexOf('=');
    name = text.substring(0, Math.max(0, sign)).strip();
    parameter.show(name);
    span.show(text.substring(sign + 1));
  }

  private static String around(Parameter parameter) {
    String formula = Objects.requireNonNullElse(parameter.getFormula(), "").strip();
    double value = formula.matches("\\d+(\\.\\d+)?(e-?\\d\\d?)?") ? Double.parseDouble(formula) : 0;
    boolean count =
        formula.matches("\\d+")
            && value > 1
            && value <= LARGEST_COUNT
            && Studies.isBlank(parameter.getUnit())
            && Studies.isBlank(parameter.getDistribution());
    return Names.of(parameter)
        + "="
        + (count
            ? (int) Math.ceil(value / 2) + ":" + (int) (2 * value) + ":1"
            : value > 0 ? Digits.plain(value / 2) + ".." + Digits.plain(1.5 * value) : "0..1");
  }
}
