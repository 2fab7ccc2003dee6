package org.sojourn.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.result.Value;
import org.sojourn.estimation.internal.fit.Family;
import org.sojourn.estimation.internal.fit.Fitter;
import org.sojourn.estimation.internal.fit.Sample;
import org.sojourn.math.Digits;
import org.sojourn.math.Progress;
import org.sojourn.math.law.Weibull;

/**
 * Reading a long log, fitting a law, and fitting panel data. Start it with a heap of 512 MB; the
 * fits need R with its packages survival and msm.
 */
public final class LogBenchmark {
  private static final int SHIPS = 500;
  private static final int STAYS = 100_000;

  private LogBenchmark() {}

  /** Takes the checkout and a scratch folder. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path large = positions(Path.of(arguments[1], "large.csv"), 5_000_000);
    Path small = positions(Path.of(arguments[1], "small.csv"), 500_000);
    new Comparison(
            "counting 5 million rows, "
                + Files.size(large) / 1_000_000
                + " MB / FastCSV parsing them",
            3,
            1,
            5)
        .print(() -> count(large), () -> parse(large));
    new Comparison("counting 5 million rows / 500,000", 12, 1, 5)
        .print(() -> count(large), () -> count(small));
    weibull(Path.of(arguments[1], "stays.csv"));
    panel(Path.of(arguments[1], "cav.csv"));
  }

  /** Position reports as an AIS archive has them: all ships mixed, in order of time. */
  private static Path positions(Path file, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int[] status = new int[SHIPS];
    LocalDateTime start = LocalDateTime.of(2024, 1, 1, 0, 0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,Status\n");
      for (int row = 0; row < rows; row++) {
        int ship = random.nextInt(SHIPS);
        status[ship] = random.nextInt(100) == 0 ? random.nextInt(6) : status[ship];
        out.write(
            261_000_000
                + ship
                + ","
                + DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(start.plusSeconds(row))
                + ","
                + random.nextInt(5_400_000, 5_500_000) / 1e5
                + ","
                + random.nextInt(1_800_000, 1_900_000) / 1e5
                + ","
                + random.nextInt(200) / 10.0
                + ","
                + random.nextInt(3600) / 10.0
                + ","
                + random.nextInt(360)
                + ",SHIP "
                + ship
                + ","
                + status[ship]
                + "\n");
      }
    }
    return file;
  }

  private static void count(Path file) {
    estimate(file, Map.of("method", "counts"));
  }

  private static Estimator.Estimate estimate(Path file, Map<String, String> options) {
    return DataFiles.of(List.of(file), Arguments.NONE)
        .read(
            new Findings(),
            (rows, warnings) ->
                Estimator.EXTENSIONS
                    .all()
                    .get(0)
                    .estimate(
                        new Inquiry(
                            "log",
                            rows,
                            new Arguments(options),
                            Optional.empty(),
                            warnings,
                            Progress.NONE)));
  }

  /** The reference for reading a file. */
  static void parse(Path file) throws IOException {
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
      if (reader.stream().mapToLong(CsvRecord::getFieldCount).sum() == 0) {
        throw new IOException("nothing was parsed");
      }
    }
  }

  /** Both sides start from the stays in memory, and end with estimates and their covariance. */
  private static void weibull(Path file) throws IOException, InterruptedException {
    SplittableRandom random = new SplittableRandom(1);
    double[] lives =
        DoubleStream.generate(() -> new Weibull(1.5, 100).sample(random)).limit(STAYS).toArray();
    double[] lengths =
        Arrays.stream(lives).map(life -> Math.min(life, random.nextDouble(300))).toArray();
    Sample sample =
        new Sample(
            lengths,
            IntStream.range(0, STAYS).map(stay -> lengths[stay] < lives[stay] ? -1 : 0).toArray());
    Files.write(
        file,
        IntStream.range(0, STAYS)
            .mapToObj(stay -> lengths[stay] + "," + (1 + sample.nexts()[stay]))
            .toList());
    double[] shape = new double[1];
    double ours =
        Comparison.median(
            5,
            11,
            () ->
                shape[0] =
                    new Fitter(false, 0, Progress.NONE)
                        .fit(sample, target -> Optional.of(Family.WEIBULL))
                        .summary(0.95)
                        .parameters()
                        .get(0)
                        .get(0)
                        .value());
    String[] answer =
        r(
            "library(survival); d <- read.csv(commandArgs(TRUE)[1], header=FALSE); f <- function() survreg(Surv(V1, V2) ~ 1, d); s <- 1 / f()$scale;"
                + " cat(1000 * median(replicate(11, system.time(f())[3])), format(s, digits=12))",
            file);
    double gap = Math.abs(shape[0] / Double.parseDouble(answer[1]) - 1);
    Comparison.print(
        "censored Weibull fit, 100,000 stays / survreg; shapes differ by " + Digits.above(gap),
        ours,
        Double.parseDouble(answer[0]),
        gap < 1e-6 ? 1 : 0);
  }

  /** R writes out the data of its package msm, and fits them with its own defaults. */
  private static void panel(Path file) throws IOException, InterruptedException {
    String[] answer =
        r(
            "library(msm); write.csv(cav[c('PTNUM', 'years', 'state')], commandArgs(TRUE)[1], row.names=FALSE);"
                + " q <- rbind(c(0, 1, 0, 1), c(1, 0, 1, 1), c(0, 1, 0, 1), 0);"
                + " f <- function() msm(state ~ years, PTNUM, data=cav, qmatrix=q, deathexact=4, gen.inits=TRUE); l <- -f()$minus2loglik / 2;"
                + " cat(1000 * median(replicate(5, system.time(f())[3])), format(l, digits=12))",
            file);
    Map<String, String> options =
        Map.of("method", "panel", "arcs", "1<->2<->3->4,1->4,2->4", "exact-entry", "4");
    double[] height = new double[1];
    double ours =
        Comparison.median(
            1,
            5,
            () ->
                height[0] =
                    estimate(file, options).tables().stream()
                        .flatMap(table -> table.entries().stream())
                        .filter(entry -> entry.quantity().id().equals("log-likelihood"))
                        .mapToDouble(entry -> ((Value.Numeric) entry.value()).number())
                        .sum());
    double gain = height[0] - Double.parseDouble(answer[1]);
    Comparison.print(
        "panel fit of the cav data / msm; our log-likelihood is higher by "
            + Digits.trimmed(gain, 2),
        ours,
        Double.parseDouble(answer[0]),
        gain > -1e-6 && gain < 0.01 ? 1 : 0);
  }

  /** The words that a program in R prints, given the name of a file. */
  private static String[] r(String program, Path file) throws IOException {
    Process peer =
        new ProcessBuilder("Rscript", "-e", program, file.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new String(peer.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ");
  }
}
