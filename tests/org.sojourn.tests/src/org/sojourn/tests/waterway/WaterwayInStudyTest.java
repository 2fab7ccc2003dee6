package org.sojourn.tests.waterway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.parameter;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.support.Outcome.sojourn;
import static org.sojourn.tests.waterway.Waterways.FERRIES;
import static org.sojourn.tests.waterway.Waterways.HEADER;
import static org.sojourn.tests.waterway.Waterways.SOUND;
import static org.sojourn.tests.waterway.Waterways.STRAIT;
import static org.sojourn.tests.waterway.Waterways.analysed;
import static org.sojourn.tests.waterway.Waterways.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Renaming;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.tests.support.Fixtures;
import org.sojourn.waterway.StreamTable;

/** A waterway among the parameters, measures, decisions and figures of a study. */
class WaterwayInStudyTest {
  @Test
  void functionsGiveWhatTheCommandDoes() {
    Result result = analysed(STRAIT + FERRIES);
    Study study = table(STRAIT + FERRIES);
    assertEquals(number(result, "collisions-per-year", ""), ask(study, "collisions()"));
    assertEquals(number(result, "leg-candidates", "route"), ask(study, "candidates(route)"));
    for (String kind : List.of("head-on", "overtaking", "crossing")) {
      String word = kind.replace('-', '_');
      assertEquals(number(result, "candidates", kind), ask(study, word + "_candidates()"));
      assertEquals(
          number(result, "leg-" + kind + "-collisions-per-year", "strait"),
          ask(study, word + "_collisions(strait)"));
    }
    // Without the ferries, all other ships meet as before.
    assertClose(
        ask(study, "collisions()") - ask(table(STRAIT), "collisions()"),
        ask(study, "collisions_involving(ferry)"),
        1e-14);
  }

  @Test
  void aFunctionNamesAnUnknownLegOrType() {
    assertRefused(() -> ask(table(STRAIT), "collisions(strati)"), "no leg 'strati'");
    assertRefused(
        () -> ask(table(STRAIT), "collisions_involving(tnaker)"), "Did you mean 'tanker'");
    assertRefused(() -> ask(table(STRAIT), "collisions(a, b)"), "at most 1 argument");
  }

  @Test
  void collisionsGrowWithTheSquareOfTheTraffic() {
    Study study = table(STRAIT.replace("000,", "000 * growth,"));
    parameter(study, "growth", "1.5");
    assertClose(2.25 * ask(table(STRAIT), "collisions()"), ask(study, "collisions()"), 1e-14);
    assertClose(
        2,
        number(
            run("sensitivity", study, Map.of("measure", "collisions()")), "elasticity", "growth"),
        1e-6);
  }

  @Test
  void renamingFollowsFormulasAndSparesShipTypes() {
    Study study = table(STRAIT.replace("8000", "cargo"));
    parameter(study, "cargo", "8000");
    ask(study, "collisions(strait)");
    EditableTable streams = StreamTable.of(study.getModels().get(0)).orElseThrow();
    Element first = streams.rows().get(0);
    Renaming.rename(study.getParameters().get(0), "flow");
    Renaming.rename((NamedElement) streams.elementAt(first, 1), "belt");
    assertEquals(
        List.of("cargo", "flow", "collisions(belt)"),
        List.of(
            streams.get(first, 3), streams.get(first, 4), study.getMeasures().get(0).getFormula()));
  }

  @Test
  void theExamplesNetScalesTheStandardFactors() {
    Study sound = StudyFiles.read(SOUND);
    Studies.named(sound.getParameters(), "rest").orElseThrow().setFormula("0.5");
    assertClose(
        1.3e-4 * bothFail(0.025, 0.12) / bothFail(0.05, 0.24),
        number(run("waterway", sound, Map.of()), "causation-factor", "crossing"),
        1e-13);
  }

  /** The thesis's factors, taken as independent, for two ships on an unsafe crossing course. */
  private static double bothFail(double fatigue, double stress) {
    double unseen = 0.14 * 0.7 * 0.075 * 0.032;
    double free = 0.99 * 0.98 * (1 - stress) * (1 - fatigue) * 0.793 * 0.742;
    double spoilt = 1 - (1 - 0.0001092) * 0.999 * 0.67 * 0.42 * 0.996;
    return Math.pow(
        0.99 * (unseen * 0.834 + (1 - unseen) * 0.762 * (1 - free + free * 0.996 * spoilt)), 2);
  }

  @Test
  void aFactorThatRestsOnTheCollisionsIsACycle() throws IOException {
    Study circular =
        read(
            Files.readString(SOUND)
                .replace("both_fail_after / both_fail_today", "collisions_a_year"));
    assertRefused(() -> run("waterway", circular, Map.of()), "depends on itself");
  }

  private static ModelFigure.Drawing draw(Study study) {
    Model model = study.getModels().get(0);
    return ModelFigure.of(model)
        .orElseThrow()
        .draw(new Request(Fixtures.evaluation(study), List.of(model), Arguments.NONE), 500, 400);
  }

  @Test
  void legsAreDrawnToScaleWithShipsToStarboard() {
    Study study = table(STRAIT + FERRIES);
    EditableTable streams = StreamTable.of(study.getModels().get(0)).orElseThrow();
    Map<Element, List<Vec>> lines = draw(study).handles();
    List<Vec> strait = lines.get(streams.elementAt(streams.rows().get(0), 1));
    List<Vec> route = lines.get(streams.elementAt(streams.rows().get(3), 1));
    assertClose(
        10 / 3.0,
        strait.get(0).distance(strait.get(1)) / route.get(0).distance(route.get(1)),
        1e-12);
    List<Vec> northbound = lines.get(streams.rows().get(0));
    assertTrue(
        northbound.get(1).y() < northbound.get(0).y() && northbound.get(0).x() > strait.get(0).x());
  }

  @Property(tries = 30, seed = "4")
  void theFigureKeepsToItsFrame(@ForAll long seed) {
    Random random = new Random(seed);
    Picture picture =
        draw(table(
                IntStream.range(0, 1 + random.nextInt(8))
                    .mapToObj(
                        leg ->
                            "leg"
                                + leg
                                + ","
                                + (1 + random.nextInt(30))
                                + ","
                                + 45 * random.nextInt(8)
                                + ",a,900,12,100,20,"
                                + random.nextInt(900)
                                + ","
                                + random.nextInt(900)
                                + ","
                                + (leg > 1 && random.nextBoolean()
                                    ? "leg" + random.nextInt(leg) + ";leg0"
                                    : ""))
                    .collect(Collectors.joining("\n"))))
            .picture();
    picture
        .shapes()
        .forEach(
            shape ->
                assertEquals(
                    picture.frame(), picture.frame().union(shape.bounds()), shape::toString));
    assertTrue(picture.frame().height() <= 400 + 1e-9);
  }

  @Test
  void theReportsFigureHasTheFactorsOfItsResult(@TempDir Path folder) throws IOException {
    Path traffic = Files.writeString(folder.resolve("strait.csv"), HEADER + STRAIT);
    assertSays(
        sojourn("waterway", traffic, "--causation", "head-on=0,overtaking=0", "--format", "html")
            .out(),
        ">No collisions<",
        "North is up");
  }

  @Test
  void convertDrawsNamesAsText() throws IOException {
    assertSays(written(table(STRAIT.replace("strait", "a<b>&c")), "svg"), ">a&lt;b&gt;&amp;c<");
  }

  @Test
  void waterwaysUseOnlyVersionedPackagesAndNoOtherBundleNamesThem() throws IOException {
    StringBuilder manifests = new StringBuilder();
    Set<String> used = new TreeSet<>();
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("bundles"))) {
      for (Path file :
          files
              .filter(
                  each ->
                      each.toString().matches(".*(/src/.*\\.java|MANIFEST.MF|plugin.xml)")
                          && !each.toString().contains("/target/"))
              .toList()) {
        String text = Files.readString(file);
        manifests.append(file.endsWith("MANIFEST.MF") ? text : "");
        if (CHECKOUT.relativize(file).toString().startsWith("bundles/org.sojourn.waterway")) {
          Pattern.compile("import (org\\.sojourn\\.(?!waterway)[a-z.]+)\\.[A-Z]")
              .matcher(text)
              .results()
              .forEach(found -> used.add(found.group(1)));
        } else {
          assertFalse(text.contains("org.sojourn.waterway"), file::toString);
        }
      }
    }
    assertTrue(used.contains("org.sojourn.core.analysis"));
    assertEquals(
        List.of(),
        used.stream().filter(name -> manifests.indexOf(" " + name + ";version=") < 0).toList());
  }
}
