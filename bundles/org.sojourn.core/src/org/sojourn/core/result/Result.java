package org.sojourn.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Finding;

/** The tables of one run over all its scenarios, with the warnings that go with them. */
public record Result(String title, List<Table> tables, List<Finding> findings) {
  public Result {
    tables = List.copyOf(tables);
    findings = List.copyOf(findings);
  }

  /** The entries of all tables, in order. */
  public Stream<Entry> entries() {
    return tables.stream().flatMap(table -> table.entries().stream());
  }
}
