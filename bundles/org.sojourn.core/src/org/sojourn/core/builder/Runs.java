package org.sojourn.core.builder;

import java.util.Set;
import org.sojourn.core.result.Result;
import org.sojourn.core.run.RunSettings;
import org.sojourn.math.Progress;
import org.sojourn.model.Run;
import org.sojourn.model.Study;

/** Repeats the runs that are saved in a study. */
public final class Runs {
  private Runs() {}

  /**
   * The result of the run of that name.
   *
   * @throws StudyException if the run names what the study lacks, or its analysis cannot answer
   * @throws IllegalArgumentException if the study has no such run
   */
  public static Result repeat(Study study, String name, Progress progress) {
    Run run = Texts.find("run", study.getRuns(), name);
    return RunSettings.of(run).run(run, Set.of(), progress);
  }
}
