package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.sojourn.core.Studies;
import org.sojourn.diagram.AutoLayout;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.Fragments;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.ui.Background;
import org.sojourn.ui.ElementMenu;
import org.sojourn.ui.Snapshot;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.app.Arrivals;
import org.sojourn.ui.internal.fields.Clipping;
import org.sojourn.ui.internal.figure.FigureDialog;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.views.FindDialog;

/** What the menus, the tool bar and the keys do to a diagram. */
final class DiagramActions implements Clipping {
  private static final double ZOOM_STEP = 1.25;
  private static final double LARGEST_FIT = 1.5;

  private final DiagramPane pane;
  private final DiagramView view;
  private final Supplier<Optional<Vec>> pointer;
  private final Background layout = new Background("Laying out");

  DiagramActions(DiagramPane pane, Supplier<Optional<Vec>> pointer) {
    this.pane = pane;
    this.pointer = pointer;
    view = pane.view();
    Clipping.install(view.control(), this);
    view.control().addListener(SWT.Dispose, event -> layout.cancel());
  }

  void fillTools(IContributionManager bar) {
    bar.add(
        Widgets.action(
            "Fin&d…\tCtrl+F",
            "find",
            () ->
                FindDialog.ask(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow(), pane.session())));
    bar.add(Widgets.action("Zoom &in\t+", "zoom-in", () -> zoom(view.zoom() * ZOOM_STEP)));
    bar.add(Widgets.action("Zoom &out\t-", "zoom-out", () -> zoom(view.zoom() / ZOOM_STEP)));
    bar.add(Widgets.action("&Fit to the window\tF", "fit", () -> view.fit(LARGEST_FIT)));
    bar.add(Widgets.action("&Lay out automatically\tL", "arrange", this::arrange));
    bar.add(
        Widgets.action(
            "&Export the diagram…",
            "export",
            () ->
                view.diagram()
                    .ifPresent(
                        diagram ->
                            new FigureDialog(
                                    view.control().getShell(),
                                    pane.artwork(),
                                    PrintWidth.TWO_COLUMNS)
                                .open())));
  }

  void fillMenu(IMenuManager menu) {
    fillTools(menu);
    menu.add(Widgets.action("Actual &size\t1", "", () -> zoom(Theme.textScale())));
    menu.add(new Separator());
    menu.add(alignMenu());
    menu.add(toggle("S&nap while dragging", pane.isSnapping(), pane::setSnapping));
    menu.add(toggle("Paint &results", pane.isPainting(), pane::setPainting));
  }

  void fillContextMenu(IMenuManager menu) {
    boolean nodes = !pane.selectedNodes().isEmpty();
    if (!pane.selection().isEmpty()) {
      menu.add(
          Widgets.when(
              pane.selection().size() == 1,
              Widgets.action("&Edit in place\tF2", "", this::editInPlace)));
      if (Studies.movedLabels(pane.model()).stream()
          .anyMatch(label -> pane.selection().contains(label.getElement()))) {
        menu.add(
            Widgets.action(
                "Put the label &back",
                "",
                () ->
                    pane.edit(
                        "Put the label back",
                        () -> Annotations.freeLabels(pane.model(), pane.selection()))));
      }
      ElementMenu.addEdits(menu, pane.session());
      menu.add(new Separator());
    }
    menu.add(Widgets.when(nodes, Widgets.action("Cu&t", "", this::cut)));
    menu.add(Widgets.when(nodes, Widgets.action("&Copy", "copy", this::copy)));
    menu.add(Widgets.action("&Paste", "paste", this::paste));
    menu.add(new Separator());
    if (pane.selection().isEmpty()) {
      fillMenu(menu);
    } else {
      menu.add(alignMenu());
    }
  }

  private MenuManager alignMenu() {
    MenuManager menu = new MenuManager("&Align");
    int count = pane.selectedNodes().size();
    menu.add(Widgets.when(count > 1, Widgets.action("In a &row\tR", "", () -> align(true))));
    menu.add(Widgets.when(count > 1, Widgets.action("In a &column\tC", "", () -> align(false))));
    menu.add(Widgets.when(count > 2, Widgets.action("Space &evenly\tD", "", this::distribute)));
    return menu;
  }

  private static Action toggle(String text, boolean on, Consumer<Boolean> setter) {
    Action action = Widgets.action(text, "", () -> setter.accept(!on));
    action.setChecked(on);
    return action;
  }

  /** Acts on a key that is pressed without Ctrl. */
  void press(Event event) {
    double step = (event.stateMask & SWT.SHIFT) != 0 ? 1 : 10;
    Consumer<Vec> mover = (event.stateMask & SWT.ALT) != 0 ? this::nudgeLabels : this::nudge;
    switch (event.character == 0 ? event.keyCode : Character.toLowerCase(event.character)) {
      case SWT.DEL, SWT.BS -> pane.edit("Delete", () -> Deletion.delete(pane.selection()));
      case SWT.F2, SWT.CR -> editInPlace();
      case SWT.ARROW_LEFT -> mover.accept(new Vec(-step, 0));
      case SWT.ARROW_RIGHT -> mover.accept(new Vec(step, 0));
      case SWT.ARROW_UP -> mover.accept(new Vec(0, -step));
      case SWT.ARROW_DOWN -> mover.accept(new Vec(0, step));
      case '+', '=' -> zoom(view.zoom() * ZOOM_STEP);
      case '-' -> zoom(view.zoom() / ZOOM_STEP);
      case '1' -> zoom(Theme.textScale());
      case 'f' -> view.fit(LARGEST_FIT);
      case 'l' -> arrange();
      case 'r' -> align(true);
      case 'c' -> align(false);
      case 'd' -> distribute();
      default ->
          Tool.of(pane.model()).stream()
              .filter(tool -> tool.key == Character.toLowerCase(event.character))
              .forEach(pane::pick);
    }
    event.doit = false;
  }

  @Override
  public boolean hasSelection() {
    return !pane.selectedNodes().isEmpty();
  }

  @Override
  public void cut() {
    if (!pane.selectedNodes().isEmpty()) {
      copy();
      pane.edit("Cut", () -> Deletion.delete(pane.selection()));
    }
  }

  @Override
  public void copy() {
    if (!pane.selectedNodes().isEmpty()) {
      Widgets.copy(Fragments.copy(pane.model(), pane.selection()));
    }
  }

  @Override
  public void paste() {
    String text = Widgets.copied();
    if (Arrivals.mayBeTable(text)) {
      Arrivals.paste(PlatformUI.getWorkbench().getActiveWorkbenchWindow());
    } else if (view.diagram().isPresent()) {
      Vec at = MoveGesture.onGrid(pointer.get().orElse(view.area().centre()));
      List<Node> pasted = new ArrayList<>();
      List<String> remarks = new ArrayList<>();
      pane.edit(
          "Paste",
          () -> pasted.addAll(Fragments.paste(pane.model(), text, at.x(), at.y(), remarks::add)));
      pane.session().select(pasted);
      view.reveal(pasted);
      if (!remarks.isEmpty()) {
        pane.say(String.join(" ", remarks));
      }
    }
  }

  @Override
  public void selectAll() {
    view.diagram()
        .ifPresent(
            diagram ->
                pane.session()
                    .select(
                        diagram.figures().keySet().stream()
                            .sorted(Comparator.comparing(Arc.class::isInstance))
                            .toList()));
  }

  private void editInPlace() {
    pane.selection().stream().findFirst().ifPresent(pane::editInPlace);
  }

  private void zoom(double zoom) {
    view.zoom(zoom, view.area().centre());
  }

  private void nudgeLabels(Vec shift) {
    List<Figure> labelled =
        pane.selection().stream()
            .filter(element -> !(element instanceof Note))
            .flatMap(element -> view.figure(element).stream())
            .filter(figure -> figure.caption().isPresent())
            .toList();
    pane.edit(
        "Move label",
        () ->
            labelled.forEach(
                figure ->
                    Annotations.moveLabel(
                        figure.element(),
                        figure
                            .caption()
                            .orElseThrow()
                            .centre()
                            .plus(shift)
                            .minus(figure.middle()))));
  }

  private void nudge(Vec shift) {
    List<Note> notes =
        pane.selection().stream().filter(Note.class::isInstance).map(Note.class::cast).toList();
    if (pane.selection().size() == 1 && pane.selection().get(0) instanceof Arc arc) {
      List<Vec> bends =
          arc.getBends().isEmpty()
              ? List.of(view.figure(arc).orElseThrow().middle())
              : Layout.STORED.bends(arc);
      pane.edit(
          "Bend",
          new Layout(Map.of(), Map.of(arc, bends.stream().map(shift::plus).toList()))::store);
    } else if (pane.selectedNodes().isEmpty() && notes.isEmpty()) {
      view.pan(shift.times(5));
    } else {
      pane.edit(
          "Move",
          () -> {
            MoveGesture.shifted(view.diagram().orElseThrow(), pane.selectedNodes(), shift).store();
            notes.forEach(note -> Annotations.shift(note, shift));
          });
    }
  }

  /** Into line with the node that was selected first. */
  private void align(boolean row) {
    pane.selectedNodes().stream()
        .findFirst()
        .map(Layout.STORED::position)
        .ifPresent(
            first ->
                pane.edit(
                    "Align",
                    () ->
                        pane.selectedNodes()
                            .forEach(
                                node -> {
                                  Vec own = Layout.STORED.position(node);
                                  GraphEdits.move(
                                      node, row ? own.x() : first.x(), row ? first.y() : own.y());
                                })));
  }

  /** Along the longer side of the selection, between its outermost nodes. */
  private void distribute() {
    Box all =
        Box.enclosing(
            pane.selectedNodes().stream()
                .map(node -> Box.around(Layout.STORED.position(node), 0, 0)));
    boolean row = all.width() >= all.height();
    List<Node> nodes =
        pane.selectedNodes().stream()
            .sorted(
                Comparator.comparingDouble(
                    node -> Layout.STORED.position(node).dot(row ? new Vec(1, 0) : new Vec(0, 1))))
            .toList();
    pane.edit(
        "Space evenly",
        () ->
            IntStream.range(1, nodes.size() - 1)
                .forEach(
                    i -> {
                      Vec own = Layout.STORED.position(nodes.get(i));
                      double share = (double) i / (nodes.size() - 1);
                      GraphEdits.move(
                          nodes.get(i),
                          row ? all.left() + share * all.width() : own.x(),
                          row ? own.y() : all.top() + share * all.height());
                    }));
  }

  private void arrange() {
    if (view.diagram().isEmpty()) {
      return;
    }
    Snapshot snapshot = new Snapshot(pane.session().study());
    Model copy = snapshot.copyOf(pane.model());
    pane.say("Laying out…");
    layout.start(
        progress -> AutoLayout.arrange(copy, progress),
        found -> {
          pane.edit(
              "Lay out",
              () -> {
                Annotations.keepFramed(
                    snapshot.originalOf(copy),
                    new Layout(
                            originals(found.positions(), snapshot),
                            originals(found.bends(), snapshot))
                        ::store);
                Studies.movedLabels(snapshot.originalOf(copy)).clear();
              });
          view.fitAtFirst();
        },
        failure -> pane.say(Background.explain(failure)));
  }

  /** Leaves out what was deleted while the layout ran. */
  private static <E extends Element, V> Map<E, V> originals(Map<E, V> byCopy, Snapshot snapshot) {
    return byCopy.keySet().stream()
        .filter(copy -> snapshot.originalOf(copy).eContainer() instanceof Model)
        .collect(Collectors.toMap(snapshot::originalOf, byCopy::get));
  }
}
