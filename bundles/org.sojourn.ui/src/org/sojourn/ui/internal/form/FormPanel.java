package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/**
 * A scrolling column of labelled inputs, each of which is told its text whenever the form is shown.
 */
public final class FormPanel {
  /** Its width in pixels, at the usual scale. */
  private static final int WIDTH = 272;

  private final ScrolledComposite scroller;
  private final Composite column;
  private final List<Runnable> refreshers = new ArrayList<>();
  private Object shape;

  /** Adds it to a grid layout. */
  public FormPanel(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint((int) (WIDTH * Theme.textScale()), 100)
        .applyTo(scroller);
    column = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(8, 10, 0, 8).spacing(0, 2).applyTo(column);
    scroller.setContent(column);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  public Control control() {
    return scroller;
  }

  /**
   * Brings the inputs up to date. They are made anew first if the shape, which says which there
   * are, has changed.
   */
  public void show(Object wanted, Runnable builder) {
    if (wanted.equals(shape)) {
      refreshers.forEach(Runnable::run);
      return;
    }
    // Later, as this may be called from within one of the controls that it replaces.
    column
        .getDisplay()
        .asyncExec(
            () -> {
              if (!column.isDisposed() && !wanted.equals(shape)) {
                shape = wanted;
                refreshers.clear();
                Widgets.clear(column);
                builder.run();
                refreshers.forEach(Runnable::run);
                fit();
              }
            });
  }

  /** Where the controls of an input go, after its label. */
  Composite column() {
    return column;
  }

  /** Has an input shown the text from the source. */
  void bind(Input input, Supplier<String> source) {
    refreshers.add(() -> input.show(source.get()));
  }

  /** Adds the label of the next input. */
  void label(String text, String unit) {
    Label label = new Label(column, SWT.WRAP);
    label.setText(
        Widgets.literal(Labels.capitalised(text) + (unit.isEmpty() ? "" : " (" + unit + ")")));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, 7)
        .applyTo(label);
  }

  void heading(String text) {
    label(text, "");
    column.getChildren()[column.getChildren().length - 1].setFont(
        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
  }

  /** Adds a remark in grey. */
  void remark(String text) {
    Label label = Theme.unstyled(new Label(column, SWT.WRAP));
    label.setText(Widgets.literal(text));
    label.setForeground(ShapePainter.colour(Ink.QUIET));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(0, 2)
        .applyTo(label);
  }

  /** Adds inputs under a link that folds them away. */
  void fold(String title, boolean open, Runnable builder) {
    Link link = new Link(column, SWT.NONE);
    GridDataFactory.fillDefaults().indent(0, 10).applyTo(link);
    int first = column.getChildren().length;
    builder.run();
    List<Control> folded = Arrays.stream(column.getChildren()).skip(first).toList();
    Consumer<Boolean> showing =
        shown -> {
          link.setText((shown ? "▾" : "▸") + " <a>" + title + "</a>");
          folded.forEach(control -> Widgets.show(control, shown));
        };
    showing.accept(open);
    Widgets.show(link, !folded.isEmpty());
    link.addListener(
        SWT.Selection,
        event -> {
          showing.accept(!folded.get(0).getVisible());
          fit();
        });
  }

  private void fit() {
    column.layout(true, true);
    scroller.setMinHeight(column.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
