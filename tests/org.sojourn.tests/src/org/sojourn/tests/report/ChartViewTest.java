package org.sojourn.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertSays;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.Drawing;
import org.sojourn.report.chart.View;

/** Zooming, reading out, logarithmic axes and hidden series. */
class ChartViewTest {
  /** The curves t and t², from 0 to 10. The first is known to within a tenth. */
  private static final Drawable CHART =
      Drawable.of(
              Table.byTime(
                  "Powers",
                  "h",
                  IntStream.rangeClosed(0, 10)
                      .boxed()
                      .flatMap(
                          time ->
                              Stream.of(
                                  entry("line", time, Value.within(time, 0.1)),
                                  entry("square", time, Value.of(time * time))))
                      .toList()))
          .orElseThrow();

  private static Entry entry(String name, double time, Value value) {
    return Entry.at(time, Quantity.of("power", "Power"), Subject.NONE.called(name), value);
  }

  private static Drawing draw(View view) {
    return CHART.draw(700, 400, view);
  }

  /** The numbers at the ends of the axes. */
  private static Box extent(Drawing drawing) {
    return drawing.window(drawing.area().orElseThrow()).orElseThrow();
  }

  private static Stream<Shape.Outline> outlines(Drawing drawing) {
    return drawing.picture().shapes().stream()
        .filter(Shape.Outline.class::isInstance)
        .map(Shape.Outline.class::cast);
  }

  @Test
  void thePointerReadsEveryCurveAtTheNearestTime() {
    Drawing drawing = draw(View.PLAIN);
    Box area = drawing.area().orElseThrow();
    assertEquals(
        List.of("Time (h): 3", "line: 3", "square: 9"),
        drawing.reading(new Vec(area.left() + 0.32 * area.width(), area.top() + 5)));
  }

  @Test
  void hidingTheHigherCurveLeavesTheAxisToTheLower() {
    assertEquals(10.5, extent(draw(View.PLAIN.toggling("square"))).bottom(), 1e-9);
  }

  @Test
  void aLogarithmicAxisSaysWhatItLeavesOut() {
    Drawing drawing = draw(View.PLAIN.up(true));
    assertEquals(100, extent(drawing).bottom(), 1e-9);
    assertSays(drawing.picture().svg(), "leaves out 0");
  }

  @Test
  void onlyRoughValuesGetABand() {
    assertEquals(
        List.of(Ink.tint(Ink.series(0), 0.22)),
        outlines(draw(View.PLAIN))
            .filter(outline -> outline.closed() && outline.bounds().width() > 100)
            .map(outline -> outline.style().fill())
            .toList());
  }

  @Property(tries = 200, seed = "17")
  void inAnyViewEverythingStaysInThePicture(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    View view = View.PLAIN.across(random.nextBoolean()).up(random.nextBoolean());
    for (String series : List.of("line", "square")) {
      view = random.nextInt(3) == 0 ? view.toggling(series) : view;
    }
    for (int zooms = random.nextInt(12); zooms > 0; zooms--) {
      Drawing drawing = draw(view);
      Supplier<Vec> any = () -> new Vec(random.nextDouble(60, 670), random.nextDouble(60, 350));
      Optional<Box> window = drawing.window(Box.between(any.get(), any.get()));
      view = window.isPresent() ? view.through(window) : view;
    }
    Drawing drawing = draw(view);
    assertTrue(
        outlines(drawing)
            .flatMap(outline -> outline.points().stream())
            .allMatch(drawing.picture().frame()::contains));
  }
}
