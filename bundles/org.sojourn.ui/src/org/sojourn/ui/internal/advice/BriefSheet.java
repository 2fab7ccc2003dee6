package org.sojourn.ui.internal.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sojourn.core.result.Grid;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.report.advice.Brief;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.figure.ChartCanvas;
import org.sojourn.ui.internal.look.Theme;

/** Shows briefs as a sheet of paper does, in two columns under the advice. */
public final class BriefSheet {
  /** The widths in pixels past which a cell wraps, in half of the sheet and in all of it. */
  private static final int NARROW_CELL = 190;

  private static final int WIDE_CELL = 410;

  /** A cell with more characters gives way when its table is too wide. */
  private static final int LONG_TEXT = 30;

  private final ScrolledComposite scroller;
  private final Composite sheet;
  private final Font large;
  private final Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  private boolean faded;

  /** Adds it to a grid layout. */
  public BriefSheet(Composite parent) {
    scroller = Theme.unstyled(new ScrolledComposite(parent, SWT.V_SCROLL));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(scroller);
    sheet = paper(new Composite(scroller, SWT.NONE));
    GridLayoutFactory.fillDefaults().margins(18, 2).spacing(0, 2).applyTo(sheet);
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.addListener(SWT.Resize, event -> fit());
    large =
        new LocalResourceManager(JFaceResources.getResources(), sheet)
            .create(
                FontDescriptor.createFrom(sheet.getFont()).increaseHeight(11).setStyle(SWT.BOLD));
  }

  public Control control() {
    return scroller;
  }

  /** Fills it anew. What is out of date is grey. */
  public void show(boolean stale, Runnable writer) {
    faded = stale;
    scroller.setRedraw(false);
    Widgets.clear(sheet);
    writer.run();
    fit();
    scroller.setRedraw(true);
  }

  public void add(Brief brief) {
    heading(sheet, brief.question());
    text(sheet, brief.advice(), brief.decided() ? Ink.RESULT : Ink.WARNING).setFont(large);
    text(sheet, String.join(" ", brief.basis()), Ink.DARK);
    ChartCanvas scale = new ChartCanvas(sheet);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(0, 4)
        .hint(100, (int) Math.ceil(brief.scale().height(0) * Theme.textScale()))
        .applyTo(scale);
    scale.show(Optional.of(brief.scale()));
    scale.setFaded(faded);
    Composite columns = box(sheet, 2, 26);
    Composite left = box(columns, 1, 0);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(left);
    ((GridData) heading(left, Brief.RANKED).getLayoutData()).widthHint = SWT.DEFAULT;
    brief.rankings().forEach(grid -> table(left, grid, NARROW_CELL));
    Composite right = box(columns, 1, 0);
    list(right, Brief.SURE, brief.sureness());
    if (!brief.turns().isEmpty()) {
      heading(sheet, Brief.TURNS);
      brief.turns().table().ifPresent(grid -> table(sheet, grid, WIDE_CELL));
      brief.turns().remarks().forEach(line -> text(sheet, line, Ink.QUIET));
    }
  }

  /** Adds a heading with lines under it, unless there are none. */
  public void add(String heading, List<String> lines) {
    list(sheet, heading, lines);
  }

  private void list(Composite parent, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      heading(parent, heading);
      lines.forEach(
          line -> ((GridData) text(parent, line, Ink.DARK).getLayoutData()).verticalIndent = 3);
    }
  }

  private void table(Composite parent, Grid grid, int widest) {
    Composite table = box(parent, grid.columns().size() + 1, 14);
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .grab(true, false)
        .indent(0, 4)
        .applyTo(table);
    cell(table, grid.heading(), Ink.QUIET, widest);
    grid.columns().forEach(column -> cell(table, column.label(), Ink.QUIET, widest));
    for (Grid.Row row : grid.rows()) {
      cell(table, row.label(), Ink.DARK, widest);
      IntStream.range(0, grid.columns().size())
          .forEach(column -> cell(table, row.display(column), Ink.DARK, widest));
    }
  }

  private void cell(Composite table, String text, int colour, int widest) {
    Label label = text(table, text, colour);
    GridDataFactory.fillDefaults()
        .hint(
            Math.min(
                (int) (widest * Theme.textScale()),
                label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2),
            SWT.DEFAULT)
        .grab(text.length() > LONG_TEXT, false)
        .applyTo(label);
  }

  private Label heading(Composite parent, String text) {
    Label label = text(parent, text, Ink.DARK);
    label.setFont(bold);
    ((GridData) label.getLayoutData()).verticalIndent = 8;
    return label;
  }

  private Label text(Composite parent, String text, int colour) {
    Label label = paper(new Label(parent, SWT.WRAP));
    label.setText(Widgets.literal(text));
    label.setForeground(ShapePainter.colour(faded ? Ink.tint(Ink.QUIET, 0.6) : colour));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static Composite box(Composite parent, int columns, int gap) {
    Composite box = paper(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(gap, 2).applyTo(box);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(box);
    return box;
  }

  private static <T extends Control> T paper(T control) {
    Theme.unstyled(control).setBackground(ShapePainter.colour(Ink.PAPER));
    return control;
  }

  private void fit() {
    scroller.setMinHeight(sheet.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    sheet.layout(true, true);
  }
}
