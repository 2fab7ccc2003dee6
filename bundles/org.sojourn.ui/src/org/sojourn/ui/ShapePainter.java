package org.sojourn.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.ui.internal.look.Theme;

/**
 * Paints shapes as vectors, and text in a font of its true size, so that all is crisp at any zoom.
 */
public final class ShapePainter {
  /** Text is never smaller than this on the screen, in pixels. */
  private static final double SMALLEST_TEXT = 11;

  /** Text that would be smaller than this is left out, and any other is enlarged as need be. */
  private static final double SMALLEST_WANTED = 7;

  private static final double THINNEST_LINE = 0.8;

  private static final double POINTS_PER_PIXEL = SWT.getPlatform().equals("cocoa") ? 1 : 0.75;

  private record Size(double points, boolean bold) {}

  private final Map<Size, Font> fonts = new HashMap<>();
  private final double textScale = Theme.textScale();

  /** A painter whose fonts live as long as the control. */
  public ShapePainter(Control control) {
    control.addListener(SWT.Dispose, event -> fonts.values().forEach(Font::dispose));
  }

  /** One of the colours of {@link Ink}, as the theme shows it. */
  public static Color colour(int ink) {
    int rgb = Theme.shade(ink);
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  /** Paints the shapes, enlarged, with that point of their plane at the top left. */
  public void paint(GC gc, Vec corner, double zoom, List<Shape> shapes) {
    UnaryOperator<Vec> onScreen = point -> point.minus(corner).times(zoom);
    gc.setAntialias(SWT.ON);
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Circle circle) {
        Box box =
            Box.around(
                onScreen.apply(circle.centre()),
                2 * circle.radius() * zoom,
                2 * circle.radius() * zoom);
        draw(
            gc,
            circle.style(),
            zoom,
            path -> {
              path.addArc(
                  (float) box.left(),
                  (float) box.top(),
                  (float) box.width(),
                  (float) box.height(),
                  0,
                  360);
              path.close();
            });
      } else if (shape instanceof Shape.Outline outline) {
        draw(
            gc,
            outline.style(),
            zoom,
            path ->
                trace(outline.points().stream().map(onScreen).toList(), outline.closed(), path));
      } else if (shape instanceof Shape.Text text && text.face().size() * zoom >= SMALLEST_WANTED) {
        write(
            gc,
            new Shape.Text(onScreen.apply(text.point()), text.anchor(), text.text(), text.face()),
            zoom);
      }
    }
  }

  private static void trace(List<Vec> points, boolean closed, Path path) {
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    points.stream().skip(1).forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    if (closed) {
      path.close();
    }
  }

  private static void draw(GC gc, Shape.Style style, double zoom, Consumer<Path> tracer) {
    Path path = new Path(gc.getDevice());
    tracer.accept(path);
    if (style.fill() != Ink.NONE) {
      gc.setBackground(colour(style.fill()));
      gc.fillPath(path);
    }
    if (style.line() != Ink.NONE) {
      gc.setForeground(colour(style.line()));
      LineAttributes line =
          new LineAttributes(
              (float) Math.max(Math.min(THINNEST_LINE, 4 * zoom), style.width() * zoom),
              SWT.CAP_ROUND,
              SWT.JOIN_ROUND);
      if (!style.dashes().isEmpty()) {
        line.style = SWT.LINE_CUSTOM;
        line.dash = style.dashLengths(line.width);
      }
      gc.setLineAttributes(line);
      gc.drawPath(path);
    }
    path.dispose();
  }

  private void write(GC gc, Shape.Text text, double zoom) {
    Size size =
        new Size(
            Math.ceil(
                    4
                            * Math.max(SMALLEST_TEXT, text.face().size() * zoom)
                            * POINTS_PER_PIXEL
                            / textScale
                        - 1e-6)
                / 4,
            text.face().bold());
    // Only the text form of a font can hold a height that is not whole.
    gc.setFont(
        fonts.computeIfAbsent(
            size,
            absent ->
                new Font(
                    gc.getDevice(),
                    new FontData(
                        "1|"
                            + gc.getDevice().getSystemFont().getFontData()[0].getName()
                            + "|"
                            + size.points
                            + "|"
                            + (size.bold ? SWT.BOLD : SWT.NORMAL)
                            + "|"))));
    gc.setForeground(colour(text.face().colour()));
    Point extent = gc.stringExtent(text.text());
    gc.drawString(
        text.text(),
        (int) Math.round(text.start(extent.x)),
        (int) Math.round(text.point().y() - extent.y / 2.0),
        true);
  }
}
