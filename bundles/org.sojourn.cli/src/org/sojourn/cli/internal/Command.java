package org.sojourn.cli.internal;

import picocli.CommandLine.Model.CommandSpec;

/** One word of the command line. */
interface Command {
  String name();

  String description();

  /** Adds its parameters and options. */
  void declare(CommandSpec spec);

  /** Does the work, and returns the exit code. */
  int run(Invocation invocation);
}
