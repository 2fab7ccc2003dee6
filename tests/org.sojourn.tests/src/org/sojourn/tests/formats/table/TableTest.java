package org.sojourn.tests.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.processOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.written;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;

/** Transition tables as text. */
class TableTest {
  private static final String CLEAN =
      "from,to,probability,time\nżagle,port,0.25,\"gamma(shape=2, scale=3)\"\nżagle,żagle,0.75,1.5\nport,żagle,1,2\n";

  static Stream<byte[]> spellings() {
    String european =
        "Title\n\nFROM ; To;Probability;time;\n\"żagle\";port;0,25;gamma(shape=2, scale=3)\n;;;\n żagle;żagle;0,75;1,5\nport;żagle;1;2";
    return Stream.concat(
        Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\"", ""),
                CLEAN.replace("0.25", "25%"),
                european,
                european.replace(';', '\t'))
            .map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE).map(CLEAN::getBytes));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void filesAsPeopleSaveThemReadAlike(byte[] bytes) {
    assertTrue(
        EcoreUtil.equals(
            read(CLEAN),
            StudyFiles.read(new Source("test", bytes, Optional.empty()), new Findings()).study()));
  }

  @Test
  void aCodePageIsNamedOrWarnedOf() {
    Charset polish = Charset.forName("windows-1250");
    Findings warnings = new Findings();
    assertTrue(
        EcoreUtil.equals(
            read(CLEAN),
            StudyFiles.read(
                    new Source("test", CLEAN.getBytes(polish), Optional.of(polish)), warnings)
                .study()));
    StudyFiles.read(new Source("test", CLEAN.getBytes(polish), Optional.empty()), warnings);
    assertEquals(1, warnings.list().size());
    assertSays(warnings.list().get(0).message(), "--encoding");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, postój, załadunek",
    "windows-1250, přístav, údržba",
    "windows-1250, kikötő, javítás",
    "windows-1252, Störung, läuft",
    "windows-1252, på sjøen, kai",
    "windows-1252, café, port",
    "windows-1251, работа, отказ",
    "KOI8-R, Работа, Отказ",
    "windows-1253, λιμάνι, βλάβη",
    "windows-1254, çalışıyor, arızalı",
    "windows-1255, נמל, תקלה",
    "windows-1256, ميناء, إصلاح",
    "windows-31j, 稼働, 修理中",
    "GB18030, 运行, 故障维修",
    "Big5, 運行, 故障維修",
    "EUC-KR, 가동, 고장 수리"
  })
  void aCodePageIsDetectedFromTwoNames(String page, String one, String other) {
    byte[] bytes = ("from,to,rate\n" + one + "," + other + ",2").getBytes(Charset.forName(page));
    Findings warnings = new Findings();
    Study study = StudyFiles.read(new Source("test", bytes, Optional.empty()), warnings).study();
    assertEquals(List.of(one, other), Names.all(processOf(study).getStates()));
    assertSays(warnings.list().get(0).message(), "read as " + page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a;;1;2| is empty", "a;b;1;2;3| has 5 cells", "a;b;1;1,500| thousands separator"})
  void doubtfulRowsAreRefusedWithTheirLine(String row, String message) {
    Finding finding =
        assertThrows(StudyException.class, () -> read("from;to;probability;time\nb;a;1;1\n" + row))
            .findings()
            .get(0);
    assertEquals(3, finding.line());
    assertSays(finding.message(), message);
  }

  @Property(tries = 200, seed = "14")
  void anyNameSurvivesATable(
      @ForAll
          @Chars({'x', '=', '-', '@', '\'', '"', ',', ';', '#', '1', '(', ')'})
          @StringLength(min = 1, max = 4)
          String name)
      throws IOException {
    Study study = read("from;to;probability;time\na;b;1;gamma(shape=2, scale=3)\nb;a;1;2");
    processOf(study).getStates().get(0).setName(name);
    String text = written(study, "csv");
    assertFalse(Pattern.compile("(?m)^\"?[=@]").matcher(text).find());
    assertTrue(EcoreUtil.equals(study, read(text)), text);
  }

  @Test
  void parametersAreFilledIn() throws IOException {
    Study study = example("storm-safety");
    assertEquals(
        ask(study, "probability(able)"), ask(read(written(study, "csv")), "probability(able)"));
  }
}
