package org.sojourn.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.tests.support.Fixtures.assertRefused;
import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Fixtures.findings;
import static org.sojourn.tests.support.Fixtures.netOf;
import static org.sojourn.tests.support.Fixtures.read;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Names;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Study;

/** What the readers of all formats of nets build, and what they refuse. */
class NetFormatsTest {
  private static PetriNet readNet(String xml) {
    return netOf(read(xml));
  }

  private static List<String> arcs(PetriNet net) {
    return net.getArcs().stream()
        .map(arc -> Names.of(arc) + (arc.isInhibitor() ? " o " : " ") + arc.getMultiplicity())
        .toList();
  }

  @Test
  void pnmlFollowsPagesAndReferences() {
    PetriNet net =
        readNet(
            """
        <pnml xmlns='http://www.pnml.org/version-2009/grammar/pnml'><net id='n'><page id='outer'>
        <place id='1'><name><text>berth</text></name><initialMarking><text>3</text></initialMarking></place>
        <page id='inner'><referencePlace id='r' ref='1'/><transition id='2'><name><text>berth</text></name></transition>
        <arc id='a' source='r' target='2'><inscription><text>2</text></inscription></arc></page></page></net></pnml>""");
    assertEquals(List.of("berth->berth (2) 2"), arcs(net));
    assertEquals("3", net.getPlaces().get(0).getTokens());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "id='n'||4|2|2",
        "id='n'|<token id='Red'/><token id='Blue'/>|Red,4,Blue,0|Red,2,Blue,0|null",
        "|<token id='Default'/>|Default,4|Default,2|null"
      })
  void pipeHasThreeDialects(
      String attributes, String tokens, String marking, String weight, String inhibitorWeight) {
    PetriNet net =
        readNet(
            """
        <pnml><net %s>%s<place id='P 0'><name><value>in port</value></name><capacity><value>0</value></capacity><initialMarking><value>%s</value></initialMarking></place>
        <transition id='T'><rate><value>2*#(P 0)</value></rate><timed><value>true</value></timed><priority><value>5</value></priority></transition>
        <arc source='P 0' target='T'><inscription><value>%s</value></inscription></arc>
        <arc source='P 0' target='T'><inscription><value>%4$s</value></inscription><type value='inhibitor'/></arc></net></pnml>"""
                .formatted(
                    Objects.toString(attributes, ""),
                    Objects.toString(tokens, ""),
                    marking,
                    weight));
    assertEquals(List.of("in port->T 2", "in port->T o " + inhibitorWeight), arcs(net));
    assertEquals(
        Arrays.asList("4", null, "2*'in port'", 0),
        Arrays.asList(
            net.getPlaces().get(0).getTokens(),
            net.getPlaces().get(0).getCapacity(),
            net.getTransitions().get(0).getRate(),
            net.getTransitions().get(0).getPriority()));
  }

  @Test
  void greatSpnHasWholeRatesAndOpenTemplates() {
    Study study =
        read(
            """
        <project name='p' version='121'><gspn name='g'><nodes><template name='N'/><place name='up' marking='N' x='1' y='1'/>
        <transition name='fail' type='EXP' delay='0.1 * #up' x='5' y='1'/><transition name='mend' type='GEN' delay='I[2.0]' x='9' y='1'/>
        <transition name='odd' type='GEN' delay='3' x='9' y='5'/></nodes><edges><arc tail='up' head='mend' type='INHIBITOR' mult='2'/></edges></gspn></project>""");
    PetriNet net = netOf(study);
    assertEquals(
        Arrays.asList("0.1 * up", null, "deterministic(2)"),
        Arrays.asList(
            net.getTransitions().get(0).getRate(),
            net.getTransitions().get(0).getServers(),
            net.getTransitions().get(1).getDelay()));
    assertEquals(List.of("up->mend o 2"), arcs(net));
    assertSays(findings(study), "parameter 'N': it has no formula", "ERROR transition 'odd'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<place id='p'><hlinitialMarking/></place>|no structure",
        "<place id='p'/><arc source='p' target='q'/>|no place or transition 'q'",
        "<place id='p'/><place id='p'/>|used twice",
        "<place id='p'/><arc source='p' target='p'><type value='flush'/></arc>|'flush'",
        "<place>|damaged"
      })
  void whatWouldChangeTheNetIsRefused(String content, String message) {
    assertRefused(() -> read("<pnml><net>" + content + "</net></pnml>"), message);
  }

  @Test
  void entitiesAreRefused() {
    assertRefused(() -> read("<!DOCTYPE pnml [<!ENTITY e 'x'>]><pnml>&e;</pnml>"), "document type");
  }

  @Test
  void deepNestingIsRefused() {
    assertRefused(() -> read("<pnml>" + "<page>".repeat(100_000)), "limit of 200");
  }
}
