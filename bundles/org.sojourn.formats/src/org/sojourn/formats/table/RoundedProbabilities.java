package org.sojourn.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.spelling.PrintedNumber;
import org.sojourn.math.Digits;
import org.sojourn.model.Node;
import org.sojourn.model.ProcessArc;

/** Scales probabilities that miss 1 only because they were rounded in print. */
final class RoundedProbabilities {
  /** A greater share of the total is never put down to rounding. */
  static final double GREATEST_MISS = 0.02;

  /** A smaller miss comes from binary fractions, and needs no word. */
  static final double NOISE = 1e-12;

  /** Numbers of single precision miss by up to this, however many digits are printed. */
  private static final double SINGLE_PRECISION = 1e-6;

  private record Choice(Node state, String action) {}

  private RoundedProbabilities() {}

  static double sum(List<PrintedNumber> numbers) {
    return numbers.stream().mapToDouble(PrintedNumber::value).sum();
  }

  /**
   * Whether rounding can explain that the numbers do not add up to the total.
   *
   * @param size what the miss is measured against
   */
  static boolean reach(List<PrintedNumber> numbers, double total, double size) {
    double rounding = numbers.stream().mapToDouble(PrintedNumber::rounding).sum();
    double allowed = Math.min(Math.max(rounding, SINGLE_PRECISION * size), GREATEST_MISS * size);
    return Math.abs(sum(numbers) - total) <= allowed + NOISE * size;
  }

  /**
   * Divides each such probability by the sum for its state, in a formula that keeps the printed
   * number. Any other miss is left for the study's checks to refuse.
   */
  static void scale(List<ProcessArc> arcs, Map<EObject, Integer> lines, Findings warnings) {
    Map<Choice, List<ProcessArc>> choices = new LinkedHashMap<>();
    for (ProcessArc arc : arcs) {
      choices
          .computeIfAbsent(
              new Choice(arc.getSource(), Studies.action(arc)), any -> new ArrayList<>())
          .add(arc);
    }
    List<String> scaled = new ArrayList<>();
    int line = 0;
    for (List<ProcessArc> own : choices.values()) {
      List<PrintedNumber> numbers =
          own.stream()
              .filter(arc -> arc.getProbability() != null)
              .flatMap(arc -> PrintedNumber.of(arc.getProbability()).stream())
              .toList();
      if (numbers.size() == own.size()
          && Math.abs(sum(numbers) - 1) > NOISE
          && reach(numbers, 1, 1)) {
        line = scaled.isEmpty() ? lines.get(own.get(0)) : line;
        scaled.add(divide(own, sum(numbers)));
      }
    }
    warn(scaled, line, warnings);
  }

  private static String divide(List<ProcessArc> arcs, double sum) {
    arcs.forEach(arc -> arc.setProbability(arc.getProbability() + "/" + Digits.trimmed(sum, 15)));
    return describe(Names.of(arcs.get(0).getSource()), sum);
  }

  /** A state with the sum of its probabilities, for {@link #warn}. */
  static String describe(String state, double sum) {
    return Digits.trimmed(sum, 13) + " from " + Names.quote(state);
  }

  static void warn(List<String> scaled, int line, Findings warnings) {
    if (!scaled.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              line,
              "the probabilities add up to "
                  + Names.list(scaled)
                  + ", which rounding explains, so they were scaled to 1",
              "Write more digits, or fractions such as 1/3, to be exact."));
    }
  }
}
