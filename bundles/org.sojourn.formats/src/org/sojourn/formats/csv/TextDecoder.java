package org.sojourn.formats.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Source;

/** Tells the encoding of a text by its byte-order mark, its content, or the user's word. */
final class TextDecoder {
  private static final int BUFFER = 1 << 16;

  /** Opens the bytes of a file anew. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  /** The first bytes that are not valid in an encoding, with those around them. */
  private record Damage(int line, byte[] sample) {}

  private TextDecoder() {}

  /** Goes through the whole file, of which the source need hold only the start. */
  static Charset encoding(Source start, Bytes file, Findings warnings) throws IOException {
    byte[] bytes = start.bytes();
    Optional<Charset> known =
        wideEncoding(bytes)
            .or(
                () ->
                    startsWith(bytes, 0xEF, 0xBB, 0xBF)
                        ? Optional.of(StandardCharsets.UTF_8)
                        : start.encoding());
    Charset charset = known.orElse(StandardCharsets.UTF_8);
    Optional<Damage> damage = damage(file, charset);
    if (damage.isEmpty()) {
      start
          .encoding()
          .filter(asked -> !charset.name().startsWith(asked.name()))
          .ifPresent(
              any ->
                  warnings.warning(
                      null,
                      "--encoding has no effect, as the file says that it is " + charset,
                      ""));
      if (!charset.name().contains("UTF")
          && damage(file, StandardCharsets.US_ASCII).isPresent()
          && damage(file, StandardCharsets.UTF_8).isEmpty()) {
        warnings.warning(
            null,
            "the file is valid UTF-8, but was read as " + charset,
            "If names look wrong, leave out --encoding.");
      }
      return charset;
    }
    if (known.isPresent()) {
      throw StudyException.at(
          damage.get().line,
          "the text is not valid " + charset,
          "Name its real encoding with --encoding, or save it as UTF-8.");
    }
    Charset guess = CodePages.guess(damage.get().sample);
    // The bytes that a code page lacks are letters in others, and must stay apart.
    Charset whole = damage(file, guess).isEmpty() ? guess : StandardCharsets.ISO_8859_1;
    warnings.accept(
        Finding.warningAt(
            damage.get().line,
            "the file is not UTF-8, and was read as " + whole,
            "If names look wrong, give its code page, as in --encoding windows-1257."));
    return whole;
  }

  private static Optional<Damage> damage(Bytes file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    CharBuffer text = CharBuffer.allocate(2 * BUFFER);
    long passed = 0;
    try (InputStream in = file.open()) {
      boolean ended = false;
      while (!ended) {
        bytes.position(
            bytes.position() + in.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
        ended = bytes.hasRemaining();
        if (decoder.decode(bytes.flip(), text.clear(), ended).isError()) {
          return Optional.of(
              new Damage(
                  lineAt(file, charset, passed + text.position()),
                  Arrays.copyOf(bytes.array(), bytes.limit())));
        }
        passed += text.position();
        bytes.compact();
      }
    }
    return Optional.empty();
  }

  private static int lineAt(Bytes file, Charset charset, long characters) throws IOException {
    try (LineNumberReader reader =
        new LineNumberReader(new InputStreamReader(file.open(), charset))) {
      long left = characters;
      char[] buffer = new char[BUFFER];
      for (int read = 0; left > 0 && read >= 0; left -= read) {
        read = reader.read(buffer, 0, (int) Math.min(left, BUFFER));
      }
      return reader.getLineNumber() + 1;
    }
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
