package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.Notation;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.DiagramArtwork;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.PetriNet;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.StateGroup;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.edit.ArcKind;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Preferences;
import org.sojourn.ui.internal.look.Theme;

/** The diagram of the session's model in front, with its palette and a line of hints. */
public final class DiagramPane {
  private final Session session;
  private final Palette palette;
  private final LegendBar legend;
  private final Keyboard keyboard;
  private final Surface surface;
  private final DiagramView view;
  private final Label hint;
  private final Mouse mouse;
  private final GamePanel game;
  private final DiagramActions actions;
  private Tool tool = Tool.SELECT;
  private Optional<InPlaceEditor> inPlace = Optional.empty();
  private Overlay drawn = Overlay.NONE;
  private boolean snapping = Preferences.SNAP.isOn();
  private boolean painting = Preferences.PAINT.isOn();
  private boolean spaceDown;

  DiagramPane(Composite parent, Session session, Function<Composite, Surface> maker) {
    this.session = session;
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(parent);
    palette = new Palette(parent);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.createControl(parent);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(10, 1)
        .applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite middle = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(middle);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(middle);
    surface = maker.apply(middle);
    view = surface.view();
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(middle.getChildren()[0]);
    game = new GamePanel(middle, this);
    legend = new LegendBar(parent);
    GridDataFactory.fillDefaults().span(2, 1).hint(10, 1).applyTo(legend);
    hint = Theme.unstyled(new Label(parent, SWT.NONE));
    GridDataFactory.fillDefaults().span(2, 1).indent(8, 2).hint(50, SWT.DEFAULT).applyTo(hint);
    parent.setTabList(new Control[] {middle});
    mouse = new Mouse(this);
    keyboard = new Keyboard(this);
    actions = new DiagramActions(this, mouse::pointer);
    actions.fillTools(tools);
    tools.update(true);
    view.control()
        .setMenu(Widgets.menu("", actions::fillContextMenu).createContextMenu(view.control()));
    view.control().addListener(SWT.KeyDown, this::press);
    view.control().addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != ' ');
    view.control().addListener(SWT.FocusOut, event -> spaceDown = false);
    Consumer<Change> listener = this::update;
    session.listen(listener);
    view.control().addListener(SWT.Dispose, event -> session.ignore(listener));
    surface.serve(this);
    update(Change.SUBJECT);
  }

  public Session session() {
    return session;
  }

  public DiagramView view() {
    return view;
  }

  Surface surface() {
    return surface;
  }

  DiagramActions actions() {
    return actions;
  }

  GamePanel game() {
    return game;
  }

  public Tool tool() {
    return tool;
  }

  public boolean isSnapping() {
    return snapping;
  }

  boolean isPainting() {
    return painting;
  }

  public boolean isSpaceDown() {
    return spaceDown;
  }

  void setSnapping(boolean on) {
    snapping = on;
  }

  void setPainting(boolean on) {
    painting = on;
    redraw();
  }

  /** The model that is drawn; there must be one. */
  Model model() {
    return session.model().orElseThrow();
  }

  /** The selected elements that the diagram shows. */
  List<Element> selection() {
    return session.selection().stream()
        .filter(element -> view.figure(element).isPresent())
        .toList();
  }

  Set<Node> selectedNodes() {
    return selection().stream()
        .filter(Node.class::isInstance)
        .map(Node.class::cast)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public Optional<Node> nodeAt(Vec point) {
    return view.at(point)
        .filter(figure -> figure.element() instanceof Node && figure.touches(point, view.reach()))
        .map(figure -> (Node) figure.element());
  }

  /** As on the screen, but never with a result that is out of date. */
  Artwork artwork() {
    return new DiagramArtwork(model(), Layout.STORED, drawn.stale() ? Overlay.NONE : drawn);
  }

  String tooltip(Element element) {
    return Stream.concat(
            Stream.of(Labels.tooltip(element)),
            session.findings().stream()
                .filter(finding -> finding.element() == element)
                .map(
                    finding ->
                        "\n"
                            + (finding.isError() ? "Error: " : "Warning: ")
                            + finding.cause()
                            + ". "
                            + finding.mend()))
        .collect(Collectors.joining("\n"));
  }

  public void pick(Tool next) {
    tool = next;
    mouse.cancel();
    keyboard.cancel();
    palette.mark(next);
    surface.pick(next);
    view.control()
        .setCursor(
            next == Tool.SELECT
                ? null
                : view.control()
                    .getDisplay()
                    .getSystemCursor(next == Tool.PLAY ? SWT.CURSOR_HAND : SWT.CURSOR_CROSS));
    say("");
    if (next == Tool.PLAY) {
      session.select(List.of());
      game.start(Optional.empty());
    } else {
      game.stop();
    }
  }

  /** Shows a message, or with empty text the hint for the tool. */
  public void say(String message) {
    hint.setText(Widgets.literal(message.isEmpty() ? surface.hint(tool) : message));
    hint.setToolTipText(hint.getText());
    hint.setForeground(ShapePainter.colour(message.isEmpty() ? Ink.QUIET : Ink.WARNING));
  }

  void edit(String label, Runnable edit) {
    say(session.edit(label, edit).orElse(""));
  }

  /** Adds an element, as one edit. */
  void create(String label, Supplier<Element> maker) {
    List<Element> made = new ArrayList<>();
    if (!finishTyping()) {
      return;
    }
    edit(label, () -> made.add(maker.get()));
    made.forEach(this::welcome);
  }

  /** Selects a new element, and asks for the numbers or the text that it lacks. */
  public void welcome(Element element) {
    session.select(List.of(element));
    if (element instanceof Note) {
      pick(Tool.SELECT);
    }
    if (element instanceof ProcessArc
        || element instanceof Note
        || element instanceof Transition transition
            && transition.getKind() != TransitionKind.UNTIMED
            && transition.getKind() != TransitionKind.IMMEDIATE) {
      editInPlace(element);
    }
  }

  /** Adds what the tool stands for. */
  void add(Tool with, Vec point) {
    create(
        "Add "
            + (with == Tool.STATE || with == Tool.PLACE || with == Tool.NOTE
                ? with.icon
                : "transition"),
        () -> with.create(model(), snapping ? MoveGesture.onGrid(point) : point));
  }

  void editInPlace(Element element) {
    if (finishTyping()) {
      inPlace = view.figure(element).map(figure -> new InPlaceEditor(this, figure));
    }
  }

  /** Takes over what is being typed in place, and returns false if that is refused. */
  public boolean finishTyping() {
    return inPlace.map(InPlaceEditor::finish).orElse(true);
  }

  /** Shows an arc that is being drawn, and whether the node under the mouse would take it. */
  void showLink(List<Vec> course, ArcKind kind, Optional<Node> end, Optional<String> refusal) {
    List<Shape> shapes = new ArrayList<>(Notation.arrow(course, kind));
    end.flatMap(view::figure)
        .flatMap(Figure::body)
        .ifPresent(
            body ->
                shapes.add(
                    body.shape(
                        3,
                        Shape.Style.stroked(
                            refusal.isPresent() ? Ink.ERROR : Ink.SELECTION, 2.5))));
    view.preview(Map.of(), shapes);
    say(refusal.orElse(""));
  }

  private void press(Event event) {
    if (event.keyCode == SWT.ESC) {
      if (mouse.cancel() || keyboard.cancel()) {
        say("");
      } else {
        if (tool == Tool.SELECT) {
          session.select(List.of());
        }
        // A surface's own palette may have a tool in hand that the pane knows nothing of.
        pick(Tool.SELECT);
      }
    } else if (view.diagram().isPresent() && keyboard.press(event)) {
      event.doit = false;
    } else if (event.keyCode == ' ') {
      spaceDown = true;
    } else if ((event.stateMask & SWT.MOD1) == 0
        && ((event.stateMask & SWT.ALT) == 0 || event.character == 0)
        && view.diagram().isPresent()
        && !(tool == Tool.PLAY && game.press(event.keyCode))) {
      actions.press(event);
    }
  }

  private void update(Change change) {
    if (session.isClosed() || view.control().isDisposed()) {
      return;
    }
    if (change == Change.SUBJECT) {
      fillPalette();
      redraw();
      view.control()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!view.control().isDisposed()) {
                  view.fitAtFirst();
                }
              });
    } else if (change == Change.STUDY) {
      mouse.cancel();
      if (tool == Tool.PLAY
          && session.model().filter(session.study().getModels()::contains).isPresent()) {
        game.start(Optional.empty());
      } else {
        redraw();
      }
    } else if (change == Change.SEQUENCE
        && session.model().filter(PetriNet.class::isInstance).isPresent()) {
      pick(Tool.PLAY);
      game.start(session.sequence());
    } else if (change == Change.RESULT && painting && !session.analysis().overlay().equals(drawn)) {
      redraw();
    } else if (change == Change.SELECTION && !view.control().isFocusControl()) {
      selection().stream().findFirst().ifPresent(view::reveal);
    }
    view.highlight(
        session.selection().stream()
            .flatMap(
                element ->
                    element instanceof StateGroup group
                        ? group.getStates().stream()
                        : Stream.of(element))
            .toList(),
        session.findings());
  }

  void redraw() {
    drawn = painting && tool != Tool.PLAY ? session.analysis().overlay() : Overlay.NONE;
    view.light(game.enabled());
    Optional<Model> model = session.model().filter(session.study().getModels()::contains);
    String placeholder =
        model
            .map(
                shown ->
                    Diagram.isTooLarge(shown)
                        ? "Past "
                            + Diagram.LARGEST
                            + " nodes or arcs there is no diagram. The tables and the results work as usual."
                        : "Click here to draw, or press Enter.")
            .orElse("This study has no model. Add one from the Study menu.");
    view.show(
        model
            .filter(shown -> Studies.isGraph(shown) && !Diagram.isTooLarge(shown))
            .map(shown -> Diagram.onScreen(shown, drawn, game.tokens(), view.textZoom())),
        placeholder);
    legend.show(view.diagram());
  }

  private void fillPalette() {

    List<Tool> tools =
        session.model().filter(Studies::isGraph).map(Tool::of).orElse(List.of(Tool.SELECT));
    palette.fill(
        tools.stream().filter(each -> each == Tool.PLAY || !surface.hasPalette()).toList(),
        each -> {
          pick(each == tool && surface.hasPalette() ? Tool.SELECT : each);
          view.control().forceFocus();
        });
    pick(
        session
                .model()
                .filter(model -> Studies.isGraph(model) && Studies.nodes(model).isEmpty())
                .isPresent()
            ? tools.get(1)
            : Tool.SELECT);
  }
}
