package org.sojourn.tests.formats.pnml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.ask;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.read;
import static org.sojourn.tests.support.ForeignNets.count;
import static org.sojourn.tests.support.ForeignNets.refusal;
import static org.sojourn.tests.support.ForeignNets.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.model.Study;
import org.sojourn.model.TimeUnit;

/** The timing that ProM and pm4py save in a net. */
class MinedTimingTest {
  private static final String MEAN = "mean_time_to(done)";

  private static String data(String... keysAndValues) {
    StringBuilder text =
        new StringBuilder("<toolspecific tool='StochasticPetriNet' version='0.2'>");
    for (int i = 0; i < keysAndValues.length; i += 2) {
      text.append(
          "<property key='%s'>%s</property>".formatted(keysAndValues[i], keysAndValues[i + 1]));
    }
    return text + "</toolspecific>";
  }

  private static String survey(String ofNet, String ofTransition) {
    return """
        <pnml><net id='n'>%s<page id='g'><place id='due'><initialMarking><text>1</text></initialMarking></place>
        <place id='done'/><transition id='survey'>%s</transition>
        <arc id='a' source='due' target='survey'/><arc id='b' source='survey' target='done'/></page></net></pnml>"""
        .formatted(ofNet, ofTransition);
  }

  private static String pm4py(String type, String numbers) {
    return survey(
        "",
        data(
            "distributionType",
            type,
            "distributionParameters",
            numbers,
            "priority",
            "0",
            "invisible",
            "false",
            "weight",
            "0.5"));
  }

  private static String prom(String policy, String type, String numbers) {
    return survey(
        data("timeUnit", "minutes", "executionPolicy", policy),
        data("distributionType", type, "weight", "1.0", "distributionParameters", numbers));
  }

  /** The means of SciPy's laws, which have a shape, a start and a scale. */
  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 4.0, 0.25",
    "UNIFORM, 2.0;6.0, 5",
    "UNIFORM, 2.0;0.0, 2",
    "NORMAL, 100;2, 100",
    "GAMMA, 2;1;3, 7",
    "LOGNORMAL, 0.5;1;3, 1 + 3 * exp(0.125)"
  })
  void pm4pyHasTheLawsOfSciPy(String type, String numbers, String mean) {
    Study study = read(pm4py(type, numbers));
    assertClose(ask(study, mean), ask(study, MEAN), 1e-9);
  }

  /** The means of the laws of Commons Math. */
  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 4.0, 4",
    "UNIFORM, 2.0;6.0, 4",
    "GAMMA, 2;3, 6",
    "BETA, 1;3, 0.25",
    "LOGNORMAL, 1;0.5, exp(1.125)"
  })
  void promHasTheLawsOfCommonsMath(String type, String numbers, String mean) {
    Study study = read(prom("race (enabling memory)", type, numbers));
    assertClose(ask(study, mean), ask(study, MEAN), 1e-9);
    assertEquals(TimeUnit.MINUTE, study.getTimeUnit());
  }

  @Test
  void aReadingThatDependsOnTheAuthorIsNamed() {
    assertSays(warnings(pm4py("EXPONENTIAL", "4")), "marks of pm4py", "ProM");
    assertEquals("", warnings(pm4py("UNIFORM", "0;4")));
  }

  @Test
  void promsDataOnAPlaceOutweighsTheOrderOfProperties() {
    String place = "<place id='done'><toolspecific tool='ProM' localNodeID='7'/></place>";
    String text = pm4py("EXPONENTIAL", "4").replace("<place id='done'/>", place);
    assertClose(4, ask(read(text), MEAN), 1e-12);
  }

  @Test
  void aFileOfNoKnownAuthorGivesNoNumberUntilTheUserPicks() {
    String text =
        survey("", data("distributionType", "EXPONENTIAL", "distributionParameters", "4"));
    assertSays(warnings(text), "has a rate", "has a mean", "--set written_by_pm4py=1");
    assertRefused(() -> ask(read(text), MEAN), "written_by_pm4py");
    for (int pm4py = 0; pm4py < 2; pm4py++) {
      Study study = read(text);
      study.getParameters().get(0).setFormula(String.valueOf(pm4py));
      assertClose(pm4py == 1 ? 0.25 : 4, ask(study, MEAN), 1e-12);
    }
  }

  @Test
  void aLawThatSojournLacksLeavesTheStructureToAnalyse() {
    String text = pm4py("GAMMA", "2;-1;3");
    assertSays(warnings(text), "left untimed", "GAMMA");
    assertEquals(2, count(text, "markings", ""));
    assertRefused(() -> ask(read(text), MEAN), "does not apply");
  }

  @Test
  void theExecutionPolicyIsFollowedOrRefused() {
    assertTrue(
        netOf(read(prom("race (age memory)", "UNIFORM", "0;1")))
            .getTransitions()
            .get(0)
            .isResumes());
    assertSays(refusal(prom("global preselection", "UNIFORM", "0;1")), "global preselection");
    assertSays(
        refusal(
            prom("race (resampling)", "UNIFORM", "0;1")
                .replace("</page>", "<transition id='t'/></page>")),
        "resampling");
  }

  @Test
  void aDecimalCommaIsRefused() {
    assertSays(refusal(pm4py("DETERMINISTIC", "2,5")), "'2,5' is no number");
  }
}
