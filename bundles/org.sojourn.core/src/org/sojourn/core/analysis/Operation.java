package org.sojourn.core.analysis;

import java.util.List;

/** Something that the user can run: a command on the command line, a form in the workbench. */
public interface Operation {
  /** The name of its command, such as {@code steady-state}. */
  String id();

  /** Its name in the workbench and in reports. */
  String title();

  /** What it gives, in one sentence. */
  String description();

  /** Its own options. */
  default List<Option<?>> options() {
    return List.of();
  }
}
