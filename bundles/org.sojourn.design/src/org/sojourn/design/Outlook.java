package org.sojourn.design;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.sojourn.core.Finding;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.validation.Validation;
import org.sojourn.diagram.Overlay;
import org.sojourn.math.Progress;
import org.sojourn.model.Element;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/**
 * The findings and the results of a study, kept until it changes. The caller waits for them, so
 * work that takes more than a second is given up.
 */
final class Outlook extends EContentAdapter {
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private final Study study;
  private Overlay overlay;
  private List<Finding> findings;

  private Outlook(Study study) {
    this.study = study;
  }

  /** That of the element's study; for an element that has been deleted, that of an empty one. */
  static Outlook of(Element element) {
    Study study =
        Studies.enclosing(element, Study.class).orElseGet(StudyFactory.eINSTANCE::createStudy);
    return study.eAdapters().stream()
        .filter(Outlook.class::isInstance)
        .map(Outlook.class::cast)
        .findFirst()
        .orElseGet(
            () -> {
              Outlook outlook = new Outlook(study);
              study.eAdapters().add(outlook);
              return outlook;
            });
  }

  @Override
  public void notifyChanged(Notification notification) {
    super.notifyChanged(notification);
    if (!notification.isTouch() && !Studies.isLayout(notification)) {
      overlay = null;
      findings = null;
    }
  }

  /** Nothing is painted on a study that is invalid; its markers say why. */
  Overlay overlay() {
    if (overlay == null) {
      overlay =
          briefly(
              progress ->
                  Overlay.of(
                      Runner.run(
                          Analysis.withId("analyze").orElseThrow(),
                          study,
                          Selection.ALL,
                          Arguments.NONE,
                          progress)),
              Overlay.NONE);
    }
    return overlay;
  }

  List<Finding> findings() {
    if (findings == null) {
      findings = briefly(progress -> Validation.of(study, progress), List.of());
    }
    return findings;
  }

  private static <T> T briefly(Function<Progress, T> work, T otherwise) {
    Instant end = Instant.now().plus(PATIENCE);
    try {
      return work.apply(
          (task, fraction) -> {
            if (Instant.now().isAfter(end)) {
              throw new CancellationException();
            }
          });
    } catch (StudyException | CancellationException none) {
      return otherwise;
    }
  }
}
