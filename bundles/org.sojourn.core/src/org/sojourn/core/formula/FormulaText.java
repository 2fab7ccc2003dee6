package org.sojourn.core.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Works on the text of formulas, keeping the user's spacing. */
public final class FormulaText {
  /** The named arguments that are times, and so formulas over variables in any function. */
  private static final Set<String> TIMES = Set.of("at", "by", "from", "to");

  private FormulaText() {}

  /** The name as a formula must write it: in quotes unless it is a plain word. */
  public static String spell(String name) {
    return Lexer.isWord(name) ? name : "'" + name.replace("'", "''") + "'";
  }

  /** Whether the text is a formula that uses the name. */
  public static boolean uses(String text, String name) {
    return !rename(text, name, name + "_", any -> true).equals(text);
  }

  /**
   * The formula with a name replaced. Text that is no formula comes back as it is.
   *
   * @param applies given the innermost function around a use, or empty text, whether to replace it
   */
  public static String rename(String text, String from, String to, Predicate<String> applies) {
    return rename(text, from, to, false, applies);
  }

  /** The same, where the name may also be called, as a place with colours is. */
  public static String rename(
      String text, String from, String to, boolean called, Predicate<String> applies) {
    List<Lexer.Token> tokens;
    try {
      tokens = Lexer.tokens(text);
    } catch (FormulaException malformed) {
      return text;
    }
    StringBuilder renamed = new StringBuilder();
    Deque<String> functions = new ArrayDeque<>(List.of(""));
    int timeDepth = 0;
    int copied = 0;
    for (int i = 0; i < tokens.size() - 1; i++) {
      Lexer.Token token = tokens.get(i);
      Lexer.Token following = tokens.get(i + 1);
      if (following.is("=") && TIMES.contains(token.text())) {
        timeDepth = functions.size();
      } else if (functions.size() == timeDepth && (token.is(",") || token.is(")"))) {
        timeDepth = 0;
      }
      if (token.is("(")) {
        functions.push(
            i > 0 && tokens.get(i - 1).kind() == Lexer.Kind.NAME
                ? tokens.get(i - 1).text()
                : functions.peek());
      } else if (token.is(")") && functions.size() > 1) {
        functions.pop();
      } else if (isUse(from, token, following, called)
          && applies.test(timeDepth > 0 ? "" : functions.peek())) {
        renamed.append(text, copied, token.start()).append(spell(to));
        copied = token.end();
      }
    }
    return renamed.append(text, copied, text.length()).toString();
  }

  private static boolean isUse(
      String name, Lexer.Token token, Lexer.Token following, boolean called) {
    return (called || !following.is("("))
        && token.kind() == Lexer.Kind.NAME
        && token.text().equals(name)
        && !following.is("=");
  }
}
