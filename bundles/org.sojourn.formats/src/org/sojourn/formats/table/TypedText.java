package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.formats.csv.CsvCursor;

/**
 * Cuts a text that is no CSV into cells: what R or Matlab prints, a matrix in the brackets of
 * Matlab or NumPy, a table of LaTeX, or one that was copied from a paper.
 */
final class TypedText {
  private static final Pattern RULE = Pattern.compile("[-=_:+ ]{3,}|```\\w*");
  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*+)\"|(?:[^\\s(]++|\\([^)]*+\\)?)++(?: [(\\[][^,)\\]]{1,12}[)\\]])?");
  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*(?:[\\w.]+ ?= ?)?(?:[\\w.]+\\()?\\[[\\s\\[]*(?:[-+.\\d](?![\\d]*,\\]).*)?");
  private static final Pattern LATEX_FRAME =
      Pattern.compile(
          "\\\\(?:begin|end)\\{\\w+\\}(?:\\{[lcr| ]*\\})?|\\\\(?:hline|\\w{3,6}rule)|\\\\\\[|\\\\\\]|\\$|^\\s*\\w+ ?=");

  private TypedText() {}

  static boolean isRule(String cell) {
    return cell.isEmpty() || "-=_:+`".indexOf(cell.charAt(0)) >= 0 && RULE.matcher(cell).matches();
  }

  /** Whether the rows open a bracket of numbers, whose commas and semicolons are not CSV's. */
  static boolean isMarkedUp(List<Sheet.Row> rows) {
    return rows.stream()
        .limit(TableFile.MOST_TITLE_ROWS)
        .anyMatch(row -> row.cell(0).contains("[") && OPENING.matcher(row.cell(0)).matches());
  }

  /** The ways to cut it, from the likeliest on. */
  static List<Rows> readings(String text) {
    if (text.lines()
        .limit(TableFile.MOST_TITLE_ROWS)
        .anyMatch(line -> OPENING.matcher(line).matches())) {
      return List.of(byLine(text, TypedText::bracketed));
    }
    if (text.contains("&") && text.contains("\\\\")) {
      return List.of(byLine(text, TypedText::latex));
    }
    return List.of(
        byLine(text, line -> List.of(words(line))),
        byLine(text, line -> List.of(List.of(line.strip().split("\\s{2,}|\\t")))));
  }

  private static Rows byLine(String text, Function<String, List<List<String>>> cutter) {
    return progress -> {
      Iterator<String> lines = text.lines().iterator();
      return Rows.over(
          Stream.iterate(1, number -> lines.hasNext(), number -> number + 1)
              .flatMap(
                  number ->
                      cutter.apply(CsvCursor.tidy(lines.next())).stream()
                          .map(cells -> cells.stream().map(String::strip).toList())
                          .filter(cells -> !cells.stream().allMatch(TypedText::isRule))
                          .map(cells -> new Sheet.Row(number, cells)))
              .iterator(),
          () -> {});
    };
  }

  /** A comment stays whole, as a title or a note. */
  private static List<String> words(String line) {
    return line.matches("[#%].*")
        ? List.of(line)
        : WORD.matcher(line).results().map(TypedText::unquoted).toList();
  }

  private static String unquoted(MatchResult word) {
    return word.group(1) == null ? word.group() : word.group(1);
  }

  private static List<List<String>> bracketed(String line) {
    String inside = line.replaceFirst("^(?:[\\w.]+ ?= ?)?(?:[\\w.]+\\()?(?=\\[)", "");
    if (!inside.matches("[-+.\\d\\[\\])].*")) {
      return List.of(List.of(line));
    }
    // What follows the last bracket may scale or transpose the matrix, so it stays as a cell.
    List<List<String>> rows = new ArrayList<>();
    for (String row : inside.replaceFirst("\\]\\)?;?$", "").split(";|\\],? ?(?=\\[|$)")) {
      rows.add(List.of(row.replace('[', ' ').strip().split("[\\s,]+")));
    }
    return rows;
  }

  private static List<List<String>> latex(String line) {
    String plain =
        LATEX_FRAME
            .matcher(line)
            .replaceAll("")
            .replaceAll("\\\\[dt]?frac\\{(\\d+)\\}\\{(\\d+)\\}", "$1/$2")
            .replaceAll("\\\\(?:text|math)\\w*\\{([^{}]*)\\}", "$1")
            .replaceAll("\\\\times|\\\\cdot\\b", "×")
            .replace("\\%", "%");
    return Stream.of(plain.split("\\\\\\\\")).map(row -> List.of(row.split("&"))).toList();
  }
}
