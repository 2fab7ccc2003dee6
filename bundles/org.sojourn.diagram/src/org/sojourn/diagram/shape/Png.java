package org.sojourn.diagram.shape;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import org.sojourn.core.StudyException;

/** Paints a picture into a PNG file, with no display. */
final class Png {
  /** About 300 dots per inch when printed at the size that it has on a screen. */
  private static final double SCALE = 3;

  private static final double MOST_PIXELS = 64e6;

  private Png() {}

  static void write(Picture picture, OutputStream out) throws IOException {
    Box frame = picture.frame();
    double scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / frame.width() / frame.height()));
    try {
      BufferedImage image =
          new BufferedImage(
              (int) Math.ceil(scale * frame.width()),
              (int) Math.ceil(scale * frame.height()),
              BufferedImage.TYPE_3BYTE_BGR);
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      graphics.translate(-frame.left(), -frame.top());
      picture.shapes().forEach(shape -> paint(shape, graphics));
      graphics.dispose();
      ImageIO.write(image, "png", out);
    } catch (LinkageError | InternalError missing) {
      throw StudyException.at(
          0,
          "this Java cannot paint text (" + missing.getMessage() + ")",
          "Install fontconfig and a font, or write SVG.");
    }
  }

  private static void paint(Shape shape, Graphics2D graphics) {
    if (shape instanceof Shape.Text text) {
      graphics.setFont(
          new Font(Font.SANS_SERIF, text.face().bold() ? Font.BOLD : Font.PLAIN, 1)
              .deriveFont((float) text.face().size()));
      graphics.setColor(new Color(text.face().colour()));
      graphics.drawString(
          text.text(),
          (float)
              text.start(
                  graphics.getFontMetrics().getStringBounds(text.text(), graphics).getWidth()),
          (float) text.baseline());
    } else if (shape instanceof Shape.Circle circle) {
      Box box = circle.bounds();
      paint(
          new Path2D.Double(new Ellipse2D.Double(box.left(), box.top(), box.width(), box.height())),
          circle.style(),
          graphics);
    } else if (shape instanceof Shape.Outline outline) {
      Path2D path = new Path2D.Double();
      path.moveTo(outline.points().get(0).x(), outline.points().get(0).y());
      outline.points().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
      if (outline.closed()) {
        path.closePath();
      }
      paint(path, outline.style(), graphics);
    }
  }

  private static void paint(Path2D path, Shape.Style style, Graphics2D graphics) {
    if (style.fill() != Ink.NONE) {
      graphics.setColor(new Color(style.fill()));
      graphics.fill(path);
    }
    if (style.line() != Ink.NONE) {
      graphics.setColor(new Color(style.line()));
      graphics.setStroke(
          new BasicStroke((float) style.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      graphics.draw(path);
    }
  }
}
