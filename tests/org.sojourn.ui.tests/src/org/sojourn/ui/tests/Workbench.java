package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.sojourn.core.Names;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.Figure;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.edit.Fields;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Session;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.editor.internal.DiagramView;
import org.sojourn.ui.editor.internal.StudyEditor;

/** Drives the running workbench with real mouse and key events, and looks at what it shows. */
final class Workbench {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Workbench() {}

  /** Starts the product's application on a thread of its own, unless it runs already. */
  static void launch() throws CoreException {
    if (PlatformUI.isWorkbenchRunning()) {
      return;
    }
    IApplication application =
        (IApplication)
            Platform.getExtensionRegistry()
                .getExtension("org.sojourn.ui.application")
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
    IApplicationContext noFiles =
        (IApplicationContext)
            java.lang.reflect.Proxy.newProxyInstance(
                Workbench.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, arguments) ->
                    Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]));
    FutureTask<Object> run = new FutureTask<>(() -> application.start(noFiles));
    Thread thread = new Thread(run, "workbench");
    thread.setDaemon(true);
    thread.start();
    while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
      assertFalse(run.isDone(), run::toString);
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  static <T> T ui(Supplier<T> question) {
    return Display.getDefault().syncCall(question::get);
  }

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static Optional<StudyEditor> editor() {
    return Optional.ofNullable(window().getActivePage().getActiveEditor())
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast);
  }

  static Session session() {
    return ui(() -> editor().flatMap(StudyEditor::session).orElseThrow());
  }

  static void await(String what, BooleanSupplier condition) {
    Instant end = Instant.now().plus(PATIENCE);
    while (!ui(condition::getAsBoolean)) {
      assertTrue(
          Instant.now().isBefore(end),
          () -> "never: " + what + "; shown: " + ui(Workbench::shownText));
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  static void awaitText(String text) {
    await(text, () -> shownText().contains(text));
  }

  /** Waits for a study to be drawn, and for the fit to the window that follows. */
  static void awaitStudy() {
    await("a study", () -> editor().flatMap(StudyEditor::session).isPresent());
    xdotool("sleep", 0.4);
  }

  static void open(Path file) {
    Display.getDefault().syncExec(() -> StudyInput.of(file).open(window()));
  }

  static void closeAll() {
    ui(() -> window().getActivePage().closeAllEditors(false));
    awaitText("New process");
  }

  /** The number in the up-to-date result, once it is there. */
  static double result(String measure, String subject) {
    AnalysisRun run = session().analysis();
    await("a fresh result", () -> !run.isStale());
    return ui(
        () ->
            run.result()
                .orElseThrow()
                .entries()
                .filter(
                    entry ->
                        entry.quantity().id().equals(measure)
                            && entry.subject().name().equals(subject))
                .map(entry -> ((Value.Numeric) entry.value()).number())
                .findFirst()
                .orElseThrow());
  }

  static String shownText() {
    return controls()
        .map(Workbench::textOf)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  static Stream<Control> controls() {
    return Arrays.stream(Display.getCurrent().getShells())
        .flatMap(Workbench::within)
        .filter(Control::isVisible);
  }

  private static Stream<Control> within(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Workbench::within)
            : Stream.empty());
  }

  private static String textOf(Control control) {
    if (control instanceof org.eclipse.swt.widgets.Table table) {
      return Arrays.stream(table.getItems())
          .flatMap(
              item ->
                  IntStream.range(0, Math.max(1, table.getColumnCount())).mapToObj(item::getText))
          .collect(Collectors.joining(" "));
    }
    if (control instanceof Button button) {
      return button.getText().replace("&", "");
    }
    return control instanceof Label label
        ? label.getText()
        : control instanceof Link link
            ? link.getText()
            : control instanceof Text text
                ? text.getText()
                : control instanceof StyledText styled ? styled.getText() : "";
  }

  /** The start of the last control that shows the text. */
  static Point textAt(String text) {
    awaitText(text);
    return ui(
        () ->
            controls()
                .filter(control -> textOf(control).contains(text))
                .reduce((first, last) -> last)
                .orElseThrow()
                .toDisplay(14, 9));
  }

  /** The first cell of a table's row that starts with the text. */
  static Point row(String text) {
    awaitText(text);
    return ui(
        () ->
            controls()
                .filter(org.eclipse.swt.widgets.Table.class::isInstance)
                .flatMap(table -> Arrays.stream(((org.eclipse.swt.widgets.Table) table).getItems()))
                .filter(item -> item.getText().equals(text))
                .map(
                    item ->
                        item.getParent()
                            .toDisplay(
                                item.getBounds(0).x + 10,
                                item.getBounds(0).y + item.getBounds(0).height / 2))
                .findFirst()
                .orElseThrow());
  }

  /** The control that follows a label of Properties. */
  static Control field(String label) {
    awaitText(label);
    return ui(
        () ->
            controls()
                .filter(control -> control instanceof Label && textOf(control).equals(label))
                .map(
                    control ->
                        control.getParent()
                            .getChildren()[
                            List.of(control.getParent().getChildren()).indexOf(control) + 1])
                .reduce((first, last) -> last)
                .orElseThrow());
  }

  static Point button(String text) {
    awaitText(text);
    xdotool("sleep", 0.3);
    return middleOf(
        ui(
            () ->
                controls()
                    .filter(control -> control instanceof Button && textOf(control).equals(text))
                    .findFirst()
                    .orElseThrow()));
  }

  static Point middleOf(Control control) {
    return ui(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2));
  }

  static DiagramView canvas() {
    return ui(() -> editor().flatMap(StudyEditor::view).orElseThrow());
  }

  static boolean isDirty() {
    return ui(() -> editor().orElseThrow().isDirty());
  }

  /** The element's field as text. */
  static String valueOf(Element element, String field) {
    return ui(() -> Fields.get(element, element.eClass().getEStructuralFeature(field)));
  }

  /** Opens a menu with its key, and gives the entries that are not grey. */
  static List<String> enabledIn(String menu) {
    press("alt+" + Character.toLowerCase(menu.charAt(0)));
    xdotool("sleep", 0.3);
    List<String> entries =
        ui(
            () ->
                Arrays.stream(window().getShell().getMenuBar().getItems())
                    .filter(item -> item.getText().equals("&" + menu))
                    .flatMap(item -> Arrays.stream(item.getMenu().getItems()))
                    .filter(item -> item.isEnabled() && !item.getText().isEmpty())
                    .map(item -> item.getText().replaceAll("&|[:\t].*", ""))
                    .toList());
    press("Escape");
    return entries;
  }

  /** Picks an entry of a menu with the keys. */
  static void choose(String menu, String entry) {
    int number = enabledIn(menu).indexOf(entry);
    assertTrue(number >= 0, entry);
    press("alt+" + Character.toLowerCase(menu.charAt(0)));
    xdotool("sleep", 0.3);
    press("Home");
    press(Collections.nCopies(number, "Down").toArray(String[]::new));
    press("Return");
  }

  static Point tab(String title) {
    return ui(
        () ->
            controls()
                .filter(CTabFolder.class::isInstance)
                .flatMap(folder -> Arrays.stream(((CTabFolder) folder).getItems()))
                .filter(item -> item.getText().equals(title))
                .map(
                    item ->
                        item.getParent()
                            .toDisplay(item.getBounds().x + 20, item.getBounds().y + 10))
                .findFirst()
                .orElseThrow());
  }

  /** A point of the diagram, on the screen. */
  static Point at(double x, double y) {
    return ui(
        () -> {
          DiagramView canvas = editor().flatMap(StudyEditor::view).orElseThrow();
          Vec pixel = canvas.toScreen(new Vec(x, y));
          return canvas
              .control()
              .toDisplay((int) Math.round(pixel.x()), (int) Math.round(pixel.y()));
        });
  }

  static Point at(Vec point) {
    return at(point.x(), point.y());
  }

  static Figure figure(String name) {
    return ui(
        () ->
            editor()
                .flatMap(StudyEditor::view)
                .flatMap(DiagramView::diagram)
                .orElseThrow()
                .figures()
                .values()
                .stream()
                .filter(figure -> Names.of(figure.element()).equals(name))
                .findFirst()
                .orElseThrow());
  }

  static Point at(String name) {
    return at(figure(name).middle());
  }

  static void click(Point point) {
    xdotool("mousemove", point.x, point.y, "click", 1);
  }

  static void drag(Point from, Point to) {
    xdotool(
        "mousemove",
        from.x,
        from.y,
        "mousedown",
        1,
        "sleep",
        0.05,
        "mousemove",
        (from.x + to.x) / 2,
        (from.y + to.y) / 2,
        "sleep",
        0.05,
        "mousemove",
        to.x,
        to.y,
        "sleep",
        0.05,
        "mouseup",
        1);
  }

  static void press(String... keys) {
    Arrays.stream(keys).forEach(key -> xdotool("key", key));
  }

  static void type(String text) {
    xdotool("type", "--delay", 8, "--", text.replace('\n', '\r'));
  }

  /** Sends the events, and waits until the workbench has dealt with them. */
  static void xdotool(Object... arguments) {
    send(arguments);
    for (int round = 0; round < 3; round++) {
      LockSupport.parkNanos(Duration.ofMillis(35).toNanos());
      ui(() -> true);
    }
  }

  /** Sends the events without waiting, as the workbench does not answer under a system dialog. */
  static void send(Object... arguments) {
    List<String> command =
        Stream.concat(
                Stream.of("timeout", "30", "xdotool"),
                Arrays.stream(arguments).map(String::valueOf))
            .toList();
    try {
      assertEquals(
          0,
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor(),
          command.toString());
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
