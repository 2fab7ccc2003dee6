package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;

/** What is drawn where, to find a free spot for each caption. */
final class Room {
  private static final double CELL = 64;
  private static final double SOLID = 1000;
  private static final double LINE = 40;

  /** A caption this near another arc could be taken for that one's. */
  private static final double CONFUSING = 14;

  private static final double NEAR_LINE = 5;
  private static final double NEAR_CAPTION = 16;
  private static final double STEP = 8;
  private static final int MOST_STEPS = 400;

  /** A node or a caption, which are solid, or a piece of the line of an arc. */
  private record Obstacle(Element owner, Box box, boolean solid) {}

  private final Map<Long, List<Obstacle>> cells = new HashMap<>();

  /** Takes the box for a node or a caption, which nothing should cover. */
  void take(Element owner, Box box) {
    add(new Obstacle(owner, box.grown(1), true));
  }

  /** Notes a line, which a caption had better not cross. */
  void take(Arc arc, List<Vec> course) {
    double length = Curves.length(course);
    for (double distance = 0; distance <= length; distance += Math.max(STEP, length / MOST_STEPS)) {
      add(new Obstacle(arc, Box.around(Curves.along(course, distance), 4, 4), false));
    }
  }

  /** Takes the candidate that covers least. Each costs a little more than the one before. */
  Box choose(Element owner, Stream<Box> candidates) {
    Box best = null;
    double least = Double.POSITIVE_INFINITY;
    Iterator<Box> boxes = candidates.iterator();
    for (int rank = 0; boxes.hasNext() && rank < least; rank++) {
      Box box = boxes.next();
      double cost =
          rank
              + keys(box.grown(CONFUSING))
                  .mapToObj(cells::get)
                  .filter(Objects::nonNull)
                  .flatMap(List::stream)
                  .filter(obstacle -> obstacle.box.meets(box.grown(CONFUSING)))
                  .distinct()
                  .mapToDouble(obstacle -> cost(owner, box, obstacle))
                  .sum();
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
    take(owner, best);
    return best;
  }

  private static double cost(Element owner, Box box, Obstacle obstacle) {
    if (obstacle.box.meets(box)) {
      return obstacle.solid ? SOLID : obstacle.owner == owner ? 1 : LINE;
    }
    boolean confusing =
        owner instanceof Arc && obstacle.owner instanceof Arc && obstacle.owner != owner;
    return !confusing ? 0 : obstacle.solid ? NEAR_CAPTION : NEAR_LINE;
  }

  private void add(Obstacle obstacle) {
    keys(obstacle.box)
        .forEach(key -> cells.computeIfAbsent(key, absent -> new ArrayList<>()).add(obstacle));
  }

  private static LongStream keys(Box box) {
    LongStream.Builder keys = LongStream.builder();
    for (long x = cell(box.left()); x <= cell(box.right()); x++) {
      for (long y = cell(box.top()); y <= cell(box.bottom()); y++) {
        keys.add(x * 1_000_003 + y);
      }
    }
    return keys.build();
  }

  private static long cell(double coordinate) {
    return (long) Math.floor(coordinate / CELL);
  }
}
