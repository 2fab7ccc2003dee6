package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.decision.AdviceTable;
import org.sojourn.core.evaluation.Advice;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Ruling;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.simulation.Interval;
import org.sojourn.model.Decision;
import org.sojourn.model.Measure;
import org.sojourn.model.Parameter;
import org.sojourn.model.Study;

/**
 * Carries the distributions of the parameters through to the measures and the advice, by sampling.
 */
public final class Uncertainty implements Analysis {
  private static final Option<Integer> SAMPLES =
      Option.whole("samples", "How many sets of parameters to draw.", 20, 1_000_000)
          .orElse("2000")
          .labelled("Sets of parameters to draw");
  private static final Option<Integer> SHARE_SAMPLES =
      Option.whole(
              "share-samples",
              "How many of the samples are analysed again for each parameter, to find its share of the variance; 0 for no shares.",
              0,
              1_000_000)
          .labelled("Samples for the shares")
          .rare();
  private static final double MOST_NUMBERS = 3e7;

  @Override
  public String id() {
    return "uncertainty";
  }

  @Override
  public String title() {
    return "Uncertainty";
  }

  @Override
  public String description() {
    return "The spread of each measure, its sources, and the chance of each advice, from the parameters' distributions.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        Options.MEASURE,
        SAMPLES,
        SHARE_SAMPLES,
        Options.SEED,
        Options.RUNS,
        Options.CONFIDENCE,
        Options.FROM,
        Options.MAX_MARKINGS);
  }

  @Override
  public boolean isPerModel() {
    return false;
  }

  @Override
  public List<Table> run(Request request) {
    Evaluation base = request.evaluation();
    List<Measure> measures = Measures.askedOrAll(request);
    List<Parameter> parameters = uncertain(base.study());
    int count = request.arguments().get(SAMPLES);
    if ((double) count * (parameters.size() + measures.size()) > MOST_NUMBERS) {
      throw new UsageException(
          "--samples: with so many parameters and measures, the limit is "
              + (int) (MOST_NUMBERS / (parameters.size() + measures.size()))
              + ". Ask for fewer, or for one --measure.");
    }
    long seed = request.arguments().get(Options.SEED);
    double confidence = request.arguments().get(Options.CONFIDENCE);
    warnOfFixedLaws(base, parameters);
    MonteCarloSample samples = new MonteCarloSample(base, parameters, measures, count, seed);
    List<MonteCarloSample.Reading> valid = samples.valid();
    List<OutputDistribution> outputs =
        IntStream.range(0, measures.size())
            .mapToObj(
                number ->
                    new OutputDistribution(
                        measures.get(number),
                        valid.stream().mapToDouble(reading -> reading.values()[number]).toArray(),
                        valid.stream().mapToDouble(reading -> reading.errors()[number]).toArray(),
                        confidence))
            .toList();
    boolean heavyInput =
        parameters.stream().anyMatch(each -> base.uncertainty(each).hasInfiniteVariance());
    outputs.forEach(output -> output.warn(base.warnings(), heavyInput));
    List<Table> tables = new ArrayList<>(advice(base.study(), valid, confidence));
    tables.add(
        Table.bySubject(
            "Spread of the measures",
            "Measure",
            outputs.stream().flatMap(output -> output.summary(heavyInput).stream()).toList(),
            "From lower to upper lie "
                + Digits.plain(100 * confidence)
                + "% of the samples. The interval beside each number is that of its sampling error. The parameters are drawn independently, with seed "
                + seed
                + "."));
    Map<Measure, Table> shares =
        new SobolIndices(samples, request.arguments().find(SHARE_SAMPLES), confidence).of(outputs);
    outputs.stream()
        .filter(output -> output.mayLackMoments(heavyInput))
        .forEach(output -> shares.remove(output.measure()));
    for (OutputDistribution output : outputs.stream().filter(OutputDistribution::varies).toList()) {
      tables.add(output.histogram());
      Optional.ofNullable(shares.get(output.measure())).ifPresent(tables::add);
    }
    tables.add(counts(count, valid.size()));
    return tables;
  }

  /**
   * A value from a scenario or from the user is lost on a law that does not mention the parameter.
   */
  static void warnOfFixedLaws(Evaluation base, List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (!Objects.equals(base.formula(parameter), parameter.getFormula())
          && Formula.parse(parameter.getDistribution()).names().findAny().isEmpty()) {
        base.warnings()
            .warning(
                parameter,
                "the value that it was given has no effect here, as it is drawn from a distribution that does not use it",
                "Write the distribution with its name, as in normal("
                    + FormulaText.spell(parameter.getName())
                    + ", 1).");
      }
    }
  }

  static Table counts(int drawn, int valid) {
    return Table.byQuantity(
        "Samples",
        List.of(
            Entry.of(Quantity.of("samples", "Drawn"), Subject.NONE, Value.of(drawn)),
            Entry.of(
                Quantity.of("invalid-samples", "Of these, invalid"),
                Subject.NONE,
                Value.of(drawn - valid))));
  }

  private static List<Parameter> uncertain(Study study) {
    List<Parameter> parameters =
        study.getParameters().stream()
            .filter(parameter -> !Studies.isBlank(parameter.getDistribution()))
            .toList();
    if (parameters.isEmpty()) {
      throw new StudyException(
          study,
          "none of its parameters has a distribution",
          "Give one a law, such as triangular(0.1, 0.2, 0.4).");
    }
    return parameters;
  }

  static List<Table> advice(
      Study study, List<MonteCarloSample.Reading> readings, double confidence) {
    return IntStream.range(0, study.getDecisions().size())
        .mapToObj(
            number -> {
              Decision decision = study.getDecisions().get(number);
              Map<String, Long> counts =
                  readings.stream()
                      .collect(
                          Collectors.groupingBy(
                              reading -> reading.advice().get(number), Collectors.counting()));
              return Table.bySubject(
                  AdviceTable.CHANCES.title(decision),
                  "Advice",
                  Stream.concat(
                          Advice.texts(decision).stream(),
                          Stream.of(Ruling.UNDECIDED).filter(counts::containsKey))
                      .distinct()
                      .map(
                          text -> {
                            Interval share =
                                Interval.proportion(
                                    counts.getOrDefault(text, 0L), readings.size(), confidence);
                            return Entry.of(
                                Quantity.of("advice-probability", "Probability"),
                                Subject.NONE.called(decision.getName() + "/" + text),
                                new Value.Numeric(share.value(), share.lower(), share.upper()));
                          })
                      .toList());
            })
        .toList();
  }
}
