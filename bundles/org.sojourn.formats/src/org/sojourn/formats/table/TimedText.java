package org.sojourn.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.table.Heading;
import org.sojourn.core.table.WrittenUnit;
import org.sojourn.math.Digits;
import org.sojourn.model.TimeUnit;

/**
 * A time, a rate or a law, apart from the unit that its cell gives, as in {@code 90 min}, {@code
 * 1:30:00}, {@code 2 per year} or {@code Weibull(β=2, η=900 h)}.
 */
record TimedText(String text, Optional<WrittenUnit> unit) {
  private static final Pattern UNIT =
      Pattern.compile("(?<=[\\d)])( ?/ ?| per | 1/| ?)(\\p{L}+\\.?)(\\^-1)?(?= ?[,;)]|$)");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?");

  /** Takes a cell apart, or throws a {@link StudyException} if it can mean two things. */
  static TimedText of(String cell, boolean rate, Heading heading, int line) {
    Matcher clock = CLOCK.matcher(cell);
    if (clock.matches() && !rate) {
      return ofClock(clock, heading, line);
    }
    boolean law = !rate && Character.isLetter(cell.charAt(0));
    List<WrittenUnit> units =
        UNIT.matcher(cell)
            .results()
            .flatMap(found -> unit(found, rate, law).stream())
            .distinct()
            .toList();
    if (units.isEmpty()) {
      return new TimedText(cell, Optional.empty());
    }
    if (units.size() > 1) {
      throw StudyException.at(
          line,
          Names.quote(cell) + " is in both " + units.get(0).name() + " and " + units.get(1).name(),
          "Write all its arguments in one unit of time.");
    }
    String bare =
        UNIT.matcher(cell)
            .replaceAll(
                found ->
                    unit(found, rate, law).isPresent()
                        ? ""
                        : Matcher.quoteReplacement(found.group()));
    if (bare.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw StudyException.at(
          line,
          Names.quote(cell) + " may have a decimal mark or a thousands separator",
          "Write it without the comma.");
    }
    return new TimedText(bare, Optional.of(units.get(0)));
  }

  /** A rate is per a unit, a time is in one, and the arguments of a law may be either. */
  private static Optional<WrittenUnit> unit(MatchResult found, boolean rate, boolean law) {
    boolean per = !found.group(1).isBlank() || found.group(3) != null;
    return WrittenUnit.named(found.group(2)).filter(any -> law || per == rate);
  }

  private static TimedText ofClock(Matcher clock, Heading heading, int line) {
    String layout = heading.clock().orElse("");
    boolean three = clock.group(3) != null;
    boolean minutes = layout.matches("(m+|min):(s+|sec)");
    if (three ? minutes || layout.startsWith("d") : !minutes && !layout.matches("h+:(m+|min)")) {
      throw StudyException.at(
          line,
          Names.quote(clock.group()) + " may be hours and minutes, or minutes and seconds",
          "Write it as a number with its unit, as in 90 min, or head the column 'time (hh:mm)' or 'time (mm:ss)'.");
    }
    double amount =
        Integer.parseInt(clock.group(1))
            + Integer.parseInt(clock.group(2)) / 60.0
            + (three ? Double.parseDouble(clock.group(3)) / 3600 : 0);
    return new TimedText(
        Digits.trimmed(amount, 15),
        Optional.of(WrittenUnit.of(minutes ? TimeUnit.MINUTE : TimeUnit.HOUR)));
  }
}
