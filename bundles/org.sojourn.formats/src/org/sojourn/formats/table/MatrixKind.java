package org.sojourn.formats.table;

import java.util.List;
import org.sojourn.core.spelling.PrintedNumber;

/** What the numbers of a matrix are. The first three are told by what their rows add up to. */
enum MatrixKind {
  PROBABILITIES(1),
  PERCENTAGES(100),
  GENERATOR(0),

  /** Rates with nothing on the diagonal, which only a word in the file tells from counts. */
  RATES(Double.NaN),
  COUNTS(Double.NaN);

  private final double total;

  MatrixKind(double total) {
    this.total = total;
  }

  double total() {
    return total;
  }

  boolean hasRates() {
    return this == GENERATOR || this == RATES;
  }

  /** Whether a row adds up as it should, but for rounding. */
  boolean fits(List<PrintedNumber> row) {
    double size =
        this == GENERATOR
            ? row.stream().mapToDouble(number -> Math.abs(number.value())).sum() / 2
            : total;
    // A whole number of per cent may have been rounded, unlike a probability of 0 or 1.
    List<PrintedNumber> printed =
        this == PERCENTAGES
            ? row.stream()
                .map(
                    number ->
                        number.rounding() == 0 && number.value() != 0
                            ? new PrintedNumber(number.value(), 0.5)
                            : number)
                .toList()
            : row;
    return Double.isNaN(total) || RoundedProbabilities.reach(printed, total, size);
  }
}
