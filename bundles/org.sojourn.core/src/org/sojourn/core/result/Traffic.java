package org.sojourn.core.result;

import java.util.List;
import java.util.function.Supplier;

/**
 * Where ships sailed and where they met, to be plotted with a {@link Table} that has a row for each
 * meeting. It is no part of the result rows.
 *
 * @param tracks the lines to draw, with few enough points for a plot
 * @param kinds all kinds of meeting, in the order of the legend
 * @param meetings the most notable first, as a report shows the approach of the first few only
 */
public record Traffic(List<List<Position>> tracks, List<String> kinds, List<Meeting> meetings) {
  /** A place on the earth, in degrees north and east. */
  public record Position(double latitude, double longitude) {}

  /**
   * A mark on the plot.
   *
   * @param subject the name of its subject in the table
   * @param range how close the ships came, in nautical miles
   * @param approach makes what is plotted when the mark is picked, such as a table of {@link
   *     Quantity.Paint#TRACK}
   */
  public record Meeting(
      String subject, String kind, Position position, double range, Supplier<Table> approach) {}

  public Traffic {
    tracks = tracks.stream().map(List::copyOf).toList();
    kinds = List.copyOf(kinds);
    meetings = List.copyOf(meetings);
  }
}
