package org.sojourn.math.law;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The times at which shifted laws set in. A density may have a pole there, and hold much of its
 * mass within one rounding of that time. So integrals name a time by an onset and an offset from
 * it, and never add the two for the law that sets in.
 */
public final class Onsets {
  private Onsets() {}

  /** The onsets of the laws, in order. */
  public static double[] of(List<Law> laws) {
    return laws.stream().flatMapToDouble(Onsets::within).sorted().distinct().toArray();
  }

  private static DoubleStream within(Law law) {
    if (law instanceof Mixture mixture) {
      return mixture.parts().stream().flatMapToDouble(part -> within(part.law()));
    }
    return law instanceof Shifted shifted ? DoubleStream.of(shifted.by()) : DoubleStream.empty();
  }

  /** The density at a positive offset from the origin. */
  public static double density(Law law, double origin, double offset) {
    return value(law, origin, offset, true);
  }

  /** The survival at a positive offset from the origin. */
  public static double survival(Law law, double origin, double offset) {
    return value(law, origin, offset, false);
  }

  private static double value(Law law, double origin, double offset, boolean density) {
    if (law instanceof Mixture mixture) {
      double sum = 0;
      for (Mixture.Part part : mixture.parts()) {
        sum += part.weight() * value(part.law(), origin, offset, density);
      }
      return sum;
    }
    if (law instanceof Shifted shifted) {
      double rest = origin - shifted.by() + offset;
      return rest > 0 ? value(shifted.law(), 0, rest, density) : density ? 0 : 1;
    }
    return density ? law.density(origin + offset) : law.survival(origin + offset);
  }
}
