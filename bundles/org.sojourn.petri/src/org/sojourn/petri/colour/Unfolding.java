package org.sojourn.petri.colour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Origin;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaPrinter;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.formula.Operator;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;

/**
 * Unfolds a symmetric net into a place/transition net: a place for each colour of a place, and a
 * transition for each binding that its guard allows. Every binding is tried, so a transition costs
 * the product of the sizes of its variables' sets. Each derived element has its {@link Origin}. A
 * net without colours is its own unfolding.
 *
 * <p>Chiola, Dutheillet, Franceschinis and Haddad, "Stochastic well-formed colored nets and
 * symmetric modeling applications", IEEE Transactions on Computers 42(11), 1993.
 */
public final class Unfolding {
  /** The most transitions of a net that can be solved. */
  public static final int MOST_TRANSITIONS = Character.MAX_VALUE;

  private static final int MOST_BINDINGS = 1_000_000;
  private static final int MOST_ARCS = 500_000;
  private static final int MOST_TEXT = 20_000_000;
  private static final FormulaPrinter PRINTER = new FormulaPrinter();
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  private final Evaluation evaluation;
  private final PetriNet plain;
  private final Declarations declarations;
  private final Map<String, Domain> domains = new HashMap<>();
  private final Map<Node, List<Node>> parts = new HashMap<>();
  private final Map<String, Formula> parsed = new HashMap<>();
  private final Binding unbound;
  private double bindings;
  private long characters;

  private Unfolding(Evaluation evaluation, PetriNet net) {
    this.evaluation = evaluation;
    declarations = new Declarations(evaluation, net);
    unbound = new Binding(declarations, domains, Map.of());
    net.getPlaces()
        .forEach(
            place ->
                declarations.of(place).ifPresent(domain -> domains.put(Names.of(place), domain)));
    plain = isColoured(net) ? Origin.derive(FACTORY.createPetriNet(), net) : net;
    if (plain != net) {
      plain.setName(net.getName());
      Findings faults = new Findings();
      net.getPlaces().forEach(place -> faults.attempt(() -> unfold(place)));
      faults.throwIfAnyError();
      Map<Node, List<NetArc>> arcs =
          net.getArcs().stream()
              .collect(
                  Collectors.groupingBy(
                      arc -> arc.getSource() instanceof Place ? arc.getTarget() : arc.getSource()));
      for (Transition transition : net.getTransitions()) {
        if (!isFull()) {
          faults.attempt(() -> unfold(transition, arcs.getOrDefault(transition, List.of())));
        }
      }
      faults.throwIfAnyError();
    }
  }

  /**
   * Unfolds a net whose arcs each join one of its places and one of its transitions, or throws a
   * {@link StudyException}.
   */
  public static Unfolding of(Evaluation evaluation, PetriNet net) {
    return evaluation.cached(Unfolding.class, net, () -> new Unfolding(evaluation, net));
  }

  /** Whether the net declares any colours. */
  public static boolean isColoured(PetriNet net) {
    return !net.getColourSets().isEmpty();
  }

  /** The place/transition net. The parts of each node lie together, in the order of the nodes. */
  public PetriNet net() {
    return plain;
  }

  /** What a node of the coloured net has become. */
  public List<Node> parts(Node node) {
    return parts.getOrDefault(node, List.of(node));
  }

  /**
   * A formula over places such as {@code waiting} or {@code waiting(tanker)}, as one over the
   * unfolded places.
   */
  public Formula overParts(Formula formula) {
    return domains.isEmpty()
        ? formula
        : new Binding(declarations.withoutVariables(), domains, Map.of()).plain(formula);
  }

  private void unfold(Place place) {
    Optional<Domain> domain = declarations.of(place);
    List<Node> own = new ArrayList<>();
    parts.put(place, own);
    if (plain.getPlaces().size() + domain.map(Domain::size).orElse(1.0)
        > Declarations.MOST_COLOURS) {
      throw tooLarge(place, Declarations.MOST_COLOURS + " places");
    }
    Map<Integer, Formula> tokens =
        Studies.isBlank(place.getTokens())
            ? Map.of()
            : counts(
                place,
                "initial marking",
                place.getTokens(),
                place,
                new Binding(declarations, Map.of(), Map.of()));
    for (int colour = 0; colour < domain.map(Domain::size).orElse(1.0); colour++) {
      Place part = Origin.derive(FACTORY.createPlace(), place);
      part.setName(
          domain.isEmpty()
              ? place.getName()
              : Binding.placeName(Names.of(place), domain.get(), colour));
      part.setTokens(tokens.containsKey(colour) ? print(tokens.get(colour)) : null);
      part.setCapacity(place.getCapacity());
      plain.getPlaces().add(part);
      own.add(part);
    }
    if (!Studies.isBlank(place.getCapacity())
        && tokens.values().stream()
                .mapToDouble(count -> evaluation.number(place, "initial marking", print(count)))
                .sum()
            > evaluation.number(place, "capacity", place.getCapacity())) {
      throw new StudyException(
          place, "it starts with more tokens than its capacity", "Change one of them.");
    }
  }

  private void unfold(Transition transition, List<NetArc> arcs) {
    if (transition.getKind() == TransitionKind.PROBABILISTIC) {
      throw new StudyException(
          transition,
          "it is probabilistic, but propagation knows no colours",
          "Make it immediate, with its probability as the weight.");
    }
    Set<String> used = new HashSet<>();
    Stream.concat(Stream.of(StudyPackage.Literals.TRANSITION__GUARD), formulas(transition).stream())
        .forEach(
            field -> names(transition, field.getName(), (String) transition.eGet(field), used));
    arcs.forEach(arc -> names(arc, "multiplicity", arc.getMultiplicity(), used));
    List<String> variables =
        declarations.variables().keySet().stream().filter(used::contains).toList();
    Domain all =
        new Domain(
            "",
            variables.isEmpty() ? List.of("") : List.of(),
            variables.stream().map(declarations.variables()::get).toList());
    bindings += all.size();
    parts.put(transition, new ArrayList<>());
    for (int number = 0; number < all.size() && !isFull(); number++) {
      evaluation.progress().report("Unfolding", Double.NaN);
      Map<String, Integer> colours = new HashMap<>();
      for (int i = variables.size() - 1, rest = number; i >= 0; i--) {
        int size = (int) all.parts().get(i).size();
        colours.put(variables.get(i), rest % size);
        rest /= size;
      }
      bind(transition, arcs, variables, new Binding(declarations, domains, colours));
    }
    if (isFull()) {
      throw tooLarge(
          transition,
          bindings > MOST_BINDINGS
              ? MOST_BINDINGS + " bindings to try"
              : plain.getTransitions().size() > MOST_TRANSITIONS
                  ? MOST_TRANSITIONS + " transitions"
                  : characters > MOST_TEXT
                      ? MOST_TEXT + " characters of formulas"
                      : MOST_ARCS + " arcs");
    }
  }

  private boolean isFull() {
    return bindings > MOST_BINDINGS
        || plain.getTransitions().size() > MOST_TRANSITIONS
        || plain.getArcs().size() > MOST_ARCS
        || characters > MOST_TEXT;
  }

  private void bind(
      Transition transition, List<NetArc> arcs, List<String> variables, Binding binding) {
    Formula guard =
        Studies.isBlank(transition.getGuard())
            ? Binding.ONE
            : read(transition, "guard", transition.getGuard(), binding::plain);
    if (guard instanceof Formula.Literal known && known.value() == 0) {
      return;
    }
    Transition part = Origin.derive(FACTORY.createTransition(), transition);
    part.setName(
        Names.of(transition)
            + variables.stream()
                .map(
                    name ->
                        FormulaText.spell(name)
                            + "="
                            + declarations
                                .variables()
                                .get(name)
                                .spellWhole(binding.colours().get(name)))
                .reduce((a, b) -> a + ", " + b)
                .map(text -> "(" + text + ")")
                .orElse(""));
    part.setKind(transition.getKind());
    part.setPriority(transition.getPriority());
    part.setResumes(transition.isResumes());
    for (EAttribute field : formulas(transition)) {
      if (transition.eGet(field) instanceof String text && !text.isBlank()) {
        part.eSet(field, print(read(transition, field.getName(), text, binding::plain)));
      }
    }
    Map<Place, Formula> filled = new LinkedHashMap<>();
    Set<Node> emptied = new HashSet<>();
    arcs.stream()
        .sorted(Comparator.comparing(arc -> !arc.isReset()))
        .forEach(arc -> connect(arc, part, binding, filled, emptied));
    for (Map.Entry<Place, Formula> after : filled.entrySet()) {
      Formula fits =
          Binding.join(
              after.getValue(),
              Operator.AT_MOST,
              read(after.getKey(), "capacity", after.getKey().getCapacity(), formula -> formula));
      guard = guard instanceof Formula.Literal ? fits : Binding.join(guard, Operator.AND, fits);
    }
    part.setGuard(guard instanceof Formula.Literal ? null : print(guard));
    plain.getTransitions().add(part);
    parts.get(transition).add(part);
  }

  /**
   * Also notes what each coloured place with a capacity holds after the firing, as that counts all
   * colours. Reset arcs come first, since an input takes nothing more from a part that is emptied.
   */
  private void connect(
      NetArc arc,
      Transition transition,
      Binding binding,
      Map<Place, Formula> filled,
      Set<Node> emptied) {
    boolean input = arc.getSource() instanceof Place;
    Place place = (Place) (input ? arc.getSource() : arc.getTarget());
    counts(arc, "multiplicity", inscription(arc, place), place, binding)
        .forEach(
            (colour, count) -> {
              NetArc part = Origin.derive(FACTORY.createNetArc(), arc);
              part.setSource(input ? parts.get(place).get(colour) : transition);
              part.setTarget(input ? transition : parts.get(place).get(colour));
              part.setInhibitor(arc.isInhibitor());
              part.setReset(arc.isReset());
              part.setMultiplicity(Binding.ONE.equals(count) ? null : print(count));
              plain.getArcs().add(part);
              boolean moves =
                  arc.isReset()
                      ? emptied.add(part.getSource())
                      : !arc.isInhibitor() && !emptied.contains(part.getSource());
              if (place.getColours() != null && moves && !Studies.isBlank(place.getCapacity())) {
                Formula before =
                    filled.computeIfAbsent(
                        place, any -> unbound.plain(new Formula.Name(Names.of(place))));
                Formula moved =
                    arc.isReset() ? new Formula.Name(Names.of(part.getSource())) : count;
                filled.put(place, extend(before, input ? Operator.MINUS : Operator.PLUS, moved));
              }
            });
  }

  /** An inhibitor or a reset arc that names no colours is for all of them. */
  private static String inscription(NetArc arc, Place place) {
    if (!Studies.isBlank(arc.getMultiplicity())) {
      return arc.getMultiplicity();
    }
    if (place.getColours() != null && !arc.isInhibitor() && !arc.isReset()) {
      throw new StudyException(
          arc,
          "it does not say which colours of "
              + Names.quote(Names.of(place.getColours()))
              + " it moves",
          "Give it a variable or a colour as its multiplicity.");
    }
    return place.getColours() == null ? "1" : "all";
  }

  /** A sum with one more term, which is no deeper for it. */
  private static Formula extend(Formula sum, Operator sign, Formula term) {
    return sum instanceof Formula.Series series
        ? new Formula.Series(
            Stream.concat(series.parts().stream(), Stream.of(term)).toList(),
            Stream.concat(series.operators().stream(), Stream.of(sign)).toList())
        : Binding.join(sum, sign, term);
  }

  private Map<Integer, Formula> counts(
      Element owner, String role, String text, Place place, Binding binding) {
    return read(
        owner,
        role,
        text,
        formula -> {
          if (owner instanceof Place
              && formula.names().anyMatch(declarations.variables()::containsKey)) {
            throw new FormulaException("a variable has no colour", "Write colours, or all.");
          }
          return place.getColours() == null
              ? Map.of(0, binding.plain(formula))
              : binding.multiset(formula, domains.get(Names.of(place)));
        });
  }

  private static List<EAttribute> formulas(Transition transition) {
    return switch (transition.getKind()) {
      case EXPONENTIAL ->
          List.of(
              StudyPackage.Literals.TRANSITION__RATE, StudyPackage.Literals.TRANSITION__SERVERS);
      case GENERAL ->
          List.of(
              StudyPackage.Literals.TRANSITION__DELAY, StudyPackage.Literals.TRANSITION__WEIGHT);
      case IMMEDIATE -> List.of(StudyPackage.Literals.TRANSITION__WEIGHT);
      case UNTIMED, PROBABILISTIC -> List.of();
    };
  }

  private void names(Element owner, String role, String text, Set<String> used) {
    if (!Studies.isBlank(text)) {
      read(owner, role, text, Formula::names).forEach(used::add);
    }
  }

  private <T> T read(Element owner, String role, String text, Function<Formula, T> reader) {
    try {
      return reader.apply(parsed.computeIfAbsent(text, Formula::parseWithTuples));
    } catch (FormulaException fault) {
      throw new StudyException(
          owner,
          "in its " + role + " " + Names.quote(text) + ", " + fault.getMessage(),
          fault.mend());
    }
  }

  private String print(Formula formula) {
    String text = PRINTER.number(formula);
    characters += text.length();
    return text;
  }

  private static StudyException tooLarge(Node node, String limit) {
    return new StudyException(
        node, "unfolding it passes the limit of " + limit, "Use fewer colours or variables.");
  }
}
