package org.sojourn.formats.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.SafeXml;
import org.sojourn.core.io.Source;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file, with its line. Prefixes of names are dropped. */
record Xml(
    String name,
    int line,
    Map<String, String> attributes,
    List<Xml> children,
    StringBuilder content) {
  private static final int DEEPEST = 200;

  /** The root element of the file. */
  static Xml parse(Source source) {
    Deque<Xml> open =
        new ArrayDeque<>(List.of(new Xml("", 0, Map.of(), new ArrayList<>(), new StringBuilder())));
    SafeXml.parse(
        source,
        new DefaultHandler() {
          private Locator locator;

          @Override
          public void setDocumentLocator(Locator given) {
            locator = given;
          }

          @Override
          public void startElement(
              String namespace, String localName, String tag, Attributes given) {
            if (open.size() > DEEPEST) {
              throw StudyException.at(
                  locator.getLineNumber(),
                  "the XML is nested deeper than the limit of " + DEEPEST + " levels",
                  "");
            }
            Xml element =
                new Xml(
                    tag.substring(tag.indexOf(':') + 1),
                    locator.getLineNumber(),
                    IntStream.range(0, given.getLength())
                        .boxed()
                        .collect(Collectors.toMap(given::getQName, given::getValue)),
                    new ArrayList<>(),
                    new StringBuilder());
            open.peek().children.add(element);
            open.push(element);
          }

          @Override
          public void characters(char[] characters, int start, int length) {
            open.peek().content.append(characters, start, length);
          }

          @Override
          public void endElement(String namespace, String localName, String tag) {
            open.pop();
          }
        });
    return open.peek().children.get(0);
  }

  /** The attribute, unless it is missing or blank. */
  Optional<String> attribute(String key) {
    return Optional.ofNullable(attributes.get(key))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  String required(String key) {
    return attribute(key)
        .orElseThrow(() -> StudyException.at(line, "the " + name + " has no '" + key + "'", ""));
  }

  /** The first element at the end of a path of names. */
  Optional<Xml> child(String... path) {
    Optional<Xml> found = Optional.of(this);
    for (String step : path) {
      found =
          found.flatMap(
              parent ->
                  parent.children.stream().filter(child -> child.name.equals(step)).findFirst());
    }
    return found;
  }

  /** The text at the end of a path, unless it is missing or blank. */
  Optional<String> text(String... path) {
    return child(path)
        .map(element -> element.content.toString().strip())
        .filter(text -> !text.isEmpty());
  }

  /** The elements with one of these names at any depth, leaving out other tools' private data. */
  List<Xml> all(String... names) {
    return children.stream()
        .filter(child -> !child.name.equals("toolspecific"))
        .flatMap(
            child ->
                List.of(names).contains(child.name) ? Stream.of(child) : child.all(names).stream())
        .toList();
  }
}
