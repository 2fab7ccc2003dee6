package org.sojourn.diagram.shape;

import java.util.stream.IntStream;

/**
 * The colours of diagrams and charts, as 0xRRGGBB. Series can be told apart by the colour-blind.
 */
public final class Ink {
  /** No fill, or no line. */
  public static final int NONE = -1;

  public static final int PAPER = 0xFFFFFF;
  public static final int DARK = 0x1C2733;
  public static final int LINE = 0x46525E;
  public static final int QUIET = 0x66727E;
  public static final int FAINT = 0xE2E6EA;
  public static final int RESULT = 0x0B62A4;
  public static final int ROUTE = 0xF5B45A;
  public static final int ENABLED = 0x3DC77F;
  public static final int ERROR = 0xC9302C;
  public static final int WARNING = 0xC77700;
  public static final int SELECTION = 0x2F81F7;

  private static final int[] SERIES = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x6B4C9A, 0x555555, 0x8C510A,
    0x9BBB2F
  };

  private Ink() {}

  /** The colour of the n-th series or group, from 0. */
  public static int series(int number) {
    return SERIES[number % SERIES.length];
  }

  /** The colour thinned with white, to that share of its strength. */
  public static int tint(int colour, double share) {
    return IntStream.of(16, 8, 0)
        .map(shift -> (int) Math.round(255 - share * (255 - (colour >> shift & 255))) << shift)
        .sum();
  }
}
