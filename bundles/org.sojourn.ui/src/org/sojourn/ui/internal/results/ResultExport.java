package org.sojourn.ui.internal.results;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.AtomicFile;
import org.sojourn.core.result.Result;
import org.sojourn.math.Progress;
import org.sojourn.report.Provenance;
import org.sojourn.report.Report;
import org.sojourn.report.ResultFormat;
import org.sojourn.ui.Background;
import org.sojourn.ui.Saving;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.figure.StudyFile;
import org.sojourn.ui.internal.state.RunChoice;

/**
 * Writes a result to a file that the user names. The report of an overview holds the saved runs
 * too.
 */
public final class ResultExport {
  private static final List<String> EXTENSIONS =
      List.of("pdf", "html", "xlsx", "csv", "json", "tex", "txt");

  private ResultExport() {}

  /** Asks for the file, and writes it behind a dialog that can cancel. */
  public static void ask(Shell shell, Session session, Result bare, boolean compared) {
    StudyFile study = StudyFile.inFront();
    // The warnings about the study's file are the session's, and belong in a report too.
    Result result =
        new Result(
            bare.title(),
            bare.tables(),
            Stream.concat(bare.findings().stream(), session.fileFindings().stream()).toList());
    Optional<Provenance> source = session.analysis().source(study.name()).filter(any -> !compared);
    Report report =
        new Report(
            result.title(),
            List.of(
                new Report.Part(
                    session.analysis().choice().saved().filter(any -> !compared), result, source)),
            study.origin());
    Saving.ask(shell, "Export the result", Saving.fileName(result.title()), EXTENSIONS)
        .ifPresent(
            file -> {
              ResultFormat format = ResultFormat.of(file).orElseThrow();
              boolean withRuns =
                  format.isIllustrated()
                      && report.parts().get(0).run().isEmpty()
                      && source.filter(from -> from.analysis() == RunChoice.overview()).isPresent();
              write(
                  shell,
                  (progress, warnings) -> {
                    Report whole =
                        withRuns
                            ? report.withRuns(
                                session.study().getRuns(),
                                study.name(),
                                new Selection(
                                    source.orElseThrow().selection().scenario(),
                                    Optional.empty(),
                                    source.orElseThrow().selection().overrides()),
                                true,
                                progress)
                            : report;
                    progress.report("Writing", Double.NaN);
                    AtomicFile.write(file, out -> format.write(whole, out, warnings));
                  });
            });
  }

  /** The same for a result that is of no study. Its origin is worked out only for a report. */
  public static void ask(Shell shell, Result result, Supplier<String> origin) {
    Saving.ask(shell, "Export the result", Saving.fileName(result.title()), EXTENSIONS)
        .ifPresent(
            file -> {
              ResultFormat format = ResultFormat.of(file).orElseThrow();
              write(
                  shell,
                  (progress, warnings) -> {
                    progress.report("Writing", Double.NaN);
                    Report report =
                        Report.of(
                            result, Optional.empty(), format.isIllustrated() ? origin.get() : "");
                    AtomicFile.write(file, out -> format.write(report, out, warnings));
                  });
            });
  }

  /** The dialog is modal, so the study cannot change while another thread reads it. */
  private static void write(Shell shell, BiConsumer<Progress, Findings> work) {
    Findings warnings = new Findings();
    try {
      new ProgressMonitorDialog(shell)
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask("Exporting the result", IProgressMonitor.UNKNOWN);
                work.accept(
                    (task, fraction) -> {
                      if (monitor.isCanceled()) {
                        throw new CancellationException();
                      }
                      monitor.subTask(Widgets.literal(task));
                    },
                    warnings);
              });
      Saving.warn(shell, warnings.list());
    } catch (InvocationTargetException failure) {
      if (!(failure.getCause() instanceof CancellationException)) {
        MessageDialog.openError(
            shell, "Not saved", Widgets.literal(Background.explain(failure.getCause())));
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
    }
  }
}
