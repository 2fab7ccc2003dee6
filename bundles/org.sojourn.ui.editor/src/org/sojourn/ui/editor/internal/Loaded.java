package org.sojourn.ui.editor.internal;

import java.util.List;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Studies;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.diagram.AutoLayout;
import org.sojourn.diagram.Diagram;
import org.sojourn.math.Progress;
import org.sojourn.model.Study;
import org.sojourn.ui.StudyInput;

/**
 * A study as read and laid out in the background.
 *
 * @param imported whether the file has another format, which saving must not replace
 */
record Loaded(Study study, History history, List<Finding> warnings, boolean imported) {
  static Loaded from(StudyInput input, Progress progress) {
    Source source = input.read();
    Findings warnings = new Findings();
    Study study = StudyFiles.read(source, warnings).study();
    study.getModels().stream()
        .filter(model -> Studies.isGraph(model) && !Diagram.isTooLarge(model))
        .forEach(model -> AutoLayout.complete(model, progress).store());

    return new Loaded(study, new History(study), warnings.list(), !StudyFiles.isNative(source));
  }
}
