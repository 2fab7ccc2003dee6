package org.sojourn.ui.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.Drawing;
import org.sojourn.report.chart.View;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/**
 * Shows a chart at whatever size it has. It reads values out under the pointer, zooms by a drag or
 * the wheel, hides a series at a click on its name, and picks a mark at a click on that.
 */
public final class ChartCanvas extends Canvas {
  private static final int SMALLEST = 80;
  private static final int FADING = 160;
  private static final double LEAST_DRAG = 6;
  private static final double ZOOM_STEP = 0.75;

  private final ShapePainter painter = new ShapePainter(this);
  private Optional<Drawable> chart = Optional.empty();
  private Optional<Drawing> drawing = Optional.empty();
  private View view = View.PLAIN;
  private Optional<Vec> pointer = Optional.empty();
  private Optional<Vec> anchor = Optional.empty();
  private Runnable listener = () -> {};
  private Consumer<String> picker = subject -> {};
  private boolean faded;

  public ChartCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> look(view));
    addListener(SWT.MouseMove, event -> point(Optional.of(at(event))));
    addListener(SWT.MouseEnter, event -> point(Optional.of(at(event))));
    addListener(SWT.MouseExit, event -> point(Optional.empty()));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseUp, this::release);
    addListener(
        SWT.MouseDoubleClick,
        event -> area().filter(box -> box.contains(at(event))).ifPresent(any -> zoomOut()));
    addListener(
        SWT.MouseVerticalWheel,
        event ->
            area()
                .filter(box -> event.count != 0 && box.contains(at(event)))
                .ifPresent(
                    box -> {
                      zoom(at(event), event.count > 0);
                      event.doit = false;
                    }));
    setMenu(
        Widgets.menu(
                "",
                menu ->
                    menu.add(
                        Widgets.when(
                            chart.isPresent() && !faded,
                            Widgets.action("Export the plot…", "export", this::export))))
            .createContextMenu(this));
  }

  /** Shows a chart as it was last looked at. */
  public void show(Optional<Drawable> next) {
    chart = next;
    look(view);
  }

  /** Shows it pale, as being out of date. */
  public void setFaded(boolean pale) {
    faded = pale;
    redraw();
  }

  public View view() {
    return view;
  }

  /** The chart as it is on the screen, unless there is no room for it. */
  public Optional<Drawing> drawing() {
    return drawing;
  }

  /** The lines that are read out at the pointer. */
  public List<String> reading() {
    return drawing.flatMap(shown -> pointer.map(shown::reading)).orElse(List.of());
  }

  /** Draws it in another view. */
  void look(View next) {
    view = next;
    Rectangle area = getClientArea();
    drawing =
        chart
            .filter(any -> area.width > SMALLEST && area.height > SMALLEST)
            .map(
                shown ->
                    shown.draw(
                        area.width / Theme.textScale(), area.height / Theme.textScale(), view));
    redraw();
    listener.run();
  }

  /** Tells the listener when the view changes. */
  void listen(Runnable changes) {
    listener = changes;
  }

  /** Tells the listener the subject of each mark that is clicked. */
  void onPick(Consumer<String> picks) {
    picker = picks;
  }

  /** Zooms in or out by a step, about the middle. */
  void zoom(boolean in) {
    area().ifPresent(box -> zoom(box.centre(), in));
  }

  void zoomOut() {
    look(view.through(Optional.empty()));
  }

  void export() {
    chart
        .filter(any -> !faded)
        .ifPresent(
            shown -> new FigureDialog(getShell(), shown.artwork(view), PrintWidth.COLUMN).open());
  }

  private Optional<Box> area() {
    return drawing.flatMap(Drawing::area);
  }

  private void zoom(Vec about, boolean in) {
    if (in || view.window().isPresent()) {
      Box box = area().orElseThrow();
      double factor = in ? ZOOM_STEP : 1 / ZOOM_STEP;
      zoomTo(
          Box.between(
              about.towards(new Vec(box.left(), box.top()), factor),
              about.towards(new Vec(box.right(), box.bottom()), factor)));
    }
  }

  private void zoomTo(Box pixels) {
    drawing
        .flatMap(shown -> shown.window(pixels))
        .ifPresent(window -> look(view.through(Optional.of(window))));
  }

  private void press(Event event) {
    if (event.button == 1) {
      drawing
          .flatMap(shown -> shown.seriesAt(at(event)))
          .ifPresentOrElse(
              series -> look(view.toggling(series)),
              () ->
                  anchor =
                      area()
                          .filter(box -> box.grown(LEAST_DRAG).contains(at(event)))
                          .map(any -> at(event)));
    }
  }

  private void release(Event event) {
    Optional<Box> dragged = band(at(event));
    if (anchor.isPresent() && dragged.isEmpty()) {
      drawing.flatMap(shown -> shown.subjectAt(at(event))).ifPresent(picker);
    }
    anchor = Optional.empty();
    dragged.ifPresent(this::zoomTo);
    redraw();
  }

  /** A drag along one axis keeps the whole of the other. */
  private Optional<Box> band(Vec end) {
    return anchor
        .map(start -> Box.between(start, end))
        .filter(box -> Math.max(box.width(), box.height()) > LEAST_DRAG)
        .flatMap(
            box ->
                area()
                    .map(
                        whole -> {
                          Box across = box.width() > LEAST_DRAG ? box : whole;
                          Box up = box.height() > LEAST_DRAG ? box : whole;
                          return new Box(
                              Math.max(whole.left(), across.left()),
                              Math.max(whole.top(), up.top()),
                              Math.min(whole.right(), across.right()),
                              Math.min(whole.bottom(), up.bottom()));
                        }));
  }

  private void point(Optional<Vec> at) {
    pointer = at;
    setCursor(
        drawing
                .flatMap(
                    shown ->
                        at.flatMap(point -> shown.seriesAt(point).or(() -> shown.subjectAt(point))))
                .isPresent()
            ? getDisplay().getSystemCursor(SWT.CURSOR_HAND)
            : null);
    redraw();
  }

  private double scale() {
    Rectangle area = getClientArea();
    return drawing
        .map(shown -> shown.picture().frame())
        .map(
            frame ->
                Math.min(
                    Theme.textScale(),
                    Math.min(area.width / frame.width(), area.height / frame.height())))
        .orElse(1.0);
  }

  private Vec at(Event event) {
    return new Vec(event.x, event.y).times(1 / scale());
  }

  private void paint(Event event) {
    event.gc.setBackground(ShapePainter.colour(Ink.PAPER));
    event.gc.fillRectangle(getClientArea());
    drawing.ifPresent(
        shown -> {
          Picture picture = shown.picture();
          List<Shape> shapes = new ArrayList<>(picture.shapes());
          pointer.ifPresent(
              at ->
                  shapes.addAll(
                      band(at)
                          .map(
                              box ->
                                  List.<Shape>of(
                                      Shape.Outline.of(
                                          box, Shape.Style.stroked(Ink.SELECTION, 1.5))))
                          .orElseGet(() -> shown.readout(at))));
          painter.paint(
              event.gc, new Vec(picture.frame().left(), picture.frame().top()), scale(), shapes);
        });
    if (faded) {
      event.gc.setAlpha(FADING);
      event.gc.setBackground(ShapePainter.colour(Ink.PAPER));
      event.gc.fillRectangle(getClientArea());
    }
  }
}
