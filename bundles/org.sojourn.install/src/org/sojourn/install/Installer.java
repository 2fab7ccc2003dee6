package org.sojourn.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.sojourn.launcher.sirius.Inventory;
import org.sojourn.launcher.sirius.SiriusStore;

/**
 * Looks at, plans and removes the user's Sirius. A change counts from the workbench's next start.
 */
public final class Installer {
  /** Eclipse's sites for Sirius, and for what it needs. */
  public static final List<String> SITES =
      List.of(
          "https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09/",
          "https://download.eclipse.org/releases/2025-12/");

  private static final String SIRIUS = "org.eclipse.sirius";

  /** How things stand with Sirius. */
  public enum Kind {
    ABSENT,
    INSTALLED,
    UNUSABLE,
    BUILT_IN
  }

  /** The kind, and the same as a sentence. */
  public record State(Kind kind, String text) {}

  private Installer() {}

  /** Where Sirius goes. */
  public static Path folder() {
    return new SiriusStore().root();
  }

  /** Whether this workbench was started with Sirius. */
  public static boolean hasSirius() {
    return Platform.getBundle(SIRIUS) != null;
  }

  /** Whether a restart would bring Sirius, take it away, or change it for another copy. */
  public static boolean awaitsRestart() {
    try {
      return !new SiriusStore()
              .installed()
              .map(sirius -> sirius.folder().toString())
              .equals(Optional.ofNullable(System.getProperty(SiriusStore.IN_USE)))
          && !isBuiltIn();
    } catch (IOException damaged) {
      return false;
    }
  }

  private static boolean isBuiltIn() {
    return ProductUnits.bundles().stream()
        .anyMatch(bundle -> bundle.getSymbolicName().equals(SIRIUS));
  }

  /** This reads every jar that is installed, which takes a moment. */
  public static State state() {
    if (isBuiltIn()) {
      return new State(Kind.BUILT_IN, "Sirius is part of this product already.");
    }
    try {
      return new SiriusStore()
          .installed()
          .map(Installer::stateOf)
          .orElse(new State(Kind.ABSENT, "Sirius is not installed."));
    } catch (IOException damaged) {
      return unusable(damaged.getMessage());
    }
  }

  private static State stateOf(Inventory sirius) {
    Optional<String> fault =
        sirius
            .fault(ProductUnits.names())
            .or(
                () ->
                    sirius.bundles().stream()
                        .map(sirius::jar)
                        .filter(jar -> !Jars.isWhole(jar))
                        .findFirst()
                        .map(jar -> "its file " + jar + " is damaged"));
    return fault
        .map(Installer::unusable)
        .orElse(
            new State(
                Kind.INSTALLED,
                "Sirius " + sirius.version() + " is installed in " + folder() + "."));
  }

  private static State unusable(String fault) {
    return new State(Kind.UNUSABLE, "Sirius must be installed again, as " + fault + ".");
  }

  /** Reads the sites, each a URL, a folder or a zip file, and changes nothing yet. */
  public static Plan plan(List<String> sites, Watcher watcher) throws InstallException {
    Catalogue catalogue = new Catalogue(watcher);
    Plan plan = null;
    try {
      for (String site : sites) {
        catalogue.add(site);
      }
      plan = new Plan(catalogue, Selection.from(catalogue, watcher), watcher);
      return plan;
    } catch (InstallException failure) {
      throw watcher.isCancelled() ? InstallException.cancelled() : failure;
    } catch (OperationCanceledException cancelled) {
      throw InstallException.cancelled();
    } finally {
      if (plan == null) {
        catalogue.close();
      }
    }
  }

  /** A warning that starts in lower case, if one of the sites is reached without encryption. */
  public static Optional<String> caution(List<String> sites) {
    return sites.stream()
        .filter(site -> site.matches("(?i)(jar:)?http://.*"))
        .findFirst()
        .map(
            site ->
                "the connection to "
                    + site
                    + " is not encrypted, so its files could be changed on the way. Prefer https.");
  }

  /**
   * Tells whether there was anything to remove. A running workbench keeps its jars until it ends.
   */
  public static boolean remove() throws InstallException {
    SiriusStore store = new SiriusStore();
    if (store.isEmpty()) {
      store.tidy();
      return false;
    }
    try (SiriusStore.Change change = change(store)) {
      change.withdraw();
      return true;
    } catch (IOException failure) {
      throw InstallException.unwritable(store.root(), failure);
    }
  }

  static SiriusStore.Change change(SiriusStore store) throws IOException, InstallException {
    return store
        .change()
        .orElseThrow(
            () ->
                new InstallException(
                    "another Sojourn is installing or removing Sirius just now",
                    "Try again when it is done."));
  }
}
