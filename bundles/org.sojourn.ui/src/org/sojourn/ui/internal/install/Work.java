package org.sojourn.ui.internal.install;

import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.sojourn.install.InstallException;
import org.sojourn.install.Watcher;

/** Runs the installer's steps one at a time, away from the thread of the window. */
final class Work implements Watcher {
  private final Display display;
  private final Consumer<String> failed;
  private volatile boolean cancelled;
  private volatile String task = "";
  private volatile double share = Double.NaN;
  private boolean running;

  /** One step of the installer. */
  interface Step<T> {
    T take() throws InstallException;
  }

  /** A failure is passed on as sentences, on the thread of the window. */
  Work(Display display, Consumer<String> failed) {
    this.display = display;
    this.failed = failed;
  }

  <T> void start(String firstTask, Step<T> step, Consumer<T> done) {
    running = true;
    cancelled = false;
    report(firstTask, Double.NaN);
    Thread thread =
        new Thread(
            () -> {
              Runnable outcome = outcome(step, done);
              display.asyncExec(
                  () -> {
                    running = false;
                    outcome.run();
                  });
            },
            "Installer of Sirius");
    thread.setDaemon(true);
    thread.start();
  }

  private <T> Runnable outcome(Step<T> step, Consumer<T> done) {
    try {
      T result = step.take();
      return () -> done.accept(result);
    } catch (InstallException failure) {
      return () -> failed.accept(sentence(failure.getMessage()) + " Nothing was changed.");
    } catch (RuntimeException | LinkageError | OutOfMemoryError bug) {
      ILog.of(Work.class).error("The installer of Sirius failed", bug);
      return () -> failed.accept("The installer failed with " + bug + ". Please report this.");
    }
  }

  /** The text with a capital, unless it starts with an address or a path. */
  static String sentence(String text) {
    return text.matches("(?s)[a-z]+ .*")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  boolean isRunning() {
    return running;
  }

  void cancel() {
    cancelled = true;
  }

  String task() {
    return cancelled ? "Cancelling" : task;
  }

  double share() {
    return share;
  }

  @Override
  public void report(String newTask, double newShare) {
    task = newTask;
    share = newShare;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
