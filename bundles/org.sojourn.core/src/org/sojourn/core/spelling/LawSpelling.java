package org.sojourn.core.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.Plugins;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.spelling.WrittenCall.Argument;

/**
 * Rewrites a law as textbooks, R, SciPy, Matlab and reliability engineers write it into Sojourn's
 * own spelling. Where their conventions collide, it asks for the names of the arguments.
 */
public final class LawSpelling {
  private static final int LONGEST = 2000;
  private static final Set<String> NESTING = Set.of("mixture", "shifted", "truncated");
  private static final Set<String> SHIFTS =
      Set.of("loc", "location", "shift", "threshold", "gamma", "t0");

  /** The families whose arguments everyone gives in the same order and sense. */
  private static final Set<String> AGREED =
      Set.of("uniform", "triangular", "deterministic", "beta");

  private final BiConsumer<String, String> doubts;

  /**
   * Makes a speller.
   *
   * @param doubts hears the cause and the mend where a law is read in the likelier of two ways
   */
  public LawSpelling(BiConsumer<String, String> doubts) {
    this.doubts = doubts;
  }

  /** Whether the word alone names a family of laws. */
  public static boolean isFamily(String word) {
    return word.length() > 2 && word.length() < 40 && LawName.of(word).isPresent();
  }

  /** Whether the word names an argument of some law, as "shape" and "η" do. */
  public static boolean isArgument(String word) {
    String key = WrittenCall.key(word);
    return LawForms.knows(key) || SHIFTS.contains(key);
  }

  /**
   * The text in Sojourn's spelling. What is in that already, or is no law, comes back as it is.
   *
   * @throws FormulaException if it can mean two laws
   */
  public String rewrite(String text) {
    Optional<WrittenCall> found =
        text.length() > LONGEST || text.isEmpty() || !Character.isLetter(text.charAt(0))
            ? Optional.empty()
            : WrittenCall.of(PrintedNumber.plain(text).replaceAll("\\s+", " "));
    if (found.isEmpty() || LawFamily.named(found.get().name()).flatMap(Plugins::of).isPresent()) {
      return text;
    }
    WrittenCall call = found.get();
    // This one is the power of e, and the study's own checks warn of it.
    boolean power = call.name().equals("exp") && call.isBare() && text.contains("(");
    String law =
        NESTING.contains(WrittenCall.key(call.name()))
            ? nested(call)
            : LawName.of(call.name())
                .filter(any -> !power)
                .map(name -> law(text, name, call))
                .orElse(text);
    return law.replace(" ", "").equals(text.replace(" ", "")) ? text : law;
  }

  private String nested(WrittenCall call) {
    return print(
        WrittenCall.key(call.name()),
        call.arguments().stream()
            .map(
                each ->
                    isFamily(each.label())
                        ? new Argument("", rewrite(each.label() + " " + each.value()))
                        : new Argument(each.label(), rewrite(each.value())))
            .toList());
  }

  private String law(String text, LawName name, WrittenCall written) {
    WrittenCall call = name.order().isEmpty() ? squared(name, written) : byPosition(name, written);
    String family = name.family();
    if (call.isBare() && name.order().isEmpty()) {
      return bare(text, family, call);
    }
    if (family.equals("lognormal") && LawForms.areMoments(call)) {
      doubts.accept(
          Names.quote(text) + " is read with the mean and the deviation of the time itself",
          "If they are those of its logarithm, name them mu and sigma.");
    }
    if (isOwn(family, call)) {
      return print(family, call.arguments());
    }
    return LawForms.law(family, call)
        .or(() -> shifted(family, call))
        .orElseThrow(() -> ambiguous(text, family, call));
  }

  /** Whether all names are Sojourn's own, so that the study's checks can say what is amiss. */
  private static boolean isOwn(String family, WrittenCall call) {
    List<String> own = parameters(family);
    return !call.isBare()
        && call.labels().stream().allMatch(label -> label.isEmpty() || own.contains(label));
  }

  private static List<String> parameters(String family) {
    return LawFamily.named(family).map(LawFamily::parameters).orElse(List.of());
  }

  /** The law with a location, which is a fixed time before it. */
  private static Optional<String> shifted(String family, WrittenCall call) {
    return call.arguments().stream()
        .filter(argument -> SHIFTS.contains(argument.label()))
        .findFirst()
        .flatMap(
            shift ->
                LawForms.law(
                        family,
                        call.with(call.arguments().stream().filter(any -> any != shift).toList()))
                    .map(
                        law ->
                            shift.value().matches("0(\\.0*)?")
                                ? law
                                : "shifted(" + shift.value() + ", " + law + ")"));
  }

  /** Books write N(480, 30²) to show that the second argument is the variance. */
  private static WrittenCall squared(LawName name, WrittenCall call) {
    List<String> values = call.values();
    return name.family().endsWith("normal")
            && !call.name().equals(name.family())
            && call.isBare()
            && values.size() == 2
            && values.get(1).matches("[\\d.]+\\^2")
        ? call.with(
            List.of(
                new Argument("mu", values.get(0)),
                new Argument("sigma", values.get(1).replace("^2", ""))))
        : call;
  }

  /**
   * Names the arguments in a program's order. If some are left to their defaults, the user may have
   * another order in mind, so bare arguments then stay bare.
   */
  private static WrittenCall byPosition(LawName name, WrittenCall call) {
    List<String> order = name.order();
    boolean complete = call.arguments().size() == order.size();
    List<Argument> named = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      String label = argument.label();
      boolean ofLogarithm = label.equals("mean") && order.contains("mu");
      boolean placed = complete || named.isEmpty() && order.get(0).equals("s");
      named.add(
          new Argument(
              ofLogarithm ? "mu" : label.isEmpty() && placed ? order.get(named.size()) : label,
              argument.value()));
    }
    if (order.get(0).equals(LawName.POINT)) {
      named.removeIf(argument -> argument.label().matches("[xqn]"));
    }
    return call.with(named);
  }

  private String bare(String text, String family, WrittenCall call) {
    List<String> own = parameters(family);
    List<String> values = call.values();
    boolean fits = values.size() == own.size() && !family.equals("exponential");
    // SciPy's triang takes the mode first, as a share of the width.
    boolean scipy =
        call.name().equals("triang")
            && PrintedNumber.of(values.get(0)).filter(first -> first.value() > 1).isEmpty();
    if (AGREED.contains(family) && !scipy) {
      return print(family, call.arguments());
    }
    // The order is Sojourn's in its own spelling. Books write these two with a capital, in any
    // order.
    boolean ours =
        family.equals("weibull") || family.equals("gamma")
            ? call.name().equals(family)
            : call.name().equalsIgnoreCase(family);
    if (!fits || !ours) {
      throw ambiguous(text, family, call);
    }
    String named =
        print(
            family,
            IntStream.range(0, own.size())
                .mapToObj(i -> new Argument(own.get(i), values.get(i)))
                .toList());
    doubts.accept(
        Names.quote(text) + " is read as " + named + ", but books differ on such bare numbers",
        "Name the arguments.");
    return print(family, call.arguments());
  }

  private static FormulaException ambiguous(String text, String family, WrittenCall call) {
    List<String> readings = readings(family, call.values());
    if (readings.isEmpty() || !call.labels().stream().allMatch(LawSpelling::isOpen)) {
      return new FormulaException(
          "the arguments of " + Names.quote(text) + " do not give one " + family + " law",
          "Name them as in "
              + LawFamily.named(family).map(LawFamily::example).orElse("rayleigh(sigma=100)")
              + (text.matches(".*\\d,\\d.*") ? ", and write numbers without commas." : "."));
    }
    return new FormulaException(
        Names.quote(text) + " is ambiguous, as books and programs differ on its arguments",
        "Name them: write " + String.join(" or ", readings) + ".");
  }

  /** Whether the label is missing, or is a symbol rather than a word that says what it is. */
  private static boolean isOpen(String label) {
    return label.matches("|[a-z]|alpha|beta|lambda|mu|sigma");
  }

  private static List<String> readings(String family, List<String> values) {
    List<String> patterns =
        switch (family + values.size()) {
          case "exponential1" -> List.of("rate=%s", "mean=%s");
          case "weibull2", "pareto2", "loglogistic2" ->
              List.of("shape=%s, scale=%s", "scale=%s, shape=%s");
          case "gamma2" -> List.of("shape=%s, scale=%s", "shape=%s, rate=%s");
          case "erlang2" -> List.of("stages=%s, rate=%s", "stages=%s, mean=%s");
          case "normal2" -> List.of("mean=%s, sd=%s", "mean=%s, variance=%s");
          case "lognormal2" -> List.of("meanlog=%s, sdlog=%s", "mean=%s, sd=%s");
          case "triangular3" -> List.of("min=%s, mode=%s, max=%s", "c=%s, loc=%s, scale=%s");
          default -> List.of();
        };
    return patterns.stream()
        .map(pattern -> family + "(" + pattern.formatted(values.toArray()) + ")")
        .toList();
  }

  private static String print(String family, List<Argument> arguments) {
    return arguments.stream()
        .map(each -> (each.label().isEmpty() ? "" : each.label() + "=") + each.value())
        .collect(Collectors.joining(", ", family + "(", ")"));
  }
}
