package org.sojourn.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import org.sojourn.cli.internal.Commands;
import org.sojourn.cli.internal.Terminal;

/** Runs one command. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    // Every option is read as text, so these converters would only slow the start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(
        run(
            List.of(arguments),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  /** Runs the command. Returns 0 if it was done, 1 for invalid input and 2 for wrong usage. */
  public static int run(List<String> arguments, OutputStream out, OutputStream err) {
    return new Commands(new Terminal(out, err)).run(arguments);
  }
}
