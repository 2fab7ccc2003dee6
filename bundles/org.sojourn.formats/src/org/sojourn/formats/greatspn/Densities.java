package org.sojourn.formats.greatspn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Exponential;
import org.sojourn.math.law.Gamma;
import org.sojourn.math.law.Law;
import org.sojourn.math.law.Mixture;
import org.sojourn.math.law.Pareto;
import org.sojourn.math.law.Triangular;
import org.sojourn.math.law.Truncated;
import org.sojourn.math.law.Uniform;

/** Writes laws as GreatSPN's densities, which {@link GreatSpnDelays} reads back. */
final class Densities {
  private static final GreatSpnFormulas PRINTER = new GreatSpnFormulas(name -> name);

  private Densities() {}

  /** The density, unless GreatSPN has no function for the law. */
  static Optional<String> of(Law law) {
    if (law instanceof Deterministic) {
      return call("I", law.mean());
    }
    if (law instanceof Uniform uniform) {
      return call("Uniform", uniform.min(), uniform.max());
    }
    if (law instanceof Triangular peaked && peaked.mode() == (peaked.min() + peaked.max()) / 2) {
      return call("Triangular", peaked.min(), peaked.max());
    }
    if (law instanceof Gamma gamma && gamma.shape() == Math.rint(gamma.shape())) {
      return call("Erlang", 1 / gamma.scale(), gamma.shape());
    }
    if (law instanceof Exponential exponential) {
      return call("Erlang", exponential.rate(), 1);
    }
    if (law instanceof Pareto pareto) {
      return call("Pareto", pareto.scale(), pareto.shape());
    }
    return law instanceof Mixture mixture
        ? capped(mixture.parts()).or(() -> sum(mixture.parts(), 1))
        : Optional.empty();
  }

  /** The lesser of an exponential time and a fixed one. */
  private static Optional<String> capped(List<Mixture.Part> parts) {
    return parts.size() == 2
            && parts.get(0).law() instanceof Truncated cut
            && cut.whole() instanceof Exponential whole
            && parts.get(1).law() instanceof Deterministic cap
            && cap.mean() > 0
            && cut.equals(Truncated.of(whole, 0, cap.mean()))
            && Math.abs(parts.get(1).weight() / whole.survival(cap.mean()) - 1) < 1e-12
        ? call("TruncatedExp", whole.rate(), cap.mean())
        : Optional.empty();
  }

  /** The parts of a mixture within a mixture join those around it. */
  private static Optional<String> sum(List<Mixture.Part> parts, double share) {
    List<String> terms = new ArrayList<>();
    for (Mixture.Part part : parts) {
      double weight = share * part.weight();
      (part.law() instanceof Mixture inner && capped(inner.parts()).isEmpty()
              ? sum(inner.parts(), weight)
              : of(part.law()).map(density -> PRINTER.literal(weight) + " * " + density))
          .ifPresent(terms::add);
    }
    return Optional.of(String.join(" + ", terms)).filter(any -> terms.size() == parts.size());
  }

  private static Optional<String> call(String function, double... arguments) {
    return Optional.of(
        Arrays.stream(arguments)
            .mapToObj(PRINTER::literal)
            .collect(Collectors.joining(", ", function + "[", "]")));
  }
}
