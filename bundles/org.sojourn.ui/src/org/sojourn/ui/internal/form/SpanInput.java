package org.sojourn.ui.internal.form;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.analysis.Options;
import org.sojourn.math.Digits;

/** Asks for numbers as from, to and points, or else as a list. */
final class SpanInput implements Input {
  private static final Pattern EVEN =
      Pattern.compile("(.+?)\\.\\.([^/]+?)(?:/\\s*(\\d+))?\\s*(log)?");
  private static final Pattern STEPS = Pattern.compile("[^:,]+:[^:,]+:[^:,]+");
  private static final int MOST_STEPS = 100_000;

  private final Consumer<String> listener;
  private final String usualPoints;
  private final Boxes boxes;
  private final Button logarithmic;
  private final Input list;

  /** What the controls stand for. While a span is half typed, that is no text. */
  private String shown = "";

  SpanInput(Composite parent, int points, Consumer<String> listener) {
    this.listener = listener;
    usualPoints = String.valueOf(points);
    boxes =
        new Boxes(
            parent,
            List.of("From", "To", "Points"),
            List.of("0", "", usualPoints),
            parts -> spanned());
    Composite row = Inputs.row(parent, 2, false);
    logarithmic = new Button(row, SWT.CHECK);
    logarithmic.setText("Log steps");
    logarithmic.addListener(SWT.Selection, event -> spanned());
    list =
        Inputs.text(
            row,
            "or a list: 1, 2, 5",
            "",
            typed -> {
              boxes.show(List.of());
              tell(typed.strip());
            });
  }

  private void spanned() {
    List<String> parts = boxes.parts();
    if (!parts.get(1).isEmpty()) {
      list.show("");
      tell(
          (parts.get(0).isEmpty() ? "0" : parts.get(0))
              + ".."
              + parts.get(1)
              + "/"
              + (parts.get(2).isEmpty() ? usualPoints : parts.get(2))
              + (logarithmic.getSelection() ? "log" : ""));
    } else if (!parts(shown).isEmpty()) {
      tell("");
    }
  }

  private void tell(String text) {
    shown = text;
    listener.accept(text);
  }

  @Override
  public void show(String text) {
    if (!text.equals(shown)) {
      shown = text;
      boxes.show(parts(text));
      list.show(parts(text).isEmpty() ? text : "");
      logarithmic.setSelection(text.strip().endsWith("log"));
    }
  }

  /** From, to and points; none if the text is no span. */
  private static List<String> parts(String text) {
    Matcher even = EVEN.matcher(text.strip());
    if (even.matches()) {
      return List.of(even.group(1), even.group(2), Objects.requireNonNullElse(even.group(3), "21"));
    }
    try {
      double[] steps =
          STEPS.matcher(text).matches() ? Options.numbers(text, MOST_STEPS) : new double[0];
      return steps.length < 2
          ? List.of()
          : List.of(
              Digits.plain(steps[0]),
              Digits.plain(steps[steps.length - 1]),
              String.valueOf(steps.length));
    } catch (IllegalArgumentException malformed) {
      return List.of();
    }
  }
}
