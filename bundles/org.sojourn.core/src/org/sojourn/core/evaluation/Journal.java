package org.sojourn.core.evaluation;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sojourn.core.Findings;
import org.sojourn.math.Progress;

/** What an evaluation has to tell beside its numbers, and where it tells how far it is. */
final class Journal {
  final Findings warnings = new Findings();
  final Set<String> methods = new LinkedHashSet<>();
  final Progress progress;
  boolean simulated;

  Journal(Progress progress) {
    this.progress = progress;
  }
}
