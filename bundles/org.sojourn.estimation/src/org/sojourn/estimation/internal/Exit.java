package org.sojourn.estimation.internal;

/**
 * The numbers of one estimated arc, as formulas.
 *
 * @param probability null for a clock of a race
 */
record Exit(int target, String probability, String time) {
  /** The same arc, in a sample that never took it. */
  Exit untaken() {
    return probability == null
        ? new Exit(target, null, "deterministic(value=1e250)")
        : new Exit(target, "0", time);
  }
}
