package org.sojourn.estimation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Option;
import org.sojourn.estimation.internal.log.HoldingTimes;
import org.sojourn.estimation.internal.log.Log;
import org.sojourn.estimation.internal.panel.Panel;

/** The options of the method for panel data, and the {@link Panel} that they make of a log. */
final class PanelOptions {
  static final Option<String> ARCS =
      Option.text(
          "arcs",
          "ARCS",
          "For --method panel, the changes that are possible, as in 1->2,2->3; by default those of --into, or else those seen.");
  static final Option<String> EXACT_ENTRY =
      Option.text(
          "exact-entry",
          "STATES",
          "For --method panel, states whose entries are dated exactly, as deaths or breakdowns are.");

  private static final int MOST_STATES = 30;
  private static final int MOST_ARCS = 120;
  private static final String LIST = "[,;](?![^(]*\\))";

  private final Inquiry inquiry;
  private final Log log;

  PanelOptions(Inquiry inquiry, Log log) {
    this.inquiry = inquiry;
    this.log = log;
  }

  /** Throws a {@link StudyException} if the visits cannot be of such a process. */
  Panel panel() {
    refuseMore(log.states().size(), MOST_STATES, "states");
    HoldingTimes visits = log.holdingTimes();
    Map<Panel.Step, Integer> steps = new LinkedHashMap<>();
    IntStream.range(0, visits.size()).forEach(i -> steps.merge(step(visits, i), 1, Integer::sum));
    if (steps.keySet().stream().noneMatch(step -> step.changes() && step.gap() > 0)) {
      throw StudyException.at(
          0,
          "no unit is found in two different states, so there is no rate to estimate",
          "Check the columns. " + log.notes().get(0));
    }
    Set<Integer> exact =
        inquiry.arguments().find(EXACT_ENTRY).stream()
            .flatMap(
                text ->
                    Arrays.stream(
                        log.states().contains(text) ? new String[] {text} : text.split(LIST)))
            .map(name -> state(EXACT_ENTRY, name))
            .collect(Collectors.toSet());
    List<Panel.Move> arcs = arcs(steps.keySet());
    refuseMore(arcs.size(), MOST_ARCS, "arcs");
    Panel panel = new Panel(log.states().size(), arcs, exact, steps);
    Set<Panel.Step> checked = new HashSet<>();
    for (int i = 0; i < visits.size(); i++) {
      Panel.Step step = step(visits, i);
      if (checked.add(new Panel.Step(step.from(), step.to(), Math.signum(step.gap())))
          && !panel.allows(step)) {
        throw impossible(step, visits.line(i));
      }
    }
    return panel;
  }

  static Panel.Step step(HoldingTimes visits, int number) {
    return new Panel.Step(visits.state(number), visits.next(number), visits.duration(number));
  }

  private void refuseMore(int count, int most, String what) {
    if (count > most) {
      throw StudyException.at(
          0,
          "there are " + count + " " + what + ", and the limit for --method panel is " + most,
          "Merge states with --map, or name fewer arcs with --arcs. " + log.notes().get(0));
    }
  }

  private StudyException impossible(Panel.Step step, int line) {
    String from = Names.quote(log.states().get(step.from()));
    if (step.to() < 0) {
      return StudyException.at(
          line,
          "the unit is censored after it was found in " + from + ", which is never left",
          "Delete the later row.");
    }
    String cause =
        "the unit is found in "
            + from
            + " here and then in "
            + Names.quote(log.states().get(step.to()));
    return step.gap() == 0
        ? StudyException.at(
            line,
            cause + " at the same time",
            "Correct the times, or name the column of the units with --unit.")
        : StudyException.at(
            line,
            cause + ", and the arcs allow no way between the two",
            "Correct the row, or add the arc to "
                + (ofStudy().isEmpty() ? "--arcs." : "the study."));
  }

  private List<Panel.Move> arcs(Set<Panel.Step> steps) {
    Optional<String> given = inquiry.arguments().find(ARCS);
    List<Panel.Move> ofStudy = ofStudy();
    if (given.isPresent() && !ofStudy.isEmpty()) {
      inquiry
          .warnings()
          .warning(
              null,
              "--arcs has no effect, as the study has arcs of its own",
              "Change the arcs in the study.");
    }
    Stream<Panel.Move> arcs =
        !ofStudy.isEmpty()
            ? ofStudy.stream()
            : given
                .map(text -> Arrays.stream(text.split(LIST)).flatMap(this::chain))
                .orElseGet(
                    () ->
                        steps.stream()
                            .filter(Panel.Step::changes)
                            .map(step -> new Panel.Move(step.from(), step.to())));
    return arcs.distinct()
        .sorted(Comparator.comparingInt(Panel.Move::from).thenComparingInt(Panel.Move::to))
        .toList();
  }

  /** Where the arcs come from, for the report. */
  String origin() {
    return !ofStudy().isEmpty()
        ? "The arcs are the study's."
        : inquiry.arguments().find(ARCS).isPresent()
            ? "The arcs are those of --arcs."
            : "There is an arc for each change that was seen. If states can only follow in some order, say so with --arcs.";
  }

  /** Visits cannot show a step from a state to itself. */
  private List<Panel.Move> ofStudy() {
    return inquiry.into().stream()
        .flatMap(model -> Studies.arcs(model).stream())
        .map(
            arc ->
                new Panel.Move(
                    log.states().indexOf(Names.of(arc.getSource())),
                    log.states().indexOf(Names.of(arc.getTarget()))))
        .filter(arc -> arc.from() >= 0 && arc.to() >= 0 && arc.from() != arc.to())
        .toList();
  }

  /** Reads {@code a->b}, and also {@code a->b->c} and {@code a<->b}. */
  private Stream<Panel.Move> chain(String text) {
    String[] ends = text.split("<?->|[→↔]", -1);
    List<String> arrows =
        Pattern.compile("<?->|[→↔]").matcher(text).results().map(found -> found.group()).toList();
    List<Panel.Move> arcs = new ArrayList<>();
    for (int i = 0; i < arrows.size(); i++) {
      Panel.Move arc = new Panel.Move(state(ARCS, ends[i]), state(ARCS, ends[i + 1]));
      arcs.add(arc);
      if (arrows.get(i).matches("<->|↔")) {
        arcs.add(new Panel.Move(arc.to(), arc.from()));
      }
    }
    if (arcs.isEmpty() || arcs.stream().anyMatch(arc -> arc.from() == arc.to())) {
      throw new UsageException(
          "--arcs: "
              + Names.quote(text.strip())
              + " is no arc between two states. Write them in quotes, as in --arcs \"1->2,2->3\".");
    }
    return arcs.stream();
  }

  private int state(Option<String> option, String name) {
    int number =
        log.states().stream().map(Names::essence).toList().indexOf(Names.essence(name.strip()));
    if (number < 0) {
      throw new UsageException(
          "--"
              + option.name()
              + ": the log has no state "
              + Names.quote(name.strip())
              + ". "
              + Names.suggest(name.strip(), log.states()));
    }
    return number;
  }
}
