package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.diagram.shape.Vec;

/** The courses of arcs, as points close enough together to pass for curves. */
final class Curves {
  private static final int PIECES = 32;
  private static final double CORNER = 45;

  private Curves() {}

  /** A line that bulges so far to its left. */
  static List<Vec> bowed(Vec from, Vec to, double bulge) {
    return bulge == 0
        ? List.of(from, to)
        : bezier(
            PIECES,
            from,
            from.towards(to, 0.5).plus(to.minus(from).unit().left().times(2 * bulge)),
            to);
  }

  /** A loop from a point back to it, in that direction. */
  static List<Vec> loop(Vec centre, Vec direction, double reach) {
    Vec out = centre.plus(direction.times(reach * 4 / 3));
    Vec side = direction.left().times(reach);
    return bezier(PIECES, centre, out.plus(side), out.minus(side), centre);
  }

  /** Straight lines through the points, with rounded corners. */
  static List<Vec> rounded(List<Vec> points) {
    List<Vec> course = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i < points.size() - 1; i++) {
      Vec corner = points.get(i);
      course.addAll(
          bezier(
              PIECES / 3,
              shortOf(corner, points.get(i - 1)),
              corner,
              shortOf(corner, points.get(i + 1))));
    }
    course.add(points.get(points.size() - 1));
    return course;
  }

  private static Vec shortOf(Vec corner, Vec neighbour) {
    return corner.towards(neighbour, Math.min(0.5, CORNER / corner.distance(neighbour)));
  }

  private static List<Vec> bezier(int pieces, Vec... controls) {
    return IntStream.rangeClosed(0, pieces)
        .mapToObj(
            step -> {
              Vec[] points = controls.clone();
              for (int level = points.length - 1; level > 0; level--) {
                for (int i = 0; i < level; i++) {
                  points[i] = points[i].towards(points[i + 1], (double) step / pieces);
                }
              }
              return points[0];
            })
        .toList();
  }

  /** The course without its two ends that lie inside something; whole if nothing would be left. */
  static List<Vec> clipped(List<Vec> course, Predicate<Vec> inSource, Predicate<Vec> inTarget) {
    List<Vec> rest = leaving(course, inSource);
    Collections.reverse(rest);
    rest = leaving(rest, inTarget);
    Collections.reverse(rest);
    return rest;
  }

  private static List<Vec> leaving(List<Vec> course, Predicate<Vec> inside) {
    int out = (int) course.stream().takeWhile(inside).count();
    if (out == 0 || out == course.size()) {
      return new ArrayList<>(course);
    }
    Vec in = course.get(out - 1);
    Vec border = course.get(out);
    for (int halving = 0; halving < 16; halving++) {
      Vec middle = in.towards(border, 0.5);
      if (inside.test(middle)) {
        in = middle;
      } else {
        border = middle;
      }
    }
    List<Vec> rest = new ArrayList<>(course.subList(out - 1, course.size()));
    rest.set(0, border);
    return rest;
  }

  static double length(List<Vec> course) {
    return IntStream.range(1, course.size())
        .mapToDouble(i -> course.get(i).distance(course.get(i - 1)))
        .sum();
  }

  /** The point so far along the course. */
  static Vec along(List<Vec> course, double distance) {
    double rest = Math.max(0, distance);
    for (int i = 1; i < course.size(); i++) {
      double piece = course.get(i).distance(course.get(i - 1));
      if (rest < piece) {
        return course.get(i - 1).towards(course.get(i), rest / piece);
      }
      rest -= piece;
    }
    return course.get(course.size() - 1);
  }
}
