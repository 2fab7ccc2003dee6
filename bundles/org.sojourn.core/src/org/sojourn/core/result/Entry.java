package org.sojourn.core.result;

/**
 * One result row.
 *
 * @param scenario the name of the scenario, or empty text
 * @param time the time that it holds at, or NaN
 */
public record Entry(String scenario, Quantity quantity, Subject subject, double time, Value value) {
  /** A value that does not depend on time. The scenario is filled in later. */
  public static Entry of(Quantity quantity, Subject subject, Value value) {
    return at(Double.NaN, quantity, subject, value);
  }

  /** A value at a time. */
  public static Entry at(double time, Quantity quantity, Subject subject, Value value) {
    return new Entry("", quantity, subject, time, value);
  }
}
