package org.sojourn.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.sojourn.launcher.sirius.Folders;

/**
 * Runs the installer of Sirius for the command line. It needs OSGi, which gets a configuration that
 * is thrown away, so that neither the product nor a running workbench is touched.
 */
public final class InstallerLaunch {
  private static final int SECONDS_TO_CANCEL = 10;
  private static final long LEAST_BYTES = 10_000_000;

  private InstallerLaunch() {}

  /** Passes the words to the installer, and returns its exit code. */
  public static int run(List<String> words)
      throws IOException, URISyntaxException, ReflectiveOperationException {
    Installation product = Installation.find();
    Path scratch = Files.createTempDirectory("sojourn-installer-");
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> clear(scratch, ended)));
    try {
      // Eclipse would answer a full disk with stack traces.
      if (scratch.toFile().getTotalSpace() > 0 && scratch.toFile().getUsableSpace() < LEAST_BYTES) {
        throw new IOException("their disk is nearly full");
      }
      product.copyConfiguration(scratch);
      System.setProperty("osgi.configuration.area", "file:" + scratch + File.separator);
      System.setProperty("osgi.configuration.cascaded", "false");
      System.setProperty("eclipse.p2.data.area", scratch.resolve("p2").toUri().toString());
      List<String> arguments =
          new ArrayList<>(
              Arrays.asList("-application", "org.sojourn.install.application", "-data", "@none"));
      arguments.addAll(words);
      return Eclipse.run(product, arguments) == 0 ? 0 : 1;
    } finally {
      ended.countDown();
    }
  }

  /** After Ctrl+C, the installer needs a moment to discard what it has fetched. */
  private static void clear(Path scratch, CountDownLatch ended) {
    try {
      ended.await(SECONDS_TO_CANCEL, TimeUnit.SECONDS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
    Folders.delete(scratch);
  }
}
