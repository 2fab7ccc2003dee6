package org.sojourn.launcher.sirius;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The folder {@code .sojourn/sirius} in the user's home.
 *
 * <p>Each installation gets a new folder of jars there, which counts only once the inventory names
 * it. So installing is one rename of the inventory, and removing is its deletion. Any other folder
 * is swept away as soon as no workbench runs from it.
 */
public final class SiriusStore {
  /** The system property that names the folder of jars which this process runs from. */
  public static final String IN_USE = "sojourn.sirius.folder";

  static final String FOLDER = "bundles-";
  private static final String USERS = "users.lock";

  /** A lock lasts only as long as its channel can be reached. */
  private static final List<FileChannel> HELD = new ArrayList<>();

  private final Path root = Paths.get(System.getProperty("user.home"), ".sojourn", "sirius");
  private final Path inventory = root.resolve("installed.txt");

  /** Whether a bundle at that location of OSGi's came from a store. */
  public static boolean holds(String location) {
    return location.startsWith("initial@") && location.matches(".*" + FOLDER + "\\d+.[\\w.-]+/?");
  }

  public Path root() {
    return root;
  }

  /** What is installed. It fails if there is an inventory that cannot be read. */
  public Optional<Inventory> installed() throws IOException {
    try {
      return isEmpty() ? Optional.empty() : Optional.of(Inventory.read(inventory));
    } catch (NoSuchFileException removed) {
      return Optional.empty();
    } catch (IOException damaged) {
      throw new IOException("its list " + inventory + " cannot be read", damaged);
    }
  }

  public boolean isEmpty() {
    return !Files.exists(inventory);
  }

  /** Keeps the jars from being swept away until this process ends. */
  public void use(Inventory used) {
    System.setProperty(IN_USE, used.folder().toString());
    try {
      FileChannel users = FileChannel.open(used.folder().resolve(USERS), StandardOpenOption.READ);
      HELD.add(users);
      users.lock(0, Long.MAX_VALUE, true);
    } catch (IOException noLocks) {
      // Jars that are gone are reported by the inventory, and others work without a lock.
      return;
    }
  }

  /** Sweeps up after a removal or a killed installation, unless a change is under way. */
  public void tidy() {
    try {
      if (!leftovers().isEmpty()) {
        change().ifPresent(Change::close);
      }
    } catch (IOException later) {
      // Leftovers take room and do no harm, and the next change sweeps again.
      return;
    }
  }

  /** The sole right to change the store, or nothing if another process has it. */
  public Optional<Change> change() throws IOException {
    Files.createDirectories(root);
    return lock(root.resolve("change.lock")).map(Change::new);
  }

  private static Optional<FileChannel> lock(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean locked = false;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      locked = false;
    } finally {
      if (!locked) {
        channel.close();
      }
    }
    return locked ? Optional.of(channel) : Optional.empty();
  }

  /** This process's own folder is passed over, as trying its lock would release that. */
  private List<File> leftovers() throws IOException {
    Optional<Path> current = installed().map(Inventory::folder);
    File[] folders = root.toFile().listFiles((parent, name) -> name.startsWith(FOLDER));
    List<File> leftovers = new ArrayList<>();
    for (File folder : folders == null ? new File[0] : folders) {
      if (!current.equals(Optional.of(folder.toPath()))
          && !folder.getPath().equals(System.getProperty(IN_USE))) {
        leftovers.add(folder);
      }
    }
    return leftovers;
  }

  private void sweep() {
    try {
      for (File folder : leftovers()) {
        Optional<FileChannel> unused = lock(folder.toPath().resolve(USERS));
        if (unused.isPresent()) {
          // The jars go under the lock. On Windows the lock's own file can go only after it.
          Folders.delete(folder.toPath());
          unused.get().close();
          Folders.delete(folder.toPath());
        }
      }
    } catch (IOException later) {
      // The next change sweeps again.
      return;
    }
  }

  /** One installation or removal. Closing it discards whatever was not published. */
  public final class Change implements Closeable {
    private final FileChannel lock;
    private Path unpublished;

    private Change(FileChannel lock) {
      this.lock = lock;
    }

    /** An empty folder for the jars of a new installation. */
    public Path newFolder() throws IOException {
      sweep();
      unpublished = Files.createTempDirectory(root, FOLDER);
      Files.createFile(unpublished.resolve(USERS));
      return unpublished;
    }

    /** Makes it what the next start of the workbench uses. */
    public void publish(Inventory next) throws IOException {
      Path draft = Files.write(next.folder().resolve("draft.txt"), next.lines());
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, inventory, StandardCopyOption.ATOMIC_MOVE);
      unpublished = null;
    }

    /** Makes the next start of the workbench do without Sirius. */
    public void withdraw() throws IOException {
      Files.deleteIfExists(inventory);
    }

    @Override
    public void close() {
      if (unpublished != null) {
        Folders.delete(unpublished);
      }
      sweep();
      try {
        lock.close();
      } catch (IOException stillHeld) {
        // The system releases the lock when the process ends.
        return;
      }
    }
  }
}
