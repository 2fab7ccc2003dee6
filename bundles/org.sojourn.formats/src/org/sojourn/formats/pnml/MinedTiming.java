package org.sojourn.formats.pnml;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;
import org.sojourn.math.Digits;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Study;
import org.sojourn.model.TimeUnit;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * The timing of a net from the process miners ProM and pm4py. They share the {@code
 * StochasticPetriNet} data, but not the meaning of an exponential and of a uniform law. What else
 * the file holds mostly tells which of them wrote it. Otherwise a parameter leaves the choice to
 * the user.
 */
final class MinedTiming {
  private static final String CHOICE = "written_by_pm4py";
  private static final String POLICY = "executionPolicy";
  private static final String ENABLING_MEMORY = "race (enabling memory)";
  private static final String AGE_MEMORY = "race (age memory)";
  private static final String RESAMPLING = "race (resampling)";
  private static final List<String> OF_A_TRANSITION =
      List.of(
          StochasticData.TYPE,
          StochasticData.PARAMETERS,
          "priority",
          "weight",
          "invisible",
          "trainingData");

  private enum Author {
    PM4PY,
    PROM,
    UNKNOWN
  }

  private final NetSketch sketch;
  private final Study study;
  private final Optional<StochasticData> ofNet;
  private final Map<Transition, StochasticData> timings = new LinkedHashMap<>();
  private Author author = Author.UNKNOWN;

  /** The first law whose meaning depends on the author. */
  private Optional<Xml> disputed = Optional.empty();

  /** Whether a node other than a silent transition has ProM's data. */
  private boolean markedByProm;

  MinedTiming(Xml net, NetSketch sketch, Study study) {
    this.sketch = sketch;
    this.study = study;
    ofNet = StochasticData.of(net, List.of("timeUnit", POLICY));
  }

  /** Notes the data of a transition, if it has any. */
  void add(Xml part, Transition transition) {
    StochasticData.of(part, OF_A_TRANSITION)
        .ifPresent(
            data -> {
              if (transition.getKind() != TransitionKind.UNTIMED) {
                throw part.fault("the transition has the timing of two tools", "Keep one.");
              }
              timings.put(transition, data);
            });
    noteMarks(part);
  }

  /** Notes whether a node has data of ProM 6 that pm4py would not have written. */
  void noteMarks(Xml node) {
    markedByProm |=
        node.parts().stream()
            .filter(data -> data.says("@tool", "ProM") && !data.says("@version", "5\\.2"))
            .anyMatch(data -> !data.says("@activity", ".*\\$invisible\\$.*"));
  }

  /** Gives the transitions their timing, once all of them and their arcs are known. */
  void finish() {
    author = author();
    timings.forEach(this::time);
    disputed.ifPresent(this::explain);
    ofNet.ifPresent(this::follow);
    if (ofNet.flatMap(data -> data.get(POLICY)).isEmpty()) {
      warnOfUnusedWeights();
    }
  }

  private Author author() {
    boolean prom =
        ofNet.isPresent()
            || markedByProm
            || timings.values().stream()
                .anyMatch(
                    data ->
                        data.part().says("@version", "0\\.1")
                            || data.properties().containsKey("trainingData")
                            || data.signature().matches("(LOGNORMAL|GAMMA|BETA)/2")
                            || data.type().equals("IMMEDIATE")
                                && data.properties().containsKey(StochasticData.PARAMETERS));
    if (timings.values().stream()
        .anyMatch(data -> data.signature().matches("(LOGNORMAL|GAMMA)/3"))) {
      return prom ? Author.UNKNOWN : Author.PM4PY;
    }
    if (prom) {
      return Author.PROM;
    }
    return timings.values().stream().allMatch(StochasticData::isLaidOutByPm4py)
        ? Author.PM4PY
        : Author.UNKNOWN;
  }

  private void time(Transition transition, StochasticData data) {
    int priority = NetSketch.priority(data.part(), data.get("priority").orElse("0"));
    BigDecimal weight = data.weight();
    if (data.type().equals("IMMEDIATE")) {
      transition.setKind(TransitionKind.IMMEDIATE);
      transition.setPriority(priority);
      transition.setWeight(text(weight));
      if (weight.signum() == 0) {
        sketch.warn(
            transition,
            "its weight is 0, so it never fires",
            "Give it a positive weight if it should.");
      }
      return;
    }
    if (data.signature().equals("EXPONENTIAL/1")) {
      String given = text(data.parameters().get(0));
      transition.setKind(TransitionKind.EXPONENTIAL);
      transition.setRate(given.equals("1") ? given : either(data, given, "1 / " + given));
    } else {
      law(data)
          .ifPresentOrElse(
              law -> delay(transition, law, weight), () -> leaveUntimed(transition, data));
    }
    if (priority != 0) {
      sketch.warn(transition, "its priority is not used, as timed transitions race", "");
    }
  }

  /** A weight only settles ties, and one of 0 would disable the transition. */
  private static void delay(Transition transition, String law, BigDecimal weight) {
    transition.setKind(TransitionKind.GENERAL);
    transition.setDelay(law);
    transition.setWeight(weight.signum() == 0 || text(weight).equals("1") ? null : text(weight));
  }

  private void leaveUntimed(Transition transition, StochasticData data) {
    sketch.warn(
        transition,
        "it is left untimed, as Sojourn has no law for a time "
            + Names.quote(data.type())
            + data.get(StochasticData.PARAMETERS)
                .map(text -> " of " + Names.quote(text))
                .orElse(""),
        "Give it a law before an analysis in time.");
  }

  /** The laws of pm4py have SciPy's parameters, and those of ProM have Commons Math's. */
  private Optional<String> law(StochasticData data) {
    if (!data.signature().matches("(DETERMINISTIC|UNIFORM|NORMAL|LOGNORMAL|GAMMA|BETA)/[123]")) {
      return Optional.empty();
    }
    List<BigDecimal> numbers = data.parameters();
    Object[] texts = numbers.stream().map(MinedTiming::text).toArray();
    return Optional.ofNullable(
        switch (data.signature()) {
          case "DETERMINISTIC/1" -> "deterministic(value=%s)".formatted(texts);
          case "UNIFORM/2" -> uniform(data, numbers.get(0), numbers.get(1));
          case "NORMAL/2" ->
              (numbers.get(1).signum() == 0 ? "deterministic(value=%s)" : "normal(mean=%s, sd=%s)")
                  .formatted(texts);
          case "LOGNORMAL/2" -> "lognormal(mu=%s, sigma=%s)".formatted(texts);
          case "LOGNORMAL/3" ->
              shifted(numbers.get(1), "lognormal(mu=log(%3$s), sigma=%1$s)".formatted(texts));
          case "GAMMA/2" -> "gamma(shape=%s, scale=%s)".formatted(texts);
          case "GAMMA/3" ->
              shifted(numbers.get(1), "gamma(shape=%1$s, scale=%3$s)".formatted(texts));
          case "BETA/2" -> "beta(a=%s, b=%s)".formatted(texts);
          default -> null;
        });
  }

  /** Null if a time could be negative. */
  private String uniform(StochasticData data, BigDecimal start, BigDecimal second) {
    if (start.signum() < 0) {
      return null;
    }
    if (author == Author.PROM ? second.compareTo(start) == 0 : second.signum() == 0) {
      return "deterministic(value=" + text(start) + ")";
    }
    return "uniform(min="
        + text(start)
        + ", max="
        + either(data, text(start.add(second)), text(second))
        + ")";
  }

  /** Null if a time could be negative. */
  private static String shifted(BigDecimal by, String law) {
    return by.signum() < 0
        ? null
        : by.signum() == 0 ? law : "shifted(" + text(by) + ", " + law + ")";
  }

  private String either(StochasticData data, String pm4py, String prom) {
    if (pm4py.equals(prom)) {
      return prom;
    }
    disputed = disputed.or(() -> Optional.of(data.part()));
    return switch (author) {
      case PM4PY -> pm4py;
      case PROM -> prom;
      case UNKNOWN -> "if(" + CHOICE + ", " + pm4py + ", " + prom + ")";
    };
  }

  private void explain(Xml part) {
    String pm4py = "pm4py, where EXPONENTIAL has a rate and UNIFORM a start and a width";
    String prom = "ProM, where EXPONENTIAL has a mean and UNIFORM two ends";
    if (author != Author.UNKNOWN) {
      sketch.warn(
          part,
          "the file has the marks of "
              + (author == Author.PM4PY ? pm4py : prom)
              + ", and is read so",
          "Check the delays if it comes from " + (author == Author.PM4PY ? prom : pm4py) + ".");
      return;
    }
    sketch.warn(
        part,
        "the timing could be that of " + pm4py + ", or that of " + prom,
        "Pick one with --set " + CHOICE + "=1 or --set " + CHOICE + "=0.");
    if (Studies.named(study.getParameters(), CHOICE).isEmpty()) {
      sketch.addParameter(part, CHOICE, Optional.empty());
    }
  }

  /** The unit of time, and what becomes of a running delay when another transition fires. */
  private void follow(StochasticData data) {
    data.get("timeUnit").ifPresent(word -> setUnit(data.part(), word));
    String policy = data.get(POLICY).orElse(ENABLING_MEMORY).toLowerCase(Locale.ROOT);
    List<Transition> general =
        timings.keySet().stream().filter(each -> each.getKind() == TransitionKind.GENERAL).toList();
    if (policy.equals(AGE_MEMORY)) {
      general.forEach(transition -> transition.setResumes(true));
    } else if (!policy.equals(ENABLING_MEMORY)
        && !(policy.equals(RESAMPLING) && (general.isEmpty() || isSequential()))) {
      throw data.part()
          .fault(
              "Sojourn has no execution policy " + Names.quote(policy) + " for this net",
              "Write '" + ENABLING_MEMORY + "' or '" + AGE_MEMORY + "' if one of those is meant.");
    }
  }

  /** Whether one timed transition is all there is, so that no other can make it draw anew. */
  private boolean isSequential() {
    return sketch.net().getTransitions().stream()
            .filter(each -> each.getKind() != TransitionKind.IMMEDIATE)
            .count()
        == 1;
  }

  private void setUnit(Xml part, String word) {
    TimeUnit unit = TimeUnit.get(word.toLowerCase(Locale.ROOT).replaceFirst("s$", ""));
    if (unit == null || study.getModels().size() > 1 && unit != study.getTimeUnit()) {
      sketch.warn(
          part, "the times are in " + Names.quote(word) + ", and are read with no unit", "");
      study.setTimeUnit(TimeUnit.UNSPECIFIED);
    } else {
      study.setTimeUnit(unit);
    }
  }

  /**
   * Timed rivals race here, while pm4py's simulation picks one by weight before any time passes.
   */
  private void warnOfUnusedWeights() {
    Map<Node, Transition> takers = new HashMap<>();
    for (NetArc arc : sketch.net().getArcs()) {
      if (arc.getTarget() instanceof Transition taker
          && timings.containsKey(taker)
          && !arc.isInhibitor()
          && !arc.isReset()) {
        Transition rival = takers.putIfAbsent(arc.getSource(), taker);
        if (rival != null
            && (taker.getKind() != TransitionKind.IMMEDIATE
                || rival.getKind() != TransitionKind.IMMEDIATE)) {
          sketch.warn(
              taker,
              "it races "
                  + Names.quote(Names.of(rival))
                  + " for the tokens of "
                  + Names.quote(Names.of(arc.getSource()))
                  + ", so the first to finish fires, whatever their weights",
              "To choose by weight, as pm4py's simulation does, put an immediate transition before each timed one.");
          return;
        }
      }
    }
  }

  private static String text(BigDecimal number) {
    return Digits.exact(number.doubleValue());
  }
}
