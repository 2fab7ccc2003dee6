package org.sojourn.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.tests.support.Outcome;

/** The command that repeats saved runs. */
class RunCommandTest {
  private static final Path STORM = exampleFile("storm-safety");

  @TempDir private Path folder;

  private Path withBrokenRun() throws IOException {
    return Files.writeString(
        folder.resolve("s.sojourn"),
        Files.readString(STORM).replace("weather=1..8", "wether=1..8"));
  }

  @Test
  void aRunGivesTheRowsOfItsCommandAndThenItsName() {
    String direct =
        sojourn(
                "first-passage",
                STORM,
                "--target",
                "unable",
                "--times",
                "0:1000:10",
                "--format",
                "csv")
            .out();
    assertEquals(
        direct.replace("\n", ",Passage as she is\n").replaceFirst("Passage as she is", "run"),
        sojourn("run", STORM, "Passage as she is", "--format", "csv").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"txt", "csv", "json", "html", "tex"})
  void everyFormatOfTextNamesEachRun(String extension) throws IOException {
    Path file = folder.resolve("r." + extension);
    assertEquals(0, sojourn("run", STORM, "-o", file).code());
    assertSays(
        Files.readString(file),
        "Loss by weather",
        "Passage as she is",
        "Passage after reconditioning");
  }

  @Test
  void aBrokenRunIsNamedWithItsLineAndStopsNoOther() throws IOException {
    Path study = withBrokenRun();
    long line =
        1
            + Files.readAllLines(study).stream()
                .takeWhile(text -> !text.contains("Loss by weather"))
                .count();
    Outcome outcome = sojourn("run", study, "--format", "csv");
    assertEquals(1, outcome.code());
    assertSays(
        outcome.err(),
        "s.sojourn:" + line + ": error: run 'Loss by weather'",
        "Did you mean 'weather'?");
    assertSays(outcome.out(), ",Passage as she is\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "svg", "tex"})
  void aFailedExportLeavesTheFileAsItWas(String extension) throws IOException {
    Path file = Files.writeString(folder.resolve("old." + extension), "before");
    assertEquals(1, sojourn("run", withBrokenRun(), "Loss by weather", "-o", file).code());
    assertEquals(2, sojourn("run", STORM, "--plot", "99", "-o", file).code());
    assertEquals(2, sojourn("convert", STORM, file, "--width", "1mm").code());
    assertEquals("before", Files.readString(file));
  }

  @Test
  void anOverrideBeatsTheRunsOwn() {
    assertEquals(
        sojourn("run", STORM, "Passage as she is", "--format", "csv")
            .out()
            .replace("as she is", "after reconditioning"),
        sojourn(
                "run",
                STORM,
                "Passage after reconditioning",
                "--set",
                "condition=1",
                "--format",
                "csv")
            .out());
  }

  @Test
  void aMisspeltNameIsWrongUsage() {
    Outcome outcome = sojourn("run", STORM, "Loss by wether");
    assertEquals(2, outcome.code());
    assertSays(outcome.err(), "Did you mean 'Loss by weather'?");
  }
}
