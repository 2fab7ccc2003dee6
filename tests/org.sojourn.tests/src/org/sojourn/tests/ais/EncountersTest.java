package org.sojourn.tests.ais;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.ais.Voyages.encounters;
import static org.sojourn.tests.ais.Voyages.file;
import static org.sojourn.tests.ais.Voyages.headOn;
import static org.sojourn.tests.ais.Voyages.row;
import static org.sojourn.tests.ais.Voyages.straight;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.subjects;
import static org.sojourn.tests.support.Fixtures.warnings;
import static org.sojourn.tests.support.Fixtures.word;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Traffic;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.Drawing;
import org.sojourn.report.chart.View;
import org.sojourn.tests.support.Outcome;

class EncountersTest {
  private static final String PAIR = "000000001/000000002";

  @Test
  void theLeastRangeLiesBetweenReports() {
    Result result = encounters(headOn(), Map.of());
    assertEquals(0.25, number(result, "least-range", PAIR), 1e-4);
    assertEquals("2024-01-01 00:11:00", word(result, "closest-at", PAIR));
    assertEquals("head-on", word(result, "encounter", PAIR));
    assertEquals("", warnings(result));
  }

  /** The courses are 4 degrees from reciprocal. */
  @ParameterizedTest
  @CsvSource({"6,head-on", "2,crossing"})
  void theSectorDecidesWhatIsHeadOn(String sector, String type) {
    List<String> rows = straight(1, 0, 40, 0, 0, 0, 12);
    rows.addAll(straight(2, 0, 40, 0.8, 8, 184, 12));
    assertEquals(type, word(encounters(rows, Map.of("sector", sector)), "encounter", PAIR));
  }

  /** At 6 miles the other is to starboard on a westerly course, and at 3 she comes from ahead. */
  @Test
  void theTypeIsJudgedAtThreeMilesEvenInAWiderRing() {
    List<String> rows = straight(1, 0, 40, 0, 0, 0, 12);
    rows.addAll(straight(2, 0, 8, 2.2, 7, 270, 12));
    rows.addAll(straight(2, 10, 40, 0.2, 7, 180, 12));
    Result result = encounters(rows, Map.of("within", "7"));
    assertEquals("head-on", word(result, "encounter", PAIR));
    assertEquals(0, number(result, "meetings", "crossing"));
  }

  @Test
  void shipsThatMeetTwiceAreOnePairWithTheTypeOfTheCloserMeeting() {
    List<String> rows = headOn();
    rows.addAll(straight(1, 200, 260, 0, 0, 0, 8));
    rows.addAll(straight(2, 200, 260, 0.1, -4, 0, 16));
    Result result = encounters(rows, Map.of());
    assertEquals(0.1, number(result, "least-range", PAIR), 1e-4);
    assertEquals(0, number(result, "encounters", "head-on"));
    assertEquals(1, number(result, "encounters", "overtaking"));
    assertEquals(2, number(result, "meetings", PAIR));
    assertEquals(365.25 * 24 * 60 / 260, number(result, "meetings-per-year", "head-on"), 1e-9);
  }

  @Test
  void aGapWithinThreeMilesDoesNotStartAnotherMeeting() {
    List<String> rows = straight(1, 0, 120, 0, 0, 0, 10);
    rows.addAll(straight(2, 0, 50, 0.3, -2, 0, 12));
    rows.addAll(straight(2, 70, 120, 0.2, 12, 0, 12));
    Result result = encounters(rows, Map.of());
    assertEquals("overtaking", word(result, "encounter", PAIR));
    assertEquals(1, number(result, "meetings", PAIR));
  }

  @Test
  void daysWithoutReportsAreNotObserved() {
    List<String> rows = headOn();
    rows.addAll(straight(3, 3000, 3020, 0, 0, 0, 10));
    assertEquals(1, number(encounters(rows, Map.of()), "observed", ""), 1e-12);
    assertEquals(
        365.25,
        number(encounters(rows, Map.of("observed", "24")), "meetings-per-year", "head-on"),
        1e-9);
  }

  /**
   * Each row would put ship 1 on top of ship 3, at the start, the middle or the end of her track.
   */
  @ParameterizedTest
  @CsvSource({"-30,1", "630,1", "630,4", "2430,1"})
  void anImpossibleJumpMakesNoPair(int second, int reports) {
    List<String> rows = headOn();
    rows.addAll(straight(3, -10, 50, 20, 0, 0, 0));
    IntStream.range(0, reports)
        .forEach(i -> rows.add(row(1, second + 5 * i, 0, 30 + 20 / 60.0, 12, 0)));
    Result result = encounters(rows, Map.of("min-speed", "0"));
    assertEquals(List.of(PAIR), subjects(result, "least-range"));
    assertSays(warnings(result), reports + " at an impossible jump");
  }

  @Test
  void aTrackThatGoesOnElsewhereIsNotJoined() {
    List<String> rows = straight(1, 0, 10, -10, 0, 0, 6);
    rows.addAll(straight(1, 12, 22, 10, 1.2, 0, 6));
    rows.addAll(straight(2, 0, 22, 0, 0, 0, 6));
    Result result = encounters(rows, Map.of());
    assertEquals(0, number(result, "pairs", ""));
    assertSays(warnings(result), "2 at an impossible jump");
  }

  @Test
  void aCraftThatReportsHerHighSpeedDoesNotJump() {
    assertEquals("", warnings(encounters(straight(1, 0, 10, 0, 0, 0, 80), Map.of())));
  }

  @Test
  void jitterAtTheQuayIsNoSpeed() {
    List<String> rows = straight(1, 0, 10, 0.2, -1, 0, 12);
    // Four metres to and fro every two seconds would be four knots.
    IntStream.range(0, 300).forEach(i -> rows.add(row(2, 2 * i, i % 2 * 3.6e-5, 30, 102.3, 360)));
    assertEquals(0, number(encounters(rows, Map.of()), "pairs", ""));
  }

  @Test
  void theCommandReadsAZipFileAndCountsWhatItLeavesOut(@TempDir Path folder) throws IOException {
    Path zip = folder.resolve("day.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("day.csv"));
      Files.copy(CHECKOUT.resolve("examples/sound-ais-synthetic.csv"), out);
    }
    Outcome outcome = sojourn("encounters", zip, "--format", "csv");
    assertSays(outcome.out(), ",ships,,,7,", ",encounter,200000001/200000002,,overtaking,");
    assertFalse(outcome.out().contains(",east,"));
    assertSays(outcome.err(), "3 of 271 rows were left out");
  }

  @Test
  void zstandardIsRefusedWithItsCure(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("day.csv.zst"), HexFormat.of().parseHex("28b52ffd0458"));
    assertSays(sojourn("encounters", file).err(), "zstd -d");
  }

  @Test
  void theReportHasEachApproachAndKeepsNamesAsText(@TempDir Path folder) throws IOException {
    String text =
        file(headOn().stream().map(line -> line + ",<B>").toList())
            .replace("COG", "COG,VesselName");
    Path page = folder.resolve("report.html");
    assertEquals(
        0,
        sojourn("encounters", Files.writeString(folder.resolve("a.csv"), text), "-o", page).code());
    assertSays(
        Files.readString(page),
        "type=\"radio\"",
        PAIR + ": head-on",
        "0.25 nm",
        "&lt;B&gt;",
        "not navigation equipment",
        "SHA-256");
    assertFalse(Files.readString(page).contains("<B>"));
  }

  @Test
  void aMarkAcrossTheDateLineCanBePicked() {
    List<String> rows =
        List.of(
            row(1, 0, 0, 179.99, 12, 90), row(1, 360, 0, -179.99, 12, 90),
            row(2, 0, 0.001, -179.99, 12, 270), row(2, 360, 0.001, 179.99, 12, 270));
    Drawable chart = Drawable.of(encounters(rows, Map.of()).tables().get(2)).orElseThrow();
    Drawing drawing = chart.draw(600, 400, View.PLAIN);
    assertEquals(Optional.of(PAIR), drawing.subjectAt(drawing.area().orElseThrow().centre()));
    assertTrue(drawing.window(drawing.area().orElseThrow()).orElseThrow().width() < 0.1);
    assertEquals(Optional.empty(), drawing.subjectAt(Vec.ZERO));
  }

  @Test
  void longTracksAreThinnedAndKeepTheirCorner() {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i <= 70_000; i++) {
      rows.add(row(1, 10 * i, Math.min(i, 35_000) * 5e-4, Math.max(0, i - 35_000) * 5e-4, 11, 0));
    }
    List<Traffic.Position> line =
        encounters(rows, Map.of()).tables().get(2).traffic().orElseThrow().tracks().get(0);
    assertEquals(3, line.size());
    assertEquals(17.5, line.get(1).latitude(), 1e-6);
  }
}
