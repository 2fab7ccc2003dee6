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
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sojourn.core.StudyException;

/** Paints a picture into a PNG file, with no display. */
final class Png {
  /** About 300 dots per inch when printed at the size that it has on a screen. */
  private static final double SCALE = 3;

  private static final double MOST_PIXELS = 64e6;
  private static final double PIXELS_PER_METRE = 96 / 0.0254;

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
      encode(image, scale, out);
    } catch (LinkageError | InternalError missing) {
      throw StudyException.at(
          0,
          "this Java cannot paint text (" + missing.getMessage() + ")",
          "Install fontconfig and a font, or write SVG.");
    }
  }

  /** The file records its resolution, so that a word processor gives it its true size. */
  private static void encode(BufferedImage image, double scale, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    String perMetre = String.valueOf(Math.round(scale * PIXELS_PER_METRE));
    resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution);
    metadata.mergeTree(root.getNodeName(), root);
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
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
          new BasicStroke(
              (float) style.width(),
              BasicStroke.CAP_ROUND,
              BasicStroke.JOIN_ROUND,
              1,
              style.dashes().isEmpty() ? null : style.dashLengths(style.width()),
              0));
      graphics.draw(path);
    }
  }
}
