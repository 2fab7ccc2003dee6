package org.sojourn.launcher.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What an installation of Sirius holds, and which of the product's bundles it builds on. A bundle
 * is written as its name and version, joined by an underscore.
 */
public final class Inventory {
  private final String version;
  private final Path folder;
  private final Map<String, Long> sizes;
  private final Set<String> needs;

  /** The sizes are those of the bundles' jars in the folder. */
  public Inventory(String version, Path folder, Map<String, Long> sizes, Collection<String> needs) {
    this.version = version;
    this.folder = folder;
    this.sizes = new TreeMap<>(sizes);
    this.needs = new TreeSet<>(needs);
  }

  static Inventory read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] head = lines.isEmpty() ? new String[0] : lines.get(0).split(" ");
    if (head.length != 3 || !head[2].matches(SiriusStore.FOLDER + "\\w+")) {
      throw new IOException("its first line names no folder");
    }
    Map<String, Long> sizes = new TreeMap<>();
    List<String> needs = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] words = line.split(" ");
      if (line.matches("has [\\w.-]+ \\d{1,18}")) {
        sizes.put(words[1], Long.valueOf(words[2]));
      } else if (line.matches("needs \\S+")) {
        needs.add(words[1]);
      } else {
        throw new IOException("it has a line that is neither a bundle nor a need");
      }
    }
    return new Inventory(head[1], file.resolveSibling(head[2]), sizes, needs);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("sirius " + version + " " + folder.getFileName());
    sizes.forEach((bundle, size) -> lines.add("has " + bundle + " " + size));
    needs.forEach(bundle -> lines.add("needs " + bundle));
    return lines;
  }

  public String version() {
    return version;
  }

  public Path folder() {
    return folder;
  }

  public Set<String> bundles() {
    return Collections.unmodifiableSet(sizes.keySet());
  }

  public Path jar(String bundle) {
    return folder.resolve(bundle + ".jar");
  }

  /** Why this cannot be added to a product that has those bundles, if it cannot. */
  public Optional<String> fault(Set<String> product) {
    for (String bundle : needs) {
      if (!product.contains(bundle)) {
        return Optional.of("it was installed for a Sojourn that has the bundle " + bundle);
      }
    }
    return sizes.keySet().stream()
        .filter(bundle -> jar(bundle).toFile().length() != sizes.get(bundle))
        .findFirst()
        .map(bundle -> "its file " + jar(bundle) + " is missing or damaged");
  }
}
