package org.sojourn.ui.internal.app;

import java.util.Optional;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Clipping;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.views.FindDialog;

/** The menu Edit. It acts on the control that has the keys, and on the study in front. */
final class EditMenu {
  private final IWorkbenchWindow window;

  /** While a menu is open, no control has the focus on some systems. */
  private Control focus;

  EditMenu(IWorkbenchWindow window) {
    this.window = window;
    Display.getCurrent().addFilter(SWT.FocusIn, event -> focus = (Control) event.widget);
  }

  /** Takes back what is being typed, or else the last edit, whichever page or view made it. */
  void undo() {
    Typing.pendingIn(focus)
        .ifPresentOrElse(Typing::cancel, () -> commands().ifPresent(CommandStack::undo));
  }

  void redo() {
    commands().ifPresent(CommandStack::redo);
  }

  void find() {
    Focus.of(window).session().ifPresent(session -> FindDialog.ask(window, session));
  }

  void fill(IMenuManager menu) {
    Optional<String> undone =
        Typing.pendingIn(focus)
            .map(typing -> "Typing")
            .or(
                () ->
                    commands()
                        .filter(CommandStack::canUndo)
                        .map(stack -> stack.getUndoCommand().getLabel()));
    Optional<String> redone =
        commands().filter(CommandStack::canRedo).map(stack -> stack.getRedoCommand().getLabel());
    add(
        menu,
        "&Undo" + undone.map(label -> ": " + Widgets.literal(label)).orElse(""),
        'Z',
        undone.isPresent(),
        this::undo);
    add(
        menu,
        "&Redo" + redone.map(label -> ": " + Widgets.literal(label)).orElse(""),
        'Y',
        redone.isPresent(),
        this::redo);
    menu.add(new Separator());
    Optional<Target> target = target();
    boolean selected = target.filter(Target::selected).isPresent();
    boolean editable = target.filter(Target::editable).isPresent();
    add(menu, "Cu&t", 'X', selected && editable, () -> target.orElseThrow().cut.run());
    add(menu, "&Copy", 'C', selected, () -> target.orElseThrow().copy.run());
    add(menu, "&Paste", 'V', editable, () -> target.orElseThrow().paste.run());
    add(menu, "Select &all", 'A', target.isPresent(), () -> target.orElseThrow().selectAll.run());
    menu.add(new Separator());
    add(menu, "&Find…", 'F', commands().isPresent(), this::find);
  }

  private record Target(
      boolean selected,
      boolean editable,
      Runnable cut,
      Runnable copy,
      Runnable paste,
      Runnable selectAll) {}

  private Optional<Target> target() {
    if (focus == null || focus.isDisposed()) {
      return Optional.empty();
    }
    if (Clipping.of(focus).isPresent()) {
      Clipping own = Clipping.of(focus).orElseThrow();
      return Optional.of(
          new Target(
              own.hasSelection(),
              own.isEditable(),
              own::cut,
              own::copy,
              own::paste,
              own::selectAll));
    }
    if (focus instanceof StyledText text) {
      return Optional.of(
          new Target(
              text.getSelectionCount() > 0,
              text.getEditable(),
              text::cut,
              text::copy,
              text::paste,
              text::selectAll));
    }
    return focus instanceof Text text
        ? Optional.of(
            new Target(
                text.getSelectionCount() > 0,
                text.getEditable(),
                text::cut,
                text::copy,
                text::paste,
                text::selectAll))
        : Optional.empty();
  }

  private static void add(
      IMenuManager menu, String text, char key, boolean applies, Runnable work) {
    menu.add(
        Widgets.when(
            applies,
            Widgets.action(text + "\t" + Action.convertAccelerator(SWT.MOD1 | key), "", work)));
  }

  private Optional<CommandStack> commands() {
    return Focus.of(window).session().map(Session::commands);
  }
}
