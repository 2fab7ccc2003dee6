package org.sojourn.ui.editor.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;

/** Selects what lies within a rubber band, on top of what is kept. */
record BandGesture(DiagramPane pane, Vec start, List<Element> kept) implements Gesture {
  @Override
  public void move(Vec point, boolean free) {
    pane.view()
        .preview(
            Map.of(),
            List.of(
                Shape.Outline.of(
                    Box.between(start, point),
                    Shape.Style.stroked(Ink.SELECTION, 1 / pane.view().zoom()))));
  }

  @Override
  public boolean release(Vec point, boolean dragged) {
    Box band = Box.between(start, point);
    Stream<Element> inside =
        pane.view().diagram().orElseThrow().figures().values().stream()
            .filter(
                figure ->
                    dragged
                        && band.contains(figure.middle())
                        && figure.course().stream().allMatch(band::contains))
            .map(Figure::element);
    pane.session()
        .select(
            Stream.concat(kept.stream(), inside)
                .sorted(Comparator.comparing(Arc.class::isInstance))
                .toList());
    return true;
  }
}
