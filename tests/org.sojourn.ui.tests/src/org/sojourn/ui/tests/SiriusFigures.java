package org.sojourn.ui.tests;

import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.canvas;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.controls;
import static org.sojourn.ui.tests.Workbench.ui;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * Finds Sirius's own figures on the screen. It uses reflection, as the tests compile without it.
 */
final class SiriusFigures {
  private SiriusFigures() {}

  /** Whether the study in front is drawn by Sirius. */
  static boolean isInSirius() {
    return isSirius(canvas().control());
  }

  /** Clicks the entry of the palette. */
  static void pickTool(String label) {
    click(text(label));
  }

  /** The middle of the last figure that shows this text, in a palette or a diagram. */
  static Point text(String text) {
    await(text, () -> !boxes(figure -> shows(figure, text)).isEmpty());
    List<Rectangle> found = ui(() -> boxes(figure -> shows(figure, text)));
    return Geometry.centerPoint(found.get(found.size() - 1));
  }

  /** The boxes on the screen of the figures whose class has that simple name. */
  static List<Rectangle> ofClass(String name) {
    return ui(() -> boxes(figure -> figure.getClass().getSimpleName().equals(name)));
  }

  private static boolean isSirius(Control control) {
    return control.getClass().getName().startsWith("org.eclipse.draw2d.");
  }

  private static boolean shows(Object figure, String text) {
    return Arrays.stream(figure.getClass().getMethods())
            .anyMatch(method -> method.getName().equals("getText"))
        && text.equals(call(figure, "getText"));
  }

  private static List<Rectangle> boxes(Predicate<Object> wanted) {
    return controls()
        .filter(
            control ->
                Stream.<Class<?>>iterate(control.getClass(), Objects::nonNull, Class::getSuperclass)
                    .anyMatch(type -> type.getSimpleName().equals("FigureCanvas")))
        .flatMap(
            canvas ->
                within(call(canvas, "getContents"))
                    .filter(wanted)
                    .map(figure -> box(canvas, figure)))
        .toList();
  }

  private static Stream<Object> within(Object figure) {
    return figure == null || !(Boolean) call(figure, "isVisible")
        ? Stream.empty()
        : Stream.concat(
            Stream.of(figure),
            ((List<?>) call(figure, "getChildren")).stream().flatMap(SiriusFigures::within));
  }

  private static Rectangle box(Control canvas, Object figure) {
    Object box = call(call(figure, "getBounds"), "getCopy");
    call(figure, "translateToAbsolute", box);
    Point corner = canvas.toDisplay((Integer) call(box, "x"), (Integer) call(box, "y"));
    return new Rectangle(
        corner.x, corner.y, (Integer) call(box, "width"), (Integer) call(box, "height"));
  }

  private static Object call(Object target, String name, Object... arguments) {
    try {
      Method method =
          Arrays.stream(target.getClass().getMethods())
              .filter(
                  each ->
                      each.getName().equals(name) && each.getParameterCount() == arguments.length)
              .findFirst()
              .orElseThrow();
      method.setAccessible(true);
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
