package org.sojourn.diagram.shape;

import java.util.Locale;
import java.util.stream.Collectors;
import org.sojourn.core.io.SafeXml;
import org.sojourn.math.Digits;

/** Writes a picture as plain SVG 1.1, which drawing programs and LaTeX tools read. */
final class Svg {
  private Svg() {}

  static String of(Picture picture) {
    Box frame = picture.frame();
    StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"%s %s %1$s %2$s\""
            .formatted(
                number(frame.width()),
                number(frame.height()),
                number(frame.left()),
                number(frame.top())));
    svg.append(
        " font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n");
    svg.append("<title>").append(SafeXml.escape(picture.title())).append("</title>\n");
    svg.append(element(Shape.Outline.of(frame, Shape.Style.filled(Ink.PAPER))));
    picture.shapes().forEach(shape -> svg.append(element(shape)));
    return svg.append("</svg>\n").toString();
  }

  private static String element(Shape shape) {
    if (shape instanceof Shape.Circle circle) {
      return "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>\n"
          .formatted(
              number(circle.centre().x()),
              number(circle.centre().y()),
              number(circle.radius()),
              style(circle.style()));
    }
    if (shape instanceof Shape.Outline outline) {
      String points =
          outline.points().stream()
              .map(point -> number(point.x()) + "," + number(point.y()))
              .collect(Collectors.joining(" "));
      return "<%s points=\"%s\" %s/>\n"
          .formatted(outline.closed() ? "polygon" : "polyline", points, style(outline.style()));
    }
    Shape.Text text = (Shape.Text) shape;
    return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" font-size=\"%s\"%s fill=\"%s\">%s</text>\n"
        .formatted(
            number(text.point().x()),
            number(text.baseline()),
            text.anchor().name().toLowerCase(Locale.ROOT),
            number(text.face().size()),
            text.face().bold() ? " font-weight=\"bold\"" : "",
            colour(text.face().colour()),
            SafeXml.escape(text.text()));
  }

  private static String style(Shape.Style style) {
    return "fill=\""
        + colour(style.fill())
        + (style.line() == Ink.NONE
            ? ""
            : "\" stroke=\"" + colour(style.line()) + "\" stroke-width=\"" + number(style.width()))
        + (style.dashes().isEmpty()
            ? ""
            : "\" stroke-dasharray=\""
                + style.dashes().stream()
                    .map(dash -> number(dash * style.width()))
                    .collect(Collectors.joining(" ")))
        + "\"";
  }

  private static String colour(int colour) {
    return colour == Ink.NONE ? "none" : "#%06x".formatted(colour);
  }

  private static String number(double value) {
    return Digits.exact(Math.round(100 * value) / 100.0);
  }
}
