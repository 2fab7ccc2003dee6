package org.sojourn.petri.reachability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.math.Digits;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.petri.colour.Unfolding;

/** Compiles a net, and finds every fault in it on the way. */
final class Compilation {
  private static final int MOST_TRANSITIONS = Unfolding.MOST_TRANSITIONS;
  private static final long IMMEDIATE_RANK = 1L << 32;
  private static final Term ONE = new Term.Constant(1);

  private final Evaluation evaluation;
  private final Unfolding unfolding;
  private final PetriNet net;
  private final Findings faults = new Findings();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Term> tokens = new LinkedHashMap<>();

  /** All that the markings and edges follow from, beyond the text of the net. */
  private final List<Double> shape = new ArrayList<>();

  private final int[] initial;
  private final int[] capacities;

  private Compilation(Evaluation evaluation, Unfolding unfolding) {
    this.evaluation = evaluation;
    this.unfolding = unfolding;
    net = unfolding.net();
    initial = new int[net.getPlaces().size()];
    capacities = new int[initial.length];
    for (Place place : net.getPlaces()) {
      int number = numbers.size();
      numbers.put(place, number);
      byName.put(Names.of(place), number);
      tokens.put(Names.of(place), marking -> marking[number]);
    }
  }

  static FiringRule rules(Evaluation evaluation, PetriNet net) {
    Findings loose = new Findings();
    net.getArcs().stream()
        .filter(any -> Unfolding.isColoured(net))
        .forEach(arc -> loose.attempt(() -> checkEnds(net, arc)));
    loose.throwIfAnyError();
    return new Compilation(evaluation, Unfolding.of(evaluation, net)).rules();
  }

  private FiringRule rules() {
    if (initial.length == 0) {
      faults.error(net, "it has no places", "Add some.");
    }
    if (net.getTransitions().size() > MOST_TRANSITIONS) {
      throw new StudyException(
          net, "it has more than the limit of " + MOST_TRANSITIONS + " transitions", "");
    }
    net.getPlaces().forEach(place -> faults.attempt(() -> place(place)));
    Map<Node, List<NetArc>> arcs =
        net.getArcs().stream()
            .filter(arc -> faults.attempt(() -> checkEnds(net, arc)))
            .collect(
                Collectors.groupingBy(
                    arc -> arc.getSource() instanceof Place ? arc.getTarget() : arc.getSource()));
    List<Event> events = new ArrayList<>();
    net.getTransitions()
        .forEach(
            transition ->
                faults.attempt(
                    () -> events.add(event(transition, arcs.getOrDefault(transition, List.of())))));
    faults.throwIfAnyError();
    return new FiringRule(
        unfolding, initial, capacities, events, Collections.unmodifiableMap(tokens), shape);
  }

  private void place(Place place) {
    int number = numbers.get(place);
    initial[number] = whole(place, "number of tokens", place.getTokens(), 0).orElse(0);
    capacities[number] =
        whole(place, "capacity", place.getCapacity(), 1).orElse(FiringRule.UNLIMITED);
    shape.addAll(List.of((double) initial[number], (double) capacities[number]));
    if (initial[number] > capacities[number]) {
      throw new StudyException(
          place,
          "it starts with "
              + initial[number]
              + " tokens, above its capacity of "
              + capacities[number],
          "Change one of them.");
    }
  }

  private static void checkEnds(PetriNet net, NetArc arc) {
    Node source = arc.getSource();
    Node target = arc.getTarget();
    if (source == null
        || target == null
        || source.eContainer() != net
        || target.eContainer() != net
        || source.eClass() == target.eClass()) {
      throw new StudyException(
          arc,
          "it does not join a place and a transition of " + Names.describe(net),
          "Reconnect or delete it.");
    }
    if (arc.isInhibitor() && arc.isReset()) {
      throw new StudyException(
          arc, "it is both an inhibitor arc and a reset arc", "Make it one, or draw two arcs.");
    }
    if ((arc.isInhibitor() || arc.isReset()) && source instanceof Transition) {
      throw new StudyException(
          arc,
          (arc.isReset() ? "a reset" : "an inhibitor") + " arc must start at a place",
          "Turn it round, or make it a plain arc.");
    }
  }

  private Event event(Transition transition, List<NetArc> arcs) {
    BitSet reads = new BitSet();
    SortedMap<Integer, Term> inputs =
        terms(
            arcs,
            arc -> !arc.isInhibitor() && !arc.isReset() && arc.getTarget() == transition,
            reads);
    SortedMap<Integer, Term> outputs = terms(arcs, arc -> arc.getSource() == transition, reads);
    Arcs inhibitors = new Arcs(terms(arcs, NetArc::isInhibitor, reads));
    BitSet resets = resets(arcs);
    reads.or(resets);
    Arcs changes = changes(inputs, resets, outputs);
    int[] room = changes.places().map(place -> capacities[place]).toArray();
    TransitionKind kind = transition.getKind();
    boolean timed = kind == TransitionKind.EXPONENTIAL || kind == TransitionKind.GENERAL;
    return new Event(
        transition,
        kind,
        new Arcs(inputs),
        new Arcs(outputs),
        inhibitors,
        resets,
        changes,
        Arrays.stream(room).allMatch(most -> most == FiringRule.UNLIMITED) ? null : room,
        Studies.isBlank(transition.getGuard())
            ? null
            : term(transition, "guard", transition.getGuard(), reads, value -> {}),
        weight(transition, reads),
        servers(transition),
        Optional.of(transition)
            .filter(any -> kind == TransitionKind.GENERAL)
            .map(any -> evaluation.timing(transition, "delay", transition.getDelay())),
        timed
            ? 0
            : transition.getPriority() + (kind == TransitionKind.IMMEDIATE ? IMMEDIATE_RANK : 0),
        reads);
  }

  private SortedMap<Integer, Term> terms(
      List<NetArc> arcs, Predicate<NetArc> wanted, BitSet reads) {
    SortedMap<Integer, Term> terms = new TreeMap<>();
    arcs.stream()
        .filter(wanted)
        .forEach(
            arc ->
                faults.attempt(
                    () -> {
                      Term term =
                          Studies.isBlank(arc.getMultiplicity())
                              ? ONE
                              : term(
                                  arc,
                                  "multiplicity",
                                  arc.getMultiplicity(),
                                  reads,
                                  value -> checkWhole(arc, "multiplicity", value, 0));
                      if (arc.isInhibitor() && term instanceof Term.Constant constant) {
                        checkWhole(arc, "multiplicity", constant.value(), 1);
                      }
                      terms.merge(
                          numbers.get(
                              arc.getSource() instanceof Place ? arc.getSource() : arc.getTarget()),
                          term,
                          (first, second) -> {
                            if (!arc.isInhibitor()) {
                              throw new StudyException(
                                  arc,
                                  "another arc joins the same nodes",
                                  "Keep one, and give it a multiplicity.");
                            }
                            return marking ->
                                DoubleStream.of(first.at(marking), second.at(marking))
                                    .filter(limit -> limit > 0)
                                    .min()
                                    .orElse(0);
                          });
                    }));
    return terms;
  }

  private BitSet resets(List<NetArc> arcs) {
    BitSet resets = new BitSet();
    for (NetArc arc : arcs) {
      if (arc.isReset()) {
        if (!Studies.isBlank(arc.getMultiplicity()) && !arc.getMultiplicity().strip().equals("1")) {
          faults.error(
              arc,
              "a reset arc takes all tokens, but it has the multiplicity "
                  + Names.quote(arc.getMultiplicity()),
              "Remove that. To ask for tokens as well, add an input arc.");
        }
        resets.set(numbers.get(arc.getSource()));
      }
    }
    return resets;
  }

  private static Arcs changes(
      SortedMap<Integer, Term> inputs, BitSet resets, SortedMap<Integer, Term> outputs) {
    SortedMap<Integer, Term> changes = new TreeMap<>(outputs);
    SortedMap<Integer, Term> removed = new TreeMap<>(inputs);
    resets.stream().forEach(place -> removed.put(place, marking -> marking[place]));
    removed.forEach(
        (place, taken) -> {
          Term given = outputs.getOrDefault(place, new Term.Constant(0));
          Term change = marking -> given.at(marking) - taken.at(marking);
          changes.put(
              place,
              given instanceof Term.Constant && taken instanceof Term.Constant
                  ? new Term.Constant(change.at(null))
                  : change);
        });
    changes
        .values()
        .removeIf(change -> change instanceof Term.Constant constant && constant.value() == 0);
    return new Arcs(changes);
  }

  private Term weight(Transition transition, BitSet reads) {
    if (transition.getKind() == TransitionKind.PROBABILISTIC) {
      double probability =
          evaluation.probability(transition, "probability", transition.getProbability());
      shape.add(Math.signum(probability));
      return new Term.Constant(probability);
    }
    boolean isRate = transition.getKind() == TransitionKind.EXPONENTIAL;
    if (transition.getKind() == TransitionKind.UNTIMED
        || !isRate && Studies.isBlank(transition.getWeight())) {
      return ONE;
    }
    String role = isRate ? "rate" : "weight";
    return term(
        transition,
        role,
        isRate ? transition.getRate() : transition.getWeight(),
        reads,
        value -> {
          if (value < 0 || Double.isInfinite(value)) {
            throw new StudyException(
                transition, "its " + role + " is " + Digits.plain(value), "Make it 0 or more.");
          }
        });
  }

  private int servers(Transition transition) {
    if (transition.getKind() != TransitionKind.EXPONENTIAL) {
      return 1;
    }
    return "infinite".equals(transition.getServers())
        ? Integer.MAX_VALUE
        : whole(transition, "number of servers", transition.getServers(), 1).orElse(1);
  }

  /** A constant is checked at once, and any other term each time that it is evaluated. */
  private Term term(Element owner, String role, String text, BitSet reads, DoubleConsumer check) {
    evaluation.constant(owner, role, text, tokens.keySet());
    Term term =
        evaluation.read(
            owner,
            role,
            text,
            (formula, scope) -> {
              formula.names().filter(byName::containsKey).map(byName::get).forEach(reads::set);
              Term compiled = Term.of(formula, scope, tokens);
              boolean strength = role.equals("rate") || role.equals("weight");
              shape.addAll(
                  compiled instanceof Term.Constant known
                      ? List.of(strength ? Math.signum(known.value()) : known.value())
                      : Term.inputs(formula, scope, tokens));
              return compiled;
            });
    if (term instanceof Term.Constant constant) {
      check.accept(constant.value());
      return term;
    }
    return marking -> {
      try {
        double value = term.at(marking);
        check.accept(value);
        return value;
      } catch (FormulaException fault) {
        throw new StudyException(
            owner,
            "in the marking "
                + Names.quote(FiringRule.describe(net, marking))
                + " and its "
                + role
                + " "
                + Names.quote(text)
                + ", "
                + fault.getMessage(),
            fault.mend());
      } catch (StudyException fault) {
        throw new StudyException(
            List.of(
                fault
                    .findings()
                    .get(0)
                    .within("the marking " + Names.quote(FiringRule.describe(net, marking)))));
      }
    };
  }

  private Optional<Integer> whole(Element owner, String role, String text, int least) {
    return Optional.ofNullable(text)
        .filter(given -> !given.isBlank())
        .map(given -> checkWhole(owner, role, evaluation.number(owner, role, given), least));
  }

  private static int checkWhole(Element owner, String role, double value, int least) {
    if (value < least || value != Math.rint(value) || value > Integer.MAX_VALUE) {
      throw new StudyException(
          owner,
          "its " + role + " is " + Digits.plain(value),
          "Make it a whole number from " + least + " to " + Integer.MAX_VALUE + ".");
    }
    return (int) value;
  }
}
