package org.sojourn.math.internal;

/** Tells large work how much of Java's heap it can have, and keeps its peak low. */
public final class Memory {
  /** The rest is the collector's, which needs room to work. */
  private static final double USABLE = 0.9;

  private static final double WORTH_RECLAIMING = 8e6;

  private Memory() {}

  /** Whether so many more bytes fit in the heap, once its garbage is gone. */
  public static boolean hasRoomFor(double bytes) {
    if (used() + bytes > limit() && bytes <= limit()) {
      System.gc();
    }
    return used() + bytes <= limit();
  }

  /**
   * Says that a phase has let go of arrays of about so many bytes. Java would rather take fresh
   * memory from the system than look for them, so the peak would be the sum of all phases. They are
   * collected now if they are a fair part of the heap, which takes some hundredths of a second.
   */
  public static void released(double bytes) {
    if (bytes > Math.max(WORTH_RECLAIMING, used() / 10)) {
      System.gc();
    }
  }

  private static double used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static double limit() {
    return USABLE * Runtime.getRuntime().maxMemory();
  }
}
