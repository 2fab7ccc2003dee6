package org.sojourn.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.tests.support.Outcome;
import org.sojourn.tests.support.PrintedPdf;

/** Diagrams, plots and tables for a paper. */
class FigureTest {
  private static final String NAMES = "Świnoujście λ₁ Ωμέγα żółć";
  private static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

  @TempDir private Path folder;

  private Path studyWithState(String name) {
    Path file = folder.resolve("s.sojourn");
    StudyFiles.save(process("p").arc(name, "b", 1, "2").arc("b", name, 1, "3").build(), file);
    return file;
  }

  private PrintedPdf printed(Object... arguments) throws IOException {
    Path file = folder.resolve("f.pdf");
    Outcome outcome =
        sojourn(Arrays.stream(arguments).map(word -> word.equals("PDF") ? file : word).toArray());
    assertEquals(0, outcome.code(), outcome.err());
    return PrintedPdf.read(file);
  }

  private static void assertFits(double millimetres, PrintedPdf figure) {
    assertEquals(millimetres * POINTS_PER_MILLIMETRE, figure.width(), 0.01);
    assertTrue(figure.smallestText() >= 8, () -> figure.smallestText() + " points");
    assertTrue(
        figure.leftmost() >= 0 && figure.rightmost() <= figure.width() + 0.5, figure::toString);
  }

  @ParameterizedTest
  @CsvSource({"column, 85", "two-columns, 175", "slide, 300", "12cm, 120"})
  void aFigureHasItsWidthAndNoTextUnderEightPoints(String width, double millimetres)
      throws IOException {
    for (String name : List.of("port-manoeuvres", "tug-assistance", "collision-avoidance")) {
      assertFits(millimetres, printed("convert", exampleFile(name), "PDF", "--width", width));
      assertFits(
          millimetres,
          printed("run", exampleFile(name), "-o", "PDF", "--plot", 1, "--width", width));
    }
  }

  @Test
  void labelsThatGiveWayAreCounted() {
    assertSays(
        sojourn(
                "convert",
                exampleFile("collision-avoidance"),
                folder.resolve("d.svg"),
                "--width",
                "column")
            .err(),
        "85 mm",
        "shortened or left out",
        "the names of");
  }

  @Test
  void greekAndPolishAreRealTextInAnEmbeddedFont() throws IOException {
    Path study = studyWithState(NAMES);
    for (PrintedPdf pdf :
        List.of(printed("convert", study, "PDF"), printed("analyze", study, "-o", "PDF"))) {
      assertSays(pdf.text(), NAMES.split(" "));
      assertTrue(pdf.embedded());
    }
  }

  @Test
  void aCharacterThatTheFontLacksIsNamed() {
    assertSays(
        sojourn("convert", studyWithState("港"), folder.resolve("d.pdf")).err(), "warning", "港");
  }

  @Test
  void aPngKnowsItsResolution() throws IOException {
    Path file = folder.resolve("d.png");
    sojourn("convert", studyWithState("a"), file, "--width", "column");
    ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(file));
    int perMetre =
        png.getInt(new String(png.array(), StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
    assertEquals(0.085, (double) png.getInt(16) / perMetre, 1e-4);
  }

  @Test
  void blackAndWhiteHasOnlyGreysAndDashesForEachCurve() throws IOException {
    Path file = folder.resolve("p.svg");
    sojourn(
        "transient",
        exampleFile("storm-safety"),
        "--times",
        "0..500",
        "--plot",
        1,
        "--style",
        "black-and-white",
        "-o",
        file);
    String svg = Files.readString(file);
    assertFalse(Pattern.compile("#(?!(..)\\1\\1)").matcher(svg).find());
    // Of the four states, the first has a solid line.
    assertEquals(
        3,
        Pattern.compile("dasharray=\"[^\"]*")
            .matcher(svg)
            .results()
            .map(MatchResult::group)
            .distinct()
            .count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "steady-state"})
  void latexRunsNoneOfAUsersText(String command) throws IOException {
    Path file = folder.resolve("f.tex");
    sojourn(
        command,
        studyWithState("[λ]\\input{x}%$_"),
        command.equals("convert") ? file : "-o=" + file);
    assertSays(
        Files.readString(file),
        "{[}\\ensuremath{\\lambda}{]}\\textbackslash{}input\\{x\\}\\%\\$\\_");
  }

  @Test
  void aLatexTableHasTheRulesOfBooktabsAndPowersOfTen() {
    assertSays(
        sojourn("analyze", exampleFile("collision-avoidance"), "--format", "latex").out(),
        "\\toprule",
        "\\midrule",
        "\\bottomrule",
        "$1.45721\\times10^{-5}$");
  }
}
