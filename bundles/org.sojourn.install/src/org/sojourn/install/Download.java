package org.sojourn.install;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.LongConsumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;

/** Fetches one jar, compares it with the site's checksum, and checks that it is whole. */
final class Download {
  private static final int ATTEMPTS = 3;
  private static final String AGAIN = "Try again, or use another site.";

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
      status = copy.getRepository().getRawArtifact(copy, sink, new Cancellation(watcher));
      if (watcher.isCancelled()) {
        throw new OperationCanceledException();
      }
      if (sink.failure != null) {
        throw sink.failure;
      }
      channel.force(true);
    }
    if (transport.failure().isPresent()) {
      throw transport.failure().get();
    }
    String subject = "the file " + file.getFileName() + " of " + copy.getRepository().getLocation();
    if (status.matches(IStatus.ERROR)) {
      throw new InstallException(
          subject + " is missing or cannot be read", "Use a complete copy of the site.");
    }
    if (!Jars.matchesChecksums(file, copy.getProperties())) {
      throw new InstallException(subject + " does not match the site's checksum", AGAIN);
    }
    if (!Jars.isWhole(file)) {
      throw new InstallException(
          subject + " is damaged, is another bundle, or was changed after it was signed", AGAIN);
    }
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
