package org.sojourn.core.io;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a user's text as a formula. */
public final class SpreadsheetText {
  private static final Pattern RISKY = Pattern.compile("'*[-=+@\\t\\r].*", Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private SpreadsheetText() {}

  /** The text, with an apostrophe in front if it could run. */
  public static String guard(String text) {
    return RISKY.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String text) {
    return text.startsWith("'") && RISKY.matcher(text).matches() ? text.substring(1) : text;
  }
}
