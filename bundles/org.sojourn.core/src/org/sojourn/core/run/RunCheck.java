package org.sojourn.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.PolicyText;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.validation.Rule;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Run;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;

/**
 * Finds the options of saved runs that are malformed, or that name what the study lacks. No model
 * is solved. These are warnings about the study, whose other results stand, and errors of the run.
 */
public final class RunCheck implements Rule {
  @Override
  public void check(Evaluation evaluation, Findings findings) {
    for (Run run : evaluation.study().getRuns()) {
      Findings faults = new Findings();
      faults.attempt(() -> of(RunSettings.of(run), run, evaluation.progress()));
      faults.list().stream()
          .filter(fault -> fault.element() == run)
          .forEach(fault -> findings.warning(run, fault.cause(), fault.mend()));
    }
  }

  /** Throws a {@link StudyException} for the first fault. */
  static void of(RunSettings settings, Run run, Progress progress) {
    Study study = (Study) run.eContainer();
    List<String> declared = Options.of(settings.analysis()).stream().map(Option::name).toList();
    for (String name : settings.arguments().texts().keySet()) {
      if (!declared.contains(name)) {
        throw new StudyException(
            run,
            settings.analysis().id() + " has no option " + Names.quote(name),
            Names.suggest(name, declared));
      }
    }
    try {
      settings.arguments().check(settings.analysis());
      Evaluation evaluation = settings.selection().evaluations(study, progress).get(0);
      List<Model> models = settings.selection().models(study);
      settings
          .selection()
          .overrides()
          .forEach((name, formula) -> evaluation.check(run, "value of " + name, formula));
      for (Option<?> option : Options.of(settings.analysis())) {
        if (!settings.text(option).isEmpty()) {
          checkNames(
              option,
              settings.text(option).strip(),
              new Request(evaluation, models, Arguments.NONE));
        }
      }
    } catch (UsageException wrong) {
      throw blame(run, wrong);
    }
  }

  /** The same fault, as a finding about the run. Its first sentence is the cause. */
  static StudyException blame(Run run, UsageException wrong) {
    String[] sentences = wrong.getMessage().strip().split("\\.(?: (?=\\p{Lu})|$)", 2);
    return new StudyException(
        run,
        sentences[0]
            .replaceFirst("^--([\\w-]+): ", "in its option $1, ")
            .replaceFirst("^--", "its option "),
        sentences.length > 1 ? sentences[1] : "");
  }

  private static void checkNames(Option<?> option, String text, Request request) {
    Study study = request.evaluation().study();
    switch (option.hint()) {
      case Option.STATE -> {
        if (option.equals(Options.FROM)) {
          Runner.checkStart(study, text);
        }
      }
      case Option.MEASURE ->
          Measures.asked(
              new Request(
                  request.evaluation(),
                  request.models(),
                  Arguments.NONE.with(Options.MEASURE, text)));
      case Option.RANGE ->
          require(
              option,
              "parameter",
              List.of(text.replaceFirst("\\s*=[^=]*$", "")),
              Names.all(study.getParameters()));
      case Option.POLICY -> PolicyText.check(request.evaluation(), text);
      case Option.PLACE, Option.CONDITION -> checkCondition(option, text, request);
      default -> {}
    }
  }

  /** A name is taken as known if any of the models has it, so no right condition is blamed. */
  private static void checkCondition(Option<?> option, String text, Request request) {
    if (!request.models().stream().allMatch(Studies::isGraph)) {
      return;
    }
    List<String> known = new ArrayList<>();
    boolean coloured = false;
    for (Model model : request.models()) {
      known.addAll(Names.all(Studies.nodes(model)));
      if (model instanceof SemiMarkovProcess process) {
        known.addAll(Names.all(process.getGroups()));
      } else {
        known.addAll(Names.all(Studies.variables(request.evaluation().study())));
        coloured |= !((PetriNet) model).getColourSets().isEmpty();
      }
    }
    known.add("deadlock");
    List<String> listed = Arrays.stream(text.split(",")).map(String::strip).toList();
    if (known.contains(text) || known.containsAll(listed)) {
      return;
    }
    // In brackets after a coloured place stand colours, which only the unfolded net knows.
    String bare = coloured ? text.replaceAll("(?<=[\\w'])\\([^()]*\\)", "") : text;
    List<String> used;
    try {
      used = Formula.parse("any(" + bare + ")").names().toList();
    } catch (FormulaException noFormula) {
      used = listed;
    }
    require(
        option,
        request.models().stream().anyMatch(PetriNet.class::isInstance) ? "place" : "state or group",
        used,
        known);
  }

  private static void require(
      Option<?> option, String kind, List<String> used, List<String> known) {
    for (String name : used) {
      if (!known.contains(name)) {
        throw new UsageException(
            "--"
                + option.name()
                + ": there is no "
                + kind
                + " "
                + Names.quote(name)
                + ". "
                + Names.suggest(name, known));
      }
    }
  }
}
