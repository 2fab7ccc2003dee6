package org.sojourn.ui.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.diagram.shape.Box;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.Drawing;
import org.sojourn.report.chart.View;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/** A chart under a row with its title and the tools that apply to it. */
public final class PlotPane {
  private static final int SCROLL_BAR = 24;

  /** Window systems take no larger control. */
  private static final int LARGEST_CANVAS = 30_000;

  private final Composite pane;
  private final Label title;
  private final Button logAcross;
  private final Button logUp;
  private final List<Action> zooms;
  private final ScrolledComposite scroller;
  private final ChartCanvas canvas;
  private Optional<Drawable> scrolled = Optional.empty();
  private String shownTitle = "";

  public PlotPane(Composite parent) {
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 0).applyTo(pane);
    title = new Label(pane, SWT.NONE);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .indent(8, 0)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(title);
    logAcross = check("Log x", "A logarithmic axis across", View::across);
    logUp = check("Log y", "A logarithmic upright axis", View::up);
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.createControl(pane);
    scroller = new ScrolledComposite(pane, SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(50, 50).applyTo(scroller);
    canvas = new ChartCanvas(scroller);
    scroller.setContent(canvas);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.addListener(SWT.Resize, event -> makeRoom());
    zooms =
        List.of(
            Widgets.action(
                "Zoom in. You can also drag a box, or turn the wheel",
                "zoom-in",
                () -> canvas.zoom(true)),
            Widgets.action("Zoom out", "zoom-out", () -> canvas.zoom(false)),
            Widgets.action("Show the whole plot", "fit", canvas::zoomOut));
    zooms.forEach(tools::add);
    tools.add(Widgets.action("Export the plot…", "export", canvas::export));
    tools.update(true);
    canvas.listen(this::showTools);
  }

  public Control control() {
    return pane;
  }

  /**
   * Shows a chart. One of the same title as the last keeps the zoom, the axes and the hidden
   * series.
   */
  public void show(String heading, Optional<Drawable> chart) {
    title.setText(Widgets.literal(heading));
    title.setToolTipText(Widgets.literal(heading));
    if (!heading.equals(shownTitle)) {
      canvas.look(View.PLAIN);
    }
    shownTitle = heading;
    scrolled = chart.filter(Drawable::scrolls);
    makeRoom();
    canvas.show(chart);
  }

  /** Tells the listener the subject of each mark that is clicked. */
  public void onPick(Consumer<String> listener) {
    canvas.onPick(listener);
  }

  /** Makes the mark of a subject stand out. */
  public void pick(String subject) {
    canvas.look(canvas.view().picking(Optional.of(subject)));
  }

  private void makeRoom() {
    double scale = Theme.textScale();
    Box needed =
        scrolled
            .map(
                sheet ->
                    sheet
                        .draw(
                            Math.max(200, scroller.getSize().x - SCROLL_BAR) / scale, 0, View.PLAIN)
                        .picture()
                        .frame())
            .orElse(new Box(0, 0, 0, 0));
    scroller.setMinSize(
        (int) Math.min(LARGEST_CANVAS, scale * needed.width()),
        (int) Math.min(LARGEST_CANVAS, scale * needed.height()));
  }

  /** Has the next chart shown whole, whatever its title. */
  public void forget() {
    shownTitle = "";
  }

  public void setFaded(boolean pale) {
    canvas.setFaded(pale);
  }

  private Button check(String text, String help, BiFunction<View, Boolean, View> change) {
    Button button = new Button(pane, SWT.CHECK);
    button.setText(text);
    button.setToolTipText(help);
    button.addListener(
        SWT.Selection, event -> canvas.look(change.apply(canvas.view(), button.getSelection())));
    return button;
  }

  private void showTools() {
    Optional<Drawing.Scales> scales = canvas.drawing().map(Drawing::scales);
    show(logAcross, scales.flatMap(Drawing.Scales::across));
    show(logUp, scales.flatMap(Drawing.Scales::up));
    zooms.get(0).setEnabled(canvas.drawing().flatMap(Drawing::area).isPresent());
    zooms.stream().skip(1).forEach(action -> action.setEnabled(canvas.view().window().isPresent()));
  }

  private static void show(Button button, Optional<Boolean> logarithmic) {
    button.setVisible(logarithmic.isPresent());
    // A button that is hidden keeps its cell, and leaves its width to the title.
    GridDataFactory.swtDefaults()
        .hint(logarithmic.isPresent() ? SWT.DEFAULT : 0, SWT.DEFAULT)
        .applyTo(button);
    button.requestLayout();
    button.setSelection(logarithmic.orElse(false));
  }
}
