package org.sojourn.estimation.internal.log;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Brings the many spellings of a timestamp into one form, in capitals: the date, the time of day
 * and any offset. The order of day and month is left as it was.
 *
 * @param zone the name that it gives its zone in place of an offset, or empty text
 * @param local whether it says that it is in local time
 */
record StampText(String text, String zone, boolean local) {
  private static final String MONTH = "\\p{L}{3,12}";
  private static final String DAY = "((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)";
  private static final String OFFSET = "Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d\\d?(?::?\\d\\d)?";
  private static final String CLOCK = "\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[AP]M)?";

  private static final Pattern COMPACT =
      Pattern.compile(
          DAY
              + "(?:[T _-]?([0-2]\\d):?([0-5]\\d)(?::?([0-5]\\d)(?:[.,_]?(\\d{1,9}))?)?)?( ?(?:"
              + OFFSET
              + "))?");
  private static final Pattern DIGITS_ALONE =
      Pattern.compile(DAY + "(?:[0-2]\\d[0-5]\\d(?:[0-5]\\d)?)?");

  /** The day, the time, a letter for the zone, the month and the year, as in 180815Z MAR 24. */
  private static final Pattern DATE_TIME_GROUP =
      Pattern.compile(
          "([0-3]\\d) ?([0-2]\\d[0-5]\\d(?:[0-5]\\d)?) ?([A-Z]|UTC|GMT|LT)? ?(\\p{L}{3}) ?(\\d\\d|\\d{4})");

  private static final Pattern DAY_OF_YEAR =
      Pattern.compile("(\\d{4})[-/.: ]([0-3]\\d\\d)(?:[-T/:. ](\\d.*))?");
  private static final Pattern REGION =
      Pattern.compile(" ?\\[?([A-Z][a-z]+(?:/[A-Z][\\w+-]+){1,2})]?$");
  private static final Pattern LOCAL =
      Pattern.compile(
          "(?<=[\\d M]) ?\\(?(?:LT|L/T|L\\.T\\.?|LOCAL(?: TIME)?|SHIP'?S TIME)\\)?(?= |$)");
  private static final Pattern ZONE_WORD =
      Pattern.compile("(?<=[\\d ]) ?\\(?([A-Z]{3,4})\\)?(?=$| \\d{4}$)");
  private static final Pattern ZONE_LETTER = Pattern.compile("(.*(?: \\d{4}|:\\d\\d)) ?([A-Y])");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,12}\\.?");
  private static final Pattern ORNAMENT =
      Pattern.compile(
          "^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\\.?,? |(?<=\\d)(?:ST|ND|RD|TH)\\b|(?<=\\d{4})\\.(?= |$)|(?<=[AP])\\.(?=M)|(?<=[AP]\\.M)\\.|(?<= ) +|\\b(?:AT|DE|KL\\.?) |^'| ?(?:HRS?\\.?|HOURS|UHR)(?= |$)|(?<=\\d\\d) ?H$|(?<=[-+]\\d{4}) \\(.*\\)$");

  /** A spelling, and how to write it. */
  private record Rule(Pattern pattern, String replacement) {
    Rule(String expression, String replacement) {
      this(Pattern.compile(expression), replacement);
    }
  }

  private static final List<Rule> RULES =
      List.of(
          new Rule("^(\\d{4})[年년] ?(\\d\\d?)[月월] ?(\\d\\d?)[日일] ?(?=(\\d|$))", "$1-$2-$3 "),
          new Rule(" ?\\((UTC|GMT)( ?[-+][\\d:]+)?\\)", " $1$2"),
          new Rule("(UTC|GMT) ([-+])", "$1$2"),
          new Rule("([-+]\\d\\d:?\\d\\d) UTC$", "$1"),
          // C's ctime, and the command date.
          new Rule(
              "^("
                  + MONTH
                  + " \\d\\d?|\\d\\d? "
                  + MONTH
                  + ") ("
                  + CLOCK
                  + "(?: (?:"
                  + OFFSET
                  + "))?) (\\d{4})$",
              "$1 $3 $2"),
          new Rule("^(" + CLOCK + "(?: ?(?:" + OFFSET + "))?),? (\\S+(?: \\S+ \\d{4})?)$", "$2 $1"),
          new Rule(
              "^([0-2]\\d[0-5]\\d(?: ?(?:Z|UTC|GMT))?),? (\\d\\d? "
                  + MONTH
                  + " \\d{4}|\\d+[-/.]\\w+[-/.]\\d+)$",
              "$2 $1"),
          // SAS and Stata.
          new Rule("^(\\d\\d?)(\\p{L}{3})(\\d{4}|\\d\\d)(?=[ :T]|$)", "$1 $2 $3"),
          new Rule("^(\\d\\d?)\\.? ?(" + MONTH + ")(?= \\d)", "$1 $2"),
          // Cameras, web servers and the names of files.
          new Rule("^(\\d{4})[:_](\\d\\d)[:_](\\d\\d)(?=[ _T]|$)", "$1-$2-$3"),
          new Rule(
              "^(\\w+[-/. ]\\w+[-/. ]\\d+)(?::|-| [-/] )(?=\\d\\d?[:.]\\d\\d[:.]\\d\\d|(?<= )\\d)",
              "$1 "),
          new Rule(
              "^(\\w+[-/.]\\w+[-/.]\\d+)[-T _](\\d\\d)[-_](\\d\\d)[-_](\\d\\d)", "$1 $2:$3:$4"),
          new Rule("^(\\w+[-/.]\\w+[-/.]\\d+)_(\\d\\d)[-_](\\d\\d)$", "$1 $2:$3"),
          new Rule("( \\d\\d?:\\d\\d:\\d\\d):(\\d{3})(?!\\d)", "$1.$2"));

  /** Whether the text is a date written as digits alone, such as 20240113. */
  static boolean isCompact(String text) {
    return DIGITS_ALONE.matcher(text).matches();
  }

  /** Throws a {@link DateTimeException} if the date cannot be. */
  static StampText of(String written) {
    Matcher region = REGION.matcher(written);
    String zone = region.find() ? region.group(1) : "";
    String text =
        region
            .replaceFirst("")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[\u202F\u00A0]", " ")
            .replace('\u2212', '-');
    text = ORNAMENT.matcher(text).replaceAll("");
    Matcher group = DATE_TIME_GROUP.matcher(text);
    if (group.matches()) {
      int year = Integer.parseInt(group.group(5));
      text =
          String.join(
                  " ",
                  group.group(1),
                  group.group(4),
                  String.valueOf(fullYear(year)),
                  group.group(2),
                  Objects.requireNonNullElse(group.group(3), ""))
              .strip();
    }
    Matcher letter = ZONE_LETTER.matcher(text);
    if (letter.matches() && (group.matches() || !letter.group(2).matches("[APLH]"))) {
      text = letter.group(1) + nautical(letter.group(2).charAt(0));
    }
    boolean local = LOCAL.matcher(text).find();
    text = LOCAL.matcher(text).replaceFirst("");
    Matcher word = ZONE_WORD.matcher(text);
    while (zone.isEmpty() && word.find()) {
      if (ZoneNames.isKnown(word.group(1))) {
        zone = word.group(1);
        text = text.substring(0, word.start()) + text.substring(word.end());
      }
    }
    return new StampText(inOrder(text.strip()), zone, local);
  }

  /** A year of two digits lies between 1970 and 2069. */
  static int fullYear(int year) {
    return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  }

  /** The zones A to M lie east of Greenwich, and N to Y west. J stands for local time. */
  private static String nautical(char letter) {
    int east = "ABCDEFGHIKLM".indexOf(letter) + 1;
    return letter == 'J' ? " LT" : east > 0 ? " +" + east : " -" + (letter - 'M');
  }

  private static String inOrder(String given) {
    Matcher compact = COMPACT.matcher(given);
    if (compact.matches()) {
      return compact.replaceFirst(
          "$1-$2-$3"
              + (compact.group(4) == null ? "" : " $4:$5")
              + (compact.group(6) == null ? "" : ":$6")
              + (compact.group(7) == null ? "" : ".$7")
              + "$8");
    }
    Matcher ordinal = DAY_OF_YEAR.matcher(given);
    if (ordinal.matches()) {
      return (LocalDate.ofYearDay(
                  Integer.parseInt(ordinal.group(1)), Integer.parseInt(ordinal.group(2)))
              + " "
              + Objects.requireNonNullElse(ordinal.group(3), ""))
          .strip();
    }
    String text = WORD.matcher(given).replaceAll(word -> MonthNames.english(word.group()));
    for (Rule rule : RULES) {
      text = rule.pattern.matcher(text).replaceFirst(rule.replacement).strip();
    }
    return text;
  }
}
