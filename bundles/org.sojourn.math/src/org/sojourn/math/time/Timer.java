package org.sojourn.math.time;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.sojourn.math.chain.Chain;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Law;

/** A clock with a general law, which runs in some states of a chain. */
public final class Timer {
  private record Pace(double rate, int last) {}

  private final String name;
  private final Law law;
  private final BitSet enabled;
  private final boolean resumes;
  private final Map<Pace, AlphaFactors> factorsByPace = new HashMap<>();

  /** For each rate, the factors that count the most jumps. */
  private final Map<Double, AlphaFactors> widest = new HashMap<>();

  private BitSet kept;
  private double[] cuts;

  /**
   * A timer that is dropped outside the states in which it is enabled, or else pauses there.
   *
   * @param name what messages call it
   */
  public Timer(String name, Law law, BitSet enabled, boolean resumes) {
    this.name = Objects.requireNonNull(name, "name");
    this.law = Objects.requireNonNull(law, "law");
    this.enabled = (BitSet) enabled.clone();
    this.resumes = resumes;
    kept = this.enabled;
  }

  String name() {
    return name;
  }

  Law law() {
    return law;
  }

  BitSet enabled() {
    return enabled;
  }

  /** A timer that can never run again is as good as dropped. */
  void keepWhileItCanResume(Chain chain, BitSet instant) {
    if (resumes) {
      BitSet running = (BitSet) enabled.clone();
      running.andNot(instant);
      kept = chain.leadingTo(running);
    }
  }

  boolean isKeptIn(int state) {
    return kept.get(state);
  }

  /**
   * A rate of uniformisation that is no lower than this one. Integrating a density costs much more
   * than a few more jumps, so its rates are rounded up until many cycles share one.
   */
  double pace(double least) {
    return least == 0 || law instanceof Deterministic
        ? least
        : Math.pow(2, Math.ceil(2 * Math.log(least) / Math.log(2)) / 2);
  }

  AlphaFactors alphaFactors(double rate, int last) {
    AlphaFactors known = widest.get(rate);
    if (known == null || known.last() < last) {
      widest.put(
          rate,
          new AlphaFactors(
              law, this::cuts, rate, known == null ? last : Math.max(last, known.last() * 3 / 2)));
    }
    return factorsByPace.computeIfAbsent(new Pace(rate, last), pace -> widest.get(rate).upTo(last));
  }

  private synchronized double[] cuts() {
    cuts = cuts == null ? AlphaFactors.cuts(law) : cuts;
    return cuts;
  }
}
