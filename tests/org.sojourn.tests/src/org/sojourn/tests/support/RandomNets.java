package org.sojourn.tests.support;

import static org.sojourn.core.builder.Builders.net;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sojourn.core.builder.NetBuilder;
import org.sojourn.model.NetArc;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;

/** Random stochastic nets, and an explorer that owes nothing to the product's. */
public final class RandomNets {
  private RandomNets() {}

  /** The study of {@link #builder}. */
  public static Study any(long seed) {
    return builder(seed).build();
  }

  /** The study of {@link #builder}, with three more transitions that each reset a place. */
  public static Study withResets(long seed) {
    RandomGenerator random = new SplittableRandom(~seed);
    NetBuilder net = builder(seed);
    for (int number = 0; number < 3; number++) {
      net.exponential("r" + number, random.nextInt(1, 5) / 8.0).reset("p" + random.nextInt(4));
      if (random.nextBoolean()) {
        net.input("p" + random.nextInt(4)).servers(random.nextInt(1, 3));
      }
      if (random.nextBoolean()) {
        net.output("p" + random.nextInt(4), random.nextInt(1, 3));
      }
    }
    return net.build();
  }

  /**
   * A net with capacities, weights, inhibitors, guards, servers and immediate transitions, which
   * only move tokens down and so cannot loop.
   */
  public static NetBuilder builder(long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    NetBuilder net =
        net("random")
            .place("p0", 0)
            .capacity("p0", 3)
            .place("p1", 0)
            .capacity("p1", 2)
            .place("p2", 1)
            .capacity("p2", 3)
            .place("p3", 0)
            .capacity("p3", 3)
            .exponential("in", 1.5)
            .output("p3")
            .exponential("out", "0.4 * p0 + 0.1")
            .input("p0");
    for (int number = 0; number < 6; number++) {
      addTransition(net, "t" + number, number < 2, random);
    }
    return net;
  }

  private static void addTransition(
      NetBuilder net, String name, boolean immediate, RandomGenerator random) {
    int from = random.nextInt(1, 4);
    boolean takesTwo = random.nextInt(4) == 0;
    boolean inhibited = random.nextInt(3) == 0;
    int blockingTokens = inhibited ? random.nextInt(1, 3) : 0;
    int blockingPlace = inhibited ? random.nextInt(from) : 0;
    int to = immediate ? random.nextInt(from) : (from + random.nextInt(1, 4)) % 4;
    if (immediate) {
      net.immediate(name, random.nextInt(1, 4)).priority(random.nextInt(1, 3));
    } else {
      net.exponential(name, random.nextInt(1, 9) / 4.0)
          .servers(List.of("1", "2", "infinite").get(random.nextInt(3)));
    }
    if (takesTwo) {
      net.input("p" + from, 2);
    } else {
      net.input("p" + from);
    }
    if (inhibited) {
      net.inhibitor("p" + blockingPlace, blockingTokens);
    }
    net.output("p" + to);
    if (random.nextInt(4) == 0) {
      net.guard("p0 + p1 < 4");
    }
  }

  /**
   * What each enabled transition of such a net leads to, with its rate or weight; an immediate
   * one's is negative.
   */
  public static Map<Transition, Map.Entry<List<Integer>, Double>> steps(
      PetriNet net, List<Integer> marking) {
    Map<Transition, Map.Entry<List<Integer>, Double>> steps = new LinkedHashMap<>();
    for (Transition transition : net.getTransitions()) {
      int degree =
          transition.getServers() == null
              ? 1
              : Integer.parseInt(transition.getServers().replace("infinite", "99"));
      List<Integer> next = new ArrayList<>(marking);
      for (NetArc arc : net.getArcs()) {
        int place = net.getPlaces().indexOf(arc.getSource());
        if (arc.getTarget() == transition && arc.isInhibitor()) {
          degree = marking.get(place) >= tokens(arc) ? 0 : degree;
        } else if (arc.getTarget() == transition && arc.isReset()) {
          next.set(place, 0);
        } else if (arc.getTarget() == transition) {
          degree = Math.min(degree, marking.get(place) / tokens(arc));
          next.set(place, Math.max(0, next.get(place) - tokens(arc)));
        }
      }
      for (NetArc arc : net.getArcs()) {
        if (arc.getSource() == transition) {
          int place = net.getPlaces().indexOf(arc.getTarget());
          next.set(place, next.get(place) + tokens(arc));
        }
      }
      if (degree > 0
          && fits(net, next)
          && (transition.getGuard() == null || marking.get(0) + marking.get(1) < 4)) {
        steps.put(transition, Map.entry(next, degree * strength(transition, marking)));
      }
    }
    int highest = steps.keySet().stream().mapToInt(Transition::getPriority).max().orElse(0);
    steps.keySet().removeIf(transition -> transition.getPriority() < highest);
    return steps;
  }

  private static int tokens(NetArc arc) {
    return Integer.parseInt(Objects.requireNonNullElse(arc.getMultiplicity(), "1"));
  }

  private static boolean fits(PetriNet net, List<Integer> marking) {
    return IntStream.range(0, marking.size())
        .allMatch(
            place ->
                marking.get(place) <= Integer.parseInt(net.getPlaces().get(place).getCapacity()));
  }

  private static double strength(Transition transition, List<Integer> marking) {
    return transition.getRate() == null
        ? -Double.parseDouble(transition.getWeight())
        : transition.getName().equals("out")
            ? 0.4 * marking.get(0) + 0.1
            : Double.parseDouble(transition.getRate());
  }

  /** The markings of such a net, breadth first. */
  public static List<List<Integer>> markings(PetriNet net) {
    List<List<Integer>> found = new ArrayList<>(List.of(List.of(0, 0, 1, 0)));
    for (int next = 0; next < found.size(); next++) {
      steps(net, found.get(next)).values().stream()
          .map(Map.Entry::getKey)
          .distinct()
          .filter(marking -> !found.contains(marking))
          .toList()
          .forEach(found::add);
    }
    return found;
  }

  /** The mean tokens in each place at a time, with immediate transitions as very fast ones. */
  public static double[] meanTokens(PetriNet net, double time) {
    List<List<Integer>> markings = markings(net);
    double[][] generator = new double[markings.size()][markings.size()];
    for (int from = 0; from < generator.length; from++) {
      for (Map.Entry<List<Integer>, Double> step : steps(net, markings.get(from)).values()) {
        double rate = step.getValue() < 0 ? -1e9 * step.getValue() : step.getValue();
        generator[from][markings.indexOf(step.getKey())] += rate;
        generator[from][from] -= rate;
      }
    }
    double[] probabilities = Processes.exponential(generator, time);
    return IntStream.range(0, 4)
        .mapToDouble(
            place ->
                IntStream.range(0, probabilities.length)
                    .mapToDouble(at -> probabilities[at] * markings.get(at).get(place))
                    .sum())
        .toArray();
  }
}
