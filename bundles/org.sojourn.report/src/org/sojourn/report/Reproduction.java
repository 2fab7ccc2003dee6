package org.sojourn.report;

import org.sojourn.core.Sojourn;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.result.Value;
import org.sojourn.report.page.Page;
import org.sojourn.report.page.Page.Role;

/** The end of a report: the methods with their sources, and all that is needed to get it again. */
final class Reproduction {
  private Reproduction() {}

  static void write(Report report, Page page) {
    page.add(Role.HEADING, "Methods");
    page.add(
        Role.PLAIN,
        "A table's own method stands under it. Numbers show up to "
            + Value.DIGITS
            + " digits, and none that their numerical error reaches. An interval in brackets is a confidence interval. None of this covers errors in the model or its inputs.");
    Method.usedIn(report).forEach(method -> page.add(Role.NOTE, method.sentence()));
    page.add(Role.HEADING, "To reproduce this");
    page.add(
        Role.PLAIN, ("It was made by Sojourn " + Sojourn.VERSION + ". " + report.origin()).strip());
    for (Report.Part part : report.parts()) {
      part.source()
          .ifPresent(
              from -> {
                String seed =
                    from.analysis().options().contains(Options.SEED)
                        ? ", with seed "
                            + from.arguments().get(Options.SEED)
                            + " for whatever is drawn at random"
                        : "";
                page.add(
                    Role.NOTE,
                    (part.run().isPresent() ? "The run “" + part.name() + "”" : "The result")
                        + seed
                        + ":");
                page.add(Role.CODE, from.command());
              });
    }
  }
}
