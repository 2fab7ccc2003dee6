package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.controls;
import static org.sojourn.ui.tests.Workbench.middleOf;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.send;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.ui;
import static org.sojourn.ui.tests.Workbench.window;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/**
 * Works the lists, boxes and tools of the pages Results and Advice, with the mouse and the keys.
 */
final class Forms {
  private Forms() {}

  /** The first control of that type that is shown and passes the test, once there is one. */
  static <T extends Control> T control(Class<T> type, Predicate<T> test) {
    Supplier<Optional<T>> found =
        () -> controls().filter(type::isInstance).map(type::cast).filter(test).findFirst();
    await("a " + type.getSimpleName(), () -> found.get().isPresent());
    xdotool("sleep", 0.2);
    return ui(found).orElseThrow();
  }

  /** Opens the first list that has an item with that start, and picks it. */
  static void pick(String start) {
    Combo combo =
        control(
            Combo.class,
            list -> Arrays.stream(list.getItems()).anyMatch(item -> item.startsWith(start)));
    long number =
        ui(
            () ->
                Arrays.stream(combo.getItems()).takeWhile(item -> !item.startsWith(start)).count());
    click(ui(() -> combo.toDisplay(combo.getSize().x - 12, combo.getSize().y / 2)));
    pickInOpenMenu(number);
  }

  /** Goes down so many entries from the first that is not grey. */
  static void pickInOpenMenu(long steps) {
    send("sleep", 0.5, "key", "Home");
    LongStream.range(0, steps).forEach(step -> send("key", "Down"));
    press("Return");
  }

  /** Replaces the text of the first box that shows that in grey while it is empty. */
  static void fill(String placeholder, String text) {
    click(middleOf(control(Text.class, box -> box.getMessage().equals(placeholder))));
    press("ctrl+a");
    type(text);
  }

  /** The tool with that hint. */
  static Point tool(String hint) {
    return ui(
        () ->
            controls()
                .filter(ToolBar.class::isInstance)
                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                .filter(item -> hint.equals(item.getToolTipText()))
                .map(
                    item ->
                        item.getParent()
                            .toDisplay(item.getBounds().x + 10, item.getBounds().y + 10))
                .findFirst()
                .orElseThrow());
  }

  /** The text of a PDF that is being written, which must have one page. */
  static String oneSheet(Path file) throws IOException {
    await(
        "the file",
        () ->
            file.toFile().length() > 0
                && Display.getCurrent().getActiveShell() == window().getShell());
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      assertEquals(1, document.getNumberOfPages());
      return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
    }
  }
}
