package org.sojourn.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.Study;

/** Runs analyses in this JVM, from a loaded study to the result. */
final class InProcess {
  private InProcess() {}

  static Study read(String text) {
    return StudyFiles.read(
            new Source("benchmark", text.getBytes(StandardCharsets.UTF_8), Optional.empty()),
            new Findings())
        .study();
  }

  static Result run(
      String analysis, Study study, Optional<String> scenario, Map<String, String> options) {
    return Runner.run(
        Analysis.withId(analysis).orElseThrow(),
        study,
        new Selection(scenario, Optional.empty(), Map.of()),
        new Arguments(options),
        Progress.NONE);
  }

  /** The numbers of one measure of one subject. */
  static Stream<Entry> rows(Result result, String measure, String subject) {
    return result
        .entries()
        .filter(
            entry ->
                entry.quantity().id().equals(measure) && entry.subject().name().equals(subject));
  }

  static double number(Entry entry) {
    return ((Value.Numeric) entry.value()).number();
  }

  /** One number from an analysis without options. */
  static double answer(String analysis, Study study, String measure, String subject) {
    return rows(run(analysis, study, Optional.empty(), Map.of()), measure, subject)
        .mapToDouble(InProcess::number)
        .sum();
  }
}
