package org.sojourn.diagram.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Sojourn;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** Writes pictures as the pages of a PDF: vectors, and real text in an embedded font. */
public final class Pdf {
  private static final double POINTS_PER_PIXEL = 0.75;

  /** Readers show no page that is larger than so many of its units. */
  private static final double LARGEST_PAGE = 14_400;

  /** How far along its tangents a cubic curve reaches to follow a quarter circle. */
  private static final double KAPPA = 4 * (Math.sqrt(2) - 1) / 3;

  private static final int ROUND = 1;

  private final PDDocument document;
  private final Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
  private final Set<String> missing = new LinkedHashSet<>();
  private PDPageContentStream pen;

  private Pdf(PDDocument document) {
    this.document = document;
  }

  /** Writes the pages under the title of the first, and warns of characters that it cannot set. */
  public static void write(List<Picture> pages, OutputStream out, Findings warnings)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      Pdf pdf = new Pdf(document);
      for (Picture page : pages) {
        pdf.add(page);
      }
      document.getDocumentInformation().setTitle(pages.get(0).title());
      document.getDocumentInformation().setCreator("Sojourn " + Sojourn.VERSION);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(out);
      if (!pdf.missing.isEmpty()) {
        warnings.warning(
            null,
            "the PDF cannot set the characters "
                + Names.list(pdf.missing)
                + ", and shows a question mark for each",
            "It has Latin, Greek and Cyrillic letters. HTML and SVG keep any text.");
      }
    }
  }

  private void add(Picture picture) throws IOException {
    Box frame = picture.frame();
    double unit =
        Math.max(1, POINTS_PER_PIXEL * Math.max(frame.width(), frame.height()) / LARGEST_PAGE);
    float scale = (float) (POINTS_PER_PIXEL / unit);
    PDPage page =
        new PDPage(new PDRectangle(scale * (float) frame.width(), scale * (float) frame.height()));
    if (unit > 1) {
      page.setUserUnit((float) unit);
    }
    document.addPage(page);
    try (PDPageContentStream opened = new PDPageContentStream(document, page)) {
      pen = opened;
      pen.transform(
          new Matrix(
              scale, 0, 0, -scale, -scale * (float) frame.left(), scale * (float) frame.bottom()));
      pen.setLineCapStyle(ROUND);
      pen.setLineJoinStyle(ROUND);
      for (Shape shape : picture.shapes()) {
        if (shape instanceof Shape.Text text) {
          write(text);
        } else if (shape instanceof Shape.Circle circle) {
          draw(circle);
        } else {
          draw((Shape.Outline) shape);
        }
      }
    }
  }

  private void write(Shape.Text text) throws IOException {
    Typeface typeface = Typeface.of(text.face());
    if (!fonts.containsKey(typeface)) {
      fonts.put(typeface, PDType0Font.load(document, typeface.load(), true));
    }
    fill(text.face().colour());
    pen.beginText();
    pen.setFont(fonts.get(typeface), (float) text.face().size());
    pen.setTextMatrix(
        new Matrix(
            1,
            0,
            0,
            -1,
            (float) text.start(Typeface.width(text.text(), text.face())),
            (float) text.baseline()));
    pen.showText(typeface.printable(text.text(), c -> missing.add(Character.toString(c))));
    pen.endText();
  }

  private void draw(Shape.Circle circle) throws IOException {
    prepare(circle.style());
    Vec radius = new Vec(circle.radius(), 0);
    pen.moveTo((float) (circle.centre().x() + circle.radius()), (float) circle.centre().y());
    for (int quarter = 0; quarter < 4; quarter++) {
      Vec end = circle.centre().plus(radius.left());
      Vec first = circle.centre().plus(radius).plus(radius.left().times(KAPPA));
      Vec second = end.plus(radius.times(KAPPA));
      pen.curveTo(
          (float) first.x(),
          (float) first.y(),
          (float) second.x(),
          (float) second.y(),
          (float) end.x(),
          (float) end.y());
      radius = radius.left();
    }
    finish(true, circle.style());
  }

  private void draw(Shape.Outline outline) throws IOException {
    prepare(outline.style());
    List<Vec> points = outline.points();
    pen.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (Vec point : points.subList(1, points.size())) {
      pen.lineTo((float) point.x(), (float) point.y());
    }
    finish(outline.closed(), outline.style());
  }

  private void prepare(Shape.Style style) throws IOException {
    if (style.fill() != Ink.NONE) {
      fill(style.fill());
    }
    if (style.line() != Ink.NONE) {
      pen.setStrokingColor(
          channel(style.line(), 16), channel(style.line(), 8), channel(style.line(), 0));
      pen.setLineWidth((float) style.width());
      pen.setLineDashPattern(style.dashLengths(style.width()), 0);
    }
  }

  private void finish(boolean closed, Shape.Style style) throws IOException {
    if (closed) {
      pen.closePath();
    }
    if (style.fill() == Ink.NONE) {
      pen.stroke();
    } else if (style.line() == Ink.NONE) {
      pen.fill();
    } else {
      pen.fillAndStroke();
    }
  }

  private void fill(int colour) throws IOException {
    pen.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
  }

  private static float channel(int colour, int shift) {
    return (colour >> shift & 255) / 255f;
  }
}
