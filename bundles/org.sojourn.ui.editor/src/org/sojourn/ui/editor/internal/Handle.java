package org.sojourn.ui.editor.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;

/**
 * A point by which a selected arc is dragged.
 *
 * @param bend the number of the bend, or {@link #SOURCE} or {@link #TARGET} for an end
 */
record Handle(Arc arc, int bend, Vec point) {
  static final int SOURCE = -1;
  static final int TARGET = -2;

  static List<Handle> of(Figure figure) {
    Arc arc = (Arc) figure.element();
    List<Vec> bends = org.sojourn.diagram.Layout.STORED.bends(arc);
    return Stream.concat(
            IntStream.range(0, bends.size()).mapToObj(i -> new Handle(arc, i, bends.get(i))),
            Stream.of(
                new Handle(arc, SOURCE, figure.course().get(0)),
                new Handle(arc, TARGET, figure.course().get(figure.course().size() - 1))))
        .toList();
  }
}
