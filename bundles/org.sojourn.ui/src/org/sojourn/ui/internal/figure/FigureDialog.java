package org.sojourn.ui.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.FigureFormat;
import org.sojourn.diagram.export.FigureStyle;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.ui.Background;
import org.sojourn.ui.Saving;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/**
 * Asks for the width, the style and the format of a figure, shows how it will look, and writes it.
 */
public final class FigureDialog extends Dialog {
  private static final List<String> WIDTH_NAMES =
      List.of("One column (85 mm)", "Two columns (175 mm)", "Slide", "Its own size");
  private static final List<Optional<PrintWidth>> WIDTHS =
      List.of(
          Optional.of(PrintWidth.COLUMN),
          Optional.of(PrintWidth.TWO_COLUMNS),
          Optional.of(PrintWidth.SLIDE),
          Optional.empty());
  private static final List<String> FORMAT_NAMES = List.of("PDF", "SVG", "PNG", "TikZ");

  /** The figure, as pixels too, and what had to be left out. */
  private record Proof(Picture picture, ImageData pixels, List<Finding> warnings) {}

  private final Artwork artwork;
  private final PrintWidth usual;
  private final Background job = new Background("Drawing a figure");
  private Combo width;
  private Combo format;
  private Button blackAndWhite;
  private Canvas preview;
  private Label remark;
  private Optional<Proof> proof = Optional.empty();

  /** The width is the one that it starts with. */
  public FigureDialog(Shell parent, Artwork artwork, PrintWidth usual) {
    super(parent);
    this.artwork = artwork;
    this.usual = usual;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Export the figure");
    shell.addListener(SWT.Dispose, event -> job.cancel());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(5).margins(12, 10).spacing(8, 8).applyTo(area);
    width = combo(area, "&Width", WIDTH_NAMES, WIDTHS.indexOf(Optional.of(usual)));
    format = combo(area, "&Format", FORMAT_NAMES, 0);
    blackAndWhite = new Button(area, SWT.CHECK);
    blackAndWhite.setText("&Black and white");
    Stream.of(width, blackAndWhite)
        .forEach(control -> control.addListener(SWT.Selection, event -> draw()));
    preview = Theme.unstyled(new Canvas(area, SWT.DOUBLE_BUFFERED));
    GridDataFactory.fillDefaults().span(5, 1).grab(true, true).hint(720, 420).applyTo(preview);
    preview.addListener(SWT.Paint, this::paint);
    remark = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(5, 1)
        .hint(100, convertHeightInCharsToPixels(3))
        .applyTo(remark);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Export…");
    draw();
  }

  private static Combo combo(Composite parent, String label, List<String> items, int picked) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(picked);
    return combo;
  }

  private void draw() {
    FigureStyle style =
        new FigureStyle(WIDTHS.get(width.getSelectionIndex()), blackAndWhite.getSelection());
    getButton(OK).setEnabled(false);
    remark.setText("Drawing…");
    job.start(
        progress -> {
          Findings warnings = new Findings();
          Picture picture = style.draw(artwork, warnings);
          return new Proof(picture, Printing.pixels(picture), warnings.list());
        },
        done -> {
          proof = Optional.of(done);
          Box frame = done.picture.frame();
          remark.setText(
              Widgets.literal(
                  Math.round(frame.width() / PrintWidth.PIXELS_PER_MILLIMETRE)
                      + " by "
                      + Math.round(frame.height() / PrintWidth.PIXELS_PER_MILLIMETRE)
                      + " mm, with no text under 8 points. "
                      + Saving.sentences(done.warnings)));
          getButton(OK).setEnabled(true);
          preview.redraw();
        },
        cause -> remark.setText(Widgets.literal(Background.explain(cause))));
  }

  /** At its true size, or smaller if that does not fit. */
  private void paint(Event event) {
    Rectangle area = preview.getClientArea();
    event.gc.setBackground(ShapePainter.colour(Ink.FAINT));
    event.gc.fillRectangle(area);
    proof.ifPresent(
        shown -> {
          Box frame = shown.picture.frame();
          double scale =
              Math.min(
                  Theme.textScale(),
                  Math.min((area.width - 12) / frame.width(), (area.height - 12) / frame.height()));
          Box box =
              Box.around(
                  new Vec(area.width / 2.0, area.height / 2.0),
                  scale * frame.width(),
                  scale * frame.height());
          Printing.paint(shown.pixels, event.gc, box);
        });
  }

  @Override
  protected void okPressed() {
    Picture picture = proof.orElseThrow().picture;
    FigureFormat chosen = FigureFormat.values()[format.getSelectionIndex()];
    Findings warnings = new Findings();
    boolean written =
        Saving.ask(
                getShell(),
                "Save the figure",
                Saving.fileName(picture.title()),
                Stream.concat(Stream.of(chosen), Arrays.stream(FigureFormat.values()))
                    .distinct()
                    .map(FigureFormat::extension)
                    .toList())
            .filter(
                file ->
                    Saving.write(
                        getShell(),
                        file,
                        out -> FigureFormat.of(file).orElseThrow().write(picture, out, warnings)))
            .isPresent();
    if (written) {
      Saving.warn(getShell(), warnings.list());
      super.okPressed();
    }
  }
}
