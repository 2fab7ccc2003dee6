package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.math.Progress;
import org.sojourn.model.Study;

/**
 * Where a result comes from, so that a report can show the study and say how to get the same again.
 *
 * @param file the name of the study's file, or empty text
 */
public record Provenance(
    String file, Study study, Analysis analysis, Selection selection, Arguments arguments) {
  /** The command line that gives the result, for a POSIX shell. */
  public String command() {
    List<String> words = new ArrayList<>(List.of("sojourn", analysis.id(), file));
    selection.scenario().ifPresent(name -> words.addAll(List.of("--scenario", name)));
    selection.model().ifPresent(name -> words.addAll(List.of("--model", name)));
    selection
        .overrides()
        .forEach((name, formula) -> words.addAll(List.of("--set", name + "=" + formula)));
    Stream.concat(Options.of(analysis).stream(), Stream.of(Options.ENCODING, Options.SHEET))
        .filter(option -> !Studies.isBlank(arguments.texts().get(option.name())))
        .forEach(
            option ->
                words.addAll(
                    !option.hint().equals(Option.FLAG)
                        ? List.of("--" + option.name(), arguments.texts().get(option.name()))
                        : arguments.get(option).equals(true)
                            ? List.of("--" + option.name())
                            : List.of()));
    return words.stream()
        .filter(word -> !word.isEmpty())
        .map(word -> word.matches("[\\w.,:=/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** The evaluations that the result is of. */
  List<Evaluation> evaluations() {
    return analysis.narrow(study, selection, arguments).evaluations(study, Progress.NONE);
  }
}
