package org.sojourn.core.evaluation;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sojourn.core.Findings;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.Measure;

/** What an evaluation has to tell beside its numbers, and where it tells how far it is. */
final class Journal {
  final Findings warnings = new Findings();
  final Set<String> methods = new LinkedHashSet<>();
  final Progress progress;
  final Set<Simulated> simulated = new LinkedHashSet<>();

  /** What a simulation gave for a call in the formula of a measure. */
  record Simulated(Measure measure, Value.Numeric value) {}

  Journal(Progress progress) {
    this.progress = progress;
  }
}
