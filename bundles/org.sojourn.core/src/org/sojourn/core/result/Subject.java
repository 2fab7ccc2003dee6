package org.sojourn.core.result;

import java.util.List;
import java.util.Objects;
import org.sojourn.core.Names;
import org.sojourn.core.Origin;
import org.sojourn.model.Element;

/**
 * What a value is about.
 *
 * @param name the text in the {@code subject} column of result rows
 * @param description a few more words for a reader, or empty text
 * @param elements the parts of the study that it stands for
 */
public record Subject(String name, String description, List<Element> elements) {
  /** For a value about the model as a whole. */
  public static final Subject NONE = new Subject("", "", List.of());

  /** A derived element is replaced by its {@link Origin}. */
  public Subject {
    elements = elements.stream().map(element -> (Element) Origin.of(element)).toList();
  }

  /** An element under its own name. */
  public static Subject of(Element element) {
    return new Subject(
        Names.of(element),
        Objects.requireNonNullElse(element.getDescription(), ""),
        List.of(element));
  }

  /** The same under another name. */
  public Subject called(String newName) {
    return new Subject(newName, description, elements);
  }
}
