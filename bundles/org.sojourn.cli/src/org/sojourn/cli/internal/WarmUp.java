package org.sojourn.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.cli.Main;

/** Runs the usual commands once, so that the launcher can archive the classes that they load. */
public final class WarmUp {
  private WarmUp() {}

  /** Takes the folder of the examples. */
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> examples = Files.list(Path.of(arguments[0]))) {
      examples
          .map(Path::toString)
          .filter(file -> file.endsWith(".sojourn") || file.endsWith(".csv"))
          .forEach(
              file -> {
                run("analyze", file);
                run("steady-state", file, "--format", "csv");
              });
    }
  }

  private static void run(String... arguments) {
    Main.run(List.of(arguments), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
  }
}
