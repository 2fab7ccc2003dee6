package org.sojourn.core.spelling;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it was printed: a decimal with either mark, a percentage or a fraction.
 *
 * @param rounding half a unit of its last digit, which is the most that printing may have changed
 *     it by; 0 for a fraction, and for a whole number that is no percentage
 */
public record PrintedNumber(double value, double rounding) {
  private static final String DECIMAL = "[-+]?(?:\\d{1,40}[.,]?\\d{0,40}|[.,]\\d{1,40})";
  private static final Pattern NUMBER =
      Pattern.compile("(" + DECIMAL + "(?:[eE][-+]?\\d{1,3})?)( ?%)?");
  private static final Pattern FRACTION =
      Pattern.compile("(" + DECIMAL + ") ?/ ?(" + DECIMAL + ")");
  private static final Pattern POWER_OF_TEN =
      Pattern.compile("(?<=\\d) ?[x×·⋅] ?10\\^[({]?([-+]?\\d{1,3})(?:(?<=[({].{1,4})[)}])?");
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁺]?[⁰¹²³⁴-⁹]+");
  private static final Pattern TYPESET = Pattern.compile("[⁰¹²³⁴-⁹¼-¾⅐-⅞−–‑×·⋅^％-＞]");
  private static final Pattern COMPOSED = Pattern.compile("(?<!\\d)[¼-¾⅐-⅞]|[％-＞]");

  /** The text with what a typesetter made of its numbers, as in −2×10⁻³ or ½, in plain signs. */
  public static String plain(String text) {
    if (!TYPESET.matcher(text).find()) {
      return text;
    }
    String raised = SUPERSCRIPT.matcher(text).replaceAll(power -> "^" + unfold(power.group()));
    String flat =
        COMPOSED
            .matcher(raised)
            .replaceAll(part -> unfold(part.group()).replace('⁄', '/'))
            .replaceAll("[−–‑]", "-");
    return POWER_OF_TEN.matcher(flat).replaceAll("e$1");
  }

  private static String unfold(String signs) {
    return Normalizer.normalize(signs, Normalizer.Form.NFKC);
  }

  /** The number that the text is, if it is one. A comma counts as a decimal mark. */
  public static Optional<PrintedNumber> of(String text) {
    if (text.equals("0")) {
      return Optional.of(new PrintedNumber(0, 0));
    }
    String plain = plain(text);
    Matcher number = NUMBER.matcher(plain);
    if (number.matches()) {
      BigDecimal value =
          decimal(number.group(1)).scaleByPowerOfTen(number.group(2) == null ? 0 : -2);
      return Optional.of(
          new PrintedNumber(
              value.doubleValue(), value.scale() > 0 ? value.ulp().doubleValue() / 2 : 0));
    }
    Matcher fraction = FRACTION.matcher(plain);
    return fraction.matches() && decimal(fraction.group(2)).signum() > 0
        ? Optional.of(
            new PrintedNumber(
                decimal(fraction.group(1)).doubleValue() / decimal(fraction.group(2)).doubleValue(),
                0))
        : Optional.empty();
  }

  private static BigDecimal decimal(String text) {
    return new BigDecimal(text.replace(',', '.'));
  }
}
