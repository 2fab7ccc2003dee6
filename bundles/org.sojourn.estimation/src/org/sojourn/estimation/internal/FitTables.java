package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.estimation.internal.fit.Branch;
import org.sojourn.estimation.internal.fit.Family;
import org.sojourn.estimation.internal.fit.Fitter;
import org.sojourn.estimation.internal.fit.ObservedSurvival;
import org.sojourn.estimation.internal.fit.Sample;
import org.sojourn.estimation.internal.fit.StateFit;
import org.sojourn.math.Digits;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.State;
import org.sojourn.stochastic.spi.Values;

/** What is reported of fitted laws. */
final class FitTables {
  private static final int FEW = 5;
  private static final int FAR_BEYOND = 5;
  private static final double MOSTLY = 0.9;
  private static final int MOST_CURVES = 40;

  private final Arguments arguments;
  private final String unit;
  private final Findings warnings;
  private final List<Entry> laws = new ArrayList<>();
  private final List<Entry> criteria = new ArrayList<>();
  private final List<Table> curves = new ArrayList<>();
  private final Set<String> ineligible = new TreeSet<>();
  private double logLikelihood;
  private double aic;

  FitTables(Arguments arguments, String unit, Findings warnings) {
    this.arguments = arguments;
    this.unit = unit;
    this.warnings = warnings;
  }

  void add(State state, List<ProcessArc> arcs, Sample sample, LikelihoodEstimate fitted) {
    StateFit fit = fitted.fit();
    logLikelihood += fit.logLikelihood();
    aic += fit.aic();
    for (int arc = 0; arc < arcs.size(); arc++) {
      Subject subject = Subject.of(arcs.get(arc));
      Branch branch = fit.branch(arc);
      warnOfDoubt(arcs.get(arc), branch.doubt(fit.parameters(arc)));
      laws.add(Entry.of(Quantity.of("law", "Law"), subject, Value.of(branch.word())));
      for (int i = 0; i < branch.names().size(); i++) {
        laws.add(
            Entry.of(
                Quantity.of(branch.names().get(i), branch.names().get(i)),
                subject,
                Values.of(fitted.summary().parameters().get(arc).get(i))));
      }
      Set<Family> compared = fitted.rivals().get(arc).keySet();
      fitted.fitter().candidates().stream()
          .filter(family -> !compared.isEmpty() && !compared.contains(family))
          .forEach(family -> ineligible.add(family.name()));
      double least =
          fitted.rivals().get(arc).values().stream()
              .mapToDouble(Double::doubleValue)
              .min()
              .orElse(0);
      fitted
          .rivals()
          .get(arc)
          .forEach(
              (family, criterion) ->
                  criteria.add(
                      Entry.of(
                          Quantity.of("aic-excess-" + family.name(), family.name()),
                          subject,
                          Value.of(Math.rint(100 * (criterion - least)) / 100))));
      int target = fit.targets()[arc];
      boolean shapeless =
          arguments
              .find(LogEstimator.LAW)
              .map(asked -> !asked.equals(branch.word()))
              .orElse(compared.isEmpty());
      if (sample.hasBrackets()
          && shapeless
          && branch.family().equals(Optional.of(Family.EXPONENTIAL))) {
        warnings.warning(
            arcs.get(arc),
            "all its holding times may have ended at one age, which cannot tell the shape of a law, so it is exponential",
            "Use a log with more inspections.");
      } else {
        warn(arcs.get(arc), branch, sample.lengths(next -> next == target), fitted.fitter());
      }
    }
    double longest = Arrays.stream(sample.durations()).max().orElseThrow();
    warnOfMean(state, sample, fitted, longest);
    arguments
        .find(LogEstimator.POINTS)
        .filter(any -> curves.size() < MOST_CURVES && longest > 0)
        .ifPresent(points -> curves.add(curve(state, sample, fit, longest, points)));
  }

  private void warnOfMean(State state, Sample sample, LikelihoodEstimate fitted, double longest) {
    StateFit fit = fitted.fit();
    double youngest = Arrays.stream(sample.entries()).min().orElse(0);
    if (youngest > 0 && fit.survival().applyAsDouble(youngest) < MOSTLY) {
      warnings.warning(
          state,
          "no holding time in it was seen before the age of "
              + Digits.trimmed(youngest, 4)
              + ", so its mean rests on what the law says of younger ages and not on the log",
          "Add units that were observed from new.");
    }
    if (!fit.isClear()) {
      warnings.warning(
          state,
          "its likelihood has no clear maximum, so its numbers are doubtful and have no intervals",
          "Use --law exponential, or a longer log.");
    }
    if (fitted.meanHoldingTime().value() > FAR_BEYOND * longest) {
      warnings.warning(
          state,
          "its mean is "
              + (Double.isInfinite(fitted.meanHoldingTime().value()) ? "infinite, " : "")
              + "far beyond the longest holding time seen, "
              + Digits.trimmed(longest, 4)
              + ", and so rests on the tail of the law and not on the log",
          "Compare it with what another --law gives.");
    }
  }

  private void warnOfDoubt(ProcessArc arc, Optional<String> doubt) {
    doubt.ifPresent(cause -> warnings.warning(arc, cause, "Give the shift, if it is known."));
  }

  private void warn(ProcessArc arc, Branch branch, double[] lengths, Fitter fitter) {
    Optional<String> asked = arguments.find(LogEstimator.LAW);
    long zeros = Arrays.stream(lengths).filter(length -> length == 0).count();
    boolean exponential = asked.equals(Optional.of(Family.EXPONENTIAL.name()));
    if (branch.family().isEmpty()) {
      warnings.warning(
          arc,
          "its holding times all have one length, so its law is a fixed delay",
          "If that comes of coarse times, use a finer log.");
    } else if (branch.family().get().equals(Family.EXPONENTIAL)
        && !exponential
        && Arrays.stream(lengths).map(length -> (float) length).distinct().count() == 1) {
      warnings.warning(
          arc,
          (lengths.length == 1 ? "one stay" : "stays of one length")
              + " cannot tell the shape of a law, so it is exponential",
          "Use a longer log.");
    } else if (lengths.length < FEW) {
      warnings.warning(
          arc,
          "its law rests on only "
              + lengths.length
              + (lengths.length == 1 ? " holding time" : " holding times")
              + ", and its intervals may be too narrow",
          "Use a longer log.");
    }
    if (zeros > 0 && branch.family().isPresent() && (!exponential || zeros == lengths.length)) {
      warnings.warning(
          arc,
          "holding times of zero length, of which it has "
              + zeros
              + ", were fitted as "
              + Digits.trimmed(fitter.shortest(), 4)
              + ", half the shortest other holding time in the log",
          "Correct their times if you can.");
    }
  }

  private Table curve(State state, Sample sample, StateFit fit, double longest, int points) {
    ObservedSurvival observed = ObservedSurvival.of(sample);
    DoubleUnaryOperator fitted = fit.survival();
    double step = Double.parseDouble(Digits.trimmed(longest / (points - 1), 2));
    return Table.byTime(
        "Fit: " + Names.of(state),
        unit,
        IntStream.range(0, points)
            .mapToDouble(i -> Double.parseDouble(Digits.plain(i * step)))
            .boxed()
            .flatMap(
                time ->
                    Stream.of(
                        Entry.at(
                            time,
                            Quantity.of("observed-survival", "Observed"),
                            Subject.of(state),
                            Value.of(observed.at(time))),
                        Entry.at(
                            time,
                            Quantity.of("fitted-survival", "Fitted"),
                            Subject.of(state),
                            Value.of(fitted.applyAsDouble(time)))))
            .toList(),
        "The chance that a holding time is longer than each time: by "
            + (sample.hasBrackets() ? "Turnbull's" : "Kaplan and Meier's")
            + " estimator, and by the fitted laws.");
  }

  List<Table> tables() {
    return laws.isEmpty()
        ? List.of()
        : List.of(
            Table.bySubject("Fitted laws", "Arc", laws),
            Table.bySubject(
                "Choice of law",
                "Arc",
                criteria,
                "How far the AIC is above the best with each family on that arc. Below about 2, the log hardly tells them apart."
                    + (ineligible.isEmpty()
                        ? ""
                        : " Where "
                            + String.join(" or ", ineligible)
                            + " has no number, its likelihood has no clear maximum with a finite mean.")),
            likelihood(logLikelihood, aic));
  }

  static Table likelihood(double logLikelihood, double aic) {
    return Table.byQuantity(
        "Likelihood",
        List.of(
            Entry.of(
                Quantity.of("log-likelihood", "Log-likelihood"),
                Subject.NONE,
                Value.of(logLikelihood)),
            Entry.of(Quantity.of("aic", "AIC"), Subject.NONE, Value.of(aic))));
  }

  List<Table> curves() {
    return curves;
  }
}
