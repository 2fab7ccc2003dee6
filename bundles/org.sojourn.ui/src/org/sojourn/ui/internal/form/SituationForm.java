package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.model.Dimension;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.advice.Situation;
import org.sojourn.semimarkov.tuples.TupleSpace;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.state.RunChoice;

/**
 * Asks an operator for the present situation: the scenario, the state in words, and the figures of
 * the day.
 */
public final class SituationForm {
  private record Shape(
      boolean choosing,
      List<Choice> scenarios,
      List<Choice> states,
      List<List<Choice>> dimensions,
      List<String> parameters,
      String unit) {}

  private final Session session;
  private final FormPanel form;

  /** Adds it to a grid layout. */
  public SituationForm(Composite parent, Session session) {
    this.session = session;
    form = new FormPanel(parent);
  }

  public Control control() {
    return form.control();
  }

  public void update() {
    Study study = session.study();
    form.show(
        new Shape(
            process().filter(Studies::hasChoices).isPresent(),
            Choice.of(study.getScenarios()),
            states(),
            dimensions().stream().map(SituationForm::choices).toList(),
            Overrides.shape(study),
            TimeUnits.symbol(study.getTimeUnit())),
        this::build);
  }

  private RunChoice choice() {
    return session.analysis().choice();
  }

  /** The process in front, or else the study's first. */
  private Optional<SemiMarkovProcess> process() {
    return Stream.concat(session.model().stream(), session.study().getModels().stream())
        .filter(SemiMarkovProcess.class::isInstance)
        .map(SemiMarkovProcess.class::cast)
        .findFirst();
  }

  private List<Dimension> dimensions() {
    return process().<List<Dimension>>map(SemiMarkovProcess::getDimensions).orElse(List.of());
  }

  /** By their descriptions alone, where those tell them apart. */
  private List<Choice> states() {
    List<State> states = process().<List<State>>map(SemiMarkovProcess::getStates).orElse(List.of());
    boolean described =
        states.stream()
                .map(State::getDescription)
                .filter(text -> !Studies.isBlank(text))
                .distinct()
                .count()
            == states.size();
    return described
        ? states.stream()
            .map(state -> new Choice(state.getName(), Labels.shortened(state.getDescription())))
            .toList()
        : Choice.of(states);
  }

  private static List<Choice> choices(Dimension dimension) {
    List<String> values = Situation.values(dimension);
    return IntStream.range(0, values.size())
        .mapToObj(i -> new Choice(values.get(i), Situation.wording(dimension).get(i)))
        .toList();
  }

  private void build() {
    Study study = session.study();
    form.heading("The present situation");
    if (!study.getScenarios().isEmpty()) {
      form.label("Scenario", "");
      form.bind(
          Inputs.pick(
              form.column(),
              Choice.of(study.getScenarios()),
              name -> session.analysis().pickScenario(Optional.of(name))),
          () ->
              choice()
                  .scenario()
                  .orElseGet(
                      () -> Names.all(study.getScenarios()).stream().findFirst().orElse("")));
    }
    if (process().isPresent()) {
      if (dimensions().isEmpty()) {
        form.label("State", "");
        form.bind(
            Inputs.pick(
                form.column(),
                Choice.after("As the study starts", states()),
                state -> set(Options.FROM, state)),
            () -> choice().text(Options.FROM));
      }
      IntStream.range(0, dimensions().size()).forEach(this::addDimension);
    }
    // An action is chosen on entering a state.
    if (process().filter(found -> !Studies.hasChoices(found)).isPresent()) {
      form.label(Options.ELAPSED.prompt().label(), TimeUnits.symbol(study.getTimeUnit()));
      form.bind(
          Inputs.text(form.column(), "0", "", time -> set(Options.ELAPSED, time)),
          () -> choice().text(Options.ELAPSED));
    }
    Supplier<Map<String, String>> overrides =
        () -> choice().situated(RunChoice.overview()).selection().overrides();
    form.fold(
        "Figures of the day",
        dimensions().isEmpty() || !overrides.get().isEmpty(),
        () ->
            Overrides.add(
                form,
                study,
                overrides,
                changed -> {
                  choice().override(changed);
                  session.analysis().follow();
                }));
  }

  private void addDimension(int number) {
    form.label(Names.of(dimensions().get(number)), "");
    form.bind(
        Inputs.pick(
            form.column(),
            choices(dimensions().get(number)),
            value -> {
              List<String> tuple = new ArrayList<>(tuple());

              tuple.set(number, value);
              set(
                  Options.FROM,
                  IntStream.range(0, tuple.size())
                      .mapToObj(
                          i ->
                              tuple.get(i).isEmpty()
                                  ? Situation.values(dimensions().get(i)).stream()
                                      .findFirst()
                                      .orElse("")
                                  : tuple.get(i))
                      .collect(Collectors.joining(",", "(", ")")));
            }),
        () -> tuple().get(number));
  }

  /**
   * The tuple that is picked, or else the first that the present state holds; empty texts if there
   * is none.
   */
  private List<String> tuple() {
    SemiMarkovProcess process = process().orElseThrow();
    String start = choice().text(Options.FROM);
    List<State> states =
        start.isBlank()
            ? Studies.initialStates(process)
            : Studies.named(process.getStates(), start).stream().toList();
    List<String> tuple = new ArrayList<>(Situation.tuple(start));
    if (states.size() == 1) {
      tuple.clear();
      // Faulty dimensions are reported by validation.
      new Findings()
          .attempt(
              () -> {
                TupleSpace tuples = new TupleSpace(process);
                tuples.heldBy(states.get(0)).stream()
                    .limit(1)
                    .forEach(first -> tuple.addAll(Situation.tuple(tuples.text(first))));
              });
    }
    return tuple.size() == dimensions().size()
        ? tuple
        : Collections.nCopies(dimensions().size(), "");
  }

  private void set(Option<?> option, String text) {
    choice().set(option, text);
    session.analysis().follow();
  }
}
