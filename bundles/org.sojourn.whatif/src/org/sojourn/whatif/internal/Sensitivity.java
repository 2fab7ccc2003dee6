package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;

/** Ranks the parameters by how strongly a measure depends on them. */
public final class Sensitivity implements Analysis {
  private static final Quantity ELASTICITY =
      Quantity.of("elasticity", "Elasticity").painted(Quantity.Paint.TORNADO);

  @Override
  public String id() {
    return "sensitivity";
  }

  @Override
  public String title() {
    return "Sensitivity";
  }

  @Override
  public String description() {
    return "Every parameter, ranked by the elasticity of a measure to it.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.MEASURE, Options.FROM, Options.MAX_MARKINGS, Options.SEED);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Evaluation base = request.evaluation();
    Measure measure = Measures.askedOrAll(request).get(0);
    List<Parameter> parameters = base.study().getParameters();
    if (parameters.isEmpty()) {
      throw new StudyException(
          base.study(),
          "it has no parameters",
          "Put those in place of the numbers that may change.");
    }
    Evaluation alone = base.withValues(Map.of(), base.progress());
    double level = alone.value(measure);
    alone.warnings().list().forEach(base.warnings());
    if (level == 0 || Double.isInfinite(level)) {
      throw new StudyException(
          measure,
          "it is " + Digits.plain(level) + ", and so has no relative change",
          "Use sweep.");
    }
    List<Elasticity> slopes =
        parameters.stream()
            .map(parameter -> new Elasticity(base, parameter, measure, level))
            .toList();
    Map<Integer, Value> found = new ConcurrentHashMap<>();
    new Trials(base, "Differentiating")
        .forEach(
            slopes.size(),
            number ->
                (alone.isSimulated()
                        ? slopes.get(number).simulated(request.arguments().get(Options.SEED))
                        : slopes.get(number).solved())
                    .ifPresent(value -> found.put(number, value)));
    List<Entry> entries = new ArrayList<>();
    for (int number = 0; number < slopes.size(); number++) {
      warn(base, alone, parameters.get(number), slopes.get(number), found.containsKey(number));
      if (found.containsKey(number)) {
        entries.add(Entry.of(ELASTICITY, Subject.of(parameters.get(number)), found.get(number)));
      }
    }
    entries.sort(
        Comparator.comparingDouble(
            entry -> -(float) Math.abs(((Value.Numeric) entry.value()).number())));
    return List.of(
        Table.bySubject(
            "Elasticities of " + measure.getName(),
            "Parameter",
            entries,
            "At an elasticity of 2, a rise of the parameter by 1% raises "
                + measure.getName()
                + " by 2%. Parameters that are defined through it follow.",
            alone.isSimulated()
                ? "Simulated, over a change of 10% each way, with 95% intervals from five seeds."
                : "By extrapolated differences; the digits that are shown are those on which two steps agree."));
  }

  private static void warn(
      Evaluation base, Evaluation alone, Parameter parameter, Elasticity slope, boolean found) {
    if (!found) {
      base.warnings()
          .warning(
              parameter,
              "it has no elasticity, as "
                  + slope
                      .trials()
                      .firstFault()
                      .map(Finding::cause)
                      .orElse("the measure becomes infinite"),
              "");
    } else if (slope.isStepwise()) {
      base.warnings()
          .warning(
              parameter, "it must be a whole number, so its elasticity is that of a step of 1", "");
    } else if (!alone.isSimulated()) {
      slope.trials().firstWarnings().stream()
          .filter(
              warning ->
                  alone.warnings().list().stream()
                      .noneMatch(known -> known.element() == warning.element()))
          .findFirst()
          .ifPresent(
              warning ->
                  base.warnings()
                      .warning(
                          parameter,
                          "when it changes, "
                              + Names.describe(warning.element())
                              + " warns that "
                              + warning.cause(),
                          ""));
    }
  }
}
