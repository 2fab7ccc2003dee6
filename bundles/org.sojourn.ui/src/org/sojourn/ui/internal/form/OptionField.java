package org.sojourn.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.analysis.Option;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;

/** A label and a control side by side for one option, as the wizard has them. */
public final class OptionField {

  private static final int WIDE = 120;
  private static final int NARROW = 52;
  private static final int LONG_HINT = 9;

  private final Control control;
  private final Typing typing;

  /** The suggestions are offered beside free text, unless the option has choices of its own. */
  public OptionField(
      Composite parent,
      Option<?> option,
      List<String> suggestions,
      String text,
      Consumer<String> listener) {
    new Label(parent, SWT.NONE).setText(Labels.capitalised(option.prompt().label()));
    if (option.choices().isEmpty() && suggestions.isEmpty()) {
      Text field = new Text(parent, SWT.BORDER);
      field.setMessage(
          option.fallback().orElse(isNumber(option) ? "" : option.hint().toLowerCase(Locale.ROOT)));
      control = field;
    } else {
      Combo combo = new Combo(parent, option.choices().isEmpty() ? SWT.DROP_DOWN : SWT.READ_ONLY);
      combo.setItems(
          Stream.concat(
                  Stream.of(""),
                  (option.choices().isEmpty() ? suggestions : option.choices()).stream())
              .toArray(String[]::new));
      control = combo;
    }
    int width =
        isNumber(option)
            ? Math.max(NARROW, 9 * option.fallback().orElse("").length())
            : option.hint().length() > LONG_HINT ? 2 * WIDE - NARROW : WIDE;
    GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT).applyTo(control);
    control.setToolTipText(Widgets.literal(option.description()));
    typing =
        new Typing(
            control,
            OptionField.class,
            typed -> {
              listener.accept(typed);
              return Optional.empty();
            });
    show(text.isEmpty() && !option.choices().isEmpty() ? option.fallback().orElse("") : text);
    control.addListener(SWT.Selection, event -> typing.commit());
  }

  /** Shows a text without telling the listener, unless the user is typing another. */
  public void show(String text) {
    typing.show(text);
  }

  /** A hint of one letter stands for a number, as does a number for a default. */
  private static boolean isNumber(Option<?> option) {
    return option.hint().length() == 1 || option.fallback().orElse("").matches("[-\\d.e]+");
  }
}
