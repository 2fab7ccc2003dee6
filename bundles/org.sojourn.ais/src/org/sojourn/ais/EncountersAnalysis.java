package org.sojourn.ais;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Rows;
import org.sojourn.core.result.Table;
import org.sojourn.math.Progress;

/**
 * The command {@code encounters}, which finds the ships that came close in AIS position reports.
 */
public final class EncountersAnalysis implements DataAnalysis {
  private static final Option<Double> WITHIN =
      Option.between("within", "The range within which a pair counts, in nautical miles.", 0, 50)
          .orElse("1")
          .labelled("Within")
          .in("nm");
  private static final Option<Double> MIN_SPEED =
      Option.between("min-speed", "The speed that both ships must make, in knots.", 0, 100)
          .orElse("1")
          .labelled("Least speed")
          .in("kn");
  private static final Option<Double> MAX_GAP =
      Option.between("max-gap", "The most minutes between two reports that are joined.", 0, 1440)
          .orElse("10")
          .labelled("Longest gap")
          .in("min");
  private static final Option<Double> SECTOR =
      Option.between("sector", "How many degrees from reciprocal still count as head-on.", 0, 45)
          .orElse("6")
          .labelled("Head-on within")
          .in("°");
  private static final Option<Double> OBSERVED =
      Option.between(
              "observed",
              "The hours of observation, for the counts per year; by default those that the reports span.",
              0.01,
              Double.POSITIVE_INFINITY)
          .labelled("Observed")
          .in("h");

  @Override
  public String id() {
    return "encounters";
  }

  @Override
  public String title() {
    return "Encounters from AIS";
  }

  @Override
  public String description() {
    return "The ships that came close in AIS position reports, with their least range and type of encounter.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(WITHIN, MIN_SPEED, MAX_GAP, SECTOR, OBSERVED);
  }

  @Override
  public List<Table> run(Rows data, Arguments arguments, Findings warnings, Progress progress) {
    Criteria criteria =
        new Criteria(arguments.get(WITHIN), arguments.get(MIN_SPEED), arguments.get(SECTOR));
    double maxGap = 60 * arguments.get(MAX_GAP);
    Omissions omissions = new Omissions();
    PositionFile file = PositionFile.read(data, omissions, warnings, progress);
    List<Reports> ships = file.ships();
    List<Track> tracks = new ArrayList<>();
    for (Reports ship : ships) {
      progress.report("Making the tracks", (double) tracks.size() / ships.size());
      tracks.add(Cleaning.track(ship, maxGap, omissions));
    }
    omissions.warn(file.rows(), warnings);
    List<Pair> pairs = PairSearch.run(tracks, criteria, progress);
    double hours = arguments.find(OBSERVED).orElseGet(() -> Observation.hours(ships));
    return List.of(
        EncounterTables.summary(file, omissions, pairs.size(), hours),
        EncounterTables.byType(pairs, hours),
        EncounterTables.pairs(pairs, tracks, criteria));
  }
}
