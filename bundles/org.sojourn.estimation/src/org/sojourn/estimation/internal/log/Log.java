package org.sojourn.estimation.internal.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.io.Rows;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.model.TimeUnit;

/**
 * What a log tells.
 *
 * @param states their names, in order
 * @param meanings for each state, what its code stands for, if that is known
 * @param holdingTimes for panel data, the steps from each visit to the next, also within a state
 * @param starts for each state, how many units were first seen in it
 * @param notes how it was read, in sentences
 * @param ofLifetimes whether it is life data, whose failed state is meant to absorb
 */
public record Log(
    List<String> states,
    List<Optional<String>> meanings,
    int[] starts,
    HoldingTimes holdingTimes,
    TimeUnit timeUnit,
    List<String> notes,
    boolean ofLifetimes,
    Groups groups) {
  private static final int HEAD = 1000;

  /** Reads a log of any shape, or throws a {@link StudyException}. */
  public static Log read(Inquiry inquiry, Optional<SemiMarkovProcess> into) {
    LogColumns columns = columns(inquiry.data(), inquiry.arguments(), into);
    columns.check();
    if (columns.isPanel()
        && !(columns.shape() == LogShape.EVENTS
            || columns.shape() == LogShape.TRANSITIONS
                && Stream.of(Role.AFTER, Role.ENTRY).noneMatch(columns::has))) {
      throw new UsageException(
          "--method panel needs a row for each visit with its time and state, or for each pair of visits with both states and the time between. For ages between two inspections, use --after and --before alone.");
    }
    new Doubts(columns, inquiry.warnings()).check();
    if (Stream.of(Role.STATUS, Role.CENSORED)
        .anyMatch(
            role ->
                !columns.isGiven(role)
                    && columns.single(role).filter(Endings::isYesOrNo).isPresent())) {
      columns.account().assumeCodes();
    }
    Settings settings = new Settings(inquiry.arguments());
    LogTable table = new LogTable(inquiry, columns);
    TimeUnit studyUnit =
        into.flatMap(process -> Studies.enclosing(process, Study.class))
            .map(Study::getTimeUnit)
            .orElse(TimeUnit.UNSPECIFIED);
    boolean endsVariously =
        columns.isOfOneState()
            && columns
                .single(Role.NEXT)
                .filter(next -> next.values().stream().distinct().count() > 1)
                .isPresent();
    Reading reading =
        new Reading(
            inquiry,
            table,
            new Times(table, inquiry, settings, studyUnit),
            new StateCodes(inquiry, into, endsVariously),
            settings);
    switch (columns.shape()) {
      case EVENTS -> new Events(reading).read();
      case INTERVALS -> new Intervals(reading).read();
      case LIFETIMES -> new Lifetimes(reading).read();
      default -> new Transitions(reading).read();
    }
    return reading.finish();
  }

  /** The same log, with the holding times that began in the rows of one of the groups. */
  public Log of(String group) {
    return new Log(
        states,
        meanings,
        starts,
        holdingTimes.in(groups.rowsOf(group)),
        timeUnit,
        notes,
        ofLifetimes,
        groups);
  }

  /** The shape and the columns that would be read, as options. */
  public static Map<String, String> guess(
      Rows data, Arguments arguments, Optional<SemiMarkovProcess> into) {
    return columns(data, arguments, into).asOptions();
  }

  private static LogColumns columns(
      Rows data, Arguments arguments, Optional<SemiMarkovProcess> into) {
    return LogColumns.guess(
        data.first(HEAD),
        arguments,
        into.map(process -> Names.all(process.getDimensions())).orElse(List.of()));
  }
}
