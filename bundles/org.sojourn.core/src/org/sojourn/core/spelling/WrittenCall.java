package org.sojourn.core.spelling;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name with arguments, as in {@code T ~ Weibull(β=2; η=900)}, {@code U[1, 3]} or {@code
 * exponential with mean 250}.
 *
 * @param name as it was written
 */
record WrittenCall(String name, List<Argument> arguments) {
  private static final String NAME = "(?:\\p{L}\\w{0,9} ?[~∼] ?)?(\\p{L}[\\p{L}\\d_.: -]{0,50}?)";
  private static final Pattern BRACKETED =
      Pattern.compile(NAME + " ?[(\\[](.*)[)\\]]", Pattern.DOTALL);
  private static final Pattern LOOSE =
      Pattern.compile(
          "(\\p{L}[\\p{L}-]+)(?: distribution)?(?: ?[,:=] ?| )(?:with )?([\\p{L}\\d.][^()]{0,200})");
  private static final String LABEL = "(\\p{L}[\\p{L}\\d_ ]{0,30}?(?:\\^2)?)";
  private static final Pattern LABELLED =
      Pattern.compile(LABEL + "(?: ?[=:](?!=) ?| (?:of )?(?=[-.]?\\d))(.*)", Pattern.DOTALL);
  private static final Pattern NEXT_LABEL =
      Pattern.compile("(?<=\\d) (?:and )?(?=\\p{L}+(?: ?= ?| )[-.]?\\d)");

  /** After a name, 0,5 can only be one number, as no bare argument may follow a named one. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(= ?-?(?:0|\\d+(?!,\\d{3}(?!\\d)))),(?=\\d)");

  private static final Map<Character, String> GREEK =
      Map.of(
          'α', "alpha", 'β', "beta", 'ß', "beta", 'γ', "gamma", 'δ', "delta", 'η', "eta", 'θ',
          "theta", 'λ', "lambda", 'μ', "mu", 'σ', "sigma");

  /**
   * One argument.
   *
   * @param label its name as a {@link #key}, or empty text
   */
  record Argument(String label, String value) {}

  /** The call that the whole text is, if it is one. */
  static Optional<WrittenCall> of(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    Matcher call = bracketed.matches() ? bracketed : LOOSE.matcher(text);
    if (!call.matches() || call.group(1).contains(" -")) {
      return Optional.empty();
    }
    String inside = NEXT_LABEL.matcher(call.group(2)).replaceAll(text.contains(";") ? ";" : ", ");
    Optional<List<String>> parts =
        split(inside, ';')
            .filter(found -> found.size() > 1)
            .map(found -> found.stream().map(WrittenCall::pointed).toList())
            .or(() -> split(DECIMAL_COMMA.matcher(inside).replaceAll("$1."), ','));
    return parts.map(
        found ->
            new WrittenCall(call.group(1), found.stream().map(WrittenCall::argument).toList()));
  }

  /** A name in lower case, without spaces and marks, and with Greek letters spelt out. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char c :
        Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).toCharArray()) {
      key.append(GREEK.getOrDefault(c, Character.isLetterOrDigit(c) ? String.valueOf(c) : ""));
    }
    return key.toString();
  }

  /** Between semicolons, a comma is a decimal mark, unless it may group thousands. */
  private static String pointed(String argument) {
    return argument.contains("(")
        ? argument
        : argument.replaceAll("(?<!\\d)(0|\\d{4,}|\\d+(?!,\\d{3}(?!\\d))),(?=\\d)", "$1.");
  }

  private static Argument argument(String text) {
    Matcher labelled = LABELLED.matcher(text.strip());
    return labelled.matches()
        ? new Argument(key(labelled.group(1)), labelled.group(2).strip())
        : new Argument("", text.strip());
  }

  /** The parts between separators outside brackets; nothing if the brackets do not pair up. */
  private static Optional<List<String>> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == separator && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return depth == 0 ? Optional.of(parts) : Optional.empty();
  }

  List<String> labels() {
    return arguments.stream().map(Argument::label).toList();
  }

  List<String> values() {
    return arguments.stream().map(Argument::value).toList();
  }

  /** Whether no argument has a name. */
  boolean isBare() {
    return arguments.stream().allMatch(argument -> argument.label.isEmpty());
  }

  WrittenCall with(List<Argument> others) {
    return new WrittenCall(name, others);
  }
}
