package org.sojourn.tests.waterway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.run;
import static org.sojourn.tests.support.Fixtures.source;
import static org.sojourn.tests.support.Fixtures.warnings;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.waterway.Waterways.FERRIES;
import static org.sojourn.tests.waterway.Waterways.HEADER;
import static org.sojourn.tests.waterway.Waterways.STRAIT;
import static org.sojourn.tests.waterway.Waterways.analysed;
import static org.sojourn.tests.waterway.Waterways.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Findings;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Refusal;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.model.edit.table.Tables;
import org.sojourn.waterway.StreamTable;

/** Traffic tables as files, and as the table that is edited. */
class TrafficTableTest {
  private static double candidates(Study study) {
    return number(run("waterway", study, Map.of()), "candidates", "");
  }

  private static EditableTable streams(Study study) {
    return StreamTable.of(study.getModels().get(0)).orElseThrow();
  }

  @Test
  void aTypedTableGivesTheSameAndNamesWhatIsNotUsed() {
    Findings warnings = new Findings();
    Study typed =
        StudyFiles.read(
                source(
                    """
        Traffic in the strait
        Ship_Type;Leg;Leg length (NM);Course [°];Ships/year;Speed (kn);Length m;Beam;Offset;Spread;Flag
        cargo;strait;10;000°;8000;14 kn;180;28;150;200;DK
        coaster;strait;;360;3000;9,5;90;14;400;300;SE
        tanker;strait;10,0;180;5000;12;230;40;250;260;NO
        ;Total;;540;16000
        """),
                warnings)
            .study();
    assertEquals(candidates(table(STRAIT)), candidates(typed));
    assertSays(
        warnings.list().toString(),
        "'Traffic in the strait'",
        "the column 'Flag' is not used",
        "Total");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",12,230,|,0,230,|tanker on strait, course 180' of waterway 'test': its speed is 0",
        ",250,260,|,250,-260,|its spread is negative",
        ",250,260,|,250,,|it has no spread",
        ",5000,|,-5000,|its ships per year is negative",
        ",230,40,|,230,0,|its breadth is 0",
        ",5000,|,many,|in its ships per year 'many'",
        ",5000,|,#REF!,|the spreadsheet's error",
        "strait,10,180|strait,10,170|the courses 0 and 170 on the leg 'strait'",
        "strait,10,180|strait,11,180|the leg 'strait' has the leg length '11'",
        "strait,10,180|,10,180|the column 'leg' is empty",
        "80,strait|80,strati|Did you mean 'strait'",
        "80,strait|80,route|it crosses itself",
        ",speed,|,speed (m/s),|must be in knots",
        "ships per year|ships per year (1000s)|must be a plain count",
        ",spread,|,sd,|no column 'spread'",
        ",offset,|,beam,|both give the breadth",
        ",crosses|,crossings|call it 'crosses'"
      })
  void aFaultIsRefusedByName(String right, String wrong, String message) {
    assertRefused(
        () -> candidates(read((HEADER + STRAIT + FERRIES).replace(right, wrong))), message);
  }

  @Test
  void aRowAboveTheHeaderIsRefused() {
    assertRefused(() -> read(FERRIES + HEADER + STRAIT), "above the header");
  }

  @Test
  void tooManyStreamsAreRefused() {
    assertRefused(() -> table(STRAIT.repeat(2000)), "limit of 5000 streams");
  }

  @Test
  void likelySlipsGetWarnings() {
    assertSays(
        warnings(analysed(STRAIT + STRAIT + "Strait,10,1800,tanker,5000,12,230,40,250,260,")),
        "repeats another stream",
        "only in letter case",
        "1800 degrees counts as 0");
  }

  @Test
  void aTransitionTableThatSpeaksOfSpeedIsStillAProcess() {
    assertTrue(
        read("from,to,probability,time,description\nleg,port,1,5,speed\nport,leg,1,2,spread\n")
                .getModels()
                .get(0)
            instanceof SemiMarkovProcess);
  }

  @Property(tries = 20, seed = "3")
  void theOrderOfRowsAndSavingChangeNothing(@ForAll long seed) throws IOException {
    List<String> rows = new ArrayList<>((STRAIT + FERRIES).lines().toList());
    Collections.shuffle(rows, new Random(seed));
    assertClose(
        candidates(table(STRAIT + FERRIES)),
        candidates(read(written(table(String.join("\n", rows)), "sojourn"))),
        1e-14);
  }

  @Test
  void aPastedTableIsTheSameAsItsFile() {
    Study pasted = Creation.study(table(STRAIT).getModels().get(0).eClass());
    streams(pasted).paste(0, 0, Tables.cells((HEADER + FERRIES + STRAIT).replace(',', '\t')));
    assertEquals(candidates(table(FERRIES + STRAIT)), candidates(pasted));
  }

  @Test
  void aLegHasOneLengthInAllItsRows() {
    EditableTable streams = streams(table(STRAIT));
    streams.set(streams.rows().get(0), 1, "20 nmi");
    assertEquals("20", streams.get(streams.rows().get(2), 1));
  }

  @Test
  void aNewNameForALegsOnlyStreamKeepsItsLengthAndCrossings() {
    Study study = table(STRAIT + FERRIES.lines().findFirst().orElseThrow());
    double before = candidates(study);
    streams(study).set(streams(study).rows().get(3), 0, "link");
    assertEquals(before, candidates(study));
  }

  @Test
  void anUnknownLegCannotBeCrossed() {
    EditableTable streams = streams(table(STRAIT + FERRIES));
    assertSays(
        assertThrows(Refusal.class, () -> streams.set(streams.rows().get(0), 10, "ruote"))
            .getMessage(),
        "Did you mean 'route'");
  }
}
