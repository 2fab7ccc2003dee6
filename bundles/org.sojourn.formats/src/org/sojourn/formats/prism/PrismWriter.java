package org.sojourn.formats.prism;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.NetExport;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.math.Progress;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.petri.reachability.ReachabilityGraph;
import org.sojourn.petri.structure.Incidence;
import org.sojourn.petri.structure.Semiflows;

/**
 * Writes a stochastic net in the PRISM language, which Storm reads too. A net of exponential
 * transitions gets a command for each, and so may be of any size; any other gets one for each
 * tangible marking.
 */
public final class PrismWriter implements StudyWriter {
  private static final int MOST_EXPLORED = 200_000;

  static final Set<String> RESERVED =
      Set.of(
          ("A C E F G I P R S U W X Pmax Pmin Rmax Rmin bool clock const ctmc dtmc double endinit endinvariant endmodule endobservables endrewards endsystem false formula filter func global init"
                  + " invariant int label ma max mdp min module nondeterministic observable observables of pomdp popta prob probabilistic pta rate rewards smg stochastic system true floor ceil round pow mod log deadlock net")
              .split(" "));

  @Override
  public String title() {
    return "a stochastic net, for PRISM and Storm (.prism)";
  }

  @Override
  public String extension() {
    return "prism";
  }

  @Override
  public void write(Study study, Selection selection, OutputStream out, Findings warnings)
      throws IOException {
    NetExport export = new NetExport(study, selection, "a PRISM model");
    TangibleChain.check(export.net());
    FiringRule rules = FiringRule.of(export.evaluation(), export.net());
    Map<NamedElement, String> ids = NetExport.identifiers(Studies.nodes(export.net()), RESERVED);
    List<String> places = export.net().getPlaces().stream().map(ids::get).toList();
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write(heading(export) + "ctmc\n\nmodule net\n");
    if (rules.events().allMatch(event -> event.kind() == TransitionKind.EXPONENTIAL)) {
      int[] bounds = bounds(rules);
      declare(places, rules.initial(), bounds, text);
      PrismCommands commands = new PrismCommands(export, ids, bounds);
      for (Transition transition : export.net().getTransitions()) {
        text.write(commands.of(transition));
      }
      export.lose(
          IntStream.range(0, bounds.length)
              .filter(place -> bounds[place] == FiringRule.UNLIMITED)
              .mapToObj(rules::place)
              .toList(),
          "a range for places with no known bound, which then need an explicit engine");
    } else {
      enumerate(new TangibleChain(export.evaluation(), export.net()), places, text);
    }
    text.write("endmodule\n");
    for (String place : places) {
      text.write("\nrewards \"" + place + "\" true : " + place + "; endrewards");
    }
    text.write("\n");
    text.flush();
    export.lose(export.parameters(), "parameters, whose values are filled in");
    export.report(warnings);
  }

  /** A comment that names the scenario, if there is one. */
  static String heading(NetExport export) {
    return export.scenarioNote().map(note -> "// " + note + "\n").orElse("");
  }

  /**
   * The range of each place: by its capacity, by an invariant, or else by a short search. A reset
   * arc can only lower the sum of an invariant, which so still bounds its places.
   */
  private static int[] bounds(FiringRule rules) {
    int[] bounds = IntStream.range(0, rules.places()).map(rules::capacity).toArray();
    if (rules.events().allMatch(event -> event.inputs().isFixed() && event.outputs().isFixed())) {
      Incidence incidence = new Incidence(rules);
      Semiflows.of(incidence.byPlace(), Progress.NONE)
          .orElse(List.of())
          .forEach(
              weights ->
                  weights.forEach(
                      (place, weight) ->
                          bounds[place] =
                              incidence
                                  .initialSum(weights)
                                  .divide(weight)
                                  .min(BigInteger.valueOf(bounds[place]))
                                  .intValue()));
    }
    if (Arrays.stream(bounds).anyMatch(bound -> bound == FiringRule.UNLIMITED)) {
      explored(rules).ifPresent(most -> Arrays.setAll(bounds, place -> most[place]));
    }
    return bounds;
  }

  private static Optional<int[]> explored(FiringRule rules) {
    try {
      ReachabilityGraph.Extent extent =
          ReachabilityGraph.of(
                  rules,
                  new ReachabilityGraph.Bounds(MOST_EXPLORED, false),
                  List.of(),
                  Progress.NONE)
              .extent();
      return extent.unbounded().isEmpty() ? Optional.of(extent.bounds()) : Optional.empty();
    } catch (StudyException tooLarge) {
      return Optional.empty();
    }
  }

  private static void declare(List<String> places, int[] initial, int[] bounds, Writer text)
      throws IOException {
    for (int place = 0; place < initial.length; place++) {
      text.write(
          "  "
              + places.get(place)
              + " : "
              + (bounds[place] == FiringRule.UNLIMITED
                  ? "int"
                  : "[0.." + Math.max(1, bounds[place]) + "]")
              + " init "
              + initial[place]
              + ";\n");
    }
    text.write("\n");
  }

  private static void enumerate(TangibleChain chain, List<String> places, Writer text)
      throws IOException {
    int[] bounds = new int[places.size()];
    IntStream.range(0, chain.size())
        .mapToObj(chain::marking)
        .forEach(
            marking -> Arrays.setAll(bounds, place -> Math.max(bounds[place], marking[place])));
    declare(places, chain.marking(0), bounds, text);
    for (int state = 0; state < chain.size(); state++) {
      int[] from = chain.marking(state);
      String steps =
          chain.rates(state).entrySet().stream()
              .map(
                  rate -> {
                    int[] to = chain.marking(rate.getKey());
                    return PrismCommands.real(rate.getValue())
                        + " : "
                        + PrismCommands.all(
                            IntStream.range(0, to.length)
                                .filter(place -> to[place] != from[place])
                                .mapToObj(
                                    place -> "(" + places.get(place) + "'=" + to[place] + ")"));
                  })
              .collect(Collectors.joining(" + "));
      if (!steps.isEmpty()) {
        text.write(
            "  [] "
                + PrismCommands.all(
                    IntStream.range(0, from.length)
                        .mapToObj(place -> places.get(place) + "=" + from[place]))
                + " -> "
                + steps
                + ";\n");
      }
    }
  }
}
