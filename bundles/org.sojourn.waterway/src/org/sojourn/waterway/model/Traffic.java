package org.sojourn.waterway.model;

import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.Model;

/**
 * A valid waterway with its formulas worked out.
 *
 * @param legs those that have streams
 * @param crossings each pair of them that cross, once
 */
public record Traffic(List<Leg> legs, List<Crossing> crossings) {
  /** The most streams of a waterway, as the work grows with their square. */
  public static final int MOST_STREAMS = 5000;

  /** The most ship types, as a result has a row for each pair. */
  public static final int MOST_SHIP_TYPES = 300;

  /** The least angle in degrees at which the formula for a crossing is used. It diverges at 0. */
  public static final int LEAST_ANGLE = 10;

  /** Two legs that cross, by their numbers in {@link #legs}; the lower comes first. */
  public record Crossing(int first, int second) {}

  /**
   * The traffic in an evaluation, which gets any warnings.
   *
   * @throws StudyException with all that is wrong with it
   */
  public static Traffic of(Evaluation evaluation, Model waterway) {
    return evaluation.cached(
        Traffic.class,
        waterway,
        () -> {
          Findings findings = new Findings();
          Traffic traffic = new TrafficBuilder(evaluation, waterway, findings).build();
          findings.throwIfAnyError();
          findings.list().forEach(evaluation.warnings());
          return traffic;
        });
  }

  /** Finds what is wrong or doubtful. */
  public static void check(Evaluation evaluation, Model waterway, Findings findings) {
    new TrafficBuilder(evaluation, waterway, findings).build();
  }

  /** The ship types, in the order in which they come. */
  public List<String> shipTypes() {
    return legs.stream()
        .flatMap(leg -> leg.streams().stream())
        .map(ShipStream::shipType)
        .distinct()
        .toList();
  }
}
