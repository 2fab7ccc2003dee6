package org.sojourn.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.law.Law;

/** The density of a law with its mean marked, and its point masses as stems. */
public final class LawChart {
  private static final int SAMPLES = 240;

  private LawChart() {}

  /** Each point is the mean density over its step, which stays finite at a pole. */
  public static Drawable of(Law law, String timeUnit) {
    double reach = 1.15 * law.upperQuantile(0.01);
    double end = reach > 0 && Double.isFinite(reach) ? reach : 1;
    List<Law.Atom> atoms = law.atoms();
    DoubleUnaryOperator smooth =
        time ->
            law.cdf(time)
                - atoms.stream()
                    .filter(atom -> atom.time() <= time)
                    .mapToDouble(Law.Atom::mass)
                    .sum();
    double step = end / SAMPLES;
    boolean hasDensity = atoms.stream().mapToDouble(Law.Atom::mass).sum() < 1 - 1e-9;
    double[] density =
        IntStream.range(0, SAMPLES)
            .mapToDouble(
                i ->
                    hasDensity
                        ? Math.max(
                                0,
                                smooth.applyAsDouble((i + 1) * step)
                                    - smooth.applyAsDouble(i * step))
                            / step
                        : 0)
            .toArray();
    double peak = hasDensity ? Arrays.stream(density).max().orElseThrow() : 1;
    return new LineChart(
        "Density",
        new LineChart.Headings(
            Quantity.of("time", hasDensity ? "Density over time" : "Probability at each time")
                .in(timeUnit)
                .heading(),
            "",
            ""),
        List.of(
            new LineChart.Curve(
                new Series("", 0, 0),
                IntStream.range(0, SAMPLES)
                    .mapToObj(
                        i ->
                            new LineChart.Sample(
                                (i + 0.5) * step, (Value.Numeric) Value.of(density[i])))
                    .toList())),
        atoms.stream()
            .filter(atom -> atom.time() <= end)
            .map(atom -> new Vec(atom.time(), atom.mass() * peak))
            .toList(),
        law.mean() <= end ? List.of(new Table.Mark(law.mean(), "mean")) : List.of(),
        false);
  }
}
