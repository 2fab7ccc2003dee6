package org.sojourn.core.dynamics;

import java.util.Optional;
import org.sojourn.core.Extensions;
import org.sojourn.model.Model;

/** Says how a kind of model moves in time; contributed to {@code org.sojourn.core.analyses}. */
public interface Dynamics {
  /** All kinds. */
  Extensions<Dynamics> EXTENSIONS = new Extensions<>("analyses", "dynamics", Dynamics.class);

  /** The motion of the model, if it is of this kind and has time. This does no work yet. */
  Optional<Motion> of(Model model);

  /** The motion of any model that has one. */
  static Optional<Motion> motionOf(Model model) {
    return EXTENSIONS.all().stream().flatMap(kind -> kind.of(model).stream()).findFirst();
  }
}
