package org.sojourn.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Outcome.sojourn;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.tests.support.Outcome;

/** Commands, their output and their exit codes. */
class CommandLineTest {
  private static final String PORT = exampleFile("port-manoeuvres").toString();

  @TempDir private Path folder;

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  /** A uniform time on [0, 4] has the mean 2, and has ended by 1 with the chance 1 / 4. */
  @Test
  void rowsAreThoseOfTheInterface() throws IOException {
    assertEquals(
        "scenario,measure,subject,time,value,lower,upper\n,kernel,a->b,1,0.25,,\n,transition-probability,a->b,,1,,\n,mean-holding-time,a,,2,,\n,mean-holding-time,b,,Infinity,,\n",
        sojourn(
                "kernel",
                file("t.csv", "from,to,time\na,b,\"uniform(0, 4)\""),
                "--times",
                "1",
                "--format",
                "csv")
            .out());
  }

  @Test
  void textIsAlignedAtThePoint() throws IOException {
    assertSays(
        sojourn("kernel", file("t.csv", "from,to,time\na,b,100/3\nb,a,0.5")).out(),
        "\na      33.3333\nb       0.5\n");
  }

  @Test
  void anOverrideBeatsTheStudy() {
    assertSays(
        sojourn("analyze", PORT, "--set", "accepted_risk=0.02", "--format", "csv").out(),
        ",decision,tugs,,no tugs,,");
  }

  /** With the head-on value of t21, a crossing has the probability of a head-on meeting. */
  @Test
  void anOverrideBeatsAScenario() {
    String out =
        sojourn(
                "analyze",
                exampleFile("collision-avoidance").toString(),
                "--scenario",
                "crossing",
                "--set",
                "t21=0.2",
                "--format",
                "csv")
            .out();
    assertSays(out, "crossing,collision,,,1.457210");
    assertFalse(out.contains("\nhead-on,"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "analyse|--format=csv|Did you mean 'analyze'?",
        "analyze|--formt=csv|Did you mean '--format'?",
        "analyze|--format=doc|not one of",
        "analyze|--set=risk|NAME=VALUE",
        "analyze|--set=acepted_risk=1|Did you mean 'accepted_risk'?",
        "analyze|--scenario=x|no scenario",
        "analyze|--from=s9|no state",
        "kernel|--times=-1|negative",
        "kernel|--times=0:1e9:1|limit of 100000",
        "kernel|--times=1:2|start:end:step",
        "convert|x.doc|End the name"
      })
  void wrongUsageExitsWithTwo(String command, String option, String message) {
    Outcome outcome = sojourn(command, PORT, option);
    assertEquals(new Outcome(2, "", outcome.err()), outcome);
    assertSays(outcome.err(), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<pnml/>",
        "PK\u0003\u0004",
        "just words",
        "from,to,probability,time\na,b,0.9,1",
        "<sojourn:Study"
      })
  void badInputExitsWithOneAndSparesTheOutput(String content) throws IOException {
    String output = file("out.csv", "precious");
    Outcome outcome = sojourn("steady-state", file("in.csv", content), "-o", output);
    assertEquals(1, outcome.code());
    assertEquals(1, outcome.err().lines().count());
    assertSays(outcome.err(), "in.csv", ": error: ");
    assertEquals("precious", Files.readString(Path.of(output)));
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    String table = file("t.csv", "from,to,time\na,b,1");
    assertEquals(2, sojourn("steady-state", table, "-o", table).code());
  }

  @Test
  void validateGivesTheLineOfEachFinding() throws IOException {
    Outcome outcome =
        sojourn(
            "validate",
            file("t.csv", "from,to,probability,time\na,b,1,1\nb,a,0.5,1\nc,a,1,weibul(1)"));
    assertEquals(1, outcome.code());
    assertSays(outcome.err(), "t.csv:3: error: state 'b'", "t.csv:4: error: arc 'c->a'");
  }

  @Test
  void namesStayTextInEveryFormat() throws IOException {
    String table = file("t.csv", "from,to,time\n=1+1,<b>,1\n<b>,=1+1,3");
    assertSays(
        sojourn("steady-state", table, "--format", "csv").out(),
        ",limiting-probability,'=1+1,,0.25,,");
    assertSays(sojourn("steady-state", table, "--format", "html").out(), "<td>&lt;b&gt;</td>");
    JsonObject row =
        JsonParser.parseString(sojourn("steady-state", table, "--format", "json").out())
            .getAsJsonObject()
            .getAsJsonArray("tables")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("rows")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        List.of("=1+1", 0.25),
        List.of(row.get("subject").getAsString(), row.get("value").getAsDouble()));
  }

  /** The unit is up for 3 hours of 4. */
  @Test
  void aLogBecomesAStudyAndALimit() throws IOException {
    String study = folder.resolve("m.sojourn").toString();
    assertEquals(
        0,
        sojourn(
                "estimate",
                file("log.csv", "time,state\n0,up\n3,down\n4,up"),
                "--method",
                "counts",
                "-o",
                study)
            .code());
    assertSays(
        sojourn("steady-state", study, "--format", "csv").out(),
        ",limiting-probability,up,,0.75,,");
  }

  @Test
  void helpAndListKnowTheExtensions() {
    assertSays(sojourn("--help").out(), "steady-state", "propagate", "estimate");
    assertSays(sojourn("kernel", "--help").out(), "--times", "--scenario");
    assertSays(sojourn("list").out(), "weibull(shape=2, scale=100)", "mean_time_to");
    assertSays(sojourn("list", PORT).out(), "accepted_risk");
  }

  @Test
  void theVersionIsThatOfTheBuild() throws IOException {
    assertSays(
        Files.readString(CHECKOUT.resolve("pom.xml")),
        "<version>" + sojourn("--version").out().strip().substring("Sojourn ".length()));
  }
}
