package org.sojourn.whatif.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.math.Digits;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/** The values that a sweep gives a parameter, in increasing order. */
record Range(String name, double[] values) {
  private static final int MOST = 10_000;
  private static final int EVEN_POINTS = 21;

  /**
   * Reads {@code name=1,2,5}, {@code name=start:end:step}, or {@code name=start..end} with {@code
   * /points} and {@code log} if wanted.
   */
  static Range parse(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 1) {
      throw new IllegalArgumentException(
          "it must be NAME=RANGE, as in rate=0.1..0.5 or rate=0:1:0.1");
    }
    Matcher even =
        Pattern.compile("(.+?)\\.\\.([^/]+?)(?:/\\s*(\\d{1,9}))?\\s*(log)?")
            .matcher(text.substring(sign + 1).strip());
    double[] values =
        even.matches()
            ? even(
                Option.number(even.group(1)),
                Option.number(even.group(2)),
                even.group(3) == null ? EVEN_POINTS : Integer.parseInt(even.group(3)),
                even.group(4) != null)
            : Options.numbers(text.substring(sign + 1), MOST);
    return new Range(text.substring(0, sign).strip(), values);
  }

  private static double[] even(double start, double end, int points, boolean logarithmic) {
    if (!(start < end) || points < 2 || points > MOST || logarithmic && start <= 0) {
      throw new IllegalArgumentException(
          "the end must lie after the start, above 0 for log, with 2 to " + MOST + " points");
    }
    return IntStream.range(0, points)
        .mapToDouble(point -> (double) point / (points - 1))
        .map(
            share ->
                logarithmic
                    ? start * Math.pow(end / start, share)
                    : start * (1 - share) + end * share)
        .map(value -> Double.parseDouble(Digits.plain(value)))
        .distinct()
        .toArray();
  }

  Parameter parameter(Study study) {
    return Studies.named(study.getParameters(), name)
        .orElseThrow(
            () ->
                new UsageException(
                    "the study has no parameter "
                        + Names.quote(name)
                        + ". "
                        + Names.suggest(name, Names.all(study.getParameters()))));
  }
}
