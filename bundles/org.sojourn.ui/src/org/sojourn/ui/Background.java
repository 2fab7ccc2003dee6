package org.sojourn.ui;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.Finding;
import org.sojourn.core.Plugins;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.math.Progress;
import org.sojourn.model.edit.Labels;
import org.sojourn.model.edit.Refusal;

/**
 * One piece of work at a time, off the UI thread. Starting another cancels it and drops its end.
 */
public final class Background {
  private final String name;
  private Job current;
  private volatile double fraction = Double.NaN;
  private volatile String step = "";

  /** The name tells the job apart in the log. */
  public Background(String name) {
    this.name = name;
  }

  /**
   * Starts the work. Exactly one of the consumers then runs on the UI thread, unless it is
   * cancelled.
   */
  public <T> void start(Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    cancel();
    Display display = Display.getCurrent();
    fraction = Double.NaN;
    step = "";
    current =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Runnable end = attempt(work, monitor, done, failed);
            if (!display.isDisposed()) {
              display.asyncExec(
                  () -> {
                    if (current == this) {
                      current = null;
                      end.run();
                    }
                  });
            }
            return Status.OK_STATUS;
          }
        };
    current.setSystem(true);
    current.schedule();
  }

  private <T> Runnable attempt(
      Function<Progress, T> work,
      IProgressMonitor monitor,
      Consumer<T> done,
      Consumer<Throwable> failed) {
    try {
      T value =
          work.apply(
              (task, share) -> {
                if (monitor.isCanceled()) {
                  throw new CancellationException();
                }
                fraction = share;
                step = task;
              });
      return () -> done.accept(value);
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
      return () -> failed.accept(failure);
    }
  }

  /** Stops the work, if any is running. */
  public void cancel() {
    if (current != null) {
      current.cancel();
      current = null;
    }
  }

  /** Whether work has been started and has not ended. */
  public boolean isRunning() {
    return current != null;
  }

  /** How much of its present step is done, or NaN. */
  public double fraction() {
    return fraction;
  }

  /** Its present step in words, with the share that is done if that is known. */
  public String progress() {
    return (step.isEmpty() ? "Working" : step)
        + (Double.isNaN(fraction) ? "…" : ": " + Math.round(100 * fraction) + "%");
  }

  /** A failure in the user's words. One that is not the user's doing is logged too. */
  public static String explain(Throwable failure) {
    if (failure instanceof StudyException known) {
      Finding first = known.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
      return Labels.capitalised(
          (first.line() > 0 ? "line " + first.line() + ": " : "") + first.message());
    }
    if (failure instanceof UsageException || failure instanceof Refusal) {
      return Labels.capitalised(failure.getMessage().replaceFirst("^--", ""));
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory for this. Start Sojourn with more, as with JAVA_OPTS=-Xmx8g.";
    }
    ILog.of(Background.class).error("Unexpected failure", failure);
    return Plugins.blame(failure)
        .map(blamed -> Labels.capitalised(blamed.message()))
        .orElse(
            "Sojourn or a plug-in failed with "
                + failure
                + ". The log in the workspace has the details.");
  }
}
