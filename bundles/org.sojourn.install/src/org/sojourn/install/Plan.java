package org.sojourn.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.sojourn.launcher.sirius.Inventory;
import org.sojourn.launcher.sirius.SiriusStore;

/** What would be fetched, ready to be shown and then carried out. It must be closed. */
public final class Plan implements AutoCloseable {
  private final Catalogue catalogue;
  private final Selection selection;
  private final Watcher watcher;
  private final List<Item> items = new ArrayList<>();

  /** A bundle as its name and version, and where it can be had. */
  private record Item(String name, List<IArtifactDescriptor> copies) {
    /** It is 0 if the site does not say. */
    long size() {
      String size = String.valueOf(copies.get(0).getProperty(IArtifactDescriptor.DOWNLOAD_SIZE));
      return size.matches("\\d{1,15}") ? Long.parseLong(size) : 0;
    }
  }

  Plan(Catalogue catalogue, Selection selection, Watcher watcher) throws InstallException {
    this.catalogue = catalogue;
    this.selection = selection;
    this.watcher = watcher;
    for (IInstallableUnit unit : selection.units()) {
      for (IArtifactKey jar : unit.getArtifacts()) {
        if (jar.getClassifier().equals(ProductUnits.BUNDLE)) {
          add(new Item(jar.getId() + "_" + jar.getVersion(), catalogue.copiesOf(jar)));
        }
      }
    }
  }

  private void add(Item item) throws InstallException {
    if (item.copies().isEmpty() || !item.name().matches("[\\w.-]+")) {
      throw catalogue.blame(
          new InstallException(
              "the bundle " + item.name() + " is listed, but no site has a file for it",
              "Use a complete copy of the site."));
    }
    items.add(item);
  }

  /** A sentence with the version, the number of bundles and their size. */
  public String summary() {
    String size =
        items.stream().allMatch(item -> item.size() > 0)
            ? text(size()) + " in all"
            : "whose size is not known";
    return "Sirius %s and what it needs are %d bundles, %s."
        .formatted(version(), items.size(), size);
  }

  public String version() {
    return Selection.release(selection.feature());
  }

  /** A line for each bundle, with its version and size. */
  public List<String> bundles() {
    return items.stream()
        .map(item -> item.name() + (item.size() > 0 ? " (" + text(item.size()) + ")" : ""))
        .toList();
  }

  public Licences licences() {
    return Licences.of(selection.units());
  }

  private long size() {
    return items.stream().mapToLong(Item::size).sum();
  }

  private static String text(long bytes) {
    return bytes < 1e6
        ? (bytes + 999) / 1000 + " kB"
        : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
  }

  /** Fetches and checks everything, and only then makes it the installed Sirius. */
  public void install() throws InstallException {
    SiriusStore store = new SiriusStore();
    try (SiriusStore.Change change = Installer.change(store)) {
      Path folder = change.newFolder();
      // A system that does not know the room on a disk says that there is none.
      long room = folder.toFile().getUsableSpace();
      if (room > 0 && room < size()) {
        throw new InstallException(
            "the disk of %s has room for %s, and Sirius needs %s"
                .formatted(store.root(), text(room), text(size())),
            "Make room there.");
      }
      change.publish(new Inventory(version(), folder, fetchInto(folder), selection.needs()));
    } catch (IOException failure) {
      throw InstallException.unwritable(store.root(), failure);
    } catch (OperationCanceledException cancelled) {
      throw InstallException.cancelled();
    }
  }

  private Map<String, Long> fetchInto(Path folder) throws InstallException, IOException {
    Map<String, Long> sizes = new HashMap<>();
    double total = size() + items.size();
    long done = 0;
    for (Item item : items) {
      Path file = folder.resolve(item.name() + ".jar");
      String task = "Fetching bundle " + (sizes.size() + 1) + " of " + items.size();
      long before = done;
      new Download(
              catalogue.transport(),
              watcher,
              file,
              count -> watcher.report(task, (before + Math.min(count, item.size())) / total))
          .from(item.copies());
      sizes.put(item.name(), Files.size(file));
      done += item.size() + 1;
    }
    return sizes;
  }

  @Override
  public void close() {
    catalogue.close();
  }
}
