package org.sojourn.report.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Studies;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Selection;
import org.sojourn.math.Digits;
import org.sojourn.model.Dimension;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;

/**
 * Says in words where a study is taken to stand: its scenario, its present state, and any figures
 * of the day.
 */
public final class Situation {
  private Situation() {}

  /** One sentence for each of those that is given; empty if none is. */
  public static String of(Study study, Selection selection, Arguments arguments) {
    List<String> sentences = new ArrayList<>();
    selection
        .scenario()
        .flatMap(name -> Studies.named(study.getScenarios(), name))
        .ifPresent(scenario -> sentences.add("Scenario: " + AdviceRows.described(scenario) + "."));
    arguments
        .find(Options.FROM)
        .ifPresent(start -> sentences.add("Present state: " + start(study, start) + "."));
    arguments
        .find(Options.ELAPSED)
        .ifPresent(
            time ->
                sentences.add(
                    ("Time there so far: "
                                + Digits.plain(time)
                                + " "
                                + TimeUnits.symbol(study.getTimeUnit()))
                            .strip()
                        + "."));
    arguments
        .find(Options.POLICY)
        .ifPresent(policy -> sentences.add("Under the policy " + policy + "."));
    selection
        .overrides()
        .forEach((name, formula) -> sentences.add("With " + name + " = " + formula.strip() + "."));
    return String.join(" ", sentences);
  }

  /** The values of a dimension. */
  public static List<String> values(Dimension dimension) {
    return split(dimension.getValues());
  }

  /** What each of them means, or else the values themselves. */
  public static List<String> wording(Dimension dimension) {
    List<String> phrases = split(dimension.getWording());
    return phrases.size() == values(dimension).size() ? phrases : values(dimension);
  }

  /** The values in a tuple such as {@code (3,2,1)}. */
  public static List<String> tuple(String text) {
    return split(text.strip().replaceFirst("(?s)^\\((.*)\\)$", "$1"));
  }

  private static List<String> split(String text) {
    return Studies.isBlank(text)
        ? List.of()
        : Arrays.stream(text.split(",", -1)).map(String::strip).toList();
  }

  private static String start(Study study, String text) {
    for (Model model : study.getModels()) {
      if (model instanceof SemiMarkovProcess process) {
        Optional<String> words =
            Studies.named(process.getStates(), text)
                .map(AdviceRows::described)
                .or(() -> inWords(process.getDimensions(), tuple(text)));
        if (words.isPresent()) {
          return words.get();
        }
      }
    }
    return text;
  }

  private static Optional<String> inWords(List<Dimension> dimensions, List<String> tuple) {
    List<String> phrases = new ArrayList<>();
    for (int i = 0; i < dimensions.size() && dimensions.size() == tuple.size(); i++) {
      Dimension dimension = dimensions.get(i);
      int position = values(dimension).indexOf(tuple.get(i));
      if (position < 0) {
        return Optional.empty();
      }
      String phrase = wording(dimension).get(position);
      phrases.add(phrase.equals(tuple.get(i)) ? dimension.getName() + " " + phrase : phrase);
    }
    return Optional.of(String.join(", ", phrases)).filter(any -> !phrases.isEmpty());
  }
}
