package org.sojourn.math.law;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.sojourn.math.Digits;

/** One of several laws, picked at random by weight. */
public record Mixture(List<Part> parts) implements Law {
  /** A law with the probability that it is the one picked. */
  public record Part(double weight, Law law) {
    public Part {
      Checks.notNegative("each weight", weight);
    }
  }

  public Mixture {
    double total = parts.stream().mapToDouble(Part::weight).sum();
    Checks.require(
        Math.abs(total - 1) <= 1e-9,
        () -> "the weights must add up to 1, but add up to " + Digits.plain(total));
    parts =
        parts.stream()
            .filter(part -> part.weight > 0)
            .map(part -> new Part(part.weight / total, part.law))
            .toList();
  }

  @Override
  public double cdf(double time) {
    return weighted(law -> law.cdf(time));
  }

  @Override
  public double survival(double time) {
    return weighted(law -> law.survival(time));
  }

  @Override
  public double density(double time) {
    return weighted(law -> law.density(time));
  }

  @Override
  public double mean() {
    return weighted(Law::mean);
  }

  @Override
  public List<Atom> atoms() {
    SortedMap<Double, Double> masses = new TreeMap<>();
    for (Part part : parts) {
      part.law
          .atoms()
          .forEach(atom -> masses.merge(atom.time(), part.weight * atom.mass(), Double::sum));
    }
    return masses.entrySet().stream()
        .map(mass -> new Atom(mass.getKey(), mass.getValue()))
        .toList();
  }

  @Override
  public double[] breakpoints() {
    return parts.stream().flatMapToDouble(part -> Arrays.stream(part.law.breakpoints())).toArray();
  }

  private double weighted(ToDoubleFunction<Law> value) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.weight * value.applyAsDouble(part.law);
    }
    return sum;
  }

  @Override
  public double meanSquare() {
    return weighted(Law::meanSquare);
  }

  @Override
  public double sample(RandomGenerator random) {
    double left = random.nextDouble();
    int picked = 0;
    while (picked < parts.size() - 1 && left >= parts.get(picked).weight) {
      left -= parts.get(picked++).weight;
    }
    return parts.get(picked).law.sample(random);
  }

  @Override
  public Law after(double elapsed) {
    return new Mixture(
        parts.stream()
            .filter(part -> part.law.survival(elapsed) > 0)
            .map(
                part ->
                    new Part(
                        part.weight * part.law.survival(elapsed) / survival(elapsed),
                        part.law.after(elapsed)))
            .toList());
  }
}
