package org.sojourn.ui.internal.figure;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;
import org.sojourn.core.StudyException;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.ui.Background;
import org.sojourn.ui.Widgets;

/** Prints pictures through the system's dialog, as images of about 300 dots per inch. */
public final class Printing {
  private Printing() {}

  /** Asks for a printer, and gives each picture a sheet, which it fills. */
  public static void print(Shell shell, String title, List<Picture> sheets) {
    PrintDialog dialog = new PrintDialog(shell);
    dialog.setText(title);
    PrinterData chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Printer printer = new Printer(chosen);
    try {
      if (!printer.startJob(sheets.get(0).title())) {
        MessageDialog.openError(
            shell,
            "Not printed",
            "The printer did not take the job. Save the sheet as PDF, and print that.");
        return;
      }
      GC gc = new GC(printer);
      Rectangle area = printer.getClientArea();
      for (Picture sheet : sheets) {
        Box frame = sheet.frame();
        double scale = Math.min(area.width / frame.width(), area.height / frame.height());
        printer.startPage();
        paint(
            pixels(sheet),
            gc,
            Box.around(
                new Vec(area.width / 2.0, area.height / 2.0),
                scale * frame.width(),
                scale * frame.height()));
        printer.endPage();
      }
      gc.dispose();
      printer.endJob();
    } catch (StudyException failure) {
      printer.cancelJob();
      MessageDialog.openError(shell, "Not printed", Widgets.literal(Background.explain(failure)));
    } finally {
      printer.dispose();
    }
  }

  static ImageData pixels(Picture picture) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      picture.writePng(png);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new ImageData(new ByteArrayInputStream(png.toByteArray()));
  }

  static void paint(ImageData pixels, GC gc, Box box) {
    Image image = new Image(gc.getDevice(), pixels);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(
        image,
        0,
        0,
        pixels.width,
        pixels.height,
        (int) box.left(),
        (int) box.top(),
        (int) box.width(),
        (int) box.height());
    image.dispose();
  }
}
