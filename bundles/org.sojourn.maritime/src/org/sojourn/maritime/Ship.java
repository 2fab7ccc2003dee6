package org.sojourn.maritime;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Option;
import org.sojourn.math.Digits;

/**
 * A ship that holds its course and speed.
 *
 * @param latitude in degrees north
 * @param longitude in degrees east
 * @param course in degrees from true north; taken as its heading too
 * @param speed in knots
 */
public record Ship(double latitude, double longitude, double course, double speed) {
  private static final int POLAR = 85;
  private static final int FASTEST = 200;
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)(\\d{1,3}(?:\\.\\d+)?)[°\\s]*(?:(?<=[°\\s])(\\d{1,2}(?:\\.\\d+)?)['′\\s]*)?([NSEW])");

  /** Throws an {@link IllegalArgumentException} with the cause if a number is out of range. */
  public Ship {
    require("latitude", latitude, -POLAR, POLAR);
    require("longitude", longitude, -180, 360);
    require("course", course, 0, 360);
    require("speed", speed, 0, FASTEST);
  }

  /**
   * Reads {@code latitude,longitude,course,speed}. A position is in signed degrees, or as in {@code
   * 54 30.5N}.
   */
  public static Ship parse(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 4) {
      throw new IllegalArgumentException(
          "it must be latitude,longitude,course,speed, as in 54.5,18.9,45,12");
    }
    return new Ship(
        angle(parts[0], "NS"),
        angle(parts[1], "EW"),
        Option.number(parts[2]),
        Option.number(parts[3]));
  }

  /** Its velocity, in knots. */
  public Offset velocity() {
    return Offset.towards(course).times(speed);
  }

  private static double angle(String text, String sides) {
    Matcher parts = ANGLE.matcher(text.strip());
    if (!parts.matches()) {
      return Option.number(text);
    }
    int side = sides.indexOf(parts.group(3).toUpperCase(Locale.ROOT));
    double minutes = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
    if (side < 0 || minutes >= 60) {
      throw new IllegalArgumentException(
          Names.quote(text.strip())
              + " must end in "
              + sides.charAt(0)
              + " or "
              + sides.charAt(1)
              + ", and have fewer than 60 minutes");
    }
    return (side == 0 ? 1 : -1) * (Double.parseDouble(parts.group(1)) + minutes / 60);
  }

  private static void require(String name, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          "the "
              + name
              + " must be from "
              + least
              + " to "
              + most
              + ", but is "
              + Digits.plain(value));
    }
  }
}
