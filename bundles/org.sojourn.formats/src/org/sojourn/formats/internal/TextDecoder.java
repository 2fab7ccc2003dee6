package org.sojourn.formats.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Source;

/** Turns a file into text by its byte-order mark, its content, or the user's word. */
final class TextDecoder {
  private static final Charset FALLBACK = Charset.forName("windows-1252");

  private TextDecoder() {}

  static String decode(Source source, Findings warnings) {
    byte[] bytes = source.bytes();
    Optional<Charset> known =
        wideEncoding(bytes)
            .or(
                () ->
                    startsWith(bytes, 0xEF, 0xBB, 0xBF)
                        ? Optional.of(StandardCharsets.UTF_8)
                        : source.encoding());
    Charset charset = known.orElse(StandardCharsets.UTF_8);
    String text = new String(bytes, charset);
    int damage = text.indexOf('\uFFFD');
    if (damage >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
      int line = (int) text.substring(0, damage + 1).lines().count();
      if (known.isPresent()) {
        throw StudyException.at(
            line,
            "the text is not valid " + charset,
            "Name its real encoding with --encoding, or save it as UTF-8.");
      }
      warnings.accept(
          Finding.warningAt(
              line,
              "the file is not UTF-8, and was read as " + FALLBACK,
              "If names look wrong, give its code page, as in --encoding windows-1250."));
      // The five bytes that this code page lacks are letters in others, and must stay apart.
      text =
          new String(
              bytes,
              new String(bytes, FALLBACK).indexOf('\uFFFD') < 0
                  ? FALLBACK
                  : StandardCharsets.ISO_8859_1);
    }
    return text.replace("\uFEFF", "");
  }

  /** Whether the start holds no control characters but those of text. */
  static boolean isText(Source source) {
    byte[] start = Arrays.copyOf(source.bytes(), Math.min(source.bytes().length, 1024));
    return new String(start, wideEncoding(start).orElse(StandardCharsets.ISO_8859_1))
        .chars()
        .allMatch(c -> c >= ' ' || "\t\n\r\f\u001A".indexOf(c) >= 0);
  }

  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || hasZerosAt(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return startsWith(bytes, 0xFE, 0xFF) || hasZerosAt(bytes, 0)
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static boolean hasZerosAt(byte[] bytes, int offset) {
    return bytes.length >= 4
        && bytes[offset] == 0
        && bytes[offset + 2] == 0
        && bytes[1 - offset] != 0;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }
}
