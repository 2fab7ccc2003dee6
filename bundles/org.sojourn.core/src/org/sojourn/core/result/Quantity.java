package org.sojourn.core.result;

import java.util.Objects;

/**
 * What a value is a value of.
 *
 * @param id the word in the {@code measure} column of result rows
 * @param title its name for a reader
 * @param unit its unit, or empty text
 */
public record Quantity(String id, String title, String unit, Paint paint) {
  /** How a diagram shows the values on the elements of their subjects. */
  public enum Paint {
    /** Not at all. */
    NONE,
    /** As a number beside each node, and a shade by its size. */
    VALUE,
    /** As a route through the elements, thicker for a larger value. */
    ROUTE,
    /** As a firing sequence, of the transitions in their order, that can be played. */
    SEQUENCE,
    /**
     * Apart from it, as an edge {@code a->b} of a graph. The value is its label, and the
     * description is of b.
     */
    GRAPH,
    /** Not at all, and in no chart either: it is one column of a matrix. */
    MATRIX,
    /** In a chart of bars to both sides, the longest first. */
    TORNADO,
    /** As a curve over a parameter, which takes the place of time. */
    CURVE,
    /** As a heat map over a parameter and the subjects. */
    MAP,
    /** As the middles of bins, whose shares are the next quantity. */
    HISTOGRAM,
    /**
     * On a plot of the sea: {@code east} and {@code north} of each ship, and any {@code ring}
     * around the first. Each mark of the table ties together where the ships are at its time.
     */
    TRACK,
    /** Not at all, and in no chart either: it is the difference of two values beside it. */
    DIFFERENCE,
    /** As a route over the arcs of the state's action, which the value names. */
    POLICY,
    /** Not at all. Its subjects are arcs, which are set as the matrices Q(t) and P. */
    KERNEL,
    /**
     * Not at all. Its values are formulas, to be typeset as equal to the symbols that describe
     * their subjects.
     */
    FORMULA
  }

  /** A quantity without a unit that is not painted. */
  public static Quantity of(String id, String title) {
    return new Quantity(id, title, "", Paint.NONE);
  }

  /** The same in a unit, which may be null for none. */
  public Quantity in(String newUnit) {
    return new Quantity(id, title, Objects.requireNonNullElse(newUnit, ""), paint);
  }

  /** The same, shown on diagrams. */
  public Quantity painted(Paint how) {
    return new Quantity(id, title, unit, how);
  }

  /** The title with its unit. */
  public String heading() {
    return unit.isEmpty() ? title : title + " (" + unit + ")";
  }
}
