package org.sojourn.ui;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;

/** Small things that many parts of the workbench need. */
public final class Widgets {
  private Widgets() {}

  /** An action for a menu or a tool bar. The icon may be empty. */
  public static Action action(String text, String icon, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    // A key after a tab is only shown. As an accelerator, a plain letter would fire while typing.
    action.setAccelerator(0);
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Icons.descriptor(icon));
    }
    action.setToolTipText(Action.removeMnemonics(text).replaceFirst("\t(.*)", " ($1)"));
    return action;
  }

  /** The action, greyed out unless it applies. */
  public static Action when(boolean applies, Action action) {
    action.setEnabled(applies);
    return action;
  }

  /** A menu that is filled anew each time it opens. */
  public static MenuManager menu(String text, IMenuListener filler) {
    MenuManager menu = new MenuManager(text);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler);
    return menu;
  }

  /** Opens a menu under its button. */
  public static void drop(Menu menu, Control button) {
    menu.setLocation(button.toDisplay(0, button.getSize().y));
    menu.setVisible(true);
  }

  /** A button in a row. */
  public static Button button(Composite parent, String text, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** A user's text for a label, a menu or a tooltip, where a lone ampersand would vanish. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** The text on the clipboard; empty if there is none. */
  public static String copied() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }

  /** Disposes the children, to build the composite anew. */
  public static void clear(Composite composite) {
    Arrays.stream(composite.getChildren()).forEach(Control::dispose);
  }

  /** Shows or hides a control in a grid layout, which closes the gap. */
  public static void show(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
    control.requestLayout();
  }
}
