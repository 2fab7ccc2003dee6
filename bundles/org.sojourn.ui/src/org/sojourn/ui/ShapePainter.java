package org.sojourn.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** Paints shapes as vectors, so that they stay crisp at any zoom and on any screen. */
public final class ShapePainter {
  /** Text that is smaller than this on the screen, in pixels, cannot be read and is left out. */
  private static final double SMALLEST_TEXT = 2.5;

  private final Control control;
  private final ResourceManager resources;
  private final Map<Face, Font> fonts = new HashMap<>();
  private final Map<Integer, Color> colours = new HashMap<>();

  /** A painter whose fonts live as long as the control. */
  public ShapePainter(Control control) {
    this.control = control;
    resources = new LocalResourceManager(JFaceResources.getResources(), control);
  }

  /** One of the colours of {@link Ink}. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  /** Paints the shapes, enlarged, with that point of their plane at the top left. */
  public void paint(GC gc, Vec corner, double zoom, List<Shape> shapes) {
    Transform transform =
        new Transform(
            gc.getDevice(),
            (float) zoom,
            0,
            0,
            (float) zoom,
            (float) (-corner.x() * zoom),
            (float) (-corner.y() * zoom));
    gc.setAntialias(SWT.ON);
    gc.setTransform(transform);
    for (Shape shape : shapes) {
      if (shape instanceof Shape.Circle circle) {
        Box box = circle.bounds();
        draw(
            gc,
            circle.style(),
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
        draw(gc, outline.style(), path -> trace(outline, path));
      } else if (shape instanceof Shape.Text text && text.face().size() * zoom >= SMALLEST_TEXT) {
        write(gc, text);
      }
    }
    gc.setTransform(null);
    transform.dispose();
  }

  private static void trace(Shape.Outline outline, Path path) {
    path.moveTo((float) outline.points().get(0).x(), (float) outline.points().get(0).y());
    outline.points().stream()
        .skip(1)
        .forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    if (outline.closed()) {
      path.close();
    }
  }

  private void draw(GC gc, Shape.Style style, Consumer<Path> tracer) {
    Path path = new Path(gc.getDevice());
    tracer.accept(path);
    if (style.fill() != Ink.NONE) {
      gc.setBackground(colours.computeIfAbsent(style.fill(), ShapePainter::colour));
      gc.fillPath(path);
    }
    if (style.line() != Ink.NONE) {
      gc.setForeground(colours.computeIfAbsent(style.line(), ShapePainter::colour));
      gc.setLineAttributes(
          new LineAttributes((float) style.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND));
      gc.drawPath(path);
    }
    path.dispose();
  }

  private void write(GC gc, Shape.Text text) {
    gc.setFont(
        fonts.computeIfAbsent(
            text.face(),
            face ->
                resources.create(
                    FontDescriptor.createFrom(control.getDisplay().getSystemFont())
                        .setHeight(
                            (int)
                                Math.round(
                                    face.size()
                                        * 72
                                        / (SWT.getPlatform().equals("cocoa") ? 72 : 96)))
                        .setStyle(face.bold() ? SWT.BOLD : SWT.NORMAL))));
    gc.setForeground(colours.computeIfAbsent(text.face().colour(), ShapePainter::colour));
    org.eclipse.swt.graphics.Point size = gc.stringExtent(text.text());
    gc.drawString(
        text.text(),
        (int) Math.round(text.start(size.x)),
        (int) Math.round(text.point().y() - size.y / 2.0),
        true);
  }
}
