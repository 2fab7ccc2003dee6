package org.sojourn.ais;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.sojourn.ais.Track.Stretch;
import org.sojourn.core.StudyException;
import org.sojourn.math.Progress;

/**
 * Finds all pairs that count. Time is cut into slices of a few minutes. In each, the ships' {@link
 * Footprint footprints} are put on a grid, and only ships whose footprints overlap are followed leg
 * by leg. Two that share several cells are taken in the one that holds the corner of their overlap.
 * At a given density of traffic, the cost is linear in the reports. The slices and the cells change
 * only the cost, never the answer.
 *
 * <p>Dittrich and Seeger, "Data redundancy and duplicate detection in spatial join processing",
 * 16th International Conference on Data Engineering, 2000.
 */
final class PairSearch {
  private static final int MOST_PAIRS = 500_000;

  /** In seconds. */
  private static final double SLICE = 240;

  /** The bits of a grid entry that number the footprint. Two times 16 above them name the cell. */
  private static final int NUMBER_BITS = 31;

  private final Criteria criteria;
  private final Map<Key, Pair> pairs = new HashMap<>();

  /** The bits of an angle that lie within a cell, which is 2.6 miles high or more. */
  private final int cellBits;

  private record Key(int smaller, int larger) {
    /** MMSIs come in dense series, which the usual sum of multiples would crowd together. */
    @Override
    public int hashCode() {
      return 0x9E3779B1 * smaller + larger;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Key key && key.smaller == smaller && key.larger == larger;
    }
  }

  private PairSearch(Criteria criteria) {
    this.criteria = criteria;
    cellBits = Math.getExponent(Math.max(1, criteria.within()) * Angles.MILE) + 2;
  }

  /** The pairs, the closest first. */
  static List<Pair> run(List<Track> tracks, Criteria criteria, Progress progress) {
    PairSearch search = new PairSearch(criteria);
    List<Stretch> coming =
        tracks.stream()
            .flatMap(track -> track.stretches().stream())
            .sorted(Comparator.comparingDouble(Stretch::start))
            .toList();
    double end = coming.stream().mapToDouble(Stretch::end).max().orElse(0);
    List<Stretch> present = new ArrayList<>();
    double from = 0;
    for (int next = 0; next < coming.size() || !present.isEmpty(); ) {
      from = present.isEmpty() ? coming.get(next).start() : from + SLICE;
      double to = from + SLICE;
      while (next < coming.size() && coming.get(next).start() <= to) {
        present.add(coming.get(next++));
      }
      progress.report(
          "Finding the pairs", (from - coming.get(0).start()) / (end - coming.get(0).start()));
      search.slice(present, from, to);
      present.removeIf(stretch -> stretch.end() <= to);
    }
    return search.pairs.values().stream()
        .sorted(Comparator.comparingDouble(Pair::leastRange).thenComparing(Pair::label))
        .toList();
  }

  /** Two footprints that overlap, with the own ship's first. */
  private record Overlap(Footprint own, Footprint other) {
    double start() {
      return Math.max(own.stretch().start(), other.stretch().start());
    }
  }

  private void slice(List<Stretch> present, double from, double to) {
    List<Footprint> footprints = new ArrayList<>();
    for (Stretch stretch : present) {
      Footprint.of(stretch, stretch.legAt(from), from, to, criteria).ifPresent(footprints::add);
    }
    long[] grid = grid(footprints);
    List<Overlap> late = new ArrayList<>();
    for (int i = 0; i < grid.length; i++) {
      long cell = grid[i] >> NUMBER_BITS;
      Footprint one = footprints.get((int) grid[i] & Integer.MAX_VALUE);
      for (int j = i + 1; j < grid.length && grid[j] >> NUMBER_BITS == cell; j++) {
        Footprint two = footprints.get((int) grid[j] & Integer.MAX_VALUE);
        if (one.overlaps(two)
            && mmsi(one) != mmsi(two)
            && cell(Math.max(one.south(), two.south()), one.sharedWest(two)) == cell) {
          Overlap overlap = mmsi(one) < mmsi(two) ? new Overlap(one, two) : new Overlap(two, one);
          if (overlap.start() > from) {
            late.add(overlap);
          } else {
            follow(overlap, from, to);
          }
        }
      }
    }
    // A ship may have several stretches in one slice, and a pair takes them in order.
    late.sort(Comparator.comparingDouble(Overlap::start));
    late.forEach(overlap -> follow(overlap, overlap.start(), to));
  }

  /** An entry for each cell that each footprint touches, sorted by cell. */
  private long[] grid(List<Footprint> footprints) {
    LongStream.Builder entries = LongStream.builder();
    for (int number = 0; number < footprints.size(); number++) {
      Footprint box = footprints.get(number);
      long lastColumn = ((long) box.west() + box.width()) >> cellBits;
      for (int row = box.south() >> cellBits; row <= box.north() >> cellBits; row++) {
        for (int column = box.west() >> cellBits; column <= lastColumn; column++) {
          entries.add(cell(row << cellBits, column << cellBits) << NUMBER_BITS | number);
        }
      }
    }
    return entries.build().sorted().toArray();
  }

  private long cell(int latitude, int longitude) {
    return (long) (latitude >>> cellBits) << Short.SIZE | longitude >>> cellBits;
  }

  private static int mmsi(Footprint footprint) {
    return footprint.stretch().track().reports().mmsi();
  }

  /** Goes through the pieces of time in which neither ship reports. */
  private void follow(Overlap overlap, double start, double sliceEnd) {
    Stretch ownStretch = overlap.own.stretch();
    Stretch otherStretch = overlap.other.stretch();
    double end = Math.min(sliceEnd, Math.min(ownStretch.end(), otherStretch.end()));
    Track own = ownStretch.track();
    Track other = otherStretch.track();
    RelativeMotion motion = new RelativeMotion(own, other);
    Pair pair = null;
    int ownLeg = overlap.own.leg();
    int otherLeg = overlap.other.leg();
    for (double from = start; from < end; ) {
      while (own.time(ownLeg + 1) <= from) {
        ownLeg++;
      }
      while (other.time(otherLeg + 1) <= from) {
        otherLeg++;
      }
      double to = Math.min(end, Math.min(own.time(ownLeg + 1), other.time(otherLeg + 1)));
      motion.set(ownLeg, otherLeg, from, to);
      if (motion.keepWithin(criteria.within()) && motion.keepUnderWay(criteria.minSpeed())) {
        pair = pair == null ? pair(own, other) : pair;
        pair.count(motion);
      }
      from = to;
    }
  }

  private Pair pair(Track own, Track other) {
    Pair pair =
        pairs.computeIfAbsent(
            new Key(own.reports().mmsi(), other.reports().mmsi()),
            any -> new Pair(own, other, criteria));
    if (pairs.size() > MOST_PAIRS) {
      throw StudyException.at(
          0,
          "more than the limit of " + MOST_PAIRS + " pairs of ships come close",
          "Lower --within, raise --min-speed, or take a smaller area or a shorter time.");
    }
    return pair;
  }
}
