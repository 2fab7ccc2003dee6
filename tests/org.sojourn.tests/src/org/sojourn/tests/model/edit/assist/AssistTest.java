package org.sojourn.tests.model.edit.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.core.builder.Builders.mean;
import static org.sojourn.core.builder.Builders.process;
import static org.sojourn.tests.support.Fixtures.assertClose;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.evaluation;
import static org.sojourn.tests.support.Fixtures.example;
import static org.sojourn.tests.support.Fixtures.processOf;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Names;
import org.sojourn.model.Element;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.assist.Completion;
import org.sojourn.model.edit.assist.FormulaKind;
import org.sojourn.model.edit.assist.LawChoices;
import org.sojourn.model.edit.assist.Match;
import org.sojourn.model.edit.assist.Reading;

/** What an editor offers for a formula, on the port example. */
class AssistTest {
  private final Study port = example("port-manoeuvres");

  private List<String> offers(String before, Element element, FormulaKind kind) {
    return Completion.after(before, element, kind).stream().map(Completion::text).toList();
  }

  private Reading read(Element element, String field, String formula) {
    return Reading.of(
        evaluation(port), element, element.eClass().getEStructuralFeature(field), formula);
  }

  @Test
  void aFieldTakesALawAsABookWritesIt() {
    ProcessArc arc = processOf(process("unit").arc("a", "b", 1, mean(2)).build()).getArcs().get(0);
    assertEquals("Mean 250 h", read(arc, "time", "Exp(MTBF=250)").text());
    assertSays(read(arc, "time", "N(480, 30)").text(), "variance=30");
    Fields.set(arc, arc.eClass().getEStructuralFeature("time"), "Weibull(β=2, η=2 * life)");
    assertEquals("weibull(shape=2, scale=2 * life)", arc.getTime());
  }

  @Test
  void aLawComesWithTheNamesOfItsArguments() {
    assertEquals(
        List.of("weibull(shape=, scale=)"),
        offers("wei", processOf(port).getArcs().get(0), FormulaKind.TIME));
  }

  @Test
  void aMeasureIsOfferedGroupsBeforeParameters() {
    assertEquals(
        List.of("accident", "accepted_risk"),
        offers("probability(acc", port.getMeasures().get(0), FormulaKind.MEASURE).subList(0, 2));
  }

  @Test
  void aNameInQuotesIsReplacedWhole() {
    assertEquals(
        List.of(4, 11), List.of(Completion.start("1 + 'at se"), Completion.start("'at sea' + x")));
  }

  /** The mean of a gamma law is its shape times its scale. */
  @Test
  void aTimeShowsItsMean() {
    assertEquals(
        "Mean 60 h",
        read(processOf(port).getArcs().get(0), "time", "gamma(2, 30 * service)").text());
  }

  @Test
  void anUnknownNameIsThePartAtFault() {
    Reading reading = read(port.getMeasures().get(0), "formula", "1 - probability(s9)");
    assertEquals(List.of(16, 18), List.of(reading.faultStart(), reading.faultEnd()));
  }

  /** Each law's own mean is the independent reference. */
  @Property(tries = 30, seed = "3")
  void everyOfferedLawHasTheMean(@ForAll @IntRange(min = -60, max = 90) int tenths) {
    double mean = Math.pow(10, tenths / 10.0);
    for (String law : LawChoices.withMean(mean)) {
      assertClose(mean, evaluation(port).timing(port, "time", law).mean(), 1e-5);
    }
  }

  @Test
  void aSearchGivesTheElementOfThatNameAndThenItsUses() {
    assertEquals(
        List.of("accepted_risk", "Limit: accepted_risk"),
        Match.in(port, "Accepted_Risk").stream()
            .map(match -> match.place().isEmpty() ? Names.of(match.element()) : match.place())
            .toList());
  }
}
