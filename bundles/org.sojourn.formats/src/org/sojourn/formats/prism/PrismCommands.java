package org.sojourn.formats.prism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.MathFunction;
import org.sojourn.core.formula.Operator;
import org.sojourn.core.io.NetExport;
import org.sojourn.formats.net.ResetArcs;
import org.sojourn.math.Digits;
import org.sojourn.model.NamedElement;
import org.sojourn.model.NetArc;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.petri.reachability.FiringRule;

/** Exponential transitions as guarded commands of the PRISM language. */
final class PrismCommands extends FormulaPrinter {
  private final NetExport export;
  private final ResetArcs resets;
  private final Map<NamedElement, String> ids;

  /** The most tokens in each place that has a range. */
  private final Map<Place, Integer> ranges = new HashMap<>();

  PrismCommands(NetExport export, Map<NamedElement, String> ids, int[] bounds) {
    this.export = export;
    this.ids = ids;
    resets = new ResetArcs(export.net());
    for (int place = 0; place < bounds.length; place++) {
      if (bounds[place] != FiringRule.UNLIMITED) {
        ranges.put(export.net().getPlaces().get(place), bounds[place]);
      }
    }
  }

  /** Digits alone are a 32-bit integer in PRISM, so a large number is written as a real one. */
  static String real(double value) {
    String digits = Digits.exact(value);
    return digits.matches("\\d{4,}") ? digits + ".0" : digits;
  }

  /** The conjunction of conditions or of updates. */
  static String all(Stream<String> parts) {
    return parts.reduce((left, right) -> left + " & " + right).orElse("true");
  }

  String of(Transition transition) {
    List<String> guards = new ArrayList<>();
    List<String> degrees = new ArrayList<>();
    Map<Place, String> after = new LinkedHashMap<>();
    for (NetArc arc :
        export.net().getArcs().stream()
            .filter(arc -> arc.getSource() == transition || arc.getTarget() == transition)
            .toList()) {
      Place place = (Place) (arc.getSource() == transition ? arc.getTarget() : arc.getSource());
      String tokens = tokens(arc);
      boolean input = arc.getSource() == place;
      if (resets.empties(transition, place)) {
        after.merge(place, input ? "0" : tokens, (one, other) -> one.equals("0") ? other : one);
      } else if (!arc.isInhibitor()) {
        after.put(place, after.getOrDefault(place, ids.get(place)) + (input ? "-" : "+") + tokens);
      }
      if (arc.isInhibitor()) {
        guards.add(
            tokens.matches("\\d+")
                ? ids.get(place) + "<" + tokens
                : "(" + tokens + "=0 | " + ids.get(place) + "<" + tokens + ")");
      } else if (input && !arc.isReset() && !tokens.equals("0")) {
        guards.add(ids.get(place) + ">=" + tokens);
        degrees.add(
            tokens.equals("1") ? ids.get(place) : "floor(" + ids.get(place) + "/" + tokens + ")");
      }
    }
    after.forEach((place, sum) -> guards.addAll(room(place, sum)));
    if (!Studies.isBlank(transition.getGuard())) {
      guards.add(
          "("
              + export.print(transition, "guard", transition.getGuard(), name -> false, this::truth)
              + ")");
    }
    String rate = rate(transition, degrees, guards);
    return "  ["
        + ids.get(transition)
        + "] "
        + all(guards.stream())
        + " -> "
        + rate
        + " : "
        + all(
            after.keySet().stream()
                .map(place -> "(" + ids.get(place) + "'=" + after.get(place) + ")"))
        + ";\n";
  }

  private String tokens(NetArc arc) {
    return Studies.isBlank(arc.getMultiplicity())
        ? "1"
        : export.print(
            arc,
            "multiplicity",
            arc.getMultiplicity(),
            name -> false,
            formula ->
                formula instanceof Formula.Literal known
                    ? String.valueOf((int) known.value())
                    : "floor(" + number(formula) + ")");
  }

  /**
   * That an update stays in the range of its place. PRISM's default engine asks this of every state
   * that passes the guard, reachable or not.
   */
  private List<String> room(Place place, String sum) {
    List<String> conditions = new ArrayList<>();
    boolean varies = sum.contains("floor(");
    if (varies) {
      conditions.add(sum + ">=0");
    }
    if (ranges.containsKey(place) && (varies || sum.contains("+") || sum.matches("[1-9]\\d*"))) {
      conditions.add(sum + "<=" + ranges.get(place));
    }
    return conditions;
  }

  private String rate(Transition transition, List<String> degrees, List<String> guards) {
    String rate =
        export.print(transition, "rate", transition.getRate(), name -> false, this::number);
    if (!rate.matches("[\\d.e-]*[1-9][\\d.e-]*")) {
      guards.add("(" + rate + ")>0");
    }
    boolean infinite = "infinite".equals(transition.getServers());
    String servers =
        infinite || Studies.isBlank(transition.getServers())
            ? "1"
            : export.print(
                transition,
                "number of servers",
                transition.getServers(),
                name -> false,
                this::number);
    if (degrees.isEmpty() || !infinite && servers.equals("1")) {
      return rate;
    }
    if (degrees.stream().anyMatch(degree -> degree.contains("/floor("))) {
      throw new StudyException(
          transition,
          "it has several servers and an input that depends on the marking, which a PRISM command cannot say",
          "Write it as .drn instead.");
    }
    List<String> limits =
        Stream.concat(degrees.stream(), Stream.of(servers).filter(any -> !infinite)).toList();
    return "("
        + rate
        + ")*"
        + (limits.size() == 1 ? limits.get(0) : "min(" + String.join(", ", limits) + ")");
  }

  @Override
  protected String literal(double value) {
    return real(value);
  }

  @Override
  protected String name(String name) {
    return ids.get(Studies.named(export.net().getPlaces(), name).orElseThrow());
  }

  @Override
  protected String asNumber(String condition) {
    return "(" + condition + " ? 1 : 0)";
  }

  @Override
  protected String asTruth(String operand) {
    return operand + " != 0";
  }

  @Override
  protected String operation(String left, Operator operator, String right) {
    return operator == Operator.POWER
        ? "pow(1.0*" + left + ", " + right + ")"
        : operator == Operator.EQUAL
            ? left + " = " + right
            : super.operation(left, operator, right);
  }

  @Override
  protected String call(Formula.Call call) {
    MathFunction function =
        MathFunction.named(call.function())
            .orElseThrow(() -> new FormulaException("PRISM has no " + call.function(), ""));
    List<String> arguments = arguments(call);
    String first = arguments.get(0);
    return switch (function) {
      case IF -> "(" + first + " ? " + arguments.get(1) + " : " + arguments.get(2) + ")";
      case EXP -> "pow(" + Math.E + ", " + first + ")";
      case LOG -> "log(" + first + ", " + Math.E + ")";
      case SQRT -> "pow(" + first + ", 0.5)";
      case ABS -> "max(" + first + ", -(" + first + "))";
      case RADIANS -> "((" + first + ") * " + Math.toRadians(1) + ")";
      case SIN, COS, TAN, NORMAL_CDF ->
          throw new FormulaException(
              "PRISM has no " + function.word(), "Write it as .pnml instead.");
      case MIN, MAX, FLOOR, CEIL -> function.word() + "(" + String.join(", ", arguments) + ")";
    };
  }
}
