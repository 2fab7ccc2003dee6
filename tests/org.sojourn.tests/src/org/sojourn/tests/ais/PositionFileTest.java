package org.sojourn.tests.ais;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.tests.ais.Voyages.encounters;
import static org.sojourn.tests.ais.Voyages.file;
import static org.sojourn.tests.ais.Voyages.headOn;
import static org.sojourn.tests.ais.Voyages.row;
import static org.sojourn.tests.ais.Voyages.straight;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.warnings;
import static org.sojourn.tests.support.Fixtures.word;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Finding;
import org.sojourn.core.StudyException;
import org.sojourn.core.result.Result;

class PositionFileTest {
  private static final String PAIR = "000000001/000000002";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01/01/2024 00:10:00",
        "2024-01-01 00:10:00",
        "2024-01-01T00:10:00.000Z",
        "2023-12-31T20:40:00-03:30",
        "1.1.2024 0:10:00",
        "1/1/2024 12:10:00 AM"
      })
  void everySpellingOfATimeIsTheSameTime(String time) {
    List<String> rows = headOn();
    rows.add(rows.get(10).replace("2024-01-01T00:10:00", time));
    assertSays(
        warnings(encounters(rows, Map.of())), "1 repeated (000000001 at 2024-01-01 00:10:00)");
  }

  @Test
  void datesThatMayHaveTheMonthFirstGetAWarning() {
    String text = file(straight(1, 20, 30, 0, 0, 0, 9)).replace("2024-01-01T", "03/04/2024 ");
    assertSays(warnings(encounters(text, Map.of())), "the day before the month");
    assertEquals("", warnings(encounters(text.replace("BaseDateTime", "# Timestamp"), Map.of())));
  }

  @Test
  void theNewerHeadingsOfMarineCadastreAreRead() {
    String text =
        file(headOn()).replace(Voyages.HEADER, "mmsi,base_date_time,latitude,longitude,sog,cog");
    assertEquals(1, number(encounters(text, Map.of()), "pairs", ""));
  }

  /** 270 degrees are written as -139.6. The track itself leads south, which would be head-on. */
  @ParameterizedTest
  @CsvSource({"-139.6,crossing", "-49.6,head-on", "360,head-on"})
  void aCourseIsTheReportedOneUnlessThatIsNotAvailable(String course, String type) {
    String text = file(headOn()).replace(",180.0", "," + course);
    assertEquals(type, word(encounters(text, Map.of()), "encounter", PAIR));
  }

  @ParameterizedTest
  @CsvSource({"0.9,0", "1.0,1", "102.3,1", "-0.1,1", "NaN,1"})
  void aSpeedIsTheReportedOneUnlessThatIsNotAvailable(String speed, int pairs) {
    String text = file(headOn()).replace(",12.0,", "," + speed + ",");
    assertEquals(pairs, number(encounters(text, Map.of()), "pairs", ""));
  }

  @Test
  void rowsThatCannotBeUsedAreCountedByCause() {
    List<String> rows = headOn();
    rows.addAll(
        List.of(
            rows.get(3),
            row(1, 0, 0.3, 30, 12, 0),
            row(3, 0, 91, 181, 0, 0),
            row(4, 0, 86, 30, 0, 0),
            row(5, 0, 0, 30, 0, 0),
            row(992_191_000, 0, 0, 30, 0, 0),
            row(2_190_001, 0, 0, 30, 0, 0),
            row(111_219_500, 0, 0, 30, 90, 0),
            "1,yesterday,0,30,12,0"));
    Result result = encounters(rows, Map.of());
    assertSays(
        warnings(result),
        "9 of 51 rows",
        "2 from a base station",
        "1 from a search and rescue aircraft",
        "1 with no position",
        "1 beyond 85 degrees",
        "1 that cannot be read",
        "'BaseDateTime' has 'yesterday'",
        "1 repeated",
        "1 with a second position",
        "1 with no other report");
    assertEquals(5, number(result, "ships", ""));
    assertEquals(0.25, number(result, "least-range", PAIR), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"MMSI,MMSI", "BaseDateTime,time", "LAT,latitude", "LON,longitude"})
  void aMissingColumnIsNamed(String heading, String word) {
    assertRefused(
        () -> encounters(file(headOn()).replace(heading, "x"), Map.of()),
        "no column for the " + word + ".",
        heading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2.19E+10,2024-01-01T00:00:00,55,12|MMSI",
        "1,2024-01-01T00:00,55,12|BaseDateTime",
        "1,12/31/2024 00:00:00,55,12|BaseDateTime",
        "1,2024-01-01T00:00:00,-122.3,47|LAT",
        "1,2024-01-01T00:00:00,55,east|LON",
        "1,2024-01-01T00:00:00,55,1,12,3,9,90|8 cells"
      })
  void aFileOfFaultyRowsIsRefusedAtTheFirst(String faulty, String named) {
    Finding error =
        assertThrows(
                StudyException.class,
                () -> encounters(List.of(headOn().get(0), faulty, faulty), Map.of()))
            .findings()
            .get(0);
    assertEquals(3, error.line());
    assertSays(error.message(), named, "2 of 3 rows");
  }
}
