package org.sojourn.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Cuts a formula into tokens. */
final class Lexer {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  /** The text of a name is without its quotes; {@code start} and {@code end} take them in. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String symbol) {
      return kind == Kind.SYMBOL && text.equals(symbol);
    }
  }

  private static final String SINGLE = "+-*/^()<>=!&|,";
  private static final List<String> DOUBLE = List.of("==", "!=", "<=", ">=", "&&", "||");

  private final String text;
  private int at;

  private Lexer(String text) {
    this.text = text;
  }

  /** The tokens, of which the last is the end. */
  static List<Token> tokens(String text) {
    Lexer lexer = new Lexer(text);
    List<Token> tokens = new ArrayList<>();
    do {
      tokens.add(lexer.next());
    } while (tokens.get(tokens.size() - 1).kind != Kind.END);
    return tokens;
  }

  static boolean isWord(String name) {
    return !name.isEmpty()
        && startsWord(name.charAt(0))
        && name.chars().allMatch(Lexer::continuesWord);
  }

  private static boolean startsWord(int c) {
    return Character.isLetter(c) || c == '_';
  }

  private static boolean continuesWord(int c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private Token next() {
    skip(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
    int start = at;
    if (at == text.length()) {
      return new Token(Kind.END, "", start, at);
    }
    char first = text.charAt(at);
    if (isDigit(first) || first == '.' && isDigit(peek(1))) {
      return number();
    }
    if (startsWord(first)) {
      skip(Lexer::continuesWord);
      return new Token(Kind.NAME, text.substring(start, at), start, at);
    }
    return first == '\'' || first == '"' ? quoted(first) : symbol(first);
  }

  private Token number() {
    int start = at;
    skip(Lexer::isDigit);
    if (peek(0) == '.') {
      at++;
      skip(Lexer::isDigit);
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      skip(Lexer::isDigit);
    }
    return new Token(Kind.NUMBER, text.substring(start, at), start, at);
  }

  /** A quote inside a name is written twice. */
  private Token quoted(char quote) {
    int start = at++;
    StringBuilder name = new StringBuilder();
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == quote) {
        if (peek(0) != quote) {
          return new Token(Kind.NAME, name.toString(), start, at);
        }
        at++;
      }
      name.append(c);
    }
    throw new FormulaException("the quote at character " + (start + 1) + " is never closed", "");
  }

  private Token symbol(char first) {
    int start = at;
    for (String pair : DOUBLE) {
      if (text.startsWith(pair, at)) {
        at += 2;
        return new Token(
            Kind.SYMBOL, first == '&' || first == '|' ? String.valueOf(first) : pair, start, at);
      }
    }
    // Text pasted from a paper has the typographic minus.
    char plain = first == '−' ? '-' : first;
    if (SINGLE.indexOf(plain) < 0) {
      throw new FormulaException(
          "'"
              + Character.toString(text.codePointAt(start))
              + "' at character "
              + (start + 1)
              + " has no meaning",
          "Put a name that holds it in quotes.");
    }
    return new Token(Kind.SYMBOL, String.valueOf(plain), start, ++at);
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : -1;
  }

  private void skip(IntPredicate wanted) {
    while (at < text.length() && wanted.test(text.charAt(at))) {
      at++;
    }
  }
}
