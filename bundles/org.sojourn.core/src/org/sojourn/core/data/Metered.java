package org.sojourn.core.data;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that tells how many bytes have been read from it so far. */
final class Metered extends FilterInputStream {
  private final LongConsumer listener;
  private long passed;

  Metered(InputStream in, LongConsumer listener) {
    super(in);
    this.listener = listener;
  }

  long passed() {
    return passed;
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    count(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    count(Math.max(0, count));
    return count;
  }

  private void count(int more) {
    passed += more;
    listener.accept(passed);
  }
}
