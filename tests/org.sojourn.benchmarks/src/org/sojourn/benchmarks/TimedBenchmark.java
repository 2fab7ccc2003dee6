package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.oristool.models.stpn.steady.RegSteadyState;
import org.oristool.models.stpn.trees.StochasticTransitionFeature;
import org.oristool.petrinet.Marking;
import org.oristool.petrinet.PetriNet;
import org.oristool.petrinet.Place;
import org.oristool.petrinet.Transition;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.math.Digits;
import org.sojourn.model.Study;

/**
 * A queue with a fixed service time beside Sirio, and a coloured net beside its place/transition
 * twin.
 */
public final class TimedBenchmark {
  private static final int ROOM = 6;
  private static final int PHILOSOPHERS = 14;

  /** The queue is so small that its times depend on how far Java has got with compiling. */
  private static final List<Integer> WARM_UPS = List.of(20, 1000, 20_000);

  private TimedBenchmark() {}

  /** Takes the checkout and a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Study queue =
        InProcess.read(
            "<project name='queue'><gspn name='queue'><place name='room' marking='"
                + ROOM
                + "'/><place name='ships'/>"
                + "<transition name='arrive' type='EXP' nservers='1' delay='0.8'/><transition name='serve' type='GEN' delay='I[1]'/>"
                + "<arc tail='room' head='arrive'/><arc tail='arrive' head='ships'/><arc tail='ships' head='serve'/><arc tail='serve' head='room'/></gspn></project>");
    double[] found = new double[2];
    Comparison.Work solved =
        () -> found[0] = InProcess.answer("steady-state", queue, "mean-tokens", "ships");
    for (int warmUps : WARM_UPS) {
      double ours = Comparison.median(warmUps, 101, solved);
      double theirs = Comparison.median(warmUps, 101, () -> found[1] = inSirio());
      Comparison.print(
          "berth queue / Sirio, after " + warmUps + " more runs of each",
          ours,
          theirs,
          Math.abs(found[0] / found[1] - 1) < 1e-5 ? 0.1 : 0);
    }

    Study coloured = philosophers();
    Path file = Path.of(arguments[1], "twin.pnpro");
    StudyFiles.write(coloured, Selection.ALL, file, new Findings());
    Study twin = StudyFiles.read(file);
    double markings = InProcess.answer("state-space", twin, "markings", "");
    new Comparison(
            "state space of " + Digits.exact(markings) + " markings, coloured / unfolded",
            markings == InProcess.answer("state-space", coloured, "markings", "") ? 1.5 : 0,
            2,
            7)
        .print(
            () -> InProcess.answer("state-space", coloured, "markings", ""),
            () -> InProcess.answer("state-space", twin, "markings", ""));
  }

  private static Study philosophers() {
    return InProcess.read(
        """
        <sojourn:Study xmlns:sojourn='urn:sojourn:study' xmlns:xmi='http://www.omg.org/XMI' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' formatVersion='2'>
        <models xsi:type='sojourn:PetriNet' name='table'><colourSets xmi:id='S' name='Seats' colours='1..%d' variables='x'/>
        <places xmi:id='think' name='think' colours='S' tokens='all'/><places xmi:id='fork' name='fork' colours='S' tokens='all'/>
        <places xmi:id='left' name='left' colours='S'/><places xmi:id='eating' name='eating' colours='S'/>
        <transitions xmi:id='take' name='take' kind='exponential' rate='1'/><transitions xmi:id='eat' name='eat' kind='exponential' rate='1'/>
        <transitions xmi:id='done' name='done' kind='exponential' rate='1'/>
        <arcs source='think' target='take' multiplicity='x'/><arcs source='fork' target='take' multiplicity='x'/><arcs source='take' target='left' multiplicity='x'/>
        <arcs source='left' target='eat' multiplicity='x'/><arcs source='fork' target='eat' multiplicity='next(x)'/><arcs source='eat' target='eating' multiplicity='x'/>
        <arcs source='eating' target='done' multiplicity='x'/><arcs source='done' target='think' multiplicity='x'/><arcs source='done' target='fork' multiplicity='x + next(x)'/>
        </models></sojourn:Study>"""
            .formatted(PHILOSOPHERS));
  }

  private static double inSirio() {
    PetriNet net = new PetriNet();
    List<Place> places = List.of(net.addPlace("room"), net.addPlace("ships"));
    List<StochasticTransitionFeature> timings =
        List.of(
            StochasticTransitionFeature.newExponentialInstance("0.8"),
            StochasticTransitionFeature.newDeterministicInstance("1"));
    for (int side = 0; side < 2; side++) {
      Transition transition = net.addTransition("t" + side);
      transition.addFeature(timings.get(side));
      net.addPrecondition(places.get(side), transition);
      net.addPostcondition(transition, places.get(1 - side));
    }
    Marking start = new Marking();
    start.setTokens(places.get(0), ROOM);
    return RegSteadyState.builder().build().compute(net, start).getSteadyState().entrySet().stream()
        .mapToDouble(each -> each.getKey().getTokens("ships") * each.getValue().doubleValue())
        .sum();
  }
}
