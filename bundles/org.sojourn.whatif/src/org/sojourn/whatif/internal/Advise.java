package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.decision.Decisions;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Ruling;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Decision;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;
import org.sojourn.model.ThresholdDecision;

/**
 * All that an operator needs of each decision: the advice, how sure it is, and what would turn it.
 */
public final class Advise implements Analysis {
  private static final int SOLVED_SAMPLES = 1000;
  private static final int SIMULATED_SAMPLES = 40;

  /** A parameter such as a fleet's size may blow a net up on its way to the end of the search. */
  private static final String MOST_MARKINGS = "1000000";

  private static final Option<Integer> SAMPLES =
      Option.whole(
              "samples",
              "How many sets of the uncertain parameters to draw; by default 1000, or 40 if the measure is simulated. 0 draws none.",
              0,
              1_000_000)
          .labelled("Sets of parameters to draw")
          .rare();
  private static final Option<Double> FACTOR =
      Option.between(
              "factor",
              "Search each parameter up to so many times its value, and down to that part of it. 1 searches nothing.",
              1,
              1e12)
          .orElse("10")
          .labelled("Search within a factor of")
          .rare();

  @Override
  public String id() {
    return "advise";
  }

  @Override
  public String title() {
    return "Advice";
  }

  @Override
  public String description() {
    return "Each decision's advice, how sure it is, and which change of a parameter would turn it.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.FROM,
        Options.ELAPSED,
        SAMPLES,
        FACTOR,
        Options.MAX_MARKINGS,
        Options.TOLERANCE,
        Options.SEED,
        Options.RUNS);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Evaluation base = request.evaluation();
    if (base.study().getDecisions().isEmpty()) {
      throw new StudyException(
          base.study(), "it has no decision", "Add one, or use analyze for its measures.");
    }
    String limit = Options.MAX_MARKINGS.name();
    Evaluation bounded =
        request.arguments().texts().containsKey(limit) ? base : base.with(limit, MOST_MARKINGS);
    double factor = request.arguments().get(FACTOR);
    List<Table> tables = new ArrayList<>();
    boolean simulated = false;
    for (Decision decision : base.study().getDecisions()) {
      // An evaluation of its own tells which parameters this decision rests on.
      Evaluation own = base.withValues(Map.of(), base.progress());
      Ruling ruling = Ruling.of(decision, own);
      List<Table> stated = Decisions.tables(decision, ruling, base);
      tables.add(withEffectOfStart(stated.get(0), decision, ruling, base).withNotes(own.notes()));
      tables.addAll(stated.subList(1, stated.size()));
      own.warnings().list().forEach(base.warnings());
      if (decision instanceof ThresholdDecision rule) {
        tables.add(Decisions.thresholds(rule, own));
      }
      if (ruling.isDecided() && factor > 1) {
        tables.add(
            new TurningPoints(bounded, decision, ruling, factor)
                .of(base.study().getParameters().stream().filter(own::hasRead).toList()));
      }
      simulated |= ruling.isStatistical();
    }
    tables.addAll(
        chances(
            request,
            request
                .arguments()
                .find(SAMPLES)
                .orElse(simulated ? SIMULATED_SAMPLES : SOLVED_SAMPLES)));
    return tables;
  }

  @Override
  public List<Table> compare(Study study, List<Table> tables) {
    return Decisions.withRankings(study, tables);
  }

  /**
   * An operator who names the present state should hear if it makes no difference, as in the long
   * run.
   */
  private static Table withEffectOfStart(
      Table stated, Decision decision, Ruling ruling, Evaluation base) {
    if (ruling.isStatistical()
        || Stream.of(Evaluation.FROM, Evaluation.ELAPSED)
            .allMatch(setting -> base.setting(setting).isEmpty())) {
      return stated;
    }
    Evaluation plain = Evaluation.of(base.study(), base.scenario(), base.progress());
    for (Parameter parameter : base.study().getParameters()) {
      plain = plain.with(parameter, base.formula(parameter));
    }
    try {
      double usual = Ruling.atOnce(decision, plain).value().number();
      return Math.abs(usual - ruling.value().number()) <= 1e-12 * Math.abs(usual)
          ? stated.merge(
              Table.byQuantity(
                  "",
                  List.of(
                      Entry.of(
                          Quantity.of("start-effect", "Effect of the present state"),
                          stated.entries().get(1).subject(),
                          Value.of("none")))))
          : stated;
    } catch (StudyException onlyFromHere) {
      return stated;
    }
  }

  private static List<Table> chances(Request request, int count) {
    Evaluation base = request.evaluation();
    List<Parameter> uncertain =
        base.study().getParameters().stream()
            .filter(parameter -> !Studies.isBlank(parameter.getDistribution()))
            .toList();
    if (count == 0 || uncertain.isEmpty()) {
      return List.of();
    }
    Uncertainty.warnOfFixedLaws(base, uncertain);
    return request.attempt(
        "there are no chances of the advice",
        any -> {
          List<MonteCarloSample.Reading> valid =
              new MonteCarloSample(
                      base, uncertain, List.of(), count, request.arguments().get(Options.SEED))
                  .valid();
          List<Table> tables = new ArrayList<>(Uncertainty.advice(base.study(), valid, 0.95));
          tables.add(Uncertainty.counts(count, valid.size()));
          return tables;
        });
  }
}
