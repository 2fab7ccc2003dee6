package org.sojourn.install;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;

/** Fetches one jar, which p2 compares with the site's checksum, and checks that it is whole. */
final class Download {
  private static final int ATTEMPTS = 3;

  private final WebTransport transport;
  private final Watcher watcher;
  private final Path file;
  private final LongConsumer counter;

  /** The counter is told how many bytes of the file are there. */
  Download(WebTransport transport, Watcher watcher, Path file, LongConsumer counter) {
    this.transport = transport;
    this.watcher = watcher;
    this.file = file;
    this.counter = counter;
  }

  /** Takes the copies in turn, until one is good. */
  void from(List<IArtifactDescriptor> copies) throws InstallException, IOException {
    InstallException first = null;
    for (int attempt = 0; attempt < Math.max(ATTEMPTS, copies.size()); attempt++) {
      try {
        attempt(copies.get(attempt % copies.size()));
        return;
      } catch (InstallException failure) {
        first = first == null ? failure : first;
      }
    }
    throw first;
  }

  private void attempt(IArtifactDescriptor copy) throws InstallException, IOException {
    transport.forget();
    IStatus status;
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      Sink sink = new Sink(channel);
      // While it checks, p2 writes byte by byte.
      OutputStream buffered = new BufferedOutputStream(sink, 1 << 16);
      status = copy.getRepository().getRawArtifact(copy, buffered, new Cancellation(watcher));
      if (watcher.isCancelled()) {
        throw new OperationCanceledException();
      }
      if (sink.failure != null) {
        throw sink.failure;
      }
      buffered.flush();
      channel.force(true);
    }
    if (transport.failure().isPresent()) {
      throw transport.failure().get();
    }
    String subject = "the file " + file.getFileName() + " of " + copy.getRepository().getLocation();
    if (status.matches(IStatus.ERROR) && isUnread(status)) {
      throw new InstallException(
          subject + " is missing or cannot be read", "Use a complete copy of the site.");
    }
    if (status.matches(IStatus.ERROR) || !Jars.isWhole(file)) {
      throw new InstallException(
          subject
              + " is damaged, as it does not match "
              + (status.matches(IStatus.ERROR)
                  ? "the site's checksum"
                  : "its own name, checksums or signature"),
          "Try again, or use another site.");
    }
  }

  private static boolean isUnread(IStatus status) {
    return status.getException() instanceof IOException
        || Arrays.stream(status.getChildren()).anyMatch(Download::isUnread);
  }

  /** Keeps a failure to write, which p2 would report as a failure of the site. */
  private final class Sink extends OutputStream {
    private final FileChannel channel;
    private volatile IOException failure;

    Sink(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int count) throws IOException {
      try {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, start, count);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        counter.accept(channel.position());
      } catch (IOException full) {
        failure = full;
        throw full;
      }
    }
  }
}
