package org.sojourn.formats.greatspn;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaException;

/** A cursor over the words, numbers and signs of a text in GreatSPN's language. */
final class GreatSpnTokens {
  static final String WORD = "[\\p{L}_][\\p{L}\\d_]*";
  static final String NUMBER = "(?:\\d+(?:\\.(?!\\.)\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?";

  /** The most characters of a formula, also once its constants are filled in. */
  static final int LONGEST = 100_000;

  private static final int DEEPEST = 50;
  private static final Pattern TOKEN =
      Pattern.compile(
          "<->|->|\\+\\+|--|&&|\\|\\||[<>=!]=|\\.\\.|!in\\b|\"[^\"]*\"|"
              + NUMBER
              + "|"
              + WORD
              + "|\\S");

  private final List<String> tokens;
  private int position;
  private int depth;

  GreatSpnTokens(String text) {
    checkLength(text.length());
    tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  static void checkLength(long characters) {
    if (characters > LONGEST) {
      throw new FormulaException(
          "it is longer than the limit of " + LONGEST + " characters", "Split it into parts.");
    }
  }

  /** The next token, or empty text at the end. */
  String peek() {
    return peek(0);
  }

  /** The token so many after the next. */
  String peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
  }

  String take() {
    String token = peek();
    position++;
    return token;
  }

  int position() {
    return position;
  }

  void backTo(int earlier) {
    position = earlier;
  }

  /** Takes the next token if it is that one. */
  boolean accept(String token) {
    boolean found = peek().equals(token);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      throw unexpected(token.isEmpty() ? "the end" : Names.quote(token));
    }
  }

  /** Takes a token that matches the pattern. */
  String expect(String pattern, String what) {
    if (!peek().matches(pattern)) {
      throw unexpected(what);
    }
    return take();
  }

  /** Whether the round brackets that open here hold such a token, outside any square ones. */
  boolean groupHolds(Predicate<String> test) {
    int round = 1;
    int square = 0;
    for (int ahead = 1; round > 0 && !peek(ahead).isEmpty(); ahead++) {
      String token = peek(ahead);
      switch (token) {
        case "(" -> round++;
        case ")" -> round--;
        case "[", "when" -> square++;
        case "]", ":" -> square--;
        default -> {
          if (square == 0 && test.test(token)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Reads a part that lies one level deeper. */
  <T> T nested(Supplier<T> part) {
    checkDepth(++depth);
    T read = part.get();
    depth--;
    return read;
  }

  static void checkDepth(int levels) {
    if (levels > DEEPEST) {
      throw new FormulaException(
          "it is nested deeper than the limit of " + DEEPEST + " levels", "Split it into parts.");
    }
  }

  FormulaException unexpected(String wanted) {
    return new FormulaException(
        (peek().isEmpty() ? "it ends" : Names.quote(peek()) + " stands")
            + " where "
            + wanted
            + " should be",
        "");
  }
}
