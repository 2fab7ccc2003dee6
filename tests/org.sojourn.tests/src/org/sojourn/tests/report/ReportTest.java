package org.sojourn.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.exampleFile;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Selection;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Renaming;
import org.sojourn.report.Provenance;
import org.sojourn.report.ResultFormat;
import org.sojourn.tests.support.Outcome;
import org.sojourn.tests.support.PrintedPdf;

/** Reports as pages and workbooks. */
class ReportTest {
  private static final String NASTY = "=cmd|'<script>alert(1)</script>'!A1";

  private static byte[] write(
      ResultFormat format, String analysis, Study study, Map<String, String> options)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(
        run(analysis, study, options),
        Optional.of(
            new Provenance(
                "my study.sojourn",
                study,
                Analysis.withId(analysis).orElseThrow(),
                Selection.ALL,
                new Arguments(options))),
        out);
    return out.toByteArray();
  }

  private static String page(String analysis, Study study, Map<String, String> options)
      throws IOException {
    return new String(write(ResultFormat.HTML, analysis, study, options), StandardCharsets.UTF_8);
  }

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(CHECKOUT.resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".sojourn"))
          .map(name -> name.replace(".sojourn", ""))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleHasAWholeReportThatLoadsNothing(String name) throws IOException {
    Study study = example(name);
    String page = page("analyze", study, Map.of("seed", "7"));
    List<Integer> order =
        Stream.of(
                study.getDecisions().isEmpty() ? "<h2>Measures" : "class=\"advice\"",
                "<svg",
                "<h2>Inputs",
                "<h2>Methods",
                "with seed 7",
                "sojourn analyze 'my study.sojourn' --seed 7")
            .map(page::indexOf)
            .toList();
    assertTrue(order.get(0) > 0);
    assertEquals(order.stream().sorted().toList(), order);
    assertFalse(Pattern.compile("src=|href=|url\\(|<script|NaN").matcher(page).find());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExamplesReportOnPaperHoldsItsRunsAndHowToRepeatThem(String name, @TempDir Path folder)
      throws IOException, NoSuchAlgorithmException {
    Path file = folder.resolve("report.pdf");
    Outcome outcome = sojourn("analyze", exampleFile(name), "-o", file);
    assertFalse(outcome.err().contains("run '"), outcome.err());
    PrintedPdf report = PrintedPdf.read(file);
    List<String> runs = Names.all(example(name).getRuns());
    assertTrue(runs.size() >= 2);
    List<Integer> order =
        Stream.of(
                Stream.of("Measures", "What it rests on", "Inputs"),
                runs.stream().map(run -> "Run: " + run),
                Stream.of(
                    "Methods",
                    "To reproduce this",
                    HexFormat.of()
                        .formatHex(
                            MessageDigest.getInstance("SHA-256")
                                .digest(Files.readAllBytes(exampleFile(name))))))
            .flatMap(part -> part)
            .map(report.text()::indexOf)
            .toList();
    assertTrue(order.get(0) > 0);
    assertEquals(order.stream().sorted().toList(), order);
    // The margins of the sheets are 17.5 mm, which is 49.6 points.
    assertTrue(
        report.smallestText() >= 8
            && report.leftmost() > 49
            && report.rightmost() < report.width() - 49,
        report::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "port-manoeuvres, Brunner, Jensen",
    "tug-assistance, Grassmann, Limnios",
    "collision-avoidance, Karousou, Grassmann"
  })
  void aReportCitesTheMethodsThatWereUsedAndNoOthers(String name, String used, String unused)
      throws IOException {
    String page = page("analyze", example(name), Map.of());
    assertSays(page, used);
    assertFalse(page.contains(unused));
  }

  private static Study nasty() {
    Study study = example("port-manoeuvres");
    Stream.of(
            study,
            study.getParameters().get(1),
            study.getDecisions().get(0),
            processOf(study).getStates().get(1))
        .forEach(element -> Renaming.rename(element, NASTY));
    study.setDescription(NASTY);
    return study;
  }

  @Test
  void markupStaysTextInEveryPage() throws IOException {
    Study study = nasty();
    String page = page("analyze", study, Map.of("with", "sensitivity"));
    assertSays(page, "&lt;script&gt;", "Elasticities");
    assertFalse(page.contains("<script"));
  }

  @Test
  void aWorkbookHoldsNumbersAndTextButNoFormula(@TempDir Path folder) throws IOException {
    Study study = nasty();
    StringBuilder parts = new StringBuilder();
    try (ZipFile zip =
        new ZipFile(
            Files.write(
                    folder.resolve("r.xlsx"), write(ResultFormat.XLSX, "analyze", study, Map.of()))
                .toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertSays(
        parts.toString(),
        ">=cmd|",
        "&lt;script&gt;",
        "<v>" + ask(study, "collision_risk") + "</v>",
        "All rows");
    assertFalse(Pattern.compile("<f[ >]|<script").matcher(parts).find());
  }
}
