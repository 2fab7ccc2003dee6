package org.sojourn.ui.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.run.RunSettings;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.export.ModelArtwork;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Progress;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.ui.Background;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Snapshot;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/**
 * Shows the figure of a plug-in's model, with the scenario and the options of the picked analysis.
 * It is drawn in the background, as it may need other models solved. A click selects a part.
 */
public final class FigurePane extends Canvas {
  private static final int SMALLEST = 80;
  private static final int FADING = 190;
  private static final double REACH = 12;
  private static final Shape.Style MARK = Shape.Style.stroked(Ink.SELECTION, 2.5);

  /** All that a drawing depends on. */
  private record Asked(int revision, Selection selection, Arguments arguments, Rectangle area) {}

  private final ShapePainter painter = new ShapePainter(this);
  private final Background job = new Background("Drawing");
  private final Session session;
  private final Model model;
  private final ModelFigure figure;
  private Asked asked;
  private Optional<ModelFigure.Drawing> drawing = Optional.empty();
  private Optional<String> failure = Optional.empty();

  /** A pane that keeps itself up to date. */
  public FigurePane(Composite parent, Session session, Model model, ModelFigure figure) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.session = session;
    this.model = model;
    this.figure = figure;
    Consumer<Change> listener = this::follow;
    session.listen(listener);
    addListener(
        SWT.Dispose,
        event -> {
          session.ignore(listener);
          job.cancel();
        });
    addListener(SWT.Resize, event -> follow(Change.SUBJECT));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            session.select(List.of(partAt(event).orElse(model)));
          }
        });
    addListener(
        SWT.MouseMove,
        event -> setToolTipText(partAt(event).map(Names::of).map(Widgets::literal).orElse(null)));
    setMenu(Widgets.menu("", this::fillMenu).createContextMenu(this));
  }

  /** The pane in a page, if it has one. */
  public static Optional<FigurePane> in(Control page) {
    if (page instanceof FigurePane pane) {
      return Optional.of(pane);
    }
    return page instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(child -> in(child).stream()).findFirst()
        : Optional.empty();
  }

  /** Adds what can be done with the figure. */
  public void fillMenu(IMenuManager menu) {
    menu.add(
        Widgets.when(
            drawing.isPresent() && failure.isEmpty(),
            Widgets.action("&Export the figure…", "export", this::export)));
  }

  private void follow(Change change) {
    if (isDisposed() || session.isClosed() || model.eContainer() == null) {
      return;
    }
    Optional<RunSettings> settings = session.analysis().choice().effective(Optional.of(model));
    Asked next =
        new Asked(
            session.revision(),
            settings.map(RunSettings::selection).orElse(Selection.ALL),
            settings.map(RunSettings::arguments).orElse(Arguments.NONE),
            getClientArea());
    if (!next.equals(asked) && Math.min(next.area.width, next.area.height) > SMALLEST) {
      asked = next;
      draw(next);
    } else if (change == Change.SELECTION) {
      redraw();
    }
  }

  private void draw(Asked wanted) {
    Snapshot copy = session.snapshot();
    double scale = Theme.textScale();
    job.start(
        progress ->
            figure.draw(
                request(copy, wanted, progress),
                wanted.area.width / scale,
                wanted.area.height / scale),
        drawn -> {
          Map<Element, List<Vec>> handles = new LinkedHashMap<>();
          drawn.handles().forEach((part, line) -> handles.put(copy.originalOf(part), line));
          drawing = Optional.of(new ModelFigure.Drawing(drawn.picture(), handles));
          failure = Optional.empty();
          redraw();
        },
        cause -> {
          failure = Optional.of(Background.explain(cause));
          redraw();
        });
  }

  /** Of several scenarios, the first is drawn. */
  private Request request(Snapshot copy, Asked wanted, Progress progress) {
    return new Request(
        wanted.selection.evaluations(copy.study(), progress).get(0),
        List.of(copy.copyOf(model)),
        wanted.arguments);
  }

  private void export() {
    new FigureDialog(
            getShell(),
            new ModelArtwork(figure, request(session.snapshot(), asked, Progress.NONE)),
            PrintWidth.TWO_COLUMNS)
        .open();
  }

  private double scale(Picture picture) {
    return Math.min(Theme.textScale(), getClientArea().height / picture.frame().height());
  }

  /** The point of the picture at the top left, which leaves it in the middle. */
  private Vec corner(Picture picture) {
    Rectangle area = getClientArea();
    return picture
        .frame()
        .centre()
        .minus(new Vec(area.width, area.height).times(0.5 / scale(picture)));
  }

  private Optional<Element> partAt(Event event) {
    return drawing.flatMap(
        shown -> {
          Vec point =
              corner(shown.picture())
                  .plus(new Vec(event.x, event.y).times(1 / scale(shown.picture())));
          return shown.handles().entrySet().stream()
              .filter(handle -> distance(point, handle.getValue()) <= REACH)
              .min(Comparator.comparingDouble(handle -> distance(point, handle.getValue())))
              .map(Map.Entry::getKey);
        });
  }

  private static double distance(Vec point, List<Vec> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(end -> point.distance(line.get(end - 1), line.get(end)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    gc.setBackground(ShapePainter.colour(Ink.PAPER));
    gc.fillRectangle(area);
    drawing.ifPresent(
        shown -> {
          List<Shape> shapes = new ArrayList<>(shown.picture().shapes());
          session.selection().stream()
              .map(shown.handles()::get)
              .filter(Objects::nonNull)
              .forEach(line -> shapes.add(new Shape.Outline(line, false, MARK)));
          painter.paint(gc, corner(shown.picture()), scale(shown.picture()), shapes);
        });
    failure.ifPresent(
        cause -> {
          gc.setAlpha(FADING);
          gc.setBackground(ShapePainter.colour(Ink.PAPER));
          gc.fillRectangle(area);
          gc.setAlpha(255);
          gc.setForeground(ShapePainter.colour(Ink.DARK));
          TextLayout text = new TextLayout(getDisplay());
          text.setFont(getFont());
          text.setText(cause);
          text.setAlignment(SWT.CENTER);
          text.setWidth(Math.max(1, 3 * area.width / 4));
          text.draw(gc, area.width / 8, (area.height - text.getBounds().height) / 2);
          text.dispose();
        });
  }
}
