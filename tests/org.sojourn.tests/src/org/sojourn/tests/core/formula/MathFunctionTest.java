package org.sojourn.tests.core.formula;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.core.builder.Builders.study;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.bounded;
import static org.sojourn.tests.support.Fixtures.holds;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.written;

import java.io.IOException;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.result.Value;
import org.sojourn.model.Study;

/** The trigonometric functions and the normal distribution function. */
class MathFunctionTest {
  private static Study lamp(String rate) {
    return net("lamp")
        .place("on", 0)
        .place("off", 1)
        .exponential("light", rate)
        .moves("off", "on")
        .exponential("dim", 1)
        .moves("on", "off")
        .build();
  }

  /** The normal probabilities are SciPy's. */
  @ParameterizedTest
  @CsvSource({
    "sin(radians(30)), 0.5",
    "cos(radians(60)), 0.5",
    "tan(radians(45)), 1",
    "normal_cdf(1), 0.8413447460685429",
    "normal_cdf(-30), 4.906713927147908e-198"
  })
  void matchesItsKnownValue(String formula, double value) {
    assertClose(value, ask(study("empty").build(), formula), 1e-12);
  }

  /** Adding and taking off 1e15 leaves an angle whose bounds are some tenths apart. */
  @Property(tries = 60, seed = "1")
  void theBoundsHoldEveryValueWithinThoseOfTheAngle(
      @ForAll @DoubleRange(min = -7, max = 7) double x) {
    String angle = "(1e15 + 0.1 + (%s) - 1e15)".formatted(x);
    Value.Numeric range = bounded(study("empty").build(), angle);
    assertTrue(range.most() - range.least() > 0.1);
    Value.Numeric sine = bounded(study("empty").build(), "sin" + angle);
    Value.Numeric cosine = bounded(study("empty").build(), "cos" + angle);
    Value.Numeric tangent = bounded(study("empty").build(), "tan" + angle);
    for (double each = range.least(); each <= range.most(); each += 0.01) {
      assertTrue(
          holds(Math.sin(each), sine)
              && holds(Math.cos(each), cosine)
              && holds(Math.tan(each), tangent));
    }
  }

  /** The rate is 1/2, so the lamp is on for a third of the time. */
  @Test
  void aRateMayApplyThemToTheMarking() {
    assertClose(
        1.0 / 3,
        number(run("steady-state", lamp("sin(radians(30 * off))"), Map.of()), "mean-tokens", "on"),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pnpro", "prism"})
  void anExportTranslatesOrRefusesThem(String extension) throws IOException {
    assertSays(written(lamp("radians(off)"), extension), "* 0.017453292519943295");
    assertRefused(() -> written(lamp("normal_cdf(off)"), extension), "normal_cdf");
  }
}
