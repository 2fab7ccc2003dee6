package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sojourn.core.Findings;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.export.Scaling;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/**
 * Formulas or matrices in place of a chart. They take the height that they need, and are scrolled
 * rather than made smaller.
 *
 * @param lines sets them at a width
 */
record Typeset(String title, DoubleFunction<List<Picture>> lines) implements Drawable {
  /** A report may break its page after so many pixels of them. */
  private static final double PART = 260;

  @Override
  public boolean scrolls() {
    return true;
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    return Drawing.of(stacked(lines.apply(width)));
  }

  @Override
  public Artwork artwork(View view) {
    return (wanted, warnings) -> fitted(lines.apply(pixels(wanted)), pixels(wanted), warnings);
  }

  @Override
  public List<Artwork> parts(PrintWidth width) {
    List<List<Picture>> parts = new ArrayList<>();
    double height = PART;
    for (Picture line : lines.apply(width.pixels())) {
      if (height + line.frame().height() > PART) {
        parts.add(new ArrayList<>());
        height = 0;
      }
      parts.get(parts.size() - 1).add(line);
      height += line.frame().height();
    }
    return parts.stream()
        .<Artwork>map(part -> (wanted, warnings) -> fitted(part, width.pixels(), new Findings()))
        .toList();
  }

  private static double pixels(Optional<PrintWidth> wanted) {
    return wanted.orElse(PrintWidth.TWO_COLUMNS).pixels();
  }

  private Picture fitted(List<Picture> some, double width, Findings warnings) {
    Picture whole = stacked(some);
    if (whole.frame().width() > width) {
      warnings.warning(
          null,
          "a formula is too wide, so the text is made smaller",
          "Choose a larger width, or write LaTeX.");
    }
    return Scaling.of(whole, width / whole.frame().width());
  }

  private Picture stacked(List<Picture> some) {
    List<Shape> shapes = new ArrayList<>();
    double y = 0;
    for (Picture line : some) {
      shapes.addAll(new Scaling(Vec.ZERO, 1, new Vec(0, y)).apply(line.shapes()));
      y += line.frame().height();
    }
    return new Picture(
        title,
        new Box(
            0, 0, some.stream().mapToDouble(line -> line.frame().width()).max().orElseThrow(), y),
        shapes);
  }
}
