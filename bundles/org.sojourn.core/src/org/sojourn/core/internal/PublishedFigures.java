package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.Measure;
import org.sojourn.model.Study;

/** Sets what other authors have found beside the study's own measures. */
final class PublishedFigures {
  private static final Quantity FIGURE = Quantity.of("compared-figure", "Figure");

  private PublishedFigures() {}

  /** The tables, and at their end one for each measure among them that has published figures. */
  static List<Table> beside(Study study, List<Table> tables) {
    List<Table> all = new ArrayList<>(tables);
    Evaluation plain = Evaluation.of(study, Optional.empty(), Progress.NONE);
    for (Measure measure :
        study.getMeasures().stream().filter(each -> !each.getPublished().isEmpty()).toList()) {
      List<Entry> entries = new ArrayList<>();
      tables.stream()
          .flatMap(table -> table.entries().stream())
          .filter(
              entry ->
                  entry.quantity().id().equals(measure.getName())
                      && entry.subject().elements().contains(measure)
                      && Double.isNaN(entry.time()))
          .forEach(
              own ->
                  entries.add(
                      Entry.of(
                          FIGURE,
                          Subject.NONE.called(
                              new Grid.Column("This study", own.scenario()).label()),
                          own.value())));
      if (!entries.isEmpty()) {
        measure
            .getPublished()
            .forEach(
                figure ->
                    entries.add(
                        Entry.of(
                            FIGURE,
                            Subject.of(figure),
                            Value.of(plain.number(figure, "formula", figure.getFormula())))));
        all.add(
            Table.bySubject(
                "Published figures beside " + measure.getName(),
                "Source",
                entries,
                "Sojourn did not compute the published figures. The description of each says what keeps it from being compared directly."));
      }
    }
    return all;
  }
}
