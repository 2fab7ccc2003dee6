package org.sojourn.whatif.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Measures;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Advice;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.math.Digits;
import org.sojourn.math.law.Law;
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
      Option.whole("samples", "How many sets of parameters to draw.", 20, 1_000_000).orElse("2000");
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
        Options.SEED,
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
              + ".");
    }
    long seed = request.arguments().get(Options.SEED);
    SplittableRandom streams = new SplittableRandom(seed);
    List<Law> laws = parameters.stream().map(base::distribution).toList();
    List<SplittableRandom> own = laws.stream().map(law -> streams.split()).toList();
    List<double[]> draws =
        IntStream.range(0, laws.size())
            .parallel()
            .mapToObj(number -> draw(laws.get(number), count, own.get(number)))
            .toList();
    Reading[] readings = read(base, measures, parameters, draws, seed);
    int[] valid = IntStream.range(0, count).filter(sample -> readings[sample] != null).toArray();
    double confidence = request.arguments().get(Options.CONFIDENCE);
    List<Spread> spreads =
        IntStream.range(0, measures.size())
            .mapToObj(
                number ->
                    new Spread(
                        measures.get(number),
                        Arrays.stream(valid)
                            .mapToDouble(sample -> readings[sample].values()[number])
                            .toArray(),
                        confidence))
            .toList();
    List<Table> tables =
        new ArrayList<>(
            advice(
                base.study(),
                Arrays.stream(readings).filter(Objects::nonNull).toList(),
                confidence));
    tables.add(
        Table.bySubject(
            "Spread of the measures",
            "Measure",
            spreads.stream().flatMap(spread -> spread.summary().stream()).toList(),
            "From lower to upper lie "
                + Digits.plain(100 * confidence)
                + "% of the samples. The interval beside a mean is that of its sampling error. The parameters are drawn independently, with seed "
                + seed
                + "."));
    VarianceShares shares =
        new VarianceShares(
            parameters,
            draws.stream()
                .map(all -> Arrays.stream(valid).mapToDouble(sample -> all[sample]).toArray())
                .toList(),
            confidence);
    for (Spread spread : spreads.stream().filter(Spread::varies).toList()) {
      tables.add(spread.histogram());
      shares.of(spread).ifPresent(tables::add);
    }
    tables.add(counts(count, valid.length));
    return tables;
  }

  /**
   * Null for a sample that makes the study invalid. A measure that is simulated gets another seed
   * in each.
   */
  private static Reading[] read(
      Evaluation base,
      List<Measure> measures,
      List<Parameter> parameters,
      List<double[]> draws,
      long seed) {
    Reading[] readings = new Reading[draws.get(0).length];
    Trials trials = new Trials(base, "Sampling");
    trials.forEach(
        readings.length,
        sample -> {
          Map<Parameter, Double> values = new LinkedHashMap<>();
          IntStream.range(0, parameters.size())
              .forEach(number -> values.put(parameters.get(number), draws.get(number)[sample]));
          readings[sample] =
              trials
                  .attempt(
                      sample,
                      values,
                      evaluation ->
                          Reading.of(
                              evaluation.with(
                                  Options.SEED.name(),
                                  String.valueOf(seed % 1_000_000_000_000L + sample)),
                              measures))
                  .orElse(null);
        });
    trials.conclude(readings.length, "samples", "all results are of the others");
    return readings;
  }

  private static Table counts(int drawn, int valid) {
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

  private static double[] draw(Law law, int count, RandomGenerator random) {
    return DoubleStream.generate(() -> law.sample(random)).limit(count).toArray();
  }

  private static List<Table> advice(Study study, List<Reading> readings, double confidence) {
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
                  "Chance of each advice on " + decision.getName(),
                  "Advice",
                  Advice.texts(decision).stream()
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
