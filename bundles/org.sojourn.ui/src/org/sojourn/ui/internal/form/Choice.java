package org.sojourn.ui.internal.form;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.NamedElement;
import org.sojourn.model.edit.Labels;

/** Something to pick: the text that stands for it in an option, and what the user reads. */
record Choice(String text, String label) {
  private static final int MOST = 500;

  /** The first elements, each by its name and its description. */
  static List<Choice> of(List<? extends NamedElement> elements) {
    return elements.stream()
        .limit(MOST)
        .map(
            element ->
                new Choice(
                    Names.of(element),
                    Labels.shortened(Names.of(element))
                        + (Studies.isBlank(element.getDescription())
                            ? ""
                            : ": " + Labels.shortened(element.getDescription()))))
        .toList();
  }

  /** Texts that speak for themselves. */
  static List<Choice> plain(List<String> texts) {
    return texts.stream().map(text -> new Choice(text, text)).toList();
  }

  /** The choices, after one that stands for no text. */
  static List<Choice> after(String none, List<Choice> choices) {
    return Stream.concat(Stream.of(new Choice("", none)), choices.stream()).toList();
  }
}
