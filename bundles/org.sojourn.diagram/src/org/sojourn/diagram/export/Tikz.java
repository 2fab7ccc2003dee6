package org.sojourn.diagram.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** Writes a picture as a TikZ environment, whose text is set in the document's sans-serif font. */
final class Tikz {
  private static final double POINTS_PER_PIXEL = 0.75;

  /** TeX has no length above 16,384 points. */
  private static final double LARGEST = 16_000;

  private static final List<String> ANCHORS = List.of("base west", "base", "base east");

  private final TexText texts = new TexText();
  private final Set<Integer> colours = new TreeSet<>();

  private Tikz() {}

  static String of(Picture given, Findings warnings) {
    Picture picture = Scaling.of(given, 1);
    Box frame = picture.frame();
    if (Math.max(frame.width(), frame.height()) > LARGEST) {
      throw StudyException.at(
          0, "the figure is larger than TeX can measure", "Give it a width, or write PDF.");
    }
    Tikz tikz = new Tikz();
    String body = picture.shapes().stream().map(tikz::command).collect(Collectors.joining());
    tikz.texts.warn(warnings);
    return "% Load it with \\input, after \\usepackage[T1]{fontenc} and \\usepackage{tikz}.\n"
        + "\\begin{tikzpicture}[x=0.75bp, y=-0.75bp, line cap=round, line join=round, inner sep=0pt]\n"
        + tikz.colours.stream()
            .map(colour -> "\\definecolor{c%06X}{HTML}{%1$06X}\n".formatted(colour))
            .collect(Collectors.joining())
        + "\\useasboundingbox (0,0) rectangle "
        + point(new Vec(frame.width(), frame.height()))
        + ";\n"
        + body
        + "\\end{tikzpicture}%\n";
  }

  private String command(Shape shape) {
    if (shape instanceof Shape.Circle circle) {
      return path(
          circle.style(),
          point(circle.centre()) + " circle[radius=" + length(circle.radius()) + "]");
    }
    if (shape instanceof Shape.Outline outline) {
      return path(
          outline.style(),
          outline.points().stream()
                  .map(Tikz::point)
                  .collect(Collectors.joining(" -- "))
                  .replaceAll("(.{80,}?) ", "$1\n  ")
              + (outline.closed() ? " -- cycle" : ""));
    }
    Shape.Text text = (Shape.Text) shape;
    return "\\node[anchor=%s, text=%s, font=\\sffamily%s\\fontsize{%s}{%4$s}\\selectfont] at %s {%s};\n"
        .formatted(
            ANCHORS.get(text.anchor().ordinal()),
            colour(text.face().colour()),
            text.face().bold() ? "\\bfseries" : "",
            length(text.face().size()),
            point(new Vec(text.point().x(), text.baseline())),
            texts.escape(text.text()));
  }

  private String path(Shape.Style style, String course) {
    List<String> options = new ArrayList<>();
    if (style.fill() != Ink.NONE) {
      options.add("fill=" + colour(style.fill()));
    }
    if (style.line() != Ink.NONE) {
      options.add("draw=" + colour(style.line()) + ", line width=" + length(style.width()));
    }
    if (!style.dashes().isEmpty()) {
      options.add(
          IntStream.range(0, style.dashes().size())
              .mapToObj(
                  i ->
                      (i % 2 == 0 ? "on " : "off ") + length(style.dashes().get(i) * style.width()))
              .collect(Collectors.joining(" ", "dash pattern=", "")));
    }
    return "\\path[" + String.join(", ", options) + "] " + course + ";\n";
  }

  private String colour(int colour) {
    colours.add(colour);
    return "c%06X".formatted(colour);
  }

  private static String point(Vec point) {
    return String.format(Locale.ROOT, "(%.1f,%.1f)", point.x(), point.y());
  }

  private static String length(double pixels) {
    return String.format(Locale.ROOT, "%.2fbp", POINTS_PER_PIXEL * pixels);
  }
}
