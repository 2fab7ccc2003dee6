package org.sojourn.tests.formats.pnml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.core.builder.Builders.net;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.support.ForeignNets.count;
import static org.sojourn.tests.support.ForeignNets.refusal;
import static org.sojourn.tests.support.ForeignNets.warnings;

import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.StudyException;
import org.sojourn.model.Study;
import org.sojourn.tests.support.RandomNets;

/** PNML files of other tools. */
class PnmlReaderTest {
  private static final String TYPE =
      "<type><structure><usersort declaration='S'/></structure></type>";
  private static final String ALL = "<all><usersort declaration='S'/></all>";
  private static final String TRUE = "<booleanconstant value='1'/>";

  /** Five ships that moor and sail. The content goes where the mark for its part is. */
  private static String quay(String part, String content) {
    return """
        <pnml xmlns='http://www.pnml.org/version-2009/grammar/pnml'><net id='n' type='ptnet'><page id='g'>
        <place id='sea'><initialMarking><text>5</text></initialMarking>{sea}</place><place id='quay'>{quay}</place>
        <transition id='moor'>{moor}</transition><transition id='sail'>{sail}</transition>
        <arc id='a' source='sea' target='moor'>{arc}</arc><arc id='b' source='moor' target='quay'/>
        <arc id='c' source='quay' target='sail'/><arc id='d' source='sail' target='sea'/>{page}</page>{net}</net></pnml>"""
        .replace("{" + part + "}", content)
        .replaceAll("\\{\\w+}", "");
  }

  /** There is one marking for each number of ships that can lie at the quay. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "quay|<capacity><text>2</text></capacity>|3",
        "quay|<capacity><value>Default,3</value></capacity>|4",
        "quay|<initialMarking><value>Default,2</value></initialMarking>|8",
        "page|<arc id='e' source='sea' target='moor'/><arc id='f' source='sail' target='sea'/>|3",
        "page|<arc id='e' source='quay' target='moor'><arctype><text>inhibitor</text></arctype></arc>|2",
        "page|<arc id='e' source='sea' target='moor'><type value='test'/><inscription><text>3</text></inscription></arc>|4",
        "page|<arc id='e' source='sea' target='sail'><type value='test'/><inscription><text>5</text></inscription></arc>|6",
        "page|<arc id='e' source='quay' target='moor'><type value='test'/></arc>|1",
        "page|<arc id='e' source='sea' target='moor'><arctype><text>reset</text></arctype></arc>|3",
        "moor|<delay><interval closure='closed-open'><cn>0</cn><ci>infty</ci></interval></delay>|6",
        "net|<finalmarkings><marking><place idref='sea'><text>1</text></place></marking></finalmarkings>|6"
      })
  void labelsOfOtherToolsAreUsed(String part, String content, int markings) {
    assertEquals(markings, count(quay(part, content), "markings", ""));
  }

  @Test
  void aTestArcAndAnOutputAddUp() {
    String test =
        "<arc id='e' source='sea' target='sail'><type value='test'/><inscription><text>4</text></inscription></arc>";
    // A ship can sail only while four are at sea, so the quay fills up for good.
    assertEquals(6, count(quay("page", test), "edges", ""));
    assertEquals(5, count(quay("page", test), "bound", "sea"));
  }

  @Test
  void stormsLabelsGiveSingleServers() {
    String timed = "<timed><value>true</value></timed><rate><value>%s</value></rate>";
    String text =
        quay("moor", timed.formatted(1))
            .replace("<transition id='sail'>", "<transition id='sail'>" + timed.formatted(2));
    // M/M/1/5 with a load of 1/2 is empty with the probability (1 - 1/2) / (1 - 1/64).
    assertClose(32.0 / 63, ask(read(text), "probability(quay == 0)"), 1e-12);
    String pageless = text.replaceAll("</?page[^>]*>", "");
    assertClose(32.0 / 63, ask(read(pageless), "probability(quay == 0)"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "quay|<limit><text>2</text></limit>|'limit' in 'place' is unknown",
        "sea|<initialMarking><text>1</text></initialMarking>|given twice",
        "quay|<initialMarking>2</initialMarking>|the text in 'initialMarking'",
        "quay|<initialMarking><text>1.000</text></initialMarking>|not a whole number",
        "quay|<initialMarking><text>1</text><value>2</value></initialMarking>|'value'",
        "moor|<delay><interval/></delay>|firing interval",
        "moor|<rate><value>2</value></rate>|only one of the labels",
        "moor|<timed><value>yes</value></timed>|true or false",
        "moor|<timed><value>false</value></timed><rate><value>0.0</value></rate>|the rate 0",
        "moor|<priority><text>2</text></priority>|'priority'",
        "moor|<writeVariable>x</writeVariable>|net with data",
        "moor|<toolspecific tool='StochasticPetriNet'><property key='servers'>2</property></toolspecific>|timing",
        "moor|<delay><interval closure='closed-open'><cn>4</cn><ci>infty</ci></interval></delay>|firing interval",
        "moor|<toolspecific tool='Sojourn'><data kind='exponential' rte='2'/></toolspecific>|'rte'",
        "arc|<type value='stopwatch'/>|'stopwatch'",
        "arc|<type>inhibitor</type>|the text in 'type'",
        "arc|<type value='normal'/><arctype><text>reset</text></arctype>|several kinds",
        "page|<inhibitorArc source='quay' target='moor'/>|'inhibitorArc'",
        "page|<module><place id='x'/></module>|'module'",
        "page|<place id='x' initialMarking='2'/>|attribute 'initialMarking'",
        "page|<referencePlace id='sea' ref='quay'/>|used twice",
        "page|<referencePlace id='r' ref='quay'><initialMarking/></referencePlace>|'initialMarking'"
      })
  void whatCouldChangeTheNetIsRefused(String part, String content, String message) {
    assertSays(refusal(quay(part, content)), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "moor|<toolspecific tool='Sojourn'/><toolspecific tool='Tide'><slow/></toolspecific>|tool 'Tide'",
        "net|<toolspecific tool='Tide' unit='h'/>|tool 'Tide'",
        "net|<author>someone</author>|'author'",
        "quay|<capacity><text>0</text></capacity>|no limit"
      })
  void whatIsLeftOutIsNamed(String part, String content, String message) {
    assertSays(warnings(quay(part, content)), message);
  }

  @Test
  void decorationPassesInSilence() {
    assertEquals(
        "",
        warnings(
            quay(
                "moor",
                """
                <name><text>moor</text><graphics><offset x='0' y='1'/><font size='9'/></graphics></name>
                <graphics><position x='1' y='2'/><dimension x='3' y='4'/><fill color='red'/></graphics>
                <toolspecific tool='ProM' version='6.4' activity='moor' localNodeID='7'/>""")));
  }

  /** In files of all three formats, beside any element that is no layout. */
  @Property(tries = 150, seed = "141")
  void noStrangePartPassesInSilence(
      @ForAll @IntRange(max = 2) int format,
      @ForAll @IntRange(max = 10_000) int spot,
      @ForAll boolean attribute)
      throws IOException {
    String plain =
        written(RandomNets.any(spot), List.of("pnml", "pnpro", "xml").get(format))
            .replaceAll("(?s)<orientation>.*?</orientation>", "");
    List<MatchResult> tags =
        Pattern.compile("<(?!graphics|position|arcpath)(\\w+)[^>]*?(/?)>")
            .matcher(plain)
            .results()
            .toList();
    MatchResult tag = tags.get(spot % tags.size());
    String start = plain.substring(0, tag.start(2));
    String changed =
        attribute
            ? start + " strange='1'" + plain.substring(tag.start(2))
            : start
                + "><strange/>"
                + (tag.group(2).isEmpty() ? "" : "</" + tag.group(1) + ">")
                + plain.substring(tag.end());
    String said;
    try {
      said = warnings(changed);
    } catch (StudyException refused) {
      said = refused.getMessage();
    }
    assertTrue(said.contains("'strange'"), tag.group());
  }

  @Test
  void aLabelEditedElsewhereIsNotOverruled() throws IOException {
    Study study =
        net("net")
            .place("a", "ships")
            .exponential("go", 1)
            .moves("a", "b")
            .inStudy()
            .parameter("ships", "1 + 2")
            .build();
    String text = written(study, "pnml");
    assertEquals(4, count(text, "markings", ""));
    assertSays(refusal(text.replace("<text>3<", "<text>7<")), "'7'", "'ships'");
  }

  private static String symmetric(String colours, String type, String marking, String guard) {
    return """
        <pnml><net id='n'><page id='g'><declaration><structure><declarations>
        <namedsort id='S' name='S'><finiteenumeration>%s</finiteenumeration></namedsort>
        <variabledecl id='x' name='x'><usersort declaration='S'/></variabledecl></declarations></structure></declaration>
        <place id='p'>%s<hlinitialMarking><structure>%s</structure></hlinitialMarking></place>
        <transition id='t'><condition><structure>%s</structure></condition></transition>
        <arc id='a' source='p' target='t'><hlinscription><structure><variable refvariable='x'/></structure></hlinscription></arc>
        </page></net></pnml>"""
        .formatted(
            colours.replaceAll("(\\w+):(\\w+) ?", "<feconstant id='$1' name='$2'/>"),
            type,
            marking,
            guard);
  }

  @Test
  void coloursKeepTheOrderOfTheirList() {
    String beforeLast =
        "<lessthan><subterm><variable refvariable='x'/></subterm><subterm><useroperator declaration='c'/></subterm></lessthan>";
    // Two colours can leave, in any order.
    assertEquals(4, count(symmetric("a:3 b:2 c:1", TYPE, ALL, beforeLast), "markings", ""));
  }

  /** Each subset of the three colours can be left. */
  @Test
  void aColourCalledAllIsOneOfAll() {
    assertEquals(8, count(symmetric("a:all b:some c:none", TYPE, ALL, TRUE), "markings", ""));
  }

  @Test
  void illFormedTermsAreRefused() {
    assertSays(refusal(symmetric("a:a b:b", "", ALL, TRUE)), "its place has no colours");
    assertSays(refusal(symmetric("a:a a:b", TYPE, ALL, TRUE)), "used twice");
    assertSays(refusal(symmetric("a:a b:b", TYPE, ALL + ALL, TRUE)), "given twice");
    assertSays(
        refusal(symmetric("a:a b:b", TYPE, "<all><usersort declaration='half'/></all>", TRUE)),
        "no sort 'half'");
    String twice = "<not><subterm>" + TRUE + "</subterm><subterm>" + TRUE + "</subterm></not>";
    assertSays(refusal(symmetric("a:a b:b", TYPE, ALL, twice)), "2 subterms");
  }
}
