package org.sojourn.tests.support;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.sojourn.cli.Main;

/** The exit code of a command, and what it wrote to its two streams. */
public record Outcome(int code, String out, String err) {
  /** Runs the command line in this process. */
  public static Outcome sojourn(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(Arrays.stream(arguments).map(String::valueOf).toList(), out, err);
    return new Outcome(
        code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }
}
