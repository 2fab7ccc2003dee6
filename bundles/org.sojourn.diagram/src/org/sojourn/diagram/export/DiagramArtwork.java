package org.sojourn.diagram.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Digits;
import org.sojourn.model.Model;

/**
 * The diagram of a model for print. A warning counts the labels that had to give way to the width.
 */
public record DiagramArtwork(Model model, Layout layout, Overlay overlay) implements Artwork {
  private static final double MARGIN = 4;
  private static final double LARGEST_ZOOM = 1.25;
  private static final double LEGEND = 40;

  @Override
  public Picture draw(Optional<PrintWidth> wanted, Findings warnings) {
    Diagram whole = new Diagram(model, layout, overlay);
    if (wanted.isEmpty()) {
      return whole.picture();
    }
    PrintWidth width = wanted.get();
    Vec room = new Vec(width.pixels() - 2 * MARGIN, width.tallestPixels() - LEGEND);
    double zoom = Math.min(LARGEST_ZOOM, new Fitting.Fit(whole, 1).fit(room));
    Fitting.Fit fit =
        zoom >= 1 ? new Fitting.Fit(whole, zoom) : new Fitting(model, layout, overlay, room).best();
    warn(whole, fit, width, warnings);
    Box box = fit.bounds();
    List<Shape> shapes =
        new ArrayList<>(
            new Scaling(
                    new Vec(box.centre().x(), box.top()),
                    fit.zoom(),
                    new Vec(width.pixels() / 2, MARGIN))
                .apply(fit.shapes().toList()));
    shapes.addAll(whole.legend(new Vec(MARGIN, 2 * MARGIN + fit.zoom() * box.height()), room.x()));
    return new Picture(
        Names.of(model),
        new Box(
            0,
            0,
            width.pixels(),
            Box.enclosing(shapes.stream().map(Shape::bounds)).bottom() + MARGIN),
        shapes);
  }

  private void warn(Diagram whole, Fitting.Fit fit, PrintWidth width, Findings warnings) {
    long curtailed =
        fit.diagram().figures().values().stream()
            .filter(
                figure ->
                    Fitting.letters(figure)
                        < Fitting.letters(whole.figures().get(figure.element())))
            .count();
    if (curtailed > 0) {
      warnings.warning(
          model,
          "at a width of "
              + Digits.trimmed(width.millimetres(), 4)
              + " mm, "
              + curtailed
              + " of its labels are shortened or left out"
              + (fit.nameless().isEmpty()
                  ? ""
                  : ", among them the names of " + Names.list(fit.nameless())),
          "For all of them, choose a larger width or none.");
    }
  }
}
