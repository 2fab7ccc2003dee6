package org.sojourn.model.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.run.RunSettings;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Parameter;
import org.sojourn.model.Place;
import org.sojourn.model.Reward;
import org.sojourn.model.Run;
import org.sojourn.model.RunOption;
import org.sojourn.model.Scenario;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.Variable;

/**
 * Carries a new name into the options of a saved run. The hint of an option says what its text
 * names, so the options of a plug-in's analysis follow too.
 */
record RunRenaming(NamedElement renamed, String old, Run run) {
  void follow() {
    Map<String, String> hints = new HashMap<>();
    hints.put(Options.POLICY.name(), Option.POLICY);
    Analysis.withId(run.getAnalysis())
        .ifPresent(
            analysis ->
                analysis.options().forEach(option -> hints.put(option.name(), option.hint())));
    for (RunOption option : run.getOptions()) {
      if (option.getName() != null && option.getValue() != null) {
        String text = option.getValue();
        String changed =
            switch (option.getName()) {
              case RunSettings.SCENARIO -> whole(text, renamed instanceof Scenario);
              case RunSettings.MODEL -> whole(text, renamed instanceof Model);
              case RunSettings.SET -> assignment(text);
              default -> byHint(hints.getOrDefault(option.getName(), ""), text);
            };
        if (!changed.equals(text)) {
          option.setValue(changed);
        }
      }
    }
  }

  private String byHint(String hint, String text) {
    return switch (hint) {
      case Option.RANGE -> before(text, text.lastIndexOf('='), renamed instanceof Parameter);
      case Option.PLACE -> whole(text, renamed instanceof Place && isOfItsModel());
      case Option.STATE -> renamed instanceof State && isOfItsModel() ? start(text) : text;
      case Option.MEASURE ->
          text.strip().equals(old) && renamed instanceof Measure
              ? renamed.getName()
              : formula(text, function -> Renaming.meansInMeasure(renamed, old, model(), function));
      case Option.CONDITION ->
          Renaming.isAskedFor(renamed, old, model())
                  && !(renamed instanceof Reward)
                  && isOfItsModel()
              ? condition(text)
              : text;
      case Option.POLICY -> isOfItsModel() ? policy(text, renamed, old, model()) : text;
      default -> text;
    };
  }

  /** A list of actions, a measure or an objective, with the new name. The model may be null. */
  static String policy(String text, NamedElement renamed, String old, Model model) {
    if (text.strip().equals(old) && renamed instanceof Measure) {
      return renamed.getName();
    }
    if (text.strip().matches("(?s)\\w+\\(.*\\)")) {
      return FormulaText.rename(
          text,
          old,
          renamed.getName(),
          function -> Renaming.meansInMeasure(renamed, old, model, function));
    }
    return renamed instanceof State && (model == null || model == renamed.eContainer())
        ? text.replaceAll(
            "(?<=^|,)(\\s*)" + Pattern.quote(old) + "(?=\\s*=)",
            "$1" + Matcher.quoteReplacement(renamed.getName()))
        : text;
  }

  private String whole(String text, boolean applies) {
    return applies && text.strip().equals(old) ? renamed.getName() : text;
  }

  private String before(String text, int sign, boolean applies) {
    return sign < 0 ? text : whole(text.substring(0, sign), applies) + text.substring(sign);
  }

  private String assignment(String text) {
    int sign = text.indexOf('=');
    return before(text.substring(0, sign + 1), sign, renamed instanceof Parameter)
        + formula(text.substring(sign + 1), function -> renamed instanceof Variable);
  }

  /** One state, or a distribution such as {@code a=0.3,b=0.7}. */
  private String start(String text) {
    return text.strip().equals(old)
        ? renamed.getName()
        : Arrays.stream(text.split(",", -1))
            .map(part -> before(part, part.lastIndexOf('='), true))
            .collect(Collectors.joining(","));
  }

  /** A list of bare names becomes one of spelt names, as the new name may need quotes. */
  private String condition(String text) {
    List<String> listed =
        text.strip().equals(old)
            ? List.of(old)
            : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    boolean bare =
        listed.contains(old)
            && listed.stream().allMatch(name -> name.equals(old) || name.matches("[^|&!'()<>=]+"));
    return bare
        ? listed.stream()
            .map(name -> FormulaText.spell(whole(name, true)))
            .collect(Collectors.joining(","))
        : formula(text, function -> true);
  }

  private String formula(String text, Predicate<String> applies) {
    return FormulaText.rename(
        text,
        old,
        renamed.getName(),
        renamed instanceof Place place && place.getColours() != null,
        applies);
  }

  /** The model that the run names; null if it names none. */
  private Model model() {
    return run.getOptions().stream()
        .filter(option -> RunSettings.MODEL.equals(option.getName()) && option.getValue() != null)
        .flatMap(
            option ->
                Studies.named(((Study) run.eContainer()).getModels(), option.getValue()).stream())
        .findFirst()
        .orElse(null);
  }

  /** A run of all models keeps a name that another model still has. */
  private boolean isOfItsModel() {
    if (!(renamed.eContainer() instanceof Model owner)) {
      return true;
    }
    return model() != null
        ? model() == owner
        : ((Study) run.eContainer())
            .getModels().stream()
                .allMatch(other -> Studies.named(Studies.nodes(other), old).isEmpty());
  }
}
