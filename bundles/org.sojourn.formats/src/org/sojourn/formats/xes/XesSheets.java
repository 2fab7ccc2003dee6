package org.sojourn.formats.xes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;

/** Reads an XES log as a table, with a row for each event and a column for each attribute. */
public final class XesSheets implements SheetReader {
  private static final int MOST_KEYS = 1000;
  private static final String TIME = "time:timestamp";
  private static final Pattern ROOT =
      Pattern.compile(
          "(?s)(?:\\s*+(?:<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^>]*>))*+\\s*+<(?:\\w+:)?log[\\s>].*");

  @Override
  public boolean recognises(Source source) {
    return ROOT.matcher(source.head()).matches();
  }

  @Override
  public Sheet read(Source source, Findings warnings) {
    return stream(Bytes.of(source.bytes()), source, warnings).first(Integer.MAX_VALUE);
  }

  @Override
  public Rows stream(Path file, Source start, Findings warnings) {
    return stream(Bytes.of(file), start, warnings);
  }

  @Override
  public Rows stream(Bytes bytes, Source start, Findings warnings) {
    if (start.sheet().isPresent() || start.encoding().isPresent()) {
      warnings.warning(null, "--sheet and --encoding have no effect on an XES file", "");
    }
    List<String> keys = keys(bytes, warnings);
    return progress -> {
      XesEvents events = new XesEvents(bytes);
      Stream<Sheet.Row> rows =
          Stream.generate(events::next)
              .takeWhile(Optional::isPresent)
              .map(
                  event -> {
                    progress.report("Reading", Double.NaN);
                    return row(event.orElseThrow(), keys);
                  });
      return Rows.over(
          Stream.concat(Stream.of(new Sheet.Row(0, keys)), rows).iterator(), events::close);
    };
  }

  private static List<String> keys(Bytes bytes, Findings warnings) {
    Set<String> keys = new TreeSet<>();
    try (XesEvents events = new XesEvents(bytes)) {
      for (Optional<XesEvents.Event> event = events.next();
          event.isPresent();
          event = events.next()) {
        keys.addAll(event.get().attributes().keySet());
        if (keys.size() > MOST_KEYS) {
          throw StudyException.at(
              event.get().line(),
              "the events have more than the limit of " + MOST_KEYS + " different attributes",
              "Export the log with fewer.");
        }
      }
      if (events.nested() > 0) {
        warnings.warning(
            null,
            "attributes inside other attributes were not used, of which there are "
                + events.nested(),
            "");
      }
    }
    if (keys.isEmpty()) {
      throw StudyException.at(0, "the log has no events", "");
    }
    return Stream.concat(
            Stream.of(XesEvents.OF_TRACE + XesEvents.NAME, XesEvents.NAME, TIME)
                .filter(keys::contains),
            keys.stream())
        .distinct()
        .toList();
  }

  private static Sheet.Row row(XesEvents.Event event, List<String> keys) {
    List<String> cells =
        keys.stream().map(key -> event.attributes().getOrDefault(key, "")).toList();
    int width = cells.size();
    while (cells.get(width - 1).isEmpty()) {
      width--;
    }
    return new Sheet.Row(event.line(), cells.subList(0, width));
  }
}
