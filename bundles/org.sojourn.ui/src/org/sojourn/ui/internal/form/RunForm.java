package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.Studies;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.PolicyText;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.run.RunSettings;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;
import org.sojourn.semimarkov.Objective;
import org.sojourn.stochastic.spi.Solver;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Session;
import org.sojourn.ui.internal.state.Outcomes;

/**
 * An input for each option that the picked analysis declares, of the kind that its hint calls for.
 */
public final class RunForm {
  private static final int TIME_POINTS = 101;

  /** All that decides which inputs there are. */
  private record Shape(
      Outcomes.Owner owner,
      List<String> options,
      List<List<Choice>> choices,
      List<String> parameters,
      String unit) {}

  private final Session session;
  private final FormPanel form;

  /** Adds it to a grid layout. */
  public RunForm(Composite parent, Session session) {
    this.session = session;
    form = new FormPanel(parent);
  }

  public Control control() {
    return form.control();
  }

  public void update() {
    Study study = session.study();
    List<Option<?>> options = options();
    form.show(
        new Shape(
            run().owner(),
            options.stream().map(Option::name).toList(),
            Stream.concat(
                    options.stream().map(this::choices),
                    Stream.of(Choice.of(study.getScenarios()), Choice.of(study.getModels())))
                .toList(),
            Overrides.shape(study),
            TimeUnits.symbol(study.getTimeUnit())),
        this::build);
  }

  /** The options that are given, in the form's words and in one line. */
  public String summary() {
    Selection selection = selection();
    return Stream.of(
            selection.scenario().stream().map(name -> "Scenario: " + name),
            options().stream()
                .filter(option -> !run().text(option).isBlank() && option != Options.POINTS)
                .map(
                    option ->
                        Labels.capitalised(option.prompt().label())
                            + ": "
                            + (readable(run().text(option), option) + " " + unit(option)).strip()),
            selection.overrides().entrySet().stream()
                .map(each -> each.getKey() + " = " + each.getValue()))
        .flatMap(part -> part)
        .collect(Collectors.joining("  ·  "));
  }

  private static String readable(String text, Option<?> option) {
    return option.hint().equals(Option.TIMES) || option.hint().equals(Option.RANGE)
        ? text.replaceFirst("([^=:,]+):([^:,]+):[^:,]+$", "$1 to $2")
            .replaceFirst("\\.\\.([^/]+).*", " to $1")
            .replaceFirst("=(?=[^=]*$)", ", ")
        : text;
  }

  /** A message of an analysis, in which the form's labels stand for the names of options. */
  public String reworded(String message) {
    String text = message;
    for (Option<?> option : options()) {
      text =
          text.replaceAll(
              "(?i)(--|^|its option )" + Pattern.quote(option.name()) + "(?![\\w-])",
              Matcher.quoteReplacement("“" + Labels.capitalised(option.prompt().label()) + "”"));
    }
    return text;
  }

  private AnalysisRun run() {
    return session.analysis();
  }

  private Selection selection() {
    return run().choice().own().map(RunSettings::selection).orElse(Selection.ALL);
  }

  /** Those that can matter to this study, and any that has a text, declared or not. */
  private List<Option<?>> options() {
    Optional<RunSettings> own = run().choice().own();
    List<Option<?>> options =
        new ArrayList<>(own.map(settings -> Options.of(settings.analysis())).orElse(List.of()));
    List<String> declared = options.stream().map(Option::name).toList();
    options.removeIf(option -> !matters(option) && run().text(option).isBlank());
    own.stream()
        .flatMap(settings -> settings.arguments().texts().keySet().stream())
        .filter(name -> !declared.contains(name))
        .sorted()
        .forEach(
            name ->
                options.add(
                    Option.text(name, "TEXT", "The analysis has no such option. Empty it.")));
    return options;
  }

  private boolean matters(Option<?> option) {
    if (option == Options.POLICY) {
      return models().anyMatch(Studies::hasChoices);
    }
    if (option == Options.FROM || option == Options.ELAPSED) {
      return models().anyMatch(SemiMarkovProcess.class::isInstance);
    }
    return option == Options.MAX_MARKINGS
        ? models().anyMatch(PetriNet.class::isInstance)
        : option != Options.SOLVER || Solver.EXTENSIONS.all().size() > 1;
  }

  private Stream<Model> models() {
    Optional<String> only =
        run().analysis().isPerModel()
            ? run()
                .choice()
                .effective(session.model())
                .flatMap(settings -> settings.selection().model())
            : Optional.empty();
    return session.study().getModels().stream()
        .filter(model -> only.isEmpty() || only.get().equals(model.getName()));
  }

  private void build() {
    Study study = session.study();
    if (run().choice().saved().isPresent() && run().choice().own().isPresent()) {
      if (!study.getScenarios().isEmpty() || selection().scenario().isPresent()) {
        addSelection(
            "Scenario",
            "All, or the one picked below",
            study.getScenarios(),
            Selection::scenario,
            (old, name) -> new Selection(name, old.model(), old.overrides()));
      }
      if (study.getModels().size() > 1 || selection().model().isPresent()) {
        addSelection(
            "Model",
            "All that suit",
            study.getModels(),
            Selection::model,
            (old, name) -> new Selection(old.scenario(), name, old.overrides()));
      }
    }
    List<Option<?>> options = options();
    options.stream().filter(option -> !option.prompt().rare()).forEach(this::add);
    List<Option<?>> rare = options.stream().filter(option -> option.prompt().rare()).toList();
    form.fold(
        "More options",
        rare.stream().anyMatch(option -> option != Options.POINTS && !run().text(option).isBlank()),
        () -> rare.forEach(this::add));
    form.fold(
        "Other values of parameters",
        !selection().overrides().isEmpty(),
        () ->
            Overrides.add(
                form,
                study,
                () -> selection().overrides(),
                changed ->
                    run().select(old -> new Selection(old.scenario(), old.model(), changed))));
  }

  private void addSelection(
      String label,
      String none,
      List<? extends NamedElement> elements,
      Function<Selection, Optional<String>> part,
      BiFunction<Selection, Optional<String>, Selection> change) {
    form.label(label, "");
    form.bind(
        Inputs.pick(
            form.column(),
            Choice.after(none, Choice.of(elements)),
            name ->
                run()
                    .select(
                        old ->
                            change.apply(old, Optional.of(name).filter(any -> !name.isEmpty())))),
        () -> part.apply(selection()).orElse(""));
  }

  private void add(Option<?> option) {
    form.label(option.prompt().label(), unit(option));
    form.bind(
        input(option, form.column(), text -> run().set(option, text)), () -> run().text(option));
    // An option with no words of its own has only its description to explain it.
    if (option.hint().contains(",")
        || !option.prompt().rare()
            && option != Options.MEASURE
            && option.prompt().label().equals(option.name().replace('-', ' '))) {
      form.remark(option.description());
    }
  }

  private String unit(Option<?> option) {
    return option
        .prompt()
        .unit()
        .replace(Option.Prompt.TIME_UNIT, TimeUnits.symbol(session.study().getTimeUnit()));
  }

  private Input input(Option<?> option, Composite parent, Consumer<String> listener) {
    List<Choice> choices = choices(option);
    if (!option.choices().isEmpty()) {
      return Inputs.pick(
          parent,
          Choice.after(option.fallback().map(text -> "By default " + text).orElse(""), choices),
          listener);
    }
    return switch (option.hint()) {
      case Option.TIMES -> new SpanInput(parent, TIME_POINTS, listener);
      case Option.RANGE -> new RangeInput(parent, session.study().getParameters(), listener);
      case Option.CONDITION -> Inputs.condition(parent, choices, option.description(), listener);
      default ->
          option.hint().contains(",")
              ? Boxes.forParts(parent, option.hint(), listener)
              : choices.isEmpty()
                  ? Inputs.text(
                      parent, option.fallback().orElse(""), option.description(), listener)
                  : Inputs.pickOrType(
                      parent,
                      Choice.after(
                          option.hint().equals(Option.STATE) ? "As the study starts" : "By default",
                          choices),
                      option.description(),
                      listener);
    };
  }

  private List<Choice> choices(Option<?> option) {
    if (option == Options.SOLVER) {
      return Choice.plain(Solver.EXTENSIONS.all().stream().map(Solver::name).toList());
    }
    return switch (option.hint()) {
      case Option.MEASURE -> Choice.of(session.study().getMeasures());
      case Option.RANGE -> Choice.of(session.study().getParameters());
      case Option.POLICY ->
          Stream.concat(
                  Stream.of(new Choice(PolicyText.BEST, "best: the least cost per unit of time")),
                  Choice.of(
                      session.study().getMeasures().stream()
                          .filter(
                              measure ->
                                  Arrays.stream(Objective.Kind.values())
                                      .anyMatch(
                                          kind ->
                                              String.valueOf(measure.getFormula())
                                                  .startsWith(kind.function() + "(")))
                          .toList())
                      .stream())
              .toList();
      case Option.STATE -> nodes(State.class);
      case Option.PLACE -> nodes(Place.class);
      case Option.CONDITION ->
          Stream.of(
                  models()
                      .filter(SemiMarkovProcess.class::isInstance)
                      .flatMap(
                          process -> Choice.of(((SemiMarkovProcess) process).getGroups()).stream()),
                  nodes(State.class).stream(),
                  nodes(Place.class).stream())
              .flatMap(part -> part)
              .toList();
      default -> Choice.plain(option.choices());
    };
  }

  private List<Choice> nodes(Class<? extends Node> type) {
    return Choice.of(
        models().flatMap(model -> Studies.nodes(model).stream()).filter(type::isInstance).toList());
  }
}
