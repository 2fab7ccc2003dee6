package org.sojourn.estimation.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Deterministic;
import org.sojourn.math.law.Law;

/**
 * One way for a holding time to end.
 *
 * @param ended all its holding times, with the middle of each bracket
 * @param exact those of them that are known exactly
 * @param family that of its law; nothing for a fixed delay, the one length that its holding times
 *     have
 */
public record Branch(Durations ended, Durations exact, Brackets brackets, Optional<Family> family) {
  /** A branch whose holding times are all known exactly. */
  Branch(Durations ended, Optional<Family> family) {
    this(ended, ended, Brackets.NONE, family);
  }

  /** The logarithm of the likelihood of its holding times, which also writes its derivatives. */
  double log(double[] at, double[] slope) {
    if (family.isEmpty()) {
      return 0;
    }
    double log = exact.count > 0 ? family.get().logDensity(at, exact, slope) : 0;
    return brackets.isEmpty() ? log : log + brackets.logChance(family.get().survival(at), slope);
  }

  int size() {
    return family
        .map(known -> known instanceof Restricted own ? own.size() : known.names().size())
        .orElse(0);
  }

  Optional<Restricted> restricted() {
    return family.filter(Restricted.class::isInstance).map(Restricted.class::cast);
  }

  /** Its law as it is written in a study. */
  public String formula(double[] parameters) {
    return restricted()
        .map(own -> own.formula(parameters))
        .orElseGet(() -> call(word(), names(), parameters));
  }

  static String call(String word, List<String> names, double[] parameters) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + "=" + Digits.trimmed(parameters[i], 10))
        .collect(Collectors.joining(", ", word + "(", ")"));
  }

  /** A clause that says why the intervals of these parameters may not hold. */
  public Optional<String> doubt(double[] parameters) {
    return restricted().flatMap(own -> own.doubt(parameters));
  }

  Branch as(Family other) {
    return new Branch(ended, exact, brackets, Optional.of(other));
  }

  double[] parameters(double[] at) {
    return family
        .map(known -> known.parameters(at))
        .orElseGet(() -> new double[] {ended.longest()});
  }

  Law law(double[] at) {
    return family
        .map(known -> known.law(known.parameters(at)))
        .orElseGet(() -> new Deterministic(ended.longest()));
  }

  boolean isPositive(String parameter) {
    return family.map(known -> known.isPositive(parameter)).orElse(true);
  }

  /** The name of its law. */
  public String word() {
    return family.map(Family::name).orElse("deterministic");
  }

  /** The names of its law's parameters. */
  public List<String> names() {
    return family.map(Family::names).orElse(List.of("value"));
  }
}
