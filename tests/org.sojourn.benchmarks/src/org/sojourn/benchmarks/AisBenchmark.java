package org.sojourn.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.SplittableRandom;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.data.DataFiles;
import org.sojourn.math.Progress;

/** Finding the encounters in a day of synthetic traffic. Start it with a heap of 1 GB. */
public final class AisBenchmark {
  private static final int UNDER_WAY = 1000;
  private static final int MOORED = 2000;
  private static final int LANES = 12;

  /** In miles. */
  private static final double LANE_LENGTH = 120;

  /** The seconds between the reports of a ship under way, and of a moored one. */
  private static final int OFTEN = 10;

  private static final int SELDOM = 180;

  private AisBenchmark() {}

  /** Takes the checkout and a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path large = traffic(Path.of(arguments[1], "ais-large.csv"), 10_000_000);
    Path small = traffic(Path.of(arguments[1], "ais-small.csv"), 1_000_000);
    System.out.println(
        pairs(large) + " pairs in 10 million rows, and " + pairs(small) + " in 1 million");
    new Comparison(
            "encounters in 10 million rows, "
                + Files.size(large) / 1_000_000
                + " MB / FastCSV parsing them",
            5,
            0,
            3)
        .print(() -> pairs(large), () -> LogBenchmark.parse(large));
    new Comparison("encounters in 10 million rows / 1 million", 12, 0, 3)
        .print(() -> pairs(large), () -> pairs(small));
    Files.delete(large);
    Files.delete(small);
  }

  private static long pairs(Path file) {
    DataAnalysis analysis =
        DataAnalysis.EXTENSIONS.all().stream()
            .filter(each -> each.id().equals("encounters"))
            .findFirst()
            .orElseThrow();
    return DataFiles.of(List.of(file), Arguments.NONE)
        .analyse(analysis, Arguments.NONE, new Findings(), Progress.NONE)
        .entries()
        .filter(entry -> entry.quantity().id().equals("least-range"))
        .count();
  }

  /**
   * Two-way lanes that cross, in the Danish layout. A ship that reaches the end of her lane is
   * replaced by a new one at its start, so the pairs grow with the rows.
   */
  static Path traffic(Path file, int rows) throws IOException {
    DateTimeFormatter danish = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm:ss");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Navigational status,ROT,SOG,COG,Heading,IMO,Callsign,Name,Ship type,"
              + "Cargo type,Width,Length,Type of position fixing device,Draught,Destination,ETA,Data source type,A,B,C,D\n");
      int written = 0;
      for (int second = 0; written < rows; second++) {
        String time = danish.format(LocalDateTime.of(2024, 6, 1, 0, 0).plusSeconds(second));
        for (int ship = 0; ship < UNDER_WAY + MOORED && written < rows; ship++) {
          if ((second + ship) % (ship < UNDER_WAY ? OFTEN : SELDOM) == 0) {
            out.write(time + report(ship, second));
            written++;
          }
        }
      }
    }
    return file;
  }

  private static String report(int ship, int second) {
    SplittableRandom traits = new SplittableRandom(ship);
    int lane = traits.nextInt(LANES);
    int course = 15 * lane + 180 * traits.nextInt(2);
    double speed = ship < UNDER_WAY ? traits.nextInt(80, 200) / 10.0 : 0;
    double sailed = traits.nextDouble(LANE_LENGTH) + speed * second / 3600;
    double along = sailed % LANE_LENGTH - LANE_LENGTH / 2;
    double across = traits.nextGaussian(0.5, 0.25) + 0.1 * Math.sin(sailed);
    double angle = Math.toRadians(course);
    double north = 35 * (lane / 4) + along * Math.cos(angle) - across * Math.sin(angle);
    double east = 35 * (lane % 4) + along * Math.sin(angle) + across * Math.cos(angle);
    int mmsi = 200_000_000 + 10_000 * (int) (sailed / LANE_LENGTH) + ship;
    return ",Class A,"
        + mmsi
        + ","
        + Math.round(1e6 * (55.5 + north / 60)) / 1e6
        + ","
        + Math.round(1e6 * (10 + east / 33.5)) / 1e6
        + ",Under way using engine,0.0,"
        + speed
        + ","
        + course
        + ".0,"
        + course
        + ",Unknown,OX"
        + ship
        + ",SHIP "
        + ship
        + (ship % 100 == 0 ? " (TUG)" : "")
        + ",Cargo,,20,120,GPS,6.5,PORT,,AIS,100,20,10,10\n";
  }
}
