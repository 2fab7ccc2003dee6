package org.sojourn.core.evaluation;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Operator;
import org.sojourn.core.result.Value.Numeric;

/**
 * The operators and functions of formulas, on numbers with bounds. The number is worked out as it
 * would be without them. The bounds hold every result that operands within their bounds can give,
 * and are rounded outward. Operands count as independent, which can only widen the bounds.
 *
 * <p>This is the interval arithmetic of Moore, <i>Interval Analysis</i>, 1966.
 */
final class IntervalArithmetic {
  private static final double ROUNDING = Math.ulp(1.0);
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private IntervalArithmetic() {}

  static Numeric exact(double number) {
    return new Numeric(number, Double.NaN, Double.NaN);
  }

  static Numeric negate(Numeric a) {
    return between(0 - a.number(), 0 - a.most(), 0 - a.least(), a.statistical() && a.isBounded());
  }

  /** Whether the bounds leave open if it is true, which is to say other than 0. */
  static boolean isDoubtful(Numeric truth) {
    return truth.least() <= 0 && truth.most() >= 0 && truth.least() < truth.most();
  }

  static Numeric not(Numeric a) {
    return truth(a.number() == 0 ? 1 : 0, isDoubtful(a), isSampled(a));
  }

  /** The first number, with bounds that hold both. */
  static Numeric either(Numeric taken, Numeric other, Numeric condition) {
    return between(
        taken.number(),
        Math.min(taken.least(), other.least()),
        Math.max(taken.most(), other.most()),
        isSampled(taken) || isSampled(other) || isSampled(condition));
  }

  static Numeric apply(Operator operator, Numeric a, Numeric b) {
    double number = operator.apply(a.number(), b.number());
    boolean sampled = isSampled(a) || isSampled(b);
    if (operator.compares()) {
      return truth(number, (a.isBounded() || b.isBounded()) && isOpen(operator, a, b), sampled);
    }
    if (operator == Operator.AND || operator == Operator.OR) {
      boolean settled =
          Stream.of(a, b)
              .anyMatch(each -> !isDoubtful(each) && operator.isSettledBy(each.number()));
      return truth(number, !settled && (isDoubtful(a) || isDoubtful(b)), sampled);
    }
    if (isExact(a) && isExact(b) && isShort(number)) {
      return exact(number);
    }
    return rounded(number, range(operator, loosened(a), loosened(b)), sampled);
  }

  /** For min and max. */
  static Numeric pick(DoubleBinaryOperator choice, Numeric a, Numeric b) {
    return between(
        choice.applyAsDouble(a.number(), b.number()),
        choice.applyAsDouble(a.least(), b.least()),
        choice.applyAsDouble(a.most(), b.most()),
        isSampled(a) || isSampled(b));
  }

  /** For the functions of one argument. */
  static Numeric apply(MathFunction function, Numeric a) {
    double number = function.of(a.number());
    if (isExact(a) && (a.number() == 0 || a.number() == 1) && isShort(number)) {
      return exact(number);
    }
    boolean sampled = isSampled(a);
    Range loose = loosened(a);
    return switch (function) {
      case EXP -> rounded(number, loose.map(Math::exp), sampled);
      case LOG -> rounded(number, loose.map(end -> Math.log(Math.max(0, end))), sampled);
      case SQRT ->
          isExact(a) && isShort(number)
              ? exact(number)
              : rounded(number, loose.map(end -> Math.sqrt(Math.max(0, end))), sampled);
      case ABS ->
          between(
              number,
              Math.max(0, Math.max(a.least(), -a.most())),
              Math.max(-a.least(), a.most()),
              sampled);
      case FLOOR, CEIL -> between(number, function.of(a.least()), function.of(a.most()), sampled);
      case SIN -> rounded(number, wave(loose, Math::sin, Math.PI / 2), sampled);
      case COS -> rounded(number, wave(loose, Math::cos, 0), sampled);
      case TAN ->
          rounded(
              number,
              loose.meets(Math.PI / 2, Math.PI) ? Range.ALL : loose.map(Math::tan),
              sampled);
      case RADIANS -> rounded(number, loose.map(Math::toRadians), sampled);
      case NORMAL_CDF ->
          between(number, normalCdf(loose.low, -1), normalCdf(loose.high, 1), sampled);
      case IF, MIN, MAX ->
          throw new IllegalArgumentException(function.word() + " takes several arguments");
    };
  }

  /** A sine or a cosine is monotone from each crest to the next trough. */
  private static Range wave(Range angles, DoubleUnaryOperator function, double crest) {
    Range ends = angles.map(function);
    return new Range(
        angles.meets(crest + Math.PI, 2 * Math.PI) ? -1 : Math.min(ends.low, ends.high),
        angles.meets(crest, 2 * Math.PI) ? 1 : Math.max(ends.low, ends.high));
  }

  /** A bound on one side. In the lower tail, the rounding of the argument x counts x² times. */
  private static double normalCdf(double end, int side) {
    double depth = Math.max(0, Math.min(40, -end));
    double value = MathFunction.NORMAL_CDF.of(end);
    double error = value * ROUNDING * (4 + 2 * depth * depth) + Double.MIN_VALUE;
    return Math.max(0, Math.min(1, value + side * error));
  }

  private record Range(double low, double high) {
    static final Range ALL = new Range(-INFINITY, INFINITY);

    Range map(DoubleUnaryOperator rising) {
      return new Range(rising.applyAsDouble(low), rising.applyAsDouble(high));
    }

    /** Whether it may hold the point, moved by some whole number of periods. */
    boolean meets(double point, double period) {
      double slack = 4 * ROUNDING * (1 + Math.max(Math.abs(low), Math.abs(high)) / period);
      return !(high - low < period)
          || Math.floor((high - point) / period + slack) >= (low - point) / period - slack;
    }

    boolean crossesZero() {
      return low < 0 && high > 0;
    }

    /**
     * An operation that is monotone in each operand has its extremes at the corners. 0 times ∞ is
     * 0.
     */
    Range corners(Range other, DoubleBinaryOperator operation) {
      double least = INFINITY;
      double most = -INFINITY;
      for (int corner = 0; corner < 4; corner++) {
        double value =
            operation.applyAsDouble(
                corner < 2 ? low : high, corner % 2 == 0 ? other.low : other.high);
        least = Math.min(least, Double.isNaN(value) ? 0 : value);
        most = Math.max(most, Double.isNaN(value) ? 0 : value);
      }
      return new Range(least, most);
    }
  }

  private static Range range(Operator operator, Range a, Range b) {
    return switch (operator) {
      case PLUS -> new Range(a.low + b.low, a.high + b.high);
      case MINUS -> new Range(a.low - b.high, a.high - b.low);
      case TIMES -> a.corners(b, (x, y) -> x * y);
      case DIVIDED -> b.crossesZero() ? Range.ALL : a.corners(signedZeros(b), (x, y) -> x / y);
      default -> power(a, b);
    };
  }

  /** An end at 0 is approached from inside the range. */
  private static Range signedZeros(Range range) {
    return new Range(range.low + 0.0, range.high == 0 ? -0.0 : range.high);
  }

  private static Range power(Range base, Range exponent) {
    if (exponent.low != exponent.high || exponent.low != Math.rint(exponent.low)) {
      return base.high < 0
          ? Range.ALL
          : base.map(end -> Math.max(0, end)).corners(exponent, Math::pow);
    }
    Range ends = signedZeros(base).corners(exponent, Math::pow);
    if (!base.crossesZero() || exponent.low == 0) {
      return ends;
    }
    return exponent.low < 0 ? Range.ALL : new Range(Math.min(0, ends.low), ends.high);
  }

  private static boolean isOpen(Operator comparison, Numeric a, Numeric b) {
    return switch (comparison) {
      case LESS, AT_LEAST -> a.least() < b.most() && a.most() >= b.least();
      case MORE, AT_MOST -> a.least() <= b.most() && a.most() > b.least();
      default -> a.least() <= b.most() && a.most() >= b.least();
    };
  }

  /** A decimal such as 0.1 has no exact binary form, so arithmetic on it starts with an error. */
  private static Range loosened(Numeric a) {
    return a.isBounded() || isShort(a.number())
        ? new Range(a.least(), a.most())
        : new Range(Math.nextDown(a.number()), Math.nextUp(a.number()));
  }

  private static boolean isExact(Numeric a) {
    return !a.isBounded() && isShort(a.number());
  }

  /**
   * Whether it is a whole number, or a binary fraction such as 0.75 that no rounding is likely to
   * give.
   */
  private static boolean isShort(double number) {
    double scaled = number * 1024;
    return scaled == Math.rint(scaled) && Math.abs(number) < 1e9 || Double.isInfinite(number);
  }

  private static boolean isSampled(Numeric a) {
    return a.isBounded() && a.statistical();
  }

  private static Numeric truth(double number, boolean doubtful, boolean sampled) {
    return doubtful ? new Numeric(number, 0, 1, sampled) : exact(number);
  }

  private static Numeric rounded(double number, Range range, boolean sampled) {
    return between(
        number,
        Double.isNaN(range.low) ? -INFINITY : range.low - ROUNDING * Math.abs(range.low),
        Double.isNaN(range.high) ? INFINITY : range.high + ROUNDING * Math.abs(range.high),
        sampled);
  }

  private static Numeric between(double number, double low, double high, boolean sampled) {
    return low < high && Double.isFinite(number)
        ? new Numeric(number, Math.min(low, number), Math.max(high, number), sampled)
        : exact(number);
  }
}
