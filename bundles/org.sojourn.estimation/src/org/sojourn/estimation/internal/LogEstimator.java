package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.data.LogChoices;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Sheet;
import org.sojourn.core.result.Table;
import org.sojourn.estimation.internal.fit.Families;
import org.sojourn.estimation.internal.fit.Family;
import org.sojourn.estimation.internal.fit.FamilyText;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.estimation.internal.log.LogOptions;
import org.sojourn.math.Progress;
import org.sojourn.model.Measure;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;

/** The command {@code estimate}. */
public final class LogEstimator implements Estimator {
  static final String COUNTS = "counts";
  private static final Option<String> METHOD = LogOptions.METHOD;
  static final Option<String> LAW =
      new Option<>(
          "law",
          "FAMILY",
          "The family of every law, by default each arc's best by AIC: "
              + String.join(", ", Families.all().stream().map(Family::name).toList())
              + ", or one like shifted(weibull), shifted(2, weibull) or truncated(lognormal, max=12).",
          FamilyText.choices(),
          Optional.empty(),
          false,
          text -> FamilyText.read(text).name());
  static final Option<Integer> BOOTSTRAP =
      Option.whole(
          "bootstrap",
          "Give intervals for the limit and the measures, and say how sure the advice is, from so many samples.",
          20,
          100_000);
  static final Option<Integer> POINTS =
      Option.whole(
          "points",
          "Also give each state's fitted and observed survival at so many points, and the first unit's realisation.",
          2,
          10_000);
  private static final Option<String> TARGET =
      Option.text(
          "target",
          "STATES",
          "Add measures for the share of time in these states, and the mean time to them.");

  @Override
  public String id() {
    return LogChoices.ESTIMATOR;
  }

  @Override
  public String title() {
    return "Estimate from a log";
  }

  @Override
  public String description() {
    return "A process from a log, with fitted laws and intervals.";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(
            LogOptions.all().stream(),
            Stream.<Option<?>>of(
                METHOD,
                LAW,
                PanelOptions.ARCS,
                PanelOptions.EXACT_ENTRY,
                Options.CONFIDENCE,
                TARGET,
                BOOTSTRAP,
                Options.SEED,
                POINTS))
        .toList();
  }

  @Override
  public Estimate estimate(String name, Sheet data, Arguments arguments, Findings warnings) {
    return estimate(
        new Inquiry(name, Rows.of(data), arguments, Optional.empty(), warnings, Progress.NONE));
  }

  @Override
  public Map<String, String> guess(Inquiry inquiry) {
    return Log.guess(inquiry.data(), inquiry.arguments(), into(inquiry));
  }

  @Override
  public Estimate estimate(Inquiry inquiry) {
    Arguments arguments = inquiry.arguments();
    checkNames(arguments, inquiry.warnings());
    if (arguments.find(BOOTSTRAP).isEmpty()
        && !arguments.texts().getOrDefault(Options.SEED.name(), "").isBlank()) {
      inquiry
          .warnings()
          .warning(
              null,
              "--seed has no effect without --bootstrap",
              "Add --bootstrap, or leave --seed out.");
    }
    if (arguments.get(METHOD).equals(COUNTS) && arguments.find(LAW).isPresent()) {
      throw new UsageException(
          "--law does not go with --method counts, which fits no laws. Leave one of them out.");
    }
    checkPanel(arguments);
    Optional<SemiMarkovProcess> into = into(inquiry);
    Log log = Log.read(inquiry, into);
    Estimates estimation =
        log.groups().names().isEmpty()
            ? Estimates.of(inquiry, log)
            : new GroupedEstimation(inquiry, log);
    SemiMarkovProcess process = into.orElseGet(() -> fresh(inquiry, log));
    List<Table> tables = new ArrayList<>(estimation.write(process));
    arguments.find(TARGET).ifPresent(text -> addMeasures(process, text));
    if (into.isPresent()
        || arguments.find(TARGET).isPresent()
        || arguments.find(BOOTSTRAP).isPresent()) {
      tables.addAll(0, new Bootstrap(process, inquiry).tables(estimation::redraw));
    }
    return new Estimate((Study) process.eContainer(), tables);
  }

  private static void checkPanel(Arguments arguments) {
    boolean panel = arguments.get(METHOD).equals(LogOptions.PANEL);
    if (panel
        && arguments.find(LAW).filter(law -> !law.equals(Family.EXPONENTIAL.name())).isPresent()) {
      throw new UsageException(
          "--method panel fits exponential laws only. Leave out --law, or for life data give the ages at two inspections with --after and --before.");
    }
    for (Option<String> option : List.of(PanelOptions.ARCS, PanelOptions.EXACT_ENTRY)) {
      if (!panel && arguments.find(option).isPresent()) {
        throw new UsageException(
            "--" + option.name() + " is for panel data. Add --method panel, or leave it out.");
      }
    }
  }

  private void checkNames(Arguments arguments, Findings warnings) {
    List<String> known = options().stream().map(Option::name).toList();
    for (String name : new TreeSet<>(arguments.texts().keySet())) {
      if (!known.contains(name)) {
        warnings.warning(
            null,
            "--" + name + " has no effect, as " + id() + " has no such option",
            Names.suggest(name, known));
      }
    }
  }

  private static Optional<SemiMarkovProcess> into(Inquiry inquiry) {
    return inquiry
        .into()
        .map(
            model -> {
              if (model instanceof SemiMarkovProcess process) {
                return process;
              }
              throw new StudyException(
                  model,
                  "a log can update a process, but not a net",
                  "Name a process with --model, or leave --into out.");
            });
  }

  private static SemiMarkovProcess fresh(Inquiry inquiry, Log log) {
    String method = inquiry.arguments().get(METHOD);
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(inquiry.name());
    study.setDescription(
        "Estimated by "
            + (method.equals(COUNTS) ? "counting" : "maximum likelihood")
            + ", from "
            + (log.ofLifetimes()
                ? log.holdingTimes().size() + " lifetimes."
                : Arrays.stream(log.starts()).sum()
                    + (Arrays.stream(log.starts()).sum() == 1 ? " unit." : " units."))
            + (method.equals(COUNTS) ? " Arcs give mean times only." : ""));
    study.setTimeUnit(log.timeUnit());
    SemiMarkovProcess process = StudyFactory.eINSTANCE.createSemiMarkovProcess();
    process.setName(inquiry.name());
    study.getModels().add(process);
    return process;
  }

  private static void addMeasures(SemiMarkovProcess process, String text) {
    List<String> known =
        Stream.concat(
                Names.all(process.getStates()).stream(), Names.all(process.getGroups()).stream())
            .toList();
    List<String> names =
        known.contains(text)
            ? List.of(text)
            : Arrays.stream(text.split(",(?![^(]*\\))")).map(String::strip).toList();
    names.stream()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new UsageException(
                  "--target: there is no state "
                      + Names.quote(name)
                      + ". "
                      + Names.suggest(name, known));
            });
    String condition = names.stream().map(FormulaText::spell).collect(Collectors.joining(", "));
    measure(process, "target_probability", "probability(" + condition + ")");
    measure(process, "mean_time_to_target", "mean_time_to(" + condition + ")");
  }

  private static void measure(SemiMarkovProcess process, String name, String formula) {
    List<Measure> measures = ((Study) process.eContainer()).getMeasures();
    Measure measure =
        Studies.named(measures, name).orElseGet(StudyFactory.eINSTANCE::createMeasure);
    measure.setName(name);
    measure.setFormula(formula);
    measure.setModel(process);
    if (measure.eContainer() == null) {
      measures.add(measure);
    }
  }
}
