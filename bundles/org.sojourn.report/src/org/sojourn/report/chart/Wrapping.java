package org.sojourn.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Fits text into a width, by a measure of the width of any text. */
public final class Wrapping {
  private Wrapping() {}

  /** The text in lines that break at spaces, and inside a word only if that is too long alone. */
  public static List<String> lines(String text, double room, ToDoubleFunction<String> width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.strip().split("\\s+")) {
      if (!line.isEmpty() && width.applyAsDouble(line + " " + word) <= room) {
        line += " " + word;
        continue;
      }
      if (!line.isEmpty()) {
        lines.add(line);
      }
      line = word;
      for (int end = fitting(line, room, width);
          end < line.length();
          end = fitting(line, room, width)) {
        lines.add(line.substring(0, end));
        line = line.substring(end);
      }
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  /** The text on one line, ending in an ellipsis if it is too long. */
  public static String cut(String text, double room, ToDoubleFunction<String> width) {
    String line = text.replaceAll("\\s+", " ");
    return width.applyAsDouble(line) <= room + 1
        ? line
        : line.substring(0, fitting(line, room - width.applyAsDouble("…"), width)) + "…";
  }

  /** The length of the longest start that fits, which has one character at least. */
  private static int fitting(String text, double room, ToDoubleFunction<String> width) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width.applyAsDouble(text.substring(end, next));
      if (used > room + 1e-6 && end > 0) {
        break;
      }
      end = next;
    }
    return end;
  }
}
