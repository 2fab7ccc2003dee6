package org.sojourn.core.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;

/**
 * The options that a process was estimated with, which it keeps for the next log. They are written
 * as on a command line, with a double quote inside quotes doubled.
 */
public final class LogChoices {
  /** The estimator whose options are kept. */
  public static final String ESTIMATOR = "estimate";

  /** These say what to report, and not how to read or fit. */
  private static final Set<String> NOT_KEPT = Set.of("target", "bootstrap", "seed", "points");

  private static final Pattern OPTION =
      Pattern.compile("\\G\\s*--([a-z][a-z-]*)\\s+(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s\"]+))\\s*");

  private LogChoices() {}

  /**
   * Keeps those of the arguments that are the estimator's, or say how to read a file, in the
   * process that was updated or else made.
   */
  public static void keep(
      Optional<Model> into, Study study, Estimator estimator, Arguments arguments) {
    String text =
        options(estimator)
            .filter(name -> !arguments.texts().getOrDefault(name, "").isBlank())
            .map(name -> "--" + name + " " + quoted(arguments.texts().get(name)))
            .collect(Collectors.joining(" "));
    if (estimator.id().equals(ESTIMATOR)
        && into.orElseGet(() -> study.getModels().get(0)) instanceof SemiMarkovProcess process) {
      process.setLogOptions(text.isEmpty() ? null : text);
    }
  }

  private static Stream<String> options(Estimator estimator) {
    return Stream.concat(estimator.options().stream(), Stream.of(Options.ENCODING, Options.SHEET))
        .map(Option::name)
        .filter(name -> !NOT_KEPT.contains(name));
  }

  private static String quoted(String value) {
    return value.matches("[\\p{L}\\p{N}_.,/=:+][\\p{L}\\p{N}_.,/=:+-]*")
        ? value
        : '"' + value.replace("\"", "\"\"") + '"';
  }

  /** The options that the process keeps, by their names. Throws a {@link StudyException}. */
  public static Map<String, String> of(Model model, Estimator estimator) {
    String text =
        model instanceof SemiMarkovProcess process
            ? Objects.requireNonNullElse(process.getLogOptions(), "").strip()
            : "";
    List<String> known = options(estimator).toList();
    Map<String, String> texts = new LinkedHashMap<>();
    Matcher option = OPTION.matcher(text);
    int read = 0;
    while (option.find()
        && known.contains(option.group(1))
        && !texts.containsKey(option.group(1))) {
      texts.put(
          option.group(1),
          option.group(2) == null ? option.group(3) : option.group(2).replace("\"\"", "\""));
      read = option.end();
    }
    if (read < text.length()) {
      throw new StudyException(
          model,
          "its log options cannot be read from " + Names.quote(text.substring(read)) + " on",
          "Write each option of estimate once, as in --unit ship --duration \"Time (h)\".");
    }
    return texts;
  }
}
