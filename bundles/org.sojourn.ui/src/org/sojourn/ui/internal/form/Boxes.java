package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.internal.look.Theme;

/** Small boxes side by side under their labels, for the parts of one text. */
final class Boxes {
  private final List<Input> inputs = new ArrayList<>();
  private final String[] parts;

  /** The listener gets all parts whenever one is changed. */
  Boxes(
      Composite parent,
      List<String> labels,
      List<String> placeholders,
      Consumer<List<String>> listener) {
    parts = Collections.nCopies(labels.size(), "").toArray(String[]::new);
    Composite row = Inputs.row(parent, labels.size(), true);
    for (String text : labels) {
      Label label = Theme.unstyled(new Label(row, SWT.NONE));
      label.setText(text);
      label.setForeground(ShapePainter.colour(Ink.QUIET));
    }
    IntStream.range(0, parts.length)
        .forEach(
            i ->
                inputs.add(
                    Inputs.text(
                        row,
                        placeholders.get(i),
                        "",
                        typed -> {
                          parts[i] = typed.strip();
                          listener.accept(List.of(parts));
                        })));
  }

  /**
   * For an option whose hint lists its parts, as {@code LAT,LON} does. It is given once all are.
   */
  static Input forParts(Composite parent, String hint, Consumer<String> listener) {
    List<String> labels =
        Arrays.stream(hint.split(","))
            .map(word -> Labels.capitalised(word.toLowerCase(Locale.ROOT)))
            .toList();
    Boxes boxes =
        new Boxes(
            parent,
            labels,
            Collections.nCopies(labels.size(), ""),
            parts -> listener.accept(parts.contains("") ? "" : String.join(",", parts)));
    return text -> {
      if (!text.isEmpty() || !boxes.parts().contains("")) {
        boxes.show(List.of(text.split(",", labels.size())));
      }
    };
  }

  List<String> parts() {
    return List.of(parts);
  }

  /** Parts that are not given are emptied. */
  void show(List<String> given) {
    for (int i = 0; i < parts.length; i++) {
      parts[i] = i < given.size() ? given.get(i).strip() : "";
      inputs.get(i).show(parts[i]);
    }
  }
}
