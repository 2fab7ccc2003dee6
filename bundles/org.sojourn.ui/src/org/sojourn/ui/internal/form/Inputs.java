package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;

/** The plain kinds of input. Each adds one control to a grid layout. */
final class Inputs {
  private static final int FITTING_TEXT = 28;

  private Inputs() {}

  /** A box for any text, with what it shows in grey while it is empty. */
  static Input text(Composite parent, String placeholder, String help, Consumer<String> listener) {
    Text box = new Text(parent, SWT.BORDER);
    box.setMessage(placeholder);
    box.setToolTipText(help.isEmpty() ? null : Widgets.literal(help));
    // After Tab, typing replaces the text. A click sets the caret after this.
    box.addListener(SWT.FocusIn, event -> box.selectAll());
    return typing(box, listener)::show;
  }

  /**
   * A list to pick from. A text that is not in it, such as the name of something deleted, is added.
   */
  static Input pick(Composite parent, List<Choice> choices, Consumer<String> listener) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    fill(combo);
    List<Choice> listed = new ArrayList<>(choices);
    listed.forEach(choice -> combo.add(choice.label()));
    combo.addListener(
        SWT.Selection, event -> listener.accept(listed.get(combo.getSelectionIndex()).text()));
    return text -> {
      if (listed.stream().noneMatch(choice -> choice.text().equals(text))) {
        listed.add(new Choice(text, text));
        combo.add(text);
      }
      combo.select(listed.stream().map(Choice::text).toList().indexOf(text));
      // A tip covers the next list, so only a text that may be cut gets one.
      combo.setToolTipText(
          combo.getText().length() > FITTING_TEXT ? Widgets.literal(combo.getText()) : null);
    };
  }

  /** A list to pick from, which also takes any text that is typed. */
  static Input pickOrType(
      Composite parent, List<Choice> choices, String help, Consumer<String> listener) {
    Combo combo = new Combo(parent, SWT.DROP_DOWN);
    combo.setToolTipText(Widgets.literal(help));
    choices.forEach(choice -> combo.add(choice.label()));
    Typing typing =
        typing(
            combo,
            typed ->
                listener.accept(
                    choices.stream()
                        .filter(choice -> choice.label().equals(typed))
                        .map(Choice::text)
                        .findFirst()
                        .orElse(typed)));
    combo.addListener(SWT.Selection, event -> typing.commit());
    return text ->
        typing.show(
            choices.stream()
                .filter(choice -> choice.text().equals(text))
                .map(Choice::label)
                .findFirst()
                .orElse(text));
  }

  /** A box for a condition, beside a menu that ticks names into it and out of it. */
  static Input condition(
      Composite parent, List<Choice> choices, String help, Consumer<String> listener) {
    Composite row = row(parent, 2, false);
    List<String> ticked = new ArrayList<>();
    Input box = text(row, "", help, listener);
    Button pick = new Button(row, SWT.PUSH);
    pick.setText("Pick…");
    Menu menu =
        Widgets.menu(
                "",
                entries ->
                    choices.forEach(
                        choice -> {
                          String spelt = FormulaText.spell(choice.text());
                          Action entry =
                              Widgets.action(
                                  Widgets.literal(choice.label()) + "\t",
                                  "",
                                  () -> {
                                    if (!ticked.remove(spelt)) {
                                      ticked.add(spelt);
                                    }
                                    listener.accept(String.join(",", ticked));
                                  });
                          entry.setChecked(ticked.contains(spelt));
                          entries.add(entry);
                        }))
            .createContextMenu(pick);
    pick.addListener(SWT.Selection, event -> Widgets.drop(menu, pick));
    return text -> {
      box.show(text);
      ticked.clear();
      Arrays.stream(text.split(","))
          .map(String::strip)
          .filter(part -> !part.isEmpty())
          .map(
              part ->
                  choices.stream().anyMatch(choice -> choice.text().equals(part))
                      ? FormulaText.spell(part)
                      : part)
          .forEach(ticked::add);
    };
  }

  /** Columns in the width of the form. */
  static Composite row(Composite parent, int columns, boolean equal) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(columns)
        .equalWidth(equal)
        .spacing(4, 1)
        .applyTo(row);
    fill(row);
    return row;
  }

  private static Typing typing(Control control, Consumer<String> listener) {
    fill(control);
    return new Typing(
        control,
        OptionField.class,
        typed -> {
          listener.accept(typed);
          return Optional.empty();
        });
  }

  private static void fill(Control control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(30, SWT.DEFAULT)
        .applyTo(control);
  }
}
