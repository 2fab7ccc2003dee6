package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.model.Element;
import org.sojourn.model.SemiMarkovProcess;

/**
 * An estimate for each value of {@code --by}, and a scenario of that name. The process itself gets
 * the numbers of all rows together, which also stand in where a group's own rows say nothing.
 */
final class GroupedEstimation implements Estimates {
  /** The estimates of one group, and the findings that they have made so far. */
  private record Group(String name, Estimates estimates, Findings warnings) {}

  private final Inquiry inquiry;
  private final Log log;
  private final Estimates pooled;
  private final List<Group> groups = new ArrayList<>();

  /** The process with the numbers of all rows. */
  private SemiMarkovProcess template;

  GroupedEstimation(Inquiry inquiry, Log log) {
    this.inquiry = inquiry;
    this.log = log;
    pooled = Estimates.of(with(new Findings()), log);
    for (String name : log.groups().names()) {
      Findings warnings = new Findings();
      try {
        groups.add(new Group(name, Estimates.of(with(warnings), log.of(name)), warnings));
      } catch (StudyException failure) {
        throw new StudyException(
            failure.findings().stream()
                .map(
                    found ->
                        new Finding(
                            found.severity(),
                            null,
                            found.line(),
                            found.cause(),
                            "Leave its rows out with --filter, as in --filter \"COLUMN!="
                                + name
                                + "\"."))
                .map(found -> found.within("the group " + Names.quote(name)))
                .toList());
      }
    }
  }

  private Inquiry with(Findings warnings) {
    return new Inquiry(
        inquiry.name(),
        inquiry.data(),
        inquiry.arguments(),
        inquiry.into(),
        warnings,
        inquiry.progress());
  }

  @Override
  public List<Table> write(SemiMarkovProcess process) {
    ProcessUpdate.announce(process, log, inquiry.warnings());
    pooled.write(process);
    template = EcoreUtil.copy(process);
    Map<String, SemiMarkovProcess> variants = new LinkedHashMap<>();
    Map<String, Table> tables = new LinkedHashMap<>();
    for (Group group : groups) {
      SemiMarkovProcess own = copy();
      Map<Element, Element> originals = new HashMap<>();
      pair(own.getStates(), process.getStates(), originals);
      pair(own.getArcs(), process.getArcs(), originals);
      for (Table table : group.estimates.write(own)) {
        tables.merge(
            table.title(),
            table.map(
                entry ->
                    new Entry(
                        group.name,
                        entry.quantity(),
                        moved(entry.subject(), originals),
                        entry.time(),
                        entry.value())),
            Table::merge);
      }
      group
          .warnings
          .list()
          .forEach(
              found ->
                  inquiry.warnings().accept(found.within("scenario " + Names.quote(group.name))));
      variants.put(group.name, own);
    }
    new ScenarioUpdate(process, inquiry.warnings()).write(variants);
    List<Table> all = new ArrayList<>(tables.values());
    all.set(
        0,
        all.get(0)
            .withNotes(
                List.of(
                    "A holding time belongs to the group of the row that begins it. Where a group has too few, the numbers of all rows together stand in.")));
    return all;
  }

  private static void pair(
      List<? extends Element> copies,
      List<? extends Element> originals,
      Map<Element, Element> into) {
    IntStream.range(0, copies.size()).forEach(i -> into.put(copies.get(i), originals.get(i)));
  }

  /** Rows about one element then stand side by side. */
  private static Subject moved(Subject subject, Map<Element, Element> originals) {
    return new Subject(
        subject.name(),
        subject.description(),
        subject.elements().stream().map(originals::get).toList());
  }

  private synchronized SemiMarkovProcess copy() {
    return EcoreUtil.copy(template);
  }

  @Override
  public void redraw(SemiMarkovProcess process, RandomGenerator random) {
    Map<String, SemiMarkovProcess> variants = new LinkedHashMap<>();
    for (Group group : groups) {
      SemiMarkovProcess own = copy();
      group.estimates.redraw(own, random);
      variants.put(group.name, own);
    }
    SemiMarkovProcess base = copy();
    for (int arc = 0; arc < base.getArcs().size(); arc++) {
      process.getArcs().get(arc).setProbability(base.getArcs().get(arc).getProbability());
      process.getArcs().get(arc).setTime(base.getArcs().get(arc).getTime());
    }
    new ScenarioUpdate(process, new Findings()).write(variants);
  }
}
