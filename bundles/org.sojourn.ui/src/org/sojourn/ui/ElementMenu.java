package org.sojourn.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Run;
import org.sojourn.model.State;
import org.sojourn.model.StateGroup;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Actions;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Labels;

/** The menu entries for elements, wherever they are selected. */
public final class ElementMenu {
  private ElementMenu() {}

  /** Adds the entries that mend or change the selected elements. */
  public static void addEdits(IMenuManager menu, Session session) {
    List<Element> selection = session.selection();
    Element only = selection.size() == 1 ? selection.get(0) : null;
    if (only instanceof State state) {
      menu.add(edit(session, "Start here", () -> GraphEdits.makeInitial(state)));
      menu.add(
          Widgets.when(
              GraphEdits.canScale(state),
              edit(session, "Scale its probabilities to 1", () -> GraphEdits.scaleRow(state))));
    } else if (only instanceof Place place) {
      menu.add(
          edit(
              session,
              "Make it the outcome",
              () -> ((PetriNet) place.eContainer()).setOutcome(place)));
    } else if (only instanceof Arc arc) {
      menu.add(
          Widgets.when(
              !arc.getBends().isEmpty(),
              edit(session, "Straighten", () -> arc.getBends().clear())));
    }
    if (only instanceof ProcessArc arc && arc.getSource() instanceof State) {
      menu.add(Widgets.action("Name the action…", "", () -> nameAction(session, arc)));
    }
    if (only instanceof Run run) {
      menu.add(creation(session, "Duplicate", "copy", () -> Creation.duplicate(run)));
    }
    List<State> states =
        selection.stream().filter(State.class::isInstance).map(State.class::cast).toList();
    if (!states.isEmpty()) {
      menu.add(
          creation(
              session,
              "Make a group",
              "group",
              () -> {
                StateGroup group =
                    (StateGroup)
                        Creation.add(states.get(0).eContainer(), StudyPackage.Literals.STATE_GROUP);
                group.getStates().addAll(states);
                return group;
              }));
    }
    menu.add(
        Widgets.when(
            selection.stream().anyMatch(element -> !(element instanceof Study)),
            Widgets.action("&Delete\tDel", "remove", () -> delete(session))));
  }

  /** Adds an entry for each type of element that the parent can hold. */
  public static void addCreations(IMenuManager menu, Session session, Element parent) {
    for (EClass type : Creation.childTypes(parent)) {
      menu.add(
          creation(
              session,
              "Add " + Labels.title(type).toLowerCase(Locale.ROOT),
              type == StudyPackage.Literals.TRANSITION ? "untimed" : Names.kind(type),
              () -> Creation.add(parent, type)));
    }
  }

  /** Deletes the selection. */
  public static void delete(Session session) {
    session.edit("Delete", () -> Deletion.delete(session.selection()));
  }

  /**
   * All arcs of the action get the name. For the arcs of a plain state, that makes them its first
   * action.
   */
  private static void nameAction(Session session, ProcessArc arc) {
    Shell shell = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell();
    InputDialog dialog =
        new InputDialog(
            shell,
            "Name the action",
            "The arcs of this action get the name. The next arc that you draw from their state starts another action.",
            Studies.action(arc),
            null);
    if (dialog.open() == Window.OK) {
      session
          .edit("Name the action", () -> Actions.rename(arc, dialog.getValue().strip()))
          .ifPresent(
              refusal -> MessageDialog.openError(shell, "Not renamed", Widgets.literal(refusal)));
    }
  }

  private static Action edit(Session session, String text, Runnable edit) {
    return Widgets.action(text, "", () -> session.edit(text, edit));
  }

  private static Action creation(
      Session session, String text, String icon, Supplier<Element> maker) {
    return Widgets.action(
        text,
        icon,
        () -> {
          List<Element> made = new ArrayList<>();
          session.edit(text, () -> made.add(maker.get()));
          session.select(made);
          // What is typed next is meant for the new element, and not as keys of the diagram.
          IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
          Optional.ofNullable(window)
              .map(IWorkbenchWindow::getActivePage)
              .ifPresent(
                  page ->
                      Optional.ofNullable(page.findView("org.sojourn.ui.properties"))
                          .ifPresent(
                              properties -> {
                                page.activate(properties);
                                properties.setFocus();
                              }));
        });
  }
}
