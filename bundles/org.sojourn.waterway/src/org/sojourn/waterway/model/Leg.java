package org.sojourn.waterway.model;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.Element;

/**
 * A leg that has traffic.
 *
 * @param miles its length in nautical miles
 * @param streams at least one
 */
public record Leg(Element element, double miles, List<ShipStream> streams) {
  /** A point, in nautical miles from any origin. */
  public record Position(double east, double north) {}

  /** Where its middle lies, if the study says. Only the figure uses this. */
  public Optional<Position> middle(Evaluation evaluation) {
    String east = WaterwayKind.text(element, "east");
    String north = WaterwayKind.text(element, "north");
    return east.isEmpty() && north.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Position(
                east.isEmpty() ? 0 : evaluation.number(element, "east", east),
                north.isEmpty() ? 0 : evaluation.number(element, "north", north)));
  }

  /** The course of its first stream. All others sail that way, or the opposite way. */
  public double course() {
    return streams.get(0).course();
  }

  /** Whether a stream sails the way that the first does. */
  public boolean isForward(ShipStream stream) {
    return stream.angleTo(streams.get(0)) < 90;
  }
}
