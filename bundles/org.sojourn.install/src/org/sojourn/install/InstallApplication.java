package org.sojourn.install;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * The work of the command {@code install-sirius}, which passes the words {@code site=SITE}, {@code
 * dry-run} and {@code remove}. It reads no input, and reports progress on the error stream.
 */
public final class InstallApplication implements IApplication, Watcher {
  private static final String SITE = "site=";

  private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
  private final PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
  private volatile boolean cancelled;
  private int tenths = -1;

  @Override
  public Object start(IApplicationContext context) {
    List<String> words =
        List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    try {
      if (words.contains("remove")) {
        remove();
      } else {
        install(words);
      }
      return EXIT_OK;
    } catch (InstallException failure) {
      say(err, "error: " + failure.getMessage() + " Nothing was changed.");
    } catch (RuntimeException bug) {
      say(err, "error: the installer failed with " + bug + ". Please report this.");
    }
    return 1;
  }

  private void remove() throws InstallException {
    say(
        out,
        Installer.remove()
            ? "Sirius is removed. The workbench does without it from its next start."
            : "There is no Sirius in " + Installer.folder() + " to remove.");
  }

  private void install(List<String> words) throws InstallException {
    boolean dry = words.contains("dry-run");
    Installer.State state = Installer.state();
    if (state.kind() != Installer.Kind.ABSENT) {
      say(out, state.text());
    }
    if (state.kind() == Installer.Kind.BUILT_IN
        || state.kind() == Installer.Kind.INSTALLED && !dry) {
      say(out, "There is nothing to fetch.");
      return;
    }
    List<String> sites =
        words.stream()
            .filter(word -> word.startsWith(SITE))
            .map(word -> word.substring(SITE.length()))
            .toList();
    try (Plan plan = Installer.plan(sites.isEmpty() ? Installer.SITES : sites, this)) {
      say(out, plan.summary());
      say(out, plan.licences().summary());
      Installer.caution(sites).ifPresent(caution -> say(err, "warning: " + caution));
      if (dry) {
        plan.bundles().forEach(bundle -> say(out, "  " + bundle));
        plan.licences()
            .texts()
            .forEach(text -> ("\n" + text).lines().forEach(line -> say(out, line)));
        return;
      }
      plan.install();
      say(out, "Sirius " + plan.version() + " is installed in " + Installer.folder() + ".");
      say(out, "The workbench has it from its next start.");
    }
  }

  /** Text from a site cannot send the terminal commands. */
  private static void say(PrintWriter stream, String line) {
    stream.println(line.replaceAll("\\p{Cc}", " "));
  }

  @Override
  public synchronized void report(String task, double share) {
    if (Double.isNaN(share)) {
      say(err, task);
    } else if ((int) (10 * share) > tenths) {
      tenths = (int) (10 * share);
      say(err, task + ": " + 10 * tenths + "%");
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void stop() {
    cancelled = true;
  }
}
