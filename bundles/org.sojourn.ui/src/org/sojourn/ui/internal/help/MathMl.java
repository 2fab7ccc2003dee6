package org.sojourn.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.io.SafeXml;

/**
 * Turns the little TeX that the manual uses into MathML, which browsers typeset by themselves. A
 * command that it does not know is shown as an error.
 */
final class MathMl {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?:text|mathrm|operatorname|begin|end)\\{[^}]*}|\\\\[a-zA-Z]+|\\\\.|\\d+(?:\\.\\d+)?|\\S");
  private static final Map<String, String> LETTERS =
      table(
          "alpha α beta β delta δ Delta Δ varepsilon ε sigma σ theta θ lambda λ mu μ pi π tau τ infty ∞ top ⊤ partial ∂ exp exp log log min min sin sin cos cos");
  private static final Map<String, String> SIGNS =
      table(
          "cdot ⋅ dots … ne ≠ ge ≥ le ≤ pm ± to → leftarrow ← mid ∣ lVert ‖ rVert ‖ sum ∑ prod ∏ int ∫ max max");

  private final Deque<String> tokens;

  private MathMl(String tex) {
    tokens =
        TOKEN
            .matcher(tex)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  static String of(String tex, boolean displayed) {
    return (displayed ? "<math display=\"block\">" : "<math>") + new MathMl(tex).row() + "</math>";
  }

  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split(" ");
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> "\\" + words[2 * i], i -> words[2 * i + 1]));
  }

  /** Everything up to the end of a group, a bracket or a cell, which is left for the caller. */
  private String row() {
    StringBuilder row = new StringBuilder();
    while (!tokens.isEmpty() && !tokens.peek().matches("[}&]|\\\\(right|cr|end\\{.*)")) {
      row.append(scripted());
    }
    return tag("mrow", row.toString());
  }

  private String scripted() {
    boolean limits = tokens.peek().matches("\\\\(sum|prod|max)");
    String base = atom();
    String below = "_".equals(tokens.peek()) ? argument() : "";
    String above = "^".equals(tokens.peek()) ? argument() : "";
    if (below.isEmpty() && above.isEmpty()) {
      return base;
    }
    List<String> tags =
        limits ? List.of("mover", "munder", "munderover") : List.of("msup", "msub", "msubsup");
    return tag(tags.get(below.isEmpty() ? 0 : above.isEmpty() ? 1 : 2), base + below + above);
  }

  private String argument() {
    tokens.poll();
    return atom();
  }

  private String atom() {
    String token = Objects.requireNonNullElse(tokens.poll(), "");
    return switch (token) {
      case "{" -> closed(row());
      case "\\frac" -> tag("mfrac", atom() + atom());
      case "\\sqrt" -> tag("msqrt", atom());
      case "\\hat", "\\widehat" -> "<mover accent=\"true\">" + atom() + "<mo>^</mo></mover>";
      case "\\bar" -> "<mover accent=\"true\">" + atom() + "<mo>¯</mo></mover>";
      case "\\left" ->
          tag("mrow", tag("mo", tokens.poll()) + closed(row()) + tag("mo", tokens.poll()));
      case "\\begin{pmatrix}" -> matrix();
      case "\\,", "\\ " -> "<mspace width=\"0.2em\"/>";
      case "\\quad" -> "<mspace width=\"1em\"/>";
      case "\\qquad" -> "<mspace width=\"2em\"/>";
      case "(", ")", "[", "]", "/" ->
          "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">" + token + "</mo>";
      case "-" -> tag("mo", "−");
      case "'" -> tag("mo", "′");
      default -> word(token);
    };
  }

  private String closed(String content) {
    tokens.poll();
    return content;
  }

  private String matrix() {
    StringBuilder cells = new StringBuilder();
    String end;
    do {
      cells.append(tag("mtd", row()));
      end = tokens.poll();
      cells.append("\\cr".equals(end) ? "</mtr><mtr>" : "");
    } while ("&".equals(end) || "\\cr".equals(end));
    return tag("mrow", "<mo>(</mo>" + tag("mtable", tag("mtr", cells.toString())) + "<mo>)</mo>");
  }

  private static String word(String token) {
    if (token.endsWith("}")) {
      return tag(
          "mtext",
          SafeXml.escape(token.substring(token.indexOf('{') + 1, token.length() - 1))
              .replace(' ', '\u00A0'));
    }
    if (LETTERS.containsKey(token) || token.matches("\\p{L}")) {
      return tag("mi", LETTERS.getOrDefault(token, token));
    }
    if (token.startsWith("\\") && !SIGNS.containsKey(token)) {
      return tag("merror", tag("mtext", SafeXml.escape(token)));
    }
    return tag(
        token.matches("\\d.*") ? "mn" : "mo", SafeXml.escape(SIGNS.getOrDefault(token, token)));
  }

  private static String tag(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }
}
