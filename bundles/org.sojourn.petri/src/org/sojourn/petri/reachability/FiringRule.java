package org.sojourn.petri.reachability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Origin;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.model.Element;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.colour.Unfolding;

/**
 * A valid net with its formulas compiled: the one firing rule of the token game, the state space
 * and the simulator. A transition has concession if its inputs, inhibitors, guard and capacities
 * allow it to fire. It is enabled if none of a higher priority has concession too, and immediate
 * transitions go before timed ones. Finding the enabled ones costs one pass over the arcs.
 *
 * <p>Ajmone Marsan, Conte and Balbo, "A class of generalized stochastic Petri nets for the
 * performance evaluation of multiprocessor systems", ACM Transactions on Computer Systems 2(2),
 * 1984.
 */
public final class FiringRule {
  /** The capacity of a place that has none. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final PetriNet net;
  private final int[] initial;
  private final int[] capacities;
  private final Event[] events;

  /** The numbers of the events, the highest ranks first. */
  private final int[] byRank;

  /** Each for a stretch of {@link #byRank}. */
  private final Screen[] screens;

  private final Map<String, Term> tokens;
  private final Unfolding unfolding;
  private final List<Double> shape;
  private final List<Tally> placeTallies;
  private final List<Tally> eventTallies;
  private final Map<Element, Tally> wholes = new HashMap<>();

  FiringRule(
      Unfolding unfolding,
      int[] initial,
      int[] capacities,
      List<Event> events,
      Map<String, Term> tokens,
      List<Double> shape) {
    this.shape = shape;
    this.unfolding = unfolding;
    net = unfolding.net();
    PetriNet drawn = (PetriNet) Origin.of(net);
    placeTallies = Tally.of(drawn.getPlaces(), unfolding);
    eventTallies = Tally.of(drawn.getTransitions(), unfolding);
    Stream.concat(placeTallies.stream(), eventTallies.stream())
        .forEach(tally -> wholes.putIfAbsent(tally.subject().elements().get(0), tally));
    this.initial = initial;
    this.capacities = capacities;
    this.tokens = tokens;
    this.events = events.toArray(Event[]::new);
    byRank =
        IntStream.range(0, events.size())
            .boxed()
            .sorted(Comparator.comparingLong(number -> -events.get(number).rank()))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Event> ranked = Arrays.stream(byRank).mapToObj(events::get).toList();
    screens =
        IntStream.iterate(0, from -> from < ranked.size(), from -> from + Screen.WIDTH)
            .mapToObj(from -> ranked.subList(from, Math.min(ranked.size(), from + Screen.WIDTH)))
            .map(Screen::new)
            .toArray(Screen[]::new);
  }

  /** The rules of the net, or a {@link StudyException} with all that is wrong with it. */
  public static FiringRule of(Evaluation evaluation, PetriNet net) {
    return evaluation.cached(FiringRule.class, net, () -> Compilation.rules(evaluation, net));
  }

  /** The rows of a result by place. */
  public List<Tally> placeTallies() {
    return placeTallies;
  }

  /** The rows of a result by transition. */
  public List<Tally> eventTallies() {
    return eventTallies;
  }

  /** The whole of a node of the study. */
  public Tally tally(Node node) {
    return wholes.get(node);
  }

  /** The numbers of the transitions that have a general delay. */
  public int[] general() {
    return IntStream.range(0, events.length)
        .filter(number -> events[number].kind() == TransitionKind.GENERAL)
        .toArray();
  }

  /**
   * Keeps those of the highest priority among delays that expire together, and returns how many
   * they are.
   */
  public int foremost(int[] expiring, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int order =
          kept == 0
              ? 0
              : Integer.compare(
                  events[expiring[i]].transition().getPriority(),
                  events[expiring[0]].transition().getPriority());
      kept = order > 0 ? 0 : kept;
      if (order >= 0) {
        expiring[kept++] = expiring[i];
      }
    }
    return kept;
  }

  /** What rules of one net have in common if they reach the same markings by the same edges. */
  List<?> shape() {
    return List.of(shape, Names.all(Studies.nodes(net)));
  }

  Unfolding unfolding() {
    return unfolding;
  }

  /** The net, unfolded. */
  public PetriNet net() {
    return net;
  }

  /** The number of places. */
  public int places() {
    return initial.length;
  }

  /** The place with that number. */
  public Place place(int number) {
    return net.getPlaces().get(number);
  }

  /** The initial marking, as a new array. */
  public int[] initial() {
    return initial.clone();
  }

  /** The most tokens that a place can hold. */
  public int capacity(int place) {
    return capacities[place];
  }

  /** The number of transitions. */
  public int size() {
    return events.length;
  }

  /** The transition with that number. */
  public Event event(int number) {
    return events[number];
  }

  /** All transitions. */
  public Stream<Event> events() {
    return Arrays.stream(events);
  }

  /** The tokens of each place, by its name. */
  public Map<String, Term> tokens() {
    return tokens;
  }

  /** Writes the numbers of the enabled transitions, and returns how many there are. */
  public int enabled(int[] marking, int[] found) {
    int count = 0;
    long rank = Long.MIN_VALUE;
    for (int stretch = 0; stretch < screens.length; stretch++) {
      for (long left = screens[stretch].passing(marking); left != 0; left &= left - 1) {
        int position = Long.numberOfTrailingZeros(left);
        int number = byRank[stretch * Screen.WIDTH + position];
        if (events[number].rank() < rank) {
          return count;
        }
        if (screens[stretch].decides(position) || events[number].hasConcession(marking)) {
          found[count++] = number;
          rank = events[number].rank();
        }
      }
    }
    return count;
  }

  /** Picks one of the enabled transitions, by their strengths. */
  public int pick(int[] marking, int[] enabled, int count, RandomGenerator random) {
    double total = 0;
    for (int i = 0; i < count && count > 1; i++) {
      total += events[enabled[i]].strength(marking);
    }
    double left = count > 1 ? total * random.nextDouble() : 0;
    for (int i = 0; i < count - 1; i++) {
      left -= events[enabled[i]].strength(marking);
      if (left < 0) {
        return enabled[i];
      }
    }
    return enabled[count - 1];
  }

  /** A marking as a sum, such as {@code 2 ships + berth}. */
  public String describe(int[] marking) {
    return describe(net, marking);
  }

  static String describe(PetriNet net, int[] marking) {
    String sum =
        IntStream.range(0, marking.length)
            .filter(place -> marking[place] > 0)
            .mapToObj(
                place ->
                    (marking[place] == 1 ? "" : marking[place] + " ")
                        + Names.of(net.getPlaces().get(place)))
            .collect(Collectors.joining(" + "));
    return sum.isEmpty() ? "no tokens" : sum;
  }
}
