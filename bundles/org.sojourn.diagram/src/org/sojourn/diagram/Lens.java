package org.sojourn.diagram;

import java.util.Arrays;
import java.util.List;
import org.sojourn.diagram.shape.Face;

/**
 * How a diagram is drawn for a zoom. Its text is enlarged so that it stays legible, and says less
 * to make up for that.
 *
 * @param scale the length in the diagram of one pixel of the screen, but at least 1
 * @param strict whether a caption that finds no free spot is left out
 * @param compact whether a state needs room for its name alone, and none for a result
 */
record Lens(double scale, Detail detail, boolean strict, boolean compact) {
  Lens(double scale, Detail detail, boolean strict) {
    this(scale, detail, strict, false);
  }

  /** Everything, at its own size. */
  static final Lens PAPER = new Lens(1, Detail.LAWS, false);

  /** Past this scale, a state that grew with its text would run into its neighbours. */
  private static final double MOST_INSIDE = 1.7;

  /** The scale goes in steps, so that a small change of the zoom needs no new diagram. */
  private static final double STEP = 1.06;

  static Lens at(double zoom) {
    double steps = Math.max(0, Math.ceil(-Math.log(zoom) / Math.log(STEP)));
    return new Lens(
        Math.pow(STEP, steps),
        Arrays.stream(Detail.values())
            .filter(each -> each.leastZoom <= zoom)
            .reduce((less, more) -> more)
            .orElseThrow(),
        true);
  }

  /** For paper that is too narrow for the diagram. */
  static Lens printed(double zoom, Detail detail, boolean compact) {
    return new Lens(Math.max(1, 1 / zoom), detail, true, compact);
  }

  Face face(Face face) {
    return face.atLeast(Face.SMALL.size() * scale);
  }

  boolean shows(Detail wanted) {
    return detail.compareTo(wanted) >= 0;
  }

  /** Whether a state holds its name and its value. */
  boolean writesInside() {
    return scale <= MOST_INSIDE;
  }

  /** The lenses to try for a caption, from the one that says least. */
  List<Lens> steps() {
    return strict
        ? Arrays.stream(Detail.values())
            .filter(this::shows)
            .map(less -> new Lens(scale, less, true, compact))
            .toList()
        : List.of(this);
  }
}
