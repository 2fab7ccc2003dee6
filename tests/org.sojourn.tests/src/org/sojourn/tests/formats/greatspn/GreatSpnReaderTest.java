package org.sojourn.tests.formats.greatspn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.findings;
import static org.sojourn.tests.support.Fixtures.number;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.Fixtures.written;
import static org.sojourn.tests.support.ForeignNets.count;
import static org.sojourn.tests.support.ForeignNets.refusal;
import static org.sojourn.tests.support.ForeignNets.warnings;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Names;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Runner;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Result;
import org.sojourn.math.Progress;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Study;

class GreatSpnReaderTest {
  private static String page(String name, String transition, String arc, String nodes) {
    return """
        <gspn name='%s'><nodes><constant name='N' consttype='INTEGER' value='2'/><constant name='mu' consttype='REAL' value='2'/>
        <place name='port' marking='N'/><place name='sea'/><transition name='sail' type='EXP' %s/>%s</nodes>
        <edges><arc tail='port' head='sail' kind='INPUT'/><arc tail='sail' head='sea' %s/></edges></gspn>"""
        .formatted(name, transition, nodes, arc);
  }

  private static String project(String pages) {
    return "<project name='p' version='121'>" + pages + "</project>";
  }

  /** Two ships leave a port, by a transition and an output arc with these attributes. */
  private static String port(String transition, String arc, String nodes) {
    return project(page("g", transition, arc, nodes));
  }

  private static double constant(String type, String formula) {
    return ask(
        read(port("", "", "<constant name='c' consttype='" + type + "' value='" + formula + "'/>")),
        "c");
  }

  /** Each rate is 2. Two busy servers take 1/4 + 1/2, and one takes 1/2 + 1/2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "delay='2'|0.75",
        "delay='mu'|0.75",
        "delay='mu' nservers='1'|1",
        "delay='N'|1",
        "delay='(mu)'|1",
        "delay='1 + 1' nservers='2'|1",
        "delay='#port * mu'|0.75",
        "delay='when #port > 1 : 4; ever mu;'|0.75"
      })
  void serversCountOnlyForANumberOrALoneRealName(String attributes, double time) {
    assertClose(time, ask(read(port(attributes, "", "")), "mean_time_to(sea == 2)"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INTEGER|7 / N * 2|6",
        "INTEGER|Fract[7, 2]|3",
        "INTEGER|Pow[2, 0 - 1]|0",
        "INTEGER|Ceil[7 / 2]|4",
        "INTEGER|If[N > 1, 7 / 2, 0]|3",
        "REAL|7 / N|3.5",
        "REAL|If[7 / N > 3, 1, 0]|0",
        "REAL|If[7 / mu > 3, 1, 0]|1",
        "REAL|If[7 / N > 3.2, 1, 0]|1",
        "REAL|(-1) + 3e-1 * -1|-1.3"
      })
  void divisionGoesByTheType(String type, String formula, double value) {
    assertEquals(value, constant(type, formula), 1e-15);
  }

  @Property(tries = 40, seed = "142")
  void wholeNumbersDivideAsInJava(
      @ForAll @IntRange(min = -30, max = 30) int a, @ForAll @IntRange(min = 1, max = 7) int b) {
    assertEquals(a / b, constant("INTEGER", "(" + a + ") / " + b), 0);
    assertEquals(a % b, constant("INTEGER", "Mod[" + a + ", " + b + "]"), 0);
  }

  @Test
  void guardsAndMultiplicitiesDropTheRemainder() {
    assertEquals(1, count(port("guard='#port / 2 > 0'", "", ""), "bound", "sea"));
    assertEquals(4, count(port("", "mult='5 / N'", ""), "bound", "sea"));
  }

  @Test
  void oldFilesSpellOutTheMultiplicity() {
    assertEquals(6, count(port("", "type='OUTPUT' multiplicity='3'", ""), "bound", "sea"));
  }

  @Test
  void eachPageHasItsOwnConstants() {
    String pages = page("lock", "", "", "") + page("bridge", "", "", "").replace("'2'", "'5'");
    assertEquals(25, ask(read(project(pages)), "10 * 'lock/N' + 'bridge/N'"));
    assertEquals(
        "'bridge/N'",
        ((PetriNet) read(project(pages)).getModels().get(1)).getPlaces().get(0).getTokens());
    assertSays(
        warnings(
            project(
                page("lock", "", "", "<template name='K'/>")
                    + page("bridge", "delay='K'", "", ""))),
        "only on another page");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "delay='-1 + 3'|``|``|minus sign",
        "delay='2 * -mu + 9'|``|``|minus sign",
        "delay='2 +'|``|``|it ends where a number",
        "delay='Call[&quot;f&quot;, 1]'|``|``|outside the project",
        "rate='3'|``|``|attribute 'rate'",
        "``|kind='RESET'|``|'RESET'",
        "``|kind='INPUT'|``|'INPUT'",
        "``|mult='2' multiplicity='3'|``|'multiplicity'",
        "``|``|<place name='p' capacity='2'/>|'capacity'",
        "``|``|<place name='p' domain='C'/>|no colour class 'C'",
        "``|``|<place name='p' type='FLUID'/>|'FLUID'",
        "``|``|<template name='L' type='INTEGER_LIST'/>|'INTEGER_LIST'",
        "``|``|<constant name='sea' consttype='REAL' value='1'/>|used twice",
        "``|``|<queue name='q'/>|'queue'"
      })
  void whatCouldChangeTheNetIsRefused(String transition, String arc, String nodes, String message) {
    assertSays(refusal(port(transition, arc, nodes)), message);
  }

  @Test
  void anUnfinishedPageIsLeftOutWithItsParameters() {
    String draft = page("draft", "", "", "").replace("head='sea'", "");
    String text = project(page("lock", "", "", "") + draft + "<gspn name='empty'/>");
    assertSays(warnings(text), "page 'draft' is left out: an arc has a loose end", "page 'empty'");
    assertEquals(List.of("N", "mu"), Names.all(read(text).getParameters()));
    assertSays(refusal(project(draft)), "loose end");
  }

  @Test
  void aTemplateWithNoValueStopsOnlyItsOwnPage() {
    String open = page("bridge", "delay='K'", "", "<template name='K'/>");
    Study study = read(project(page("lock", "", "", "") + open));
    assertEquals(3, number(stateSpace(study, "lock"), "markings", ""));
    assertRefused(() -> stateSpace(study, "bridge"), "'K'", "no formula");
  }

  private static Result stateSpace(Study study, String page) {
    Selection selection = new Selection(Optional.empty(), Optional.of(page), Map.of());
    Analysis analysis = Analysis.withId("state-space").orElseThrow();
    return Runner.run(analysis, study, selection, Arguments.NONE, Progress.NONE);
  }

  @Test
  void aBareNameSetsTheParameterOfTheSelectedPage() {
    Study study = read(project(page("lock", "", "", "") + page("bridge", "", "", "")));
    Evaluation set =
        new Selection(Optional.empty(), Optional.of("bridge"), Map.of("N", "7"))
            .onlyEvaluation(study, "a test");
    assertEquals(
        List.of(2.0, 2.0, 7.0, 2.0), study.getParameters().stream().map(set::value).toList());
    assertSays(
        assertThrows(
                UsageException.class,
                () ->
                    new Selection(Optional.empty(), Optional.empty(), Map.of("N", "7"))
                        .onlyEvaluation(study, "a test"))
            .getMessage(),
        "lock/N",
        "--model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      quoteCharacter = '`',
      value = {
        "`when N == 1 : 5; when N == 2 : 6; ever 7;`:6",
        "`when N > 1 : when N > 2 : 1; ever 2;; ever 3;`:2",
        "If[N > 2 -> False, 1, 0]:1",
        "If[N > 2 &lt;-> mu > 2, 1, 0]:1",
        "If[!N > 2 &amp;&amp; N > 1 || False, 1, 0]:1"
      })
  void conditionsFollowGreatSpnsGrammar(String formula, double value) {
    assertEquals(value, constant("REAL", formula));
  }

  private static String general(String delay) {
    return port("delay='" + delay + "'", "", "").replace("'EXP'", "'GEN'");
  }

  /** The means are integrals of x times the density, with N = mu = 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I[N / 4]|0.5",
        "Triangular[1, 2 * mu]|2.5",
        "Erlang[4, N]|0.5",
        "Pareto[2, 5]|2.5",
        "TruncatedExp[0.5, mu]|2 * (1 - exp(-1))",
        "TruncatedExp[500, mu]|1 / 500",
        "0.3 * I[3] + Uniform[4, 6] * 0.7|4.4",
        "R[1, 5] / 4|3",
        "mu * Exp[-mu * x]|0.5",
        "0.5 * x * Exp[-x] + 2 * Pow[x, 2] * Exp[-2 * x]|0.5 * 2 + 0.5 * 1.5",
        "x * Exp[-x] * R[0, 1] + 2 * Exp[-1] * I[3]|2 - 5 * exp(-1) + 6 * exp(-1)"
      })
  void aDensityBecomesItsLawAndIsWrittenBack(String delay, String mean) throws IOException {
    Study study = read(general(delay));
    double expected = ask(study, mean);
    assertClose(expected, ask(study, "mean_time_to(sea == 1)"), 1e-9);
    assertClose(
        expected,
        ask(read(written(read(general(delay)), "pnpro")), "mean_time_to(sea == 1)"),
        1e-9);
  }

  @Test
  void aCappedExponentialIsWrittenAsItCame() throws IOException {
    assertSays(written(read(general("TruncatedExp[0.5, 3]")), "pnpro"), "TruncatedExp[0.5, 3]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4|Write I[t]",
        "Sin[x]|no law",
        "I[1] - I[2]|no law",
        "FN: f(2)|code for another tool"
      })
  void anotherDensityIsMarkedInANetThatOpens(String delay, String message) {
    assertSays(warnings(general(delay)), message);
    assertSays(findings(read(general(delay))), "ERROR transition 'sail'");
  }

  @Test
  void aFormulaPastTheLimitsIsRefused() {
    assertSays(refusal(port("delay='" + "(".repeat(9000) + "'", "", "")), "limit of 50 levels");
    assertSays(refusal(port("delay='" + "1+".repeat(60_000) + "1'", "", "")), "limit of 100000");
  }

  @Test
  void whatGreatSpnIgnoresIsNamed() {
    assertSays(
        warnings(
            port(
                "delay='mu + 1' nservers='3' priority='2'",
                "",
                "<place name='p' marking='N + 1'/>")),
        "servers of 'sail' do not count",
        "'priority'",
        "solvers take 1");
  }

  @Test
  void decorationPassesInSilence() {
    assertEquals(
        "",
        warnings(
            port(
                "x='1' y='1' rotation='1.5' delay-x='2' nservers-y='1' shown-as='s'",
                "broken='true' mult-k='0.5'",
                "<text-box name='t' bold='true'>a note</text-box>")));
  }
}
