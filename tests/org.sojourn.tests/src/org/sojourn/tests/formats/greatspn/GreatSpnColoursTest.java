package org.sojourn.tests.formats.greatspn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.support.ForeignNets.count;
import static org.sojourn.tests.support.ForeignNets.refusal;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.SafeXml;
import org.sojourn.model.Study;
import org.sojourn.petri.reachability.FiringRule;
import org.sojourn.tests.support.Fixtures;

/** GreatSPN's coloured nets. The expected tokens and bindings are listed from the definitions. */
class GreatSpnColoursTest {
  /** The ships are a, b, t1, t2 and t3, and the berths q1 and q2. Each ship starts at sea. */
  private static String port(String domain, String marking, String guard, String output) {
    return """
        <project name='p' version='121'><gspn name='g'><nodes>
        <color-class name='Pairs' definition='Ships*Berths'/>
        <color-class name='Ships' definition='circular {a, b} is Ferries + t{1..N} is Tankers'/>
        <color-class name='Berths' definition='q{1 .. 2}'/>
        <template name='N' type='INTEGER' last-binding='3'/>
        <color-var name='x' domain='Ships'/><color-var name='y' domain='Ships'/>
        <constant name='Both' consttype='INTEGER' domain='Ships' value='&lt;Ferries>'/>
        <place name='p' domain='%s' marking='%s'/><place name='sea' domain='Ships' marking='&lt;All>'/>
        <place name='once' marking='1'/><transition name='go' type='EXP' guard='%s'/></nodes>
        <edges><arc tail='once' head='go' kind='INPUT'/><arc tail='go' head='p' kind='OUTPUT' mult='%s'/></edges>
        </gspn></project>"""
        .formatted(domain, SafeXml.escape(marking), SafeXml.escape(guard), SafeXml.escape(output));
  }

  private static FiringRule rules(Study study) {
    return FiringRule.of(Fixtures.evaluation(study), netOf(study));
  }

  /** The tokens of p, without its name. */
  private static String tokens(FiringRule rules, int[] marking) {
    return rules
        .describe(marking)
        .replaceAll("( \\+ )?sea.*", "")
        .replaceAll("p\\(([^,)]*)\\)", "$1")
        .replace("p(", "(");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ships|<Tankers>|t1 + t2 + t3",
        "Ships|2<Ferries> + <t2>|2 a + 2 b + t2",
        "Ships|<All - Ferries - t1>|t2 + t3",
        "Ships|<a> - <b> + Both|2 a",
        "Ships|N - 1<b++> + (N / 2)<a-->|2 t1 + t3",
        "Ships|(<a> + (Both))|2 a + b",
        "Ships|N[N > 2]<a> + [N > 3]<b>|3 a",
        "Ships|Card[<Tankers> + 2<a>]<a>|5 a",
        "Ships|CN[t2]<a> + CN[a--]<b>|4 a + 5 b",
        "Ships|<Subclass[b]>|a + b",
        "Pairs|<a + t3, Berths - q1>|(a, q2) + (t3, q2)",
        "Pairs|<Ferries, All>[@Ships != a && @[1] == q2]|(b, q2)"
      })
  void aMarkingHasTheTokensOfItsTerm(String domain, String term, String tokens) {
    FiringRule rules = rules(read(port(domain, term, "True", term)));
    assertEquals(tokens, tokens(rules, rules.initial()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      value = {
        "x in Tankers:3",
        "x !in Tankers || x == t3:3",
        "x in Ships:5",
        "x++ in Ferries:2",
        "x == y++++:5",
        "x in Subclass[y]:13",
        "x < y:10",
        "CN[x] / 2 == 1:2",
        "Mod[CN[x], CN[y]] == 0:10",
        "Card[<x>] > 0:5"
      })
  void aGuardAllowsItsBindings(String guard, int bindings) {
    assertEquals(bindings, count(port("Ships", "0", guard, "<a>"), "edges", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<All - x>|a + b + t1 + t3",
        "<Subclass[x]> + [x in Ferries]<x>|t1 + t2 + t3",
        "#sea + <x-->|a + b + 2 t1 + t2 + t3",
        "Card[#sea]<x>|5 t2"
      })
  void anArcMovesTheTokensOfItsTerm(String term, String tokens) {
    FiringRule rules = rules(read(port("Ships", "0", "x == t2", term)));
    int[] marking = rules.initial();
    rules.event(0).fire(marking);
    assertEquals(tokens, tokens(rules, marking));
  }

  @Test
  void subclassesFollowTheirTemplate() {
    Study study = read(port("Ships", "<Tankers>", "x in Tankers", "<x>"));
    study.getParameters().get(0).setFormula("4");
    FiringRule rules = rules(study);
    assertEquals("t1 + t2 + t3 + t4", tokens(rules, rules.initial()));
    assertEquals(4, rules.size());
  }

  @ParameterizedTest
  @CsvSource({"sojourn", "pnml", "pnpro"})
  void theNetSurvivesWriting(String extension) throws IOException {
    String text = port("Pairs", "<Tankers, q1>", "x in Tankers", "<x++, All>");
    assertEquals(4, count(written(read(text), extension), "markings", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ships|<q1>|a colour of 'Berths' stands where one of 'Ships' should",
        "Pairs|<a>|the length 1",
        "Ships|<c>|'c' stands where a colour",
        "Ships|2|where '<' should be",
        "Ships|<All>[@ != a]|follows a parameter"
      })
  void aWrongTermIsRefused(String domain, String term, String message) {
    assertSays(refusal(port(domain, term, "True", term)), message);
  }

  @Test
  void constantsThatDoubleEachOtherAreRefused() {
    String constants =
        IntStream.range(0, 45)
            .mapToObj(
                i ->
                    "<constant name='M%d' consttype='INTEGER' domain='Ships' value='%2$s + %2$s'/>"
                        .formatted(i, i == 0 ? "Both" : "M" + (i - 1)))
            .collect(Collectors.joining());
    assertSays(
        refusal(port("Ships", "M44", "True", "<a>").replace("<nodes>", "<nodes>" + constants)),
        "limit of 100000");
  }

  @Property(tries = 300, seed = "203")
  void anyTermIsUnfoldedOrExplained(@ForAll("terms") String term) {
    try {
      // A guard that holds and names no variable leaves at least one binding.
      assertTrue(rules(read(port("Ships", "0", "True", term))).size() > 0);
    } catch (StudyException explained) {
      assertSays(explained.getMessage(), "'");
    }
  }

  @Provide
  Arbitrary<String> terms() {
    return Arbitraries.of(
            "<x> < > x a All Tankers Both + - ++ ( ) [ ] , 2 N #sea @ == in CN[ Card[ Subclass["
                .split(" "))
        .list()
        .ofMinSize(1)
        .ofMaxSize(7)
        .map(tokens -> String.join(" ", tokens));
  }
}
