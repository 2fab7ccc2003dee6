package org.sojourn.estimation.internal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.result.Table;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.estimation.internal.log.LogOptions;
import org.sojourn.model.SemiMarkovProcess;

/** What one method has made of a log. */
interface Estimates {
  /** By the method that the inquiry names. */
  static Estimates of(Inquiry inquiry, Log log) {
    return inquiry.arguments().get(LogOptions.METHOD).equals(LogOptions.PANEL)
        ? new PanelEstimation(inquiry, log)
        : new Estimation(inquiry, log);
  }

  /** Gives the process its numbers, and returns the tables about them. */
  List<Table> write(SemiMarkovProcess process);

  /** Gives a copy of the process the numbers of data that are drawn anew. */
  void redraw(SemiMarkovProcess process, RandomGenerator random);
}
