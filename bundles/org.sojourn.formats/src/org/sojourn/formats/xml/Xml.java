package org.sojourn.formats.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.SafeXml;
import org.sojourn.core.io.Source;
import org.sojourn.core.ledger.Ledger;
import org.sojourn.core.ledger.Part;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element, an attribute or a text of an XML file. A part counts as used once a reader has been
 * handed it or its value; the methods that answer yes or no use nothing. As in XPath, an attribute
 * is named {@code @key} and a text {@code text()}. Prefixes of elements are dropped.
 */
public final class Xml implements Part<Xml> {
  private static final int DEEPEST = 200;
  private static final int MOST_PARTS = 3_000_000;
  private static final String TEXT = "text()";

  private final Xml parent;
  private final String name;
  private final int line;

  /** Null for an element. */
  private final String value;

  private final List<Xml> parts;
  private boolean used;

  private Xml(Xml parent, String name, int line, String value) {
    this.parent = parent;
    this.name = name;
    this.line = line;
    this.value = value;
    parts = value == null ? new ArrayList<>() : List.of();
    if (parent != null) {
      parent.parts.add(this);
    }
  }

  /**
   * What a reader makes of the root element. This is the only way to one, so whatever the reader
   * did not ask for is always judged by the vocabulary.
   */
  public static <T> T read(
      Source source, XmlVocabulary vocabulary, Findings warnings, Function<Xml, T> reader) {
    Builder builder = new Builder();
    SafeXml.parse(source, builder);
    Xml root = builder.open.parts.get(0).use();
    T result = reader.apply(root);
    Ledger.settle(List.of(root), vocabulary.judge(), warnings);
    return result;
  }

  public String name() {
    return name;
  }

  /** The name of the element around it and its own, as in {@code arc/@source}. */
  String path() {
    return parent.name + "/" + name;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public boolean isUsed() {
    return used;
  }

  @Override
  public List<Xml> parts() {
    return parts;
  }

  @Override
  public String label() {
    Optional<Xml> tool = find("@tool").filter(any -> name.equals("toolspecific"));
    if (tool.isPresent()) {
      return "the data of the tool " + Names.quote(tool.get().value);
    }
    String kind =
        name.equals(TEXT)
            ? "the text"
            : value == null
                ? "the element " + Names.quote(name)
                : "the attribute " + Names.quote(name.substring(1));
    return kind + " in " + Names.quote(parent.name);
  }

  /** The attribute, unless it is missing or blank. */
  public Optional<String> attribute(String key) {
    return find("@" + key).map(found -> found.use().value);
  }

  public String required(String key) {
    return attribute(key)
        .orElseThrow(() -> fault("the " + name + " has no '" + key + "'", "Give it one."));
  }

  /** The first element at the end of a path of names. */
  public Optional<Xml> child(String... path) {
    Optional<Xml> found = Optional.of(this);
    for (String step : path) {
      found = found.flatMap(outer -> outer.find(step)).map(Xml::use);
    }
    return found;
  }

  /** The text at the end of a path, unless it is missing or blank. */
  public Optional<String> text(String... path) {
    return child(path).flatMap(element -> element.child(TEXT)).map(text -> text.value);
  }

  /** The elements with one of these names directly inside it. */
  public List<Xml> children(String... names) {
    List<String> wanted = List.of(names);
    return parts.stream().filter(part -> wanted.contains(part.name)).map(Xml::use).toList();
  }

  /** The first element inside it, whatever its name. */
  public Optional<Xml> first() {
    return parts.stream().filter(part -> part.value == null).findFirst().map(Xml::use);
  }

  /** What one tool keeps in the element that PNML sets aside for that. */
  public List<Xml> dataOf(String tool) {
    List<Xml> found =
        parts.stream()
            .filter(part -> part.name.equals("toolspecific") && part.says("@tool", tool))
            .map(Xml::use)
            .toList();
    found.forEach(data -> data.children("@tool", "@version"));
    return found;
  }

  /** Whether a part of that name is directly inside it. */
  public boolean has(String step) {
    return find(step).isPresent();
  }

  /** Whether a part of that name is directly inside it, with a text that matches the pattern. */
  public boolean says(String step, String pattern) {
    return find(step)
        .flatMap(part -> part.value == null ? part.find(TEXT) : Optional.of(part))
        .filter(part -> part.value.matches(pattern))
        .isPresent();
  }

  /** Whether it holds one of these names or paths at any depth, outside the data of tools. */
  public boolean contains(String... wanted) {
    List<String> all = List.of(wanted);
    return parts.stream()
        .anyMatch(
            part ->
                all.contains(part.name)
                    || all.contains(part.path())
                    || part.value == null
                        && !part.name.equals("toolspecific")
                        && part.contains(wanted));
  }

  /** Counts all of it as used, for a reader that has itself named it as left out. */
  public void dismiss() {
    use().parts.forEach(Xml::dismiss);
  }

  /** The elements around it, from the nearest outwards. */
  Stream<Xml> ancestors() {
    return Stream.iterate(parent, outer -> outer != null, outer -> outer.parent);
  }

  /** The names of the parts inside it that have been used. */
  Set<String> usedNames() {
    return parts.stream().filter(Xml::isUsed).map(Xml::name).collect(Collectors.toSet());
  }

  /** An error at its line. */
  public StudyException fault(String cause, String mend) {
    return StudyException.at(line, cause, mend);
  }

  private Optional<Xml> find(String step) {
    return parts.stream().filter(part -> part.name.equals(step)).findFirst();
  }

  private Xml use() {
    used = true;
    return this;
  }

  /** Builds the tree. A blank attribute or text says nothing, and so is no part. */
  private static final class Builder extends DefaultHandler {
    private final List<StringBuilder> texts = new ArrayList<>();
    private Xml open = new Xml(null, "", 0, null);
    private Locator locator;
    private int count;

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String namespace, String localName, String tag, Attributes given) {
      int line = locator.getLineNumber();
      if (texts.size() >= DEEPEST) {
        throw StudyException.at(
            line, "the XML is nested deeper than the limit of " + DEEPEST + " levels", "");
      }
      count();
      open = new Xml(open, tag.substring(tag.indexOf(':') + 1), line, null);
      texts.add(new StringBuilder());
      for (int i = 0; i < given.getLength(); i++) {
        add("@" + given.getQName(i), given.getValue(i));
      }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      texts.get(texts.size() - 1).append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String localName, String tag) {
      add(TEXT, texts.remove(texts.size() - 1).toString());
      open = open.parent;
    }

    private void add(String name, String text) {
      if (!text.isBlank()) {
        count();
        new Xml(open, name, open.line, text.strip());
      }
    }

    private void count() {
      if (++count > MOST_PARTS) {
        throw StudyException.at(
            locator.getLineNumber(),
            "the XML has more than the limit of " + MOST_PARTS + " elements, attributes and texts",
            "");
      }
    }
  }
}
