package org.sojourn.math.law;

/** What is known of a time at the least. */
public interface Delay {
  /** The expected time, which may be infinite. */
  double mean();

  /** The expected square of the time, which may be infinite; NaN if it is not known. */
  double meanSquare();
}
