package org.sojourn.diagram.export;

import java.util.Optional;
import org.sojourn.core.Findings;
import org.sojourn.diagram.shape.Picture;

/** A diagram or a plot that can be drawn for print. */
@FunctionalInterface
public interface Artwork {
  /**
   * Draws it {@link PrintWidth#pixels} wide, or else at a size of its own, with no text under 11
   * pixels. It warns of what had to be left out.
   */
  Picture draw(Optional<PrintWidth> width, Findings warnings);
}
