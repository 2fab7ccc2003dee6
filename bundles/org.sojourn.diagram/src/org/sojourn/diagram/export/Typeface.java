package org.sojourn.diagram.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.sojourn.diagram.shape.Face;

/** DejaVu Sans, which the product carries so that a PDF is the same on every machine. */
public enum Typeface {
  REGULAR("DejaVuSans.ttf"),
  BOLD("DejaVuSans-Bold.ttf");

  private static final int REPLACEMENT = 0xFFFD;

  private final String file;
  private final Map<Integer, Double> advances = new HashMap<>();
  private TrueTypeFont metrics;

  Typeface(String file) {
    this.file = file;
  }

  static Typeface of(Face face) {
    return face.bold() ? BOLD : REGULAR;
  }

  /** The exact width of the text in a PDF. */
  public static double width(String text, Face face) {
    Typeface typeface = of(face);
    return face.size()
        * typeface.printable(text, missing -> {}).codePoints().mapToDouble(typeface::advance).sum();
  }

  /** A font of its own for one document, without the ligatures that would spoil a search. */
  TrueTypeFont load() throws IOException {
    try (InputStream in = Typeface.class.getResourceAsStream(file)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false);
      return font;
    }
  }

  /**
   * The text with a replacement for each character that cannot be set, which the listener hears of.
   * Those are the ones that the font lacks, and those of scripts that run from right to left.
   */
  String printable(String text, IntConsumer missing) {
    StringBuilder printable = new StringBuilder();
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      if (Character.isISOControl(c)) {
        printable.append(' ');
      } else if (advance(c) < 0
          || Bidi.requiresBidi(Character.toChars(c), 0, Character.charCount(c))) {
        missing.accept(c);
        printable.appendCodePoint(REPLACEMENT);
      } else {
        printable.appendCodePoint(c);
      }
    }
    return printable.toString();
  }

  /** In units of the font's size; negative if it has no such character. */
  private synchronized double advance(int c) {
    return advances.computeIfAbsent(
        c,
        any -> {
          try {
            metrics = metrics == null ? load() : metrics;
            int glyph = metrics.getUnicodeCmapLookup().getGlyphId(c);
            return glyph == 0
                ? -1
                : (double) metrics.getAdvanceWidth(glyph) / metrics.getUnitsPerEm();
          } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
          }
        });
  }
}
