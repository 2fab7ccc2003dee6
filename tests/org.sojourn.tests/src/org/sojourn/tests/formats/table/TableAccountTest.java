package org.sojourn.tests.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.mean;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.source;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;

/** Every part of a transition table is used, named or refused. A semicolon here ends a row. */
class TableAccountTest {
  private static String warnings(Source source) {
    Findings warnings = new Findings();
    StudyFiles.read(source, warnings);
    return warnings.list().stream().map(Finding::message).collect(Collectors.joining("\n"));
  }

  /** The mean holding time is the weighted mean of the times, or one over the sum of the rates. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from,to,time (min);a,b,30|30|minute",
        "from,to,Mean time [d];a,b,3|3|day",
        "from,to,time_h;a,b,3|3|hour",
        "from,to,time (1000 h);a,b,3|3000|hour",
        "All times in minutes;from,to,time;a,b,30|30|minute",
        "from,to,time;a,b,30;Times are in days|30|day",
        "from,to,time,unit;a,b,2,days;b,a,5,h|48|hour",
        "from,to,time;a,b,90 min;b,a,5 h|1.5|hour",
        "from,to,probability (%),time (h);a,b,25,4;a,c,75,8|7|hour",
        "from,to,probability,time (h);a,b,0.25,4;a,c,0.75,8;Total,,1,12|7|hour",
        "from,to,Rate (1/h);a,b,0.2;a,c,0.05|4|hour",
        "from,to,rate per year;a,b,4|0.25|year",
        "Failure rates per year;from,to,rate;a,b,4|0.25|year",
        "from,to,rate (per 1000 h);a,b,4|250|hour",
        "from,to,rate (1e-6/h);a,b,4|250000|hour",
        "Current state,Next state,P(i→j),Mean sojourn time [days];a,b,1,3|3|day",
        "Origin,Destination,Branching probability,Avg. duration (min);a,b,1,3|3|minute",
        "State i,State j,λ (1/h);a,b,0.5;a,c,0|2|hour",
        "Von,Nach,Wahrscheinlichkeit,Verweildauer (Std);a,b,1,3|3|hour",
        "Transition,Failure rate (per year);a → b,2.5×10⁻¹|4|year",
        "From,To,Probability,Holding time;,,%,h;a,b,25,4;,c,75,8|7|hour",
        "from,to,time (hh:mm);a,b,1:30|1.5|hour",
        "from,to,time;a,b,36:00:00|36|hour",
        "from,to,rate;a,b,2 per day;a,c,3/d|0.2|day",
        "from,to,time;a,b,U(1 d, 3 d);b,a,6 h|2|day",
        "from,to,Distribution,Shape,Scale (h),Mean;a,b,Gamma,2,3;b,a,Exponential,,,5|6|hour",
        "from,to,time (h);Faults;a,b,2;;Source:,the yard|2|hour",
        "from,to,p,time (h);a,b,25,4;a,c,75,8;a,Total,100;,,100|7|hour",
        "from,to,time (h);a,b,2;Notes;1,From the yard;2,Checked|2|hour",
        "from,to,p,time (h);a,b,1 - 0.5,2;a,c,2 * 0.25,4|3|hour",
        "from,to,time (h);b,a,1;;a,c,const 2;;Made by,the yard;Version,2|2|hour",
        "from,to,rate (1/d),time (h);a,b,2,;b,a,,5|12|hour"
      })
  void unitsAreUsed(String table, double mean, String unit) {
    Study study = read(table.replace(';', '\n'));
    assertClose(mean, ask(study, "mean_holding_time(a)"), 1e-9);
    assertEquals(unit, study.getTimeUnit().getLiteral());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,time,sd;a,b,20,3|'sd' may say more",
        "from,to,kind,time;a,b,weibull,3|do not give one weibull law",
        "from,to,probability,wait;a,b,1,3|may hold the times",
        "from,to,time;a,b,1:30|hours and minutes, or minutes and seconds",
        "from,to,duration;a,b,1;a,b,2|use the command estimate",
        "from,to,duration;2024-01-02,2024-01-03,1|holds dates or times",
        "from,action,to,time (h),cost per day;a,go,b,1,2|not per the unit",
        "from,to,share,time;a,b,0.5,3;a,c,0.5,3|may hold the probabilities",
        "from,to,,time;a,b,0.5,3;a,c,0.5,3|column 3, which has no heading",
        "from,to,time,time;a,b,3,4|has the name of column 3",
        "from,to,rate,time;a,b,2,4|a rate as well as a time",
        "from,to,rate (%/h);a,b,2|may scale its numbers",
        "from,to,time;a,b,2 days;b,a,12|has no unit of time",
        "from,to,time,unit;a,b,uniform(1, 2),days;b,a,uniform(4, 6),h|only a plain number can be converted",
        "from,to,time;a,b,2024-01-02|a date or a range",
        "from,to,time;a,b,20-10|a date or a range",
        "from,to,time;a,#N/A,2|error '#N/A'",
        "c,a,5;from,to,time;a,b,2|looks like data",
        "Lives in hours and repairs in minutes;from,to,time;a,b,2|both hours and minutes",
        "from,to,time;a,b,1.500;b,a,800|thousands separator"
      })
  void whatCouldChangeTheAnswerIsRefused(String table, String message) {
    assertRefused(() -> read(table.replace(';', '\n')), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,time,cost,colour;a,b,2,9,red|'cost', 'colour' is not used",
        "from,to,time,note on sd;a,b,2,9;Taken from the manual|the note 'Taken from the manual' is not used",
        "from,to,probability;a,b,1|each step takes 1",
        "from,to,time;a,b,2,,checked|column 5, which has no heading, is not used",
        "from,to,p,time;a,b,0.33,1;a,c,0.33,1;a,d,0.33,1|0.99 from 'a', which rounding explains",
        "from,to,time (cycles);a,b,2|taken as they stand",
        "Given in minutes;from,to,time (h);a,b,2|'Given in minutes' above the header is not used",
        "from,to,time,description;a,b,1,500|a comma cut in two"
      })
  void theRestIsNamed(String table, String message) {
    assertSays(warnings(source(table.replace(';', '\n'))), message);
  }

  @Test
  void aTitleIsDecoration() {
    assertEquals("", warnings(source("Winches of 3 ships over 20 years\nfrom,to,time\na,b,2")));
  }

  @Property(tries = 100, seed = "16")
  void aStrayQuoteNeverSwallowsARow(
      @ForAll @IntRange(max = 4) int opens,
      @ForAll @IntRange(max = 5) int closes,
      @ForAll boolean ragged) {
    StringBuilder text = new StringBuilder("from,to,time,description\n");
    for (int row = 0; row < 5; row++) {
      String remark =
          row == opens ? ",\"short" : row == closes ? ",pipe of 5\"" : ragged ? "" : ",";
      text.append("s" + row + ",s" + (row + 1) + ",2" + remark + "\n");
    }
    if (opens == 4) {
      assertEquals(5, processOf(read(text.toString())).getArcs().size());
    } else {
      assertRefused(() -> read(text.toString()), "quote");
    }
  }

  @Property(tries = 100, seed = "17")
  void proseMayHaveSeveralLines(
      @ForAll @Chars({'x', ' ', ',', '\n'}) @StringLength(max = 20) String prose) {
    assertEquals(
        2,
        processOf(read("from,to,time,description\na,b,2,\"" + prose + "\"\nb,a,3,"))
            .getArcs()
            .size());
  }

  @Test
  void optionsForOtherFilesAreWarnedOf() {
    byte[] marked = "\uFEFFfrom,to,time\na,b,2".getBytes(StandardCharsets.UTF_8);
    assertSays(
        warnings(
            new Source("t", marked, Optional.of(StandardCharsets.ISO_8859_1), Optional.of("S1"))),
        "--sheet has no effect",
        "--encoding has no effect");
    byte[] study = StudyFiles.bytes(read("from,to,time\na,b,2"));
    assertSays(
        warnings(
            new Source("t", study, Optional.of(StandardCharsets.ISO_8859_1), Optional.of("S1"))),
        "--sheet has no effect",
        "--encoding has no effect");
  }

  @Test
  void aTableNamesItsScenario() throws IOException {
    Study study = process("winch").arc("a", "b", 1, mean(2)).inStudy().scenario("winter").build();
    Findings warnings = new Findings();
    StudyFiles.writerFor(Path.of("t.csv"))
        .orElseThrow()
        .write(
            study,
            new Selection(Optional.of("winter"), Optional.empty(), Map.of()),
            new ByteArrayOutputStream(),
            warnings);
    assertSays(warnings.list().get(0).message(), "the scenario 'winter'");
  }
}
