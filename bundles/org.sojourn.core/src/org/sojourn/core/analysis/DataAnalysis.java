package org.sojourn.core.analysis;

import java.util.List;
import org.sojourn.core.Extensions;
import org.sojourn.core.Findings;
import org.sojourn.core.io.Rows;
import org.sojourn.core.result.Table;
import org.sojourn.math.Progress;

/**
 * A question about files of data that needs no study and makes none, contributed to {@code
 * org.sojourn.core.analyses}. It becomes a command, and an entry of the workbench's menu File.
 */
public interface DataAnalysis extends Operation {
  /** All analyses of data. */
  Extensions<DataAnalysis> EXTENSIONS =
      new Extensions<>(
          "analyses",
          "dataAnalysis",
          DataAnalysis.class,
          each ->
              List.of(each.id(), each.title(), each.description(), List.copyOf(each.options())));

  /**
   * Answers.
   *
   * @param data the rows of the user's files as one table, unpacked, with any titles and headings
   * @throws org.sojourn.core.StudyException if the data cannot be read
   */
  List<Table> run(Rows data, Arguments arguments, Findings warnings, Progress progress);
}
