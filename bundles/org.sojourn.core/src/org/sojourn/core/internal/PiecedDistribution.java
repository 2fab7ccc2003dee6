package org.sojourn.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.evaluation.Distribution;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Mixture;
import org.sojourn.math.law.Tails;
import org.sojourn.math.law.Truncated;

/**
 * The distribution of a parameter as laws of times that are moved along the real line, so that it
 * can be truncated exactly, however little is left. One that can only be drawn from, as that of a
 * plug-in, is truncated by drawing until a value fits.
 *
 * @param draws the quickest way to draw from it
 */
record PiecedDistribution(Distribution draws, List<Piece> pieces) implements Distribution {
  private static final int TRIAL_DRAWS = 100_000;
  private static final int LEAST_HITS = 20;

  /** With this probability, the value is the offset plus a time of the law. */
  record Piece(double weight, double offset, Law law) {}

  static PiecedDistribution of(double offset, Law law) {
    return new PiecedDistribution(
        random -> offset + law.sample(random), List.of(new Piece(1, offset, law)));
  }

  /** Values that are equally likely. */
  static PiecedDistribution ofValues(Distribution draws, double... values) {
    return new PiecedDistribution(
        draws,
        DoubleStream.of(values)
            .mapToObj(value -> new Piece(1.0 / values.length, value, new Deterministic(0)))
            .toList());
  }

  /** The picker gives the number of a part. */
  static Distribution mixed(Law picker, List<Distribution> parts) {
    Distribution draws = random -> parts.get((int) picker.sample(random)).sample(random);
    List<Piece> pieces = new ArrayList<>();
    for (Law.Atom picked : picker.atoms()) {
      if (!(parts.get((int) picked.time()) instanceof PiecedDistribution part)) {
        return draws;
      }
      part.pieces.forEach(
          piece -> pieces.add(new Piece(picked.mass() * piece.weight, piece.offset, piece.law)));
    }
    return new PiecedDistribution(draws, pieces);
  }

  static Distribution shifted(double by, Distribution whole) {
    if (!Double.isFinite(by)) {
      throw new IllegalArgumentException("by must be a finite number");
    }
    Distribution draws = random -> by + whole.sample(random);
    return whole instanceof PiecedDistribution known
        ? new PiecedDistribution(
            draws,
            known.pieces.stream()
                .map(piece -> new Piece(piece.weight, by + piece.offset, piece.law))
                .toList())
        : draws;
  }

  static Distribution truncated(Distribution whole, double min, double max) {
    if (!(max > min)) {
      throw new IllegalArgumentException(
          "max must be above min, but " + Digits.plain(max) + " is not above " + Digits.plain(min));
    }
    if (!(whole instanceof PiecedDistribution known)) {
      return rejecting(whole, min, max);
    }
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : known.pieces) {
      Truncated.part(piece.law, min - piece.offset, max - piece.offset)
          .ifPresent(
              part -> kept.add(new Piece(piece.weight * part.weight(), piece.offset, part.law())));
    }
    double total = kept.stream().mapToDouble(Piece::weight).sum();
    if (!(total > 0)) {
      throw nothingLeft();
    }
    kept.replaceAll(piece -> new Piece(piece.weight / total, piece.offset, piece.law));
    Law picker =
        new Mixture(
            IntStream.range(0, kept.size())
                .mapToObj(i -> new Mixture.Part(kept.get(i).weight, new Deterministic(i)))
                .toList());
    return new PiecedDistribution(
        random -> {
          Piece piece = kept.get((int) picker.sample(random));
          return Math.max(min, Math.min(max, piece.offset + piece.law.sample(random)));
        },
        kept);
  }

  private static Distribution rejecting(Distribution whole, double min, double max) {
    RandomGenerator trial = new SplittableRandom(1);
    long hits =
        DoubleStream.generate(() -> whole.sample(trial))
            .limit(TRIAL_DRAWS)
            .filter(value -> value >= min && value <= max)
            .limit(LEAST_HITS)
            .count();
    if (hits < LEAST_HITS) {
      throw nothingLeft();
    }
    return random -> {
      double value;
      do {
        value = whole.sample(random);
      } while (value < min || value > max);
      return value;
    };
  }

  private static IllegalArgumentException nothingLeft() {
    return new IllegalArgumentException(
        "its law has no probability, or next to none, within its bounds");
  }

  @Override
  public double sample(RandomGenerator random) {
    return draws.sample(random);
  }

  @Override
  public boolean hasInfiniteVariance() {
    return pieces.stream().anyMatch(piece -> Tails.lacksMoment(piece.law, 2));
  }
}
