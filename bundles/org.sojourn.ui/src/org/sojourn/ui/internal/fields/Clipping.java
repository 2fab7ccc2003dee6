package org.sojourn.ui.internal.fields;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * A control of ours that the Edit menu acts on. The workbench's keys call the methods of these
 * names on the control that has the focus, so they must be public in its class. For a control of
 * another class, {@link #install} stands in.
 */
public interface Clipping {
  void cut();

  void copy();

  void paste();

  void selectAll();

  /** Whether there is anything to cut or to copy. */
  boolean hasSelection();

  /** Whether cutting and pasting apply. */
  default boolean isEditable() {
    return true;
  }

  /** The actions of a control that has nothing to select, but takes what is pasted. */
  static Clipping pasting(Runnable paste) {
    return new Clipping() {
      @Override
      public void cut() {}

      @Override
      public void copy() {}

      @Override
      public void paste() {
        paste.run();
      }

      @Override
      public void selectAll() {}

      @Override
      public boolean hasSelection() {
        return false;
      }
    };
  }

  /** Has the menu and the usual keys act on the control through these actions. */
  static void install(Control control, Clipping actions) {
    control.setData(Clipping.class.getName(), actions);
    Map<Integer, Runnable> keys =
        Map.of(
            SWT.MOD1 | 'x',
            actions::cut,
            SWT.MOD1 | 'c',
            actions::copy,
            SWT.MOD1 | 'v',
            actions::paste,
            SWT.MOD1 | 'a',
            actions::selectAll,
            SWT.MOD1 | SWT.INSERT,
            actions::copy,
            SWT.SHIFT | SWT.INSERT,
            actions::paste);
    control.addListener(
        SWT.KeyDown,
        event ->
            Optional.ofNullable(keys.get(event.stateMask & SWT.MODIFIER_MASK | event.keyCode))
                .ifPresent(Runnable::run));
  }

  /** The actions of a control, if it has any. */
  static Optional<Clipping> of(Control control) {
    return Optional.ofNullable(
        control instanceof Clipping own
            ? own
            : (Clipping) control.getData(Clipping.class.getName()));
  }
}
