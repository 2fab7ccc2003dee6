package org.sojourn.core.analysis;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/**
 * Finds what the user asked for to no effect. An option counts as having an effect once the
 * analysis has looked it up, so no analysis has to say which of its options apply when.
 */
final class IdleOptions {
  private IdleOptions() {}

  static void warn(
      Analysis analysis,
      WatchedTexts texts,
      Set<String> presets,
      List<Evaluation> evaluations,
      Findings warnings) {
    List<String> declared = Options.of(analysis).stream().map(Option::name).toList();
    new TreeMap<>(texts)
        .forEach(
            (name, text) -> {
              if (text.isBlank()
                  || presets.contains(name)
                  || texts.wasRead(name)
                  || evaluations.stream().anyMatch(evaluation -> evaluation.hasRead(name))) {
                return;
              }
              if (declared.contains(name)) {
                warnings.warning(
                    null, "--" + name + " has no effect here, as " + reason(name), "Leave it out.");
              } else {
                warnings.warning(
                    null,
                    "--" + name + " has no effect, as " + analysis.id() + " has no such option",
                    Names.suggest(name, declared));
              }
            });
  }

  /** Warns of each overridden parameter that is not among the sources of the result. */
  static void warn(
      Study study,
      Selection asked,
      List<String> ranges,
      Supplier<Sources> sources,
      Findings warnings) {
    for (String name : asked.overrides().keySet()) {
      Parameter parameter = asked.parameter(study, name);
      if (ranges.stream()
          .anyMatch(
              range ->
                  range.substring(0, Math.max(0, range.lastIndexOf('='))).strip().equals(name))) {
        warnings.warning(
            parameter, "--set has no effect on it here, as it is given a range", "Leave it out.");
      } else if (!sources.get().contains(parameter)) {
        warnings.warning(
            parameter,
            "--set has no effect on it here, as nothing in this result uses it",
            "Leave it out.");
      }
    }
  }

  /** The texts of the options that give a parameter a range. */
  static List<String> ranges(Analysis analysis, Arguments arguments) {
    return analysis.options().stream()
        .filter(option -> option.hint().equals(Option.RANGE))
        .map(option -> arguments.texts().getOrDefault(option.name(), ""))
        .toList();
  }

  private static String reason(String name) {
    return switch (name) {
      case "seed", "runs" -> "nothing is simulated";
      case "precision" -> "--runs fixes the number of runs";
      case "max-markings" -> "no state space of a net is explored";
      case "tolerance" -> "nothing is solved over time";
      case "solver" -> "no steady state and no curve is solved by a method that can be replaced";
      case "times" -> "the result has no curves";
      case "points" -> "the times are given, or the study has no horizon to spread them over";
      case "from", "elapsed" -> "no process is followed from its start";
      default -> "nothing in this result depends on it";
    };
  }
}
