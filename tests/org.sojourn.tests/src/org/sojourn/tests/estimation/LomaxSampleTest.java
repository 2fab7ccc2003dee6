package org.sojourn.tests.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the command line with the sample plug-in, whole or spoilt, on its class path. */
class LomaxSampleTest {
  private static final Path SAMPLE = CHECKOUT.resolve("samples/lomax");
  private static final String LOG = SAMPLE.resolve("repairs.csv").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String ARC = "repair->working";

  @TempDir static Path folder;
  private static Path whole;

  private record Outcome(int status, String text) {
    /** The value and the two ends, in the first row that starts so. */
    double[] row(String start) {
      assertSays(text, start);
      String row = text.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
      return Arrays.stream(row.split(",")).skip(4).mapToDouble(Double::parseDouble).toArray();
    }
  }

  @BeforeAll
  static void buildTheSample() throws IOException {
    whole = build("", "");
  }

  private static Path build(String right, String wrong) throws IOException {
    Path out = Files.createTempDirectory(folder, "plugin");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", CLASS_PATH, "-d", out.toString()));
    Files.createDirectory(out.resolve("META-INF"));
    for (String file : List.of("plugin.xml", "META-INF/MANIFEST.MF")) {
      Files.copy(SAMPLE.resolve(file), out.resolve(file));
    }
    for (String file : List.of("Lomax.java", "LomaxFamily.java")) {
      String source = Files.readString(SAMPLE.resolve("src/org/example/lomax").resolve(file));
      arguments.add(Files.writeString(out.resolve(file), source.replace(right, wrong)).toString());
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    return out;
  }

  private static Outcome sojourn(Path plugin, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                CLASS_PATH + File.pathSeparator + plugin,
                "org.sojourn.cli.Main"));
    command.addAll(List.of(arguments));
    command.add("--format=csv");
    Path output = Files.createTempFile(folder, "output", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    return new Outcome(process.exitValue(), Files.readString(output));
  }

  private static String table(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text).toString();
  }

  @Test
  void theFitSolvesTheLikelihoodEquations() throws IOException, InterruptedException {
    Outcome fit = sojourn(whole, "estimate", LOG);
    double shape = fit.row(",shape," + ARC)[0];
    double scale = fit.row(",scale," + ARC)[0];
    double[] times =
        Files.readAllLines(Path.of(LOG)).stream()
            .filter(line -> line.startsWith("repair"))
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .toArray();
    // The derivatives of the log-likelihood by the shape and by the scale are 0.
    assertClose(
        times.length,
        shape * Arrays.stream(times).map(time -> Math.log1p(time / scale)).sum(),
        1e-7);
    assertClose(
        times.length,
        (shape + 1) * Arrays.stream(times).map(time -> time / (scale + time)).sum(),
        1e-7);
  }

  @Test
  void aPluginKeepsANameThatIsAlsoOneOfSojournsLaterLaws()
      throws IOException, InterruptedException {
    Path renamed = build("\"lomax", "\"pareto");
    String model = table("from,to,time\nrepair,working,\"pareto(shape=3, scale=10)\"\n");
    // Its mean is 10 / (3 - 1), where that of Sojourn's own law is 15.
    assertClose(5, sojourn(renamed, "kernel", model).row(",mean-holding-time,repair")[0], 1e-12);
    Outcome fit = sojourn(renamed, "estimate", LOG);
    assertSays(fit.text(), ",law," + ARC + ",,pareto");
  }

  @Test
  void theSavedStudyReadsTheFittedLaw() throws IOException, InterruptedException {
    String study = folder.resolve("pump.sojourn").toString();
    Outcome fit = sojourn(whole, "estimate", LOG, "-o", study);
    Outcome passage = sojourn(whole, "first-passage", study, "--from=repair", "--target=working");
    // The mean of the Lomax law is scale / (shape - 1).
    assertClose(
        fit.row(",scale," + ARC)[0] / (fit.row(",shape," + ARC)[0] - 1),
        passage.row(",mean-time")[0],
        1e-8);
  }

  @Test
  void aSimulationCoversTheSurvival() throws IOException, InterruptedException {
    String model =
        table("from,to,probability,time\nrepair,working,1,\"lomax(shape=1.5, scale=10)\"\n");
    double[] waiting =
        sojourn(whole, "simulate", model, "--times=30", "--runs=20000", "--confidence=0.999")
            .row(",state-probability,repair");
    // (1 + 30 / 10)^-1.5.
    assertTrue(waiting[1] < 0.125 && 0.125 < waiting[2]);
  }

  @Test
  void theBootstrapRefitsTheLaw() throws IOException, InterruptedException {
    double[] share =
        sojourn(whole, "estimate", LOG, "--bootstrap=40").row(",limiting-probability,repair");
    // Repairs of 12 / 0.8 hours between runs of 700 sqrt(pi) / 2 hours made the log.
    double truth = 15 / (15 + 350 * Math.sqrt(Math.PI));
    assertTrue(share[1] < truth && truth < share[2]);
  }

  @Test
  void aLikelihoodWithoutAMaximumGivesAWarning() throws IOException, InterruptedException {
    // The working times are less spread than exponential ones, which no Lomax law is.
    assertSays(
        sojourn(whole, "estimate", LOG, "--law=lomax").text(),
        "'working': its likelihood has no clear maximum");
  }

  @Test
  void anInfiniteMeanIsRefused() throws IOException, InterruptedException {
    // The quantiles of the shape 1/2.
    String log =
        table(
            IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "a,b," + (Math.pow(i / 41.0, -2) - 1))
                .collect(Collectors.joining("\n", "from,to,hours\n", "")));
    assertSays(
        sojourn(whole, "estimate", log, "--law=lomax").text(), "error", "whose mean is infinite");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "return shape / scale|return 2 * shape / scale|its density integrates to",
        "return shape / scale|return -shape / scale|its density integrates to -",
        "scale / (shape - 1)|scale / shape|its mean is",
        "{3, 2 * mean}|{3, -mean}|its guess of scale",
        "return new Lomax(shape, scale)|throw new IllegalStateException()|IllegalStateException"
      })
  void aFaultyPluginIsNamed(String right, String wrong, String cause)
      throws IOException, InterruptedException {
    Outcome outcome = sojourn(build(right, wrong), "estimate", LOG, "--law=lomax");
    assertNotEquals(0, outcome.status());
    assertSays(outcome.text(), "org.example.lomax", cause);
  }

  @Test
  void aFaultyCandidateIsLeftOutOfTheChoice() throws IOException, InterruptedException {
    Outcome outcome =
        sojourn(build("return shape / scale", "return 2 * shape / scale"), "estimate", LOG);
    assertSays(outcome.text(), "org.example.lomax is faulty", ",law," + ARC + ",,lognormal");
  }

  @Test
  void aFamilyCanKeepOutOfTheChoice() throws IOException, InterruptedException {
    Path plugin =
        build(
            "FittableFamily {", "FittableFamily { public boolean isCandidate() { return false; }");
    assertSays(sojourn(plugin, "estimate", LOG).text(), ",law," + ARC + ",,lognormal");
  }
}
