package org.sojourn.formats.pnml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sojourn.core.Names;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.formats.net.ArcType;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;

/**
 * Brings the arcs of a PNML net into Sojourn's form. Parallel arcs add up, and a test arc becomes
 * an input and an output that gives the tokens back.
 */
final class PnmlArcs {
  private record Test(Xml part, NetArc arc) {}

  private final NetSketch sketch;
  private final Map<List<Node>, NetArc> plain = new HashMap<>();
  private final Map<NetArc, List<String>> summands = new HashMap<>();
  private final Set<List<Node>> resets = new HashSet<>();
  private final List<Test> tests = new ArrayList<>();
  private final Set<NetArc> merged = new HashSet<>();

  PnmlArcs(NetSketch sketch) {
    this.sketch = sketch;
  }

  /** Takes an arc that has been read whole. */
  void add(Xml part, NetArc arc, ArcType type) {
    if (arc.isReset()) {
      resets.add(ends(arc));
      if (arc.getSource() instanceof Place place && place.getColours() == null) {
        dropWeight(part, arc);
      }
    } else if (type == ArcType.TEST) {
      tests.add(new Test(part, arc));
    } else if (!arc.isInhibitor()) {
      addUp(arc);
    } else if (part.has("arctype") && !weight(arc).equals("1") && !part.has("hlinscription")) {
      sketch.warn(
          part,
          "the inhibitor arc keeps its weight of "
              + weight(arc)
              + ", though pm4py blocks at the first token",
          "Remove the inscription for its results.");
    }
  }

  /** Follows the last arc. */
  void finish() {
    tests.forEach(this::test);
    summands.forEach((arc, all) -> arc.setMultiplicity(String.join(" + ", all)));
    List<NetArc> arcs = sketch.net().getArcs();
    List<NetArc> kept = arcs.stream().filter(arc -> !merged.contains(arc)).toList();
    arcs.clear();
    arcs.addAll(kept);
  }

  private void dropWeight(Xml part, NetArc arc) {
    if (!weight(arc).matches("1(\\.0)?")) {
      sketch.warn(part, "the weight of a reset arc is not used, as it takes all tokens", "");
    }
    arc.setMultiplicity(null);
  }

  private void addUp(NetArc arc) {
    NetArc twin = plain.putIfAbsent(ends(arc), arc);
    if (twin != null) {
      summands
          .computeIfAbsent(twin, first -> new ArrayList<>(List.of(summand(first))))
          .add(summand(arc));
      merged.add(arc);
    }
  }

  /**
   * Tokens that are tested may also be taken by the same firing. A loop would then ask for too many
   * or give too many back, so the test becomes a guard.
   */
  private void test(Test test) {
    NetArc arc = test.arc;
    List<Node> ends = new ArrayList<>(ends(arc));
    if (ends.get(0) instanceof Transition) {
      Collections.reverse(ends);
    }
    if (!(ends.get(0) instanceof Place place && ends.get(1) instanceof Transition transition)) {
      throw test.part.fault(
          "the test arc does not join a place and a transition", "Reconnect or delete it.");
    }
    if (!plain.containsKey(ends) && !resets.contains(ends)) {
      NetArc back = sketch.addArc(test.part, arc.getTarget(), arc.getSource(), List.of());
      back.setMultiplicity(arc.getMultiplicity());
      addUp(arc);
      addUp(back);
    } else if (place.getColours() == null) {
      transition.setGuard(
          (transition.getGuard() == null ? "" : "(" + transition.getGuard() + ") & ")
              + FormulaText.spell(Names.of(place))
              + " >= "
              + summand(arc));
      merged.add(arc);
    } else {
      throw test.part.fault(
          "the transition both tests and takes the coloured tokens of "
              + Names.quote(Names.of(place)),
          "Replace the test arc by an input and an output.");
    }
  }

  private static List<Node> ends(NetArc arc) {
    return List.of(arc.getSource(), arc.getTarget());
  }

  private static String weight(NetArc arc) {
    return Objects.requireNonNullElse(arc.getMultiplicity(), "1");
  }

  /** A difference of colours stops at 0, and so keeps its brackets. */
  private static String summand(NetArc arc) {
    return weight(arc).matches("[\\w +*]*") ? weight(arc) : "(" + weight(arc) + ")";
  }
}
