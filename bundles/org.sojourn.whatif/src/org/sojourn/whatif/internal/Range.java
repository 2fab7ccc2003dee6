package org.sojourn.whatif.internal;

import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Options;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/** The values that a sweep gives a parameter, in increasing order. */
record Range(String name, double[] values) {
  private static final int MOST = 10_000;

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
    return new Range(
        text.substring(0, sign).strip(), Options.numbers(text.substring(sign + 1), MOST));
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
