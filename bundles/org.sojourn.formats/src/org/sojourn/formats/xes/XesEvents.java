package org.sojourn.formats.xes;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.SheetReader;

/** Goes through the events of an XES file, and holds one trace at a time. */
final class XesEvents implements AutoCloseable {
  /** The keys of a trace's attributes start with this, as they do in pm4py's tables. */
  static final String OF_TRACE = "case:";

  static final String NAME = "concept:name";
  private static final int DEEPEST = 100;

  /** An event, with its own attributes and those of its trace, by their keys. */
  record Event(int line, Map<String, String> attributes) {}

  private final InputStream in;
  private final XMLStreamReader xml;
  private final Deque<Event> waiting = new ArrayDeque<>();
  private final Map<String, Integer> traceNames = new HashMap<>();
  private int traces;
  private int line;
  private int nested;

  XesEvents(SheetReader.Bytes bytes) {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      in = bytes.open();
    } catch (IOException failure) {
      throw StudyException.at(0, "cannot read the file: " + failure.getMessage(), "");
    }
    try {
      xml = factory.createXMLStreamReader(in);
      nextChild();
    } catch (XMLStreamException malformed) {
      close();
      throw refusal(malformed);
    }
  }

  /** The next event, or nothing after the last. */
  Optional<Event> next() {
    try {
      while (waiting.isEmpty() && nextChild()) {
        switch (xml.getLocalName()) {
          case "trace" -> readTrace();
          case "event" ->
              throw StudyException.at(
                  xml.getLocation().getLineNumber(),
                  "the event lies in no trace, so its unit is not known",
                  "Export the log with its events in traces.");
          default -> skip();
        }
      }
      return Optional.ofNullable(waiting.poll());
    } catch (XMLStreamException malformed) {
      throw refusal(malformed);
    }
  }

  /** How many attributes so far lay inside others. */
  int nested() {
    return nested;
  }

  /** Two traces are two units, even if they have one name or none. */
  private void readTrace() throws XMLStreamException {
    Map<String, String> shared = new LinkedHashMap<>();
    while (nextChild()) {
      if (xml.getLocalName().equals("event")) {
        // Rows are told apart by their lines, also in a file that is one long line.
        line = Math.max(line + 1, xml.getLocation().getLineNumber());
        Event event = new Event(line, new LinkedHashMap<>());
        while (nextChild()) {
          readAttribute("", event.attributes);
        }
        waiting.add(event);
      } else {
        readAttribute(OF_TRACE, shared);
      }
    }
    traces++;
    String name = shared.getOrDefault(OF_TRACE + NAME, "");
    boolean known = traceNames.putIfAbsent(Names.essence(name), traces) != null;
    shared.put(
        OF_TRACE + NAME, name.isEmpty() || known ? (name + " trace " + traces).strip() : name);
    waiting.forEach(event -> event.attributes.putAll(shared));
  }

  private void readAttribute(String prefix, Map<String, String> into) throws XMLStreamException {
    String key = xml.getAttributeValue(null, "key");
    if (key != null) {
      into.put(
          prefix + key,
          Objects.requireNonNullElse(xml.getAttributeValue(null, "value"), "").strip());
    }
    nested += skip();
  }

  /** Moves to the next element inside this one, or else to its end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int kind = xml.next();
      if (kind == XMLStreamConstants.DTD) {
        throw StudyException.at(
            xml.getLocation().getLineNumber(),
            "the file declares a document type, which Sojourn does not follow",
            "Delete the line that starts with <!DOCTYPE.");
      }
      if (kind == XMLStreamConstants.START_ELEMENT || kind == XMLStreamConstants.END_ELEMENT) {
        return kind == XMLStreamConstants.START_ELEMENT;
      }
    }
    return false;
  }

  /** Moves to the end of this element, and returns how many lay inside it. */
  private int skip() throws XMLStreamException {
    int inside = 0;
    for (int depth = 1; depth > 0; ) {
      boolean opens = nextChild();
      inside += opens ? 1 : 0;
      depth += opens ? 1 : -1;
      if (depth > DEEPEST) {
        throw StudyException.at(
            xml.getLocation().getLineNumber(),
            "elements are nested deeper than the limit of " + DEEPEST,
            "");
      }
    }
    return inside;
  }

  private static StudyException refusal(XMLStreamException malformed) {
    return StudyException.at(
        malformed.getLocation() == null ? 0 : Math.max(0, malformed.getLocation().getLineNumber()),
        "the file is not well-formed XML: "
            + String.valueOf(malformed.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("\\.$", ""),
        "Export it again.");
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
