package org.sojourn.report.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.Sojourn;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.page.Page;
import org.sojourn.report.page.Paper;

/** Sets each decision's brief on an A4 sheet of its own. */
public final class AdviceSheets {
  private static final int MOST_WARNINGS = 3;

  private AdviceSheets() {}

  /**
   * The sheets for one situation.
   *
   * @param origin a sentence on the file that the study comes from
   */
  public static List<Picture> of(
      Study study, List<Brief> briefs, String situation, List<Finding> warnings, String origin) {
    List<Picture> sheets = new ArrayList<>();
    for (Brief brief : briefs) {
      Paper paper = new Paper(Names.of(study) + ": advice");
      paper.add(Page.Role.TITLE, Names.of(study));
      paper.add(Page.Role.LEAD, Objects.requireNonNullElse(study.getDescription(), ""));
      brief.write(paper, situation);
      warnings.stream()
          .limit(MOST_WARNINGS)
          .forEach(finding -> paper.add(Page.Role.WARNING, Labels.capitalised(finding.message())));
      paper.add(
          Page.Role.WARNING,
          warnings.size() > MOST_WARNINGS
              ? "There are "
                  + (warnings.size() - MOST_WARNINGS)
                  + " more warnings, which a report lists."
              : "");
      paper.add(Page.Role.NOTE, origin);
      sheets.add(paper.oneSheet("Sojourn " + Sojourn.VERSION));
    }
    return sheets;
  }
}
