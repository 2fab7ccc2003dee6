package org.sojourn.diagram.export;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.analysis.Option;

/**
 * The width at which a figure is printed. A pixel is 1/96 inch there, so the smallest text, of 11
 * pixels, has 8.25 points.
 *
 * @param enlargement how much larger than that the text and the lines are
 * @param tallest the most millimetres that the figure may be high
 */
public record PrintWidth(double millimetres, double enlargement, double tallest) {
  /** One column of a journal's page. */
  public static final PrintWidth COLUMN = new PrintWidth(85, 1, 230);

  /** Both columns, which is also the text of an A4 page. */
  public static final PrintWidth TWO_COLUMNS = new PrintWidth(175, 1, 230);

  /** A slide, with text of 14 points or more. */
  public static final PrintWidth SLIDE = new PrintWidth(300, 1.75, 150);

  /** The scale of every figure. */
  public static final double PIXELS_PER_MILLIMETRE = 96 / 25.4;

  private static final Pattern LENGTH = Pattern.compile("(.+?)\\s*(mm|cm|in)");
  private static final int NARROWEST = 60;
  private static final int WIDEST = 2000;

  /** Reads a name or a length, or throws an {@link IllegalArgumentException}. */
  static PrintWidth parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    return switch (word) {
      case "column" -> COLUMN;
      case "two-columns" -> TWO_COLUMNS;
      case "slide" -> SLIDE;
      default -> length(word);
    };
  }

  private static PrintWidth length(String text) {
    Matcher length = LENGTH.matcher(text);
    if (!length.matches()) {
      throw new IllegalArgumentException(
          "it must be column, two-columns, slide, or a length such as 120mm");
    }
    double millimetres =
        Option.number(length.group(1))
            * Map.of("mm", 1.0, "cm", 10.0, "in", 25.4).get(length.group(2));
    if (millimetres < NARROWEST || millimetres > WIDEST) {
      throw new IllegalArgumentException("it must be from " + NARROWEST + " to " + WIDEST + " mm");
    }
    return new PrintWidth(millimetres, 1, Math.max(COLUMN.tallest, 1.5 * millimetres));
  }

  /** The width to draw in, before the figure is enlarged. */
  public double pixels() {
    return millimetres * PIXELS_PER_MILLIMETRE / enlargement;
  }

  /** The most that the height may be, in the same pixels. */
  public double tallestPixels() {
    return tallest * PIXELS_PER_MILLIMETRE / enlargement;
  }
}
