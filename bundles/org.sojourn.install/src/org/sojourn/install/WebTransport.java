package org.sojourn.install;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.ProvisionException;

/**
 * How p2 reaches a site. Its own way turns http into https, ignores the proxy variables, and
 * reports most failures as a missing site. This one keeps the first failure for the message.
 */
@SuppressWarnings("restriction")
final class WebTransport extends Transport {
  private static final int MILLISECONDS_BETWEEN_LOOKS = 100;

  private final Watcher watcher;
  private final Set<String> silentServers = new HashSet<>();
  private InstallException failure;

  private interface Step {
    void take(Request request) throws InstallException, FileNotFoundException;
  }

  WebTransport(Watcher watcher) {
    this.watcher = watcher;
  }

  /** The first failure since {@link #forget}. A file that is merely absent is none. */
  Optional<InstallException> failure() {
    return Optional.ofNullable(failure);
  }

  void forget() {
    failure = null;
    silentServers.clear();
  }

  @Override
  public URI getSecureLocation(URI location) {
    return location;
  }

  @Override
  public IStatus download(URI address, OutputStream target, IProgressMonitor monitor) {
    try {
      if (isFile(address)) {
        Files.copy(existing(address), target);
      } else {
        ask(address, request -> request.copyTo(target));
      }
      return Status.OK_STATUS;
    } catch (CoreException failed) {
      return failed.getStatus();
    } catch (IOException absent) {
      return new Status(
          IStatus.ERROR,
          WebTransport.class,
          ProvisionException.ARTIFACT_NOT_FOUND,
          address.toString(),
          absent);
    }
  }

  @Override
  public InputStream stream(URI address, IProgressMonitor monitor)
      throws FileNotFoundException, CoreException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    IStatus status = download(address, bytes, monitor);
    if (status.getException() instanceof FileNotFoundException absent) {
      throw absent;
    }
    if (!status.isOK()) {
      throw new CoreException(status);
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }

  /** Nothing is kept between installations, so every file that exists counts as new. */
  @Override
  public long getLastModified(URI address, IProgressMonitor monitor)
      throws CoreException, FileNotFoundException {
    if (isFile(address)) {
      existing(address);
    } else {
      ask(address, Request::probe);
    }
    return System.currentTimeMillis();
  }

  private static boolean isFile(URI address) {
    return "file".equalsIgnoreCase(address.getScheme());
  }

  private static Path existing(URI address) throws FileNotFoundException {
    Path file = Sites.localPath(address);
    if (!Files.isRegularFile(file)) {
      throw new FileNotFoundException(file.toString());
    }
    return file;
  }

  /** A server that is silent is asked once only, though p2 tries several names for an index. */
  private void ask(URI address, Step step) throws CoreException, FileNotFoundException {
    if (!Request.isWeb(address)) {
      throw new FileNotFoundException(address.toString());
    }
    if (!silentServers.contains(address.getAuthority())) {
      Request request = new Request(address);
      try {
        await(request, step);
        return;
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof FileNotFoundException absent) {
          throw absent;
        }
        if (!(failed.getCause() instanceof InstallException known)) {
          throw new IllegalStateException(failed.getCause());
        }
        failure = failure().orElse(known);
        if (!request.wasAnswered()) {
          silentServers.add(address.getAuthority());
        }
      }
    }
    throw new CoreException(Status.error(failure.getMessage()));
  }

  /** A socket cannot be interrupted, so on a cancel its thread is left to end by itself. */
  private void await(Request request, Step step) throws ExecutionException {
    FutureTask<Request> task =
        new FutureTask<>(
            () -> {
              step.take(request);
              return request;
            });
    Thread thread = new Thread(task, "Download of Sirius");
    thread.setDaemon(true);
    thread.start();
    while (!watcher.isCancelled() && !Thread.currentThread().isInterrupted()) {
      try {
        task.get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException notYet) {
        continue;
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    }
    task.cancel(true);
    throw new OperationCanceledException();
  }
}
