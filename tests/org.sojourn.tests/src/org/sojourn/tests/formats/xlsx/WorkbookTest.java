package org.sojourn.tests.formats.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Workbooks.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Findings;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;
import org.sojourn.model.TimeUnit;
import org.sojourn.tests.support.Logs;
import org.sojourn.tests.support.Workbooks;

/**
 * What a workbook holds beside the plain values of its cells. A fitted exponential mean is all the
 * time observed, over the number of holding times that ended.
 */
class WorkbookTest {
  private static Source book(String settings, String... sheets) throws IOException {
    return new Source("book", Workbooks.of(settings, sheets), Optional.empty());
  }

  private static Logs.Estimated estimate(Source book) {
    return Logs.estimate(book, Optional.empty(), "law", "exponential");
  }

  @Test
  void aMergedCellHoldsForAllItsRows() throws IOException {
    Logs.Estimated found =
        estimate(
            book(
                "",
                cells("from,to,hours", "a,b,2", "a,,4", "a,,9")
                    + "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));
    assertClose(15 / 2.0, found.value("mean-holding-time", "a").number(), 1e-9);
  }

  @Test
  void aMergedNumberIsWarnedOf() throws IOException {
    assertSays(
        estimate(
                book(
                    "",
                    cells("from,to,hours", "a,b,2", "a,c")
                        + "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>"))
            .warnings(),
        "counts in full for each of their rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "><f>A2</f>|no saved value",
        "><f>A2</f><v/>|no saved value",
        "t='str'><f>A2</f>|no saved value",
        "><f>A2</f><v>0</v>|no saved value",
        "t='e'><f>A9</f><v>#REF!</v>|error '#REF!'",
        "t='e'><v>#N/A</v>|no value for 'to'"
      })
  void aCellWithoutAValueDoesNotCensorItsHoldingTime(String cell, String message)
      throws IOException {
    Source book =
        book("<calcPr fullCalcOnLoad='1'/>", cells("from,to,hours", "a,b,2", "a," + cell + ",4"));
    assertRefused(() -> estimate(book), message);
  }

  @Test
  void aFormulaThatGivesEmptyTextIsEmpty() throws IOException {
    Source book =
        book(
            "",
            cells("from,to,hours", "a,b,><f>1+1</f><v>2</v>", "a,t='str'><f>T(1)</f><v></v>,4"));
    assertClose(6, estimate(book).value("mean-holding-time", "a").number(), 1e-9);
  }

  @Test
  void formatsGivePercentagesAndUnits() throws IOException {
    Study study =
        StudyFiles.read(
                book(
                    "",
                    cells(
                        "from,to,probability (%),time",
                        "a,b,s='2'><v>0.25</v>,s='4'><v>30</v>",
                        "a,c,s='2'><v>0.75</v>,s='4'><v>10</v>")),
                new Findings())
            .study();
    assertEquals(TimeUnit.MINUTE, study.getTimeUnit());
    assertClose(0.25 * 30 + 0.75 * 10, ask(study, "mean_holding_time(a)"), 1e-14);
  }

  @Test
  void minutesThatTheSpreadsheetTookForHoursAreRefused() throws IOException {
    Source book = book("", cells("from,to,Duration (mm:ss)", "a,b,s='3'><v>0.4375</v>"));
    assertRefused(() -> estimate(book), "'10:30:00' do not go with");
  }

  @Test
  void hiddenRowsCountAndOtherSheetsAreNamed() throws IOException {
    Logs.Estimated found =
        estimate(
            book(
                "",
                cells("Read me"),
                cells("from,to,hours", "a,b,2", "!a,b,4"),
                cells("x,y", "1,2")));
    assertClose(3, found.value("mean-holding-time", "a").number(), 1e-9);
    assertSays(
        found.warnings(),
        "this row is hidden",
        "the sheet 'S1' is not used",
        "the sheet 'S3' is not used");
  }

  @Test
  void anEncodingHasNoEffect() throws IOException {
    Source book =
        new Source(
            "book",
            Workbooks.of("", cells("from,to,hours", "a,b,2")),
            Optional.of(StandardCharsets.ISO_8859_1));
    assertSays(estimate(book).warnings(), "--encoding has no effect");
  }

  @Test
  void aCellMergedAcrossColumnsIsWarnedOfUnlessItIsATitle() throws IOException {
    String sheet =
        cells("Calls", "from,to,hours", "a,b,2", "a,,4")
            + "<mergeCells><mergeCell ref='%s'/></mergeCells>";
    assertSays(estimate(book("", sheet.formatted("A4:B4"))).warnings(), "merged across columns");
    assertFalse(estimate(book("", sheet.formatted("A1:C1"))).warnings().contains("merged"));
  }

  /** Rates of 1 and 3 share the time as 3 to 1. */
  @Test
  void theSheetWithAProcessIsFoundWhereverItStands() throws IOException {
    Source book =
        book(
            "",
            cells("Author,the yard", "Version,2"),
            cells(",Pump", "", ",from,to,rate", ",a,b,1,checked", ",b,a,3", "", ",Source:,manual"));
    Findings warnings = new Findings();
    assertClose(0.75, ask(StudyFiles.read(book, warnings).study(), "probability(a)"), 1e-15);
    assertSays(warnings.list().toString(), "the sheet 'S1'", "column 5", "Source: manual");
  }

  @Test
  void aWorkbookThatUnpacksOutOfAllProportionIsRefused() throws IOException {
    Source book = book("", cells("from,to,rate", "a,b," + "1".repeat(17 << 20)));
    assertRefused(() -> StudyFiles.read(book, new Findings()), "limit of 200 times its size");
  }

  @Test
  void aStatedSizePastTheLimitIsRefusedUnpacked() throws IOException {
    byte[] bytes = Workbooks.of("", cells("from,to,rate", "a,b,1"));
    // The size of a part stands 24 bytes into its entry in the archive's directory.
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    bytes[entry + 27] = 0x41;
    assertRefused(
        () -> StudyFiles.read(new Source("t", bytes, Optional.empty()), new Findings()),
        "limit of 1024 MB");
  }

  /** An alternating renewal process: 3 / (3 + 1). */
  @Test
  void aWorkbookMayHoldATransitionTable() throws IOException {
    byte[] book =
        Logs.workbook(
            List.of(
                List.of("from", "to", "time"),
                List.of("a", "b", "uniform(1, 5)"),
                List.of("b", "a", "1")),
            false);
    assertClose(
        0.75,
        ask(
            StudyFiles.read(new Source("t", book, Optional.empty()), new Findings()).study(),
            "probability(a)"),
        1e-15);
  }
}
