package org.sojourn.core.builder;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Sojourn;
import org.sojourn.model.Alternative;
import org.sojourn.model.Assignment;
import org.sojourn.model.ChoiceDecision;
import org.sojourn.model.Decision;
import org.sojourn.model.Goal;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.Run;
import org.sojourn.model.RunOption;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.Threshold;
import org.sojourn.model.ThresholdDecision;
import org.sojourn.model.TimeUnit;
import org.sojourn.model.Variant;

/**
 * Builds a study. A scenario or an alternative is followed by what it {@link #set}s, and a decision
 * by its thresholds or alternatives. Text is a formula or a law, as in a study file.
 *
 * <pre>
 * process("pump").arc("up", "down", 1, "life").arc("down", "up", 1, hours(12))
 *     .inStudy()
 *     .parameter("life", 900)
 *     .scenario("worn").set("life", "300")
 *     .measure("unavailability", "probability(down)")
 *     .thresholdDecision("spare", "unavailability", "no spare").above("0.02", "keep a spare")
 *     .build();
 * </pre>
 */
public final class StudyBuilder {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private final Study study = FACTORY.createStudy();
  private Decision decision;
  private Variant variant;

  StudyBuilder(String name) {
    study.setName(Texts.name("study", name));
    study.setTimeUnit(TimeUnit.HOUR);
    study.setFormatVersion(Sojourn.FORMAT_VERSION);
  }

  /** Sets the unit of all times and rates. */
  public StudyBuilder timeUnit(TimeUnit unit) {
    study.setTimeUnit(Objects.requireNonNull(unit, "unit"));
    return this;
  }

  /** Sets the time up to which curves are given by default. */
  public StudyBuilder horizon(String time) {
    study.setHorizon(Texts.formula("horizon", time));
    return this;
  }

  /** Adds a copy of a model of any kind. */
  public StudyBuilder model(Model model) {
    Texts.add(study.getModels(), EcoreUtil.copy(model), model.getName());
    return this;
  }

  /** Adds a parameter. */
  public StudyBuilder parameter(String name, double value) {
    return parameter(name, Texts.number("value", value));
  }

  /** The same, with a formula. */
  public StudyBuilder parameter(String name, String formula) {
    String checked = Texts.formula("formula", formula);
    Texts.add(study.getParameters(), FACTORY.createParameter(), name).setFormula(checked);
    return this;
  }

  /** Makes a parameter uncertain. The law may use the parameter's own value. */
  public StudyBuilder distribution(String parameter, String law) {
    Texts.find("parameter", study.getParameters(), parameter)
        .setDistribution(Texts.formula("distribution", law));
    return this;
  }

  /** Adds a measure, which may ask the study's only model. */
  public StudyBuilder measure(String name, String formula) {
    return add(name, null, formula);
  }

  /** Adds a measure that asks one of several models. */
  public StudyBuilder measure(String name, String model, String formula) {
    return add(name, Texts.find("model", study.getModels(), model), formula);
  }

  /** Adds a scenario. */
  public StudyBuilder scenario(String name) {
    variant = Texts.add(study.getScenarios(), FACTORY.createScenario(), name);
    return this;
  }

  /** Gives a parameter another formula in the latest scenario or alternative. */
  public StudyBuilder set(String parameter, String formula) {
    if (variant == null) {
      throw new IllegalStateException("add a scenario or an alternative before what it sets");
    }
    Assignment assignment = FACTORY.createAssignment();
    assignment.setParameter(Texts.find("parameter", study.getParameters(), parameter));
    assignment.setFormula(Texts.formula("formula", formula));
    variant.getAssignments().add(assignment);
    return this;
  }

  /** Adds a decision by thresholds on a measure, with its advice for a measure below them all. */
  public StudyBuilder thresholdDecision(String name, String measure, String otherwise) {
    ThresholdDecision added = FACTORY.createThresholdDecision();
    added.setOtherwise(Texts.name("piece of advice", otherwise));
    return decide(added, name, measure);
  }

  /** Gives the latest decision its advice for a measure above a limit. */
  public StudyBuilder above(String limit, String advice) {
    return threshold(limit, false, advice);
  }

  /** The same for a measure at the limit or above it. */
  public StudyBuilder from(String limit, String advice) {
    return threshold(limit, true, advice);
  }

  /** Adds a choice of the alternative with the best measure. */
  public StudyBuilder choiceDecision(String name, String measure, Goal goal) {
    ChoiceDecision added = FACTORY.createChoiceDecision();
    added.setGoal(Objects.requireNonNull(goal, "goal"));
    return decide(added, name, measure);
  }

  /** Gives the latest choice an alternative, with its fixed cost. */
  public StudyBuilder alternative(String name, String cost) {
    if (!(decision instanceof ChoiceDecision choice)) {
      throw new IllegalStateException("add a choice decision before its alternatives");
    }
    Alternative alternative = FACTORY.createAlternative();
    alternative.setCost(Texts.formula("cost", cost));
    variant = Texts.add(choice.getAlternatives(), alternative, name);
    return this;
  }

  /**
   * Saves a run of an analysis.
   *
   * @param options names and values in turn, as in {@code "over", "life=100..900"}
   */
  public StudyBuilder run(String name, String analysis, String... options) {
    if (options.length % 2 != 0) {
      throw new IllegalArgumentException("each option of a run needs a name and a value");
    }
    Run run = FACTORY.createRun();
    run.setAnalysis(Texts.name("run's analysis", analysis));
    for (int i = 0; i < options.length; i += 2) {
      RunOption option = FACTORY.createRunOption();
      option.setName(options[i]);
      option.setValue(options[i + 1]);
      run.getOptions().add(option);
    }
    Texts.add(study.getRuns(), run, name);
    return this;
  }

  /** The study so far. Each call gives a new one. */
  public Study build() {
    return EcoreUtil.copy(study);
  }

  private StudyBuilder add(String name, Model model, String formula) {
    Measure measure = FACTORY.createMeasure();
    measure.setModel(model);
    measure.setFormula(Texts.formula("formula", formula));
    Texts.add(study.getMeasures(), measure, name);
    return this;
  }

  private StudyBuilder decide(Decision added, String name, String measure) {
    added.setMeasure(Texts.find("measure", study.getMeasures(), measure));
    decision = Texts.add(study.getDecisions(), added, name);
    variant = null;
    return this;
  }

  private StudyBuilder threshold(String limit, boolean inclusive, String advice) {
    if (!(decision instanceof ThresholdDecision rule)) {
      throw new IllegalStateException("add a threshold decision before its thresholds");
    }
    Threshold threshold = FACTORY.createThreshold();
    threshold.setLimit(Texts.formula("limit", limit));
    threshold.setInclusive(inclusive);
    threshold.setAdvice(Texts.name("piece of advice", advice));
    rule.getThresholds().add(threshold);
    return this;
  }
}
