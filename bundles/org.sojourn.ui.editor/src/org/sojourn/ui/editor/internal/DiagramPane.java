package org.sojourn.ui.editor.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Preferences;
import org.sojourn.ui.internal.look.Theme;

/** The diagram of the session's model in front, with its palette and a line of hints. */
final class DiagramPane {
  private final Session session;
  private final Palette palette;
  private final LegendBar legend;
  private final Keyboard keyboard;
  private final DiagramCanvas canvas;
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

  DiagramPane(Composite parent, Session session) {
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
    canvas = new DiagramCanvas(middle);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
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
    canvas.setMenu(Widgets.menu("", actions::fillContextMenu).createContextMenu(canvas));
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.keyCode != ' ');
    canvas.addListener(SWT.FocusOut, event -> spaceDown = false);
    Consumer<Change> listener = this::update;
    session.listen(listener);
    canvas.addListener(SWT.Dispose, event -> session.ignore(listener));
    update(Change.SUBJECT);
  }

  Session session() {
    return session;
  }

  DiagramCanvas canvas() {
    return canvas;
  }

  DiagramActions actions() {
    return actions;
  }

  GamePanel game() {
    return game;
  }

  Tool tool() {
    return tool;
  }

  boolean isSnapping() {
    return snapping;
  }

  boolean isPainting() {
    return painting;
  }

  boolean isSpaceDown() {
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
        .filter(element -> canvas.figure(element).isPresent())
        .toList();
  }

  Set<Node> selectedNodes() {
    return selection().stream()
        .filter(Node.class::isInstance)
        .map(Node.class::cast)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  Optional<Node> nodeAt(Vec point) {
    return canvas
        .at(point)
        .filter(figure -> figure.element() instanceof Node && figure.touches(point, canvas.reach()))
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

  void pick(Tool next) {
    tool = next;
    mouse.cancel();
    keyboard.cancel();
    palette.mark(next);
    canvas.setCursor(
        next == Tool.SELECT
            ? null
            : canvas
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
  void say(String message) {
    hint.setText(Widgets.literal(message.isEmpty() ? tool.hint : message));
    hint.setToolTipText(hint.getText());
    hint.setForeground(ShapePainter.colour(message.isEmpty() ? Ink.QUIET : Ink.WARNING));
  }

  void edit(String label, Runnable edit) {
    say(session.edit(label, edit).orElse(""));
  }

  /** Adds an element and selects it. One that is invalid without a number asks for that at once. */
  void create(String label, Supplier<Element> maker) {
    List<Element> made = new ArrayList<>();
    if (!finishTyping()) {
      return;
    }
    edit(label, () -> made.add(maker.get()));
    for (Element element : made) {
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
      inPlace = canvas.figure(element).map(figure -> new InPlaceEditor(this, figure));
    }
  }

  /** Takes over what is being typed in place, and returns false if that is refused. */
  boolean finishTyping() {
    return inPlace.map(InPlaceEditor::finish).orElse(true);
  }

  /** Shows an arc that is being drawn, and whether the node under the mouse would take it. */
  void showLink(List<Vec> course, boolean inhibitor, Optional<Node> end, Optional<String> refusal) {
    List<Shape> shapes = new ArrayList<>(Notation.arrow(course, inhibitor));
    end.flatMap(canvas::figure)
        .flatMap(Figure::body)
        .ifPresent(
            body ->
                shapes.add(
                    body.shape(
                        3,
                        Shape.Style.stroked(
                            refusal.isPresent() ? Ink.ERROR : Ink.SELECTION, 2.5))));
    canvas.preview(Map.of(), shapes);
    say(refusal.orElse(""));
  }

  private void press(Event event) {
    if (event.keyCode == SWT.ESC) {
      if (mouse.cancel() || keyboard.cancel()) {
        say("");
      } else if (tool != Tool.SELECT) {
        pick(Tool.SELECT);
      } else {
        session.select(List.of());
      }
    } else if (canvas.diagram().isPresent() && keyboard.press(event)) {
      event.doit = false;
    } else if (event.keyCode == ' ') {
      spaceDown = true;
    } else if ((event.stateMask & SWT.MOD1) == 0
        && ((event.stateMask & SWT.ALT) == 0 || event.character == 0)
        && canvas.diagram().isPresent()
        && !(tool == Tool.PLAY && game.press(event.keyCode))) {
      actions.press(event);
    }
  }

  private void update(Change change) {
    if (session.isClosed()) {
      return;
    }
    if (change == Change.SUBJECT) {
      fillPalette();
      redraw();
      canvas
          .getDisplay()
          .asyncExec(
              () -> {
                if (!canvas.isDisposed()) {
                  canvas.fitAtFirst();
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
    } else if (change == Change.SELECTION && !canvas.isFocusControl()) {
      selection().stream().findFirst().ifPresent(canvas::reveal);
    }
    canvas.highlight(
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
    canvas.light(game.enabled());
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
    canvas.show(
        model
            .filter(shown -> Studies.isGraph(shown) && !Diagram.isTooLarge(shown))
            .map(shown -> Diagram.onScreen(shown, drawn, game.tokens(), canvas.textZoom())),
        placeholder);
    legend.show(canvas.diagram());
  }

  private void fillPalette() {

    List<Tool> tools =
        session.model().filter(Studies::isGraph).map(Tool::of).orElse(List.of(Tool.SELECT));
    palette.fill(
        tools,
        each -> {
          pick(each);
          canvas.forceFocus();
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
