package org.sojourn.petri.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.petri.Flow;
import org.sojourn.petri.Propagation;
import org.sojourn.petri.Route;

/** The value of each node under probability propagation, and the paths to the outcome. */
public final class Propagate implements Analysis {
  private static final Option<String> TARGET =
      Option.text("target", Option.PLACE, "Rank the paths to this place, not to the net's outcome.")
          .labelled("Paths to the place");
  private static final Option<Integer> PATHS =
      Option.whole("paths", "How many paths to rank.", 1, 500)
          .orElse("10")
          .labelled("Number of paths");
  private static final Quantity PROPAGATED =
      Quantity.of("propagated-probability", "Probability").painted(Quantity.Paint.VALUE);
  private static final Quantity NORMALISED = Quantity.of("normalised-probability", "Normalised");
  private static final Quantity CONTRIBUTION = Quantity.of("path-contribution", "Contribution");
  private static final Quantity SHARE =
      Quantity.of("path-share", "Share").painted(Quantity.Paint.ROUTE);
  private static final int PATHS_IN_OVERVIEW = 5;
  private static final String NORMALISING =
      "Normalised: competing probabilities that add up to more than 1 are scaled to 1.";

  @Override
  public String id() {
    return "propagate";
  }

  @Override
  public String title() {
    return "Probability propagation";
  }

  @Override
  public String description() {
    return "The probability that reaches each place of a net, and the paths that carry most.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TARGET, PATHS);
  }

  @Override
  public Optional<String> refusal(Model model) {
    boolean suits =
        model instanceof PetriNet net && net.getTransitions().stream().anyMatch(Flow::takesPart);
    return suits ? Optional.empty() : Optional.of("it needs a net with probabilistic transitions");
  }

  @Override
  public List<Table> run(Request request) {
    PetriNet net = request.model(PetriNet.class);
    Optional<Place> outcome =
        request
            .arguments()
            .find(TARGET)
            .map(
                name ->
                    Studies.named(net.getPlaces(), name)
                        .orElseThrow(
                            () ->
                                new UsageException(
                                    "--target: there is no place "
                                        + Names.quote(name)
                                        + ". "
                                        + Names.suggest(name, Names.all(net.getPlaces())))))
            .or(() -> Optional.ofNullable(net.getOutcome()));
    List<Table> tables = new ArrayList<>(List.of(places(request, net)));
    tables.add(
        nodes(
            "Transitions",
            "Transition",
            net.getTransitions().stream().filter(Flow::takesPart).toList(),
            request,
            net));
    outcome.ifPresent(
        place ->
            tables.add(paths(request.evaluation(), net, place, request.arguments().get(PATHS))));
    return tables;
  }

  @Override
  public List<Table> overview(Request request) {
    PetriNet net = request.model(PetriNet.class);
    if (net.getOutcome() == null) {
      return List.of(places(request, net));
    }
    Evaluation evaluation = request.evaluation();
    Subject subject = Subject.of(net.getOutcome());
    List<Entry> entries =
        new ArrayList<>(
            List.of(
                Entry.of(
                    PROPAGATED,
                    subject,
                    Value.of(Propagation.of(evaluation, net).value(net.getOutcome())))));
    Optional<Propagation> normalised = normalised(evaluation, net);
    normalised.ifPresent(
        scaled ->
            entries.add(Entry.of(NORMALISED, subject, Value.of(scaled.value(net.getOutcome())))));
    Table outcome =
        new Table(
            "Outcome: " + subject.name(),
            Table.Layout.BY_QUANTITY,
            "Result",
            entries,
            normalised.map(scaled -> NORMALISING).stream().toList());
    return List.of(outcome, paths(evaluation, net, net.getOutcome(), PATHS_IN_OVERVIEW));
  }

  private static Optional<Propagation> normalised(Evaluation evaluation, PetriNet net) {
    Propagation given = Propagation.of(evaluation, net);
    return given.flow().choices().stream().anyMatch(given::isOverfull)
        ? Optional.of(Propagation.of(evaluation.with(Propagation.NORMALISED, ""), net))
        : Optional.empty();
  }

  private static Table places(Request request, PetriNet net) {
    Propagation propagation = Propagation.of(request.evaluation(), net);
    return nodes(
        "Places",
        "Place",
        net.getPlaces().stream()
            .filter(
                place ->
                    propagation.isSource(place) || !propagation.flow().entering(place).isEmpty())
            .toList(),
        request,
        net);
  }

  private static Table nodes(
      String title, String heading, List<? extends Node> nodes, Request request, PetriNet net) {
    Propagation given = Propagation.of(request.evaluation(), net);
    Optional<Propagation> normalised = normalised(request.evaluation(), net);
    List<Entry> entries = new ArrayList<>();
    for (Node node : nodes) {
      Quantity quantity =
          node instanceof Place ? PROPAGATED : PROPAGATED.painted(Quantity.Paint.NONE);
      entries.add(Entry.of(quantity, Subject.of(node), Value.of(given.value(node))));
      normalised.ifPresent(
          scaled ->
              entries.add(Entry.of(NORMALISED, Subject.of(node), Value.of(scaled.value(node)))));
    }
    return new Table(
        title,
        Table.Layout.BY_SUBJECT,
        heading,
        entries,
        normalised.map(scaled -> NORMALISING).stream().toList());
  }

  /** Each scenario has a ranking of its own, and so a table of its own. */
  private static Table paths(Evaluation evaluation, PetriNet net, Place outcome, int count) {
    Propagation propagation = Propagation.of(evaluation, net);
    List<Entry> entries = new ArrayList<>();
    for (Route route : Route.best(propagation, outcome, count)) {
      String turns =
          route.transitions().stream()
              .filter(transition -> propagation.flow().choiceOf(transition).size() > 1)
              .map(Element::getDescription)
              .filter(text -> !Studies.isBlank(text))
              .collect(Collectors.joining("; "));
      Subject subject =
          new Subject(String.join(">", Names.all(route.transitions())), turns, route.elements());
      entries.add(Entry.of(CONTRIBUTION, subject, Value.of(route.contribution())));
      entries.add(
          Entry.of(SHARE, subject, Value.of(route.contribution() / propagation.value(outcome))));
    }
    String title =
        "Main paths to "
            + Names.of(outcome)
            + evaluation.scenario().map(scenario -> ", " + Names.of(scenario)).orElse("");
    return entries.isEmpty()
        ? Table.bySubject(title, "Path", entries, "No path carries any probability there.")
        : Table.bySubject(title, "Path", entries);
  }
}
