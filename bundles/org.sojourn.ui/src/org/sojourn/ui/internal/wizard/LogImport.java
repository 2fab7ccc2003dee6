package org.sojourn.ui.internal.wizard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Estimator;
import org.sojourn.core.analysis.Inquiry;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.data.LogChoices;
import org.sojourn.core.io.Sheet;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.ui.Background;
import org.sojourn.ui.Session;
import org.sojourn.ui.Snapshot;

/** What the user has chosen in the wizard, and the work that it asks for. */
final class LogImport {
  private static final int PREVIEW_ROWS = 100;
  private static final String CURVE_POINTS = "81";

  /** The start of the log, and what the estimator would take for the options that are left out. */
  record Preview(Sheet head, Map<String, String> guesses, List<Finding> warnings) {}

  /** An estimate, with the copy of the open study that it went into, if it did. */
  record Outcome(Estimator.Estimate estimate, Optional<Snapshot> copy, List<Finding> warnings) {}

  private final Estimator estimator =
      Estimator.EXTENSIONS.all().stream()
          .filter(each -> each.id().equals(LogChoices.ESTIMATOR))
          .findFirst()
          .orElseThrow();
  private final Background job = new Background("Reading a log");
  private final Map<String, String> texts =
      new HashMap<>(Map.of(Options.POINTS.name(), CURVE_POINTS));
  private final List<Path> files;
  private final Optional<Session> session;
  private final Map<String, String> kept = new HashMap<>();
  private boolean updating;

  /** A process that keeps the options of its last log is offered for an update, with those. */
  LogImport(List<Path> files, Optional<Session> session) {
    this.files = files;
    this.session = session.filter(open -> open.model().orElse(null) instanceof SemiMarkovProcess);
    this.session.ifPresent(
        open ->
            new Findings()
                .attempt(() -> kept.putAll(LogChoices.of(open.model().orElseThrow(), estimator))));
    setUpdating(!kept.isEmpty());
  }

  /** The names of the files. */
  String title() {
    return Names.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList());
  }

  Background job() {
    return job;
  }

  /** The open study, if it has a process in front to update. */
  Optional<Session> session() {
    return session;
  }

  boolean isUpdating() {
    return updating;
  }

  /** The options that the study keeps come and go with it, unless the user has set others. */
  void setUpdating(boolean update) {
    updating = update;
    kept.forEach(
        (option, text) -> {
          if (!update) {
            texts.remove(option, text);
          } else if (text(option).isEmpty()) {
            texts.put(option, text);
          }
        });
  }

  String text(String option) {
    return texts.getOrDefault(option, "");
  }

  void set(String option, String text) {
    texts.put(option, text);
  }

  /** The options that name columns. */
  List<Option<?>> roles() {
    return options().stream().filter(option -> option.hint().equals(Option.COLUMN)).toList();
  }

  List<Option<?>> options() {
    return Stream.concat(
            estimator.options().stream()
                .filter(option -> !option.name().equals(Options.POINTS.name())),
            Stream.<Option<?>>of(Options.ENCODING, Options.SHEET))
        .toList();
  }

  void preview(Consumer<Preview> done, Consumer<String> failed) {
    start(
        (inquiry, copy) -> {
          Sheet head = inquiry.data().first(PREVIEW_ROWS);
          Map<String, String> guesses = estimator.guess(inquiry);
          return warnings -> new Preview(head, guesses, warnings);
        },
        done,
        failed);
  }

  void estimate(Consumer<Outcome> done, Consumer<String> failed) {
    Arguments chosen = new Arguments(texts);
    start(
        (inquiry, copy) -> {
          Estimator.Estimate estimate = estimator.estimate(inquiry);
          LogChoices.keep(inquiry.into(), estimate.study(), estimator, chosen);
          return warnings -> new Outcome(estimate, copy, warnings);
        },
        done,
        failed);
  }

  /** The work gives what makes its outcome of the warnings, once those name their files. */
  private <T> void start(
      BiFunction<Inquiry, Optional<Snapshot>, Function<List<Finding>, T>> work,
      Consumer<T> done,
      Consumer<String> failed) {
    Arguments arguments = new Arguments(texts);
    Optional<Snapshot> copy =
        session.filter(any -> updating).map(open -> new Snapshot(open.study()));
    Optional<Model> into =
        copy.map(snapshot -> snapshot.copyOf(session.orElseThrow().model().orElseThrow()));
    job.start(
        progress -> {
          Arguments own = estimator.own(arguments);
          own.check(estimator);
          Findings warnings = new Findings();
          DataFiles data = DataFiles.of(files, arguments);
          return data.read(
                  warnings,
                  (rows, found) ->
                      work.apply(new Inquiry(data.name(), rows, own, into, found, progress), copy))
              .apply(warnings.list());
        },
        done,
        cause -> failed.accept(Background.explain(cause)));
  }
}
