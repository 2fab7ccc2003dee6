package org.sojourn.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the product, its add-ons and its configuration are. A folder that cannot be written keeps
 * the last in the user's home.
 */
final class Installation {
  /** The bundles that only the workbench needs. */
  private static final Pattern WORKBENCH =
      Pattern.compile(
          "org\\.eclipse\\.(?!emf\\.|elk\\.|xtext\\.).*|org\\.sojourn\\.(ui|design|sirius|launcher|install).*|(org\\.osgi|org\\.sat4j|org\\.apache\\.(batik|felix|xmlgraphics)|org\\.tukaani|jakarta|com\\.sun\\.jna|com\\.github\\.weisj|wrapped\\.xml|bc(pg|prov|util)).*");

  private static final String SETTINGS = "config.ini";
  private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final String FIRST_BUNDLES = "osgi.bundles";

  private final Path home;
  private final Path own = Paths.get(System.getProperty("user.home"), ".sojourn");

  private Installation(Path home) {
    this.home = home;
  }

  static Installation find() throws URISyntaxException, IOException {
    String named = System.getProperty("sojourn.home");
    return new Installation(
        (named != null
                ? Paths.get(named)
                : Paths.get(
                        Installation.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .getParent()
                    .getParent())
            .toRealPath());
  }

  Optional<Path> bundle(String id) throws IOException {
    return jars(home.resolve("plugins")).stream()
        .filter(jar -> jar.getFileName().toString().startsWith(id + "_"))
        .findFirst();
  }

  void configureEclipse() throws IOException {
    boolean sirius = bundle("org.eclipse.sirius").isPresent() || addSirius();
    // AWT only paints into images here, except that Sirius's diagram editor needs its clipboard.
    System.setProperty("java.awt.headless", String.valueOf(!sirius));
    System.setProperty(
        "org.eclipse.equinox.p2.reconciler.dropins.directory", own.resolve("dropins").toString());
    if (!configuration().startsWith(home)) {
      System.setProperty("osgi.configuration.area", "file:" + configuration() + File.separator);
    }
  }

  /** Has Eclipse start with the user's Sirius, and tells whether there is one. */
  private boolean addSirius() throws IOException {
    Set<String> bundles = new HashSet<>();
    for (Path configuration : Arrays.asList(home.resolve("configuration"), configuration())) {
      listed(configuration).forEach(fields -> bundles.add(fields[0] + "_" + fields[1]));
    }
    List<String> added = AddedSirius.entries(bundles);
    if (added.isEmpty()) {
      return false;
    }
    Properties settings = new Properties();
    try (InputStream in = Files.newInputStream(home.resolve("configuration").resolve(SETTINGS))) {
      settings.load(in);
    }
    System.setProperty(
        FIRST_BUNDLES, settings.getProperty(FIRST_BUNDLES) + "," + String.join(",", added));
    return true;
  }

  /** Makes a configuration with the product's own bundles, which looks for no drop-ins. */
  void copyConfiguration(Path target) throws IOException {
    Path shared = home.resolve("configuration");
    Files.write(target.resolve(SETTINGS), Files.readAllBytes(shared.resolve(SETTINGS)));
    Files.createDirectories(target.resolve(BUNDLES).getParent());
    Files.write(
        target.resolve(BUNDLES),
        listed(shared).stream()
            .filter(fields -> fields[2].startsWith("plugins/"))
            .map(fields -> String.join(",", fields))
            .map(
                line ->
                    line.contains("reconciler.dropins") ? line.replace(",true", ",false") : line)
            .collect(Collectors.toList()));
  }

  /**
   * What Eclipse has installed, from the product or an update site, and then what lies in either
   * folder of drop-ins.
   */
  List<Path> commandLineJars() throws IOException {
    Set<Path> jars = new LinkedHashSet<>(installed(home.resolve("configuration")));
    jars.addAll(installed(configuration()));
    for (Path folder : Arrays.asList(home.resolve("dropins"), own.resolve("dropins"))) {
      for (Path jar : jars(folder)) {
        try {
          new JarFile(jar.toFile()).close();
          jars.add(jar);
        } catch (IOException damaged) {
          System.err.println(
              jar + ": warning: the plug-in is left out, as it is no jar that can be read.");
        }
      }
    }
    return new ArrayList<>(jars);
  }

  private Path configuration() {
    Path shared = home.resolve("configuration");
    return Files.isWritable(shared)
        ? shared
        : own.resolve("product-" + Integer.toHexString(home.toString().hashCode()))
            .resolve("configuration");
  }

  /** Each line of Eclipse's list starts with a bundle's name, its version and its address. */
  private static List<String[]> listed(Path configuration) throws IOException {
    Path list = configuration.resolve(BUNDLES);
    List<String[]> bundles = new ArrayList<>();
    for (String line :
        Files.exists(list) ? Files.readAllLines(list) : Collections.<String>emptyList()) {
      String[] fields = line.split(",");
      if (fields.length > 2 && !line.startsWith("#")) {
        bundles.add(fields);
      }
    }
    return bundles;
  }

  private List<Path> installed(Path configuration) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String[] fields : listed(configuration)) {
      if (!WORKBENCH.matcher(fields[0]).matches()) {
        String address =
            fields[2]
                .replace("%2C", ",")
                .replace("%20", " ")
                .replaceFirst("^file:(/(?=[A-Za-z]:))?", "");
        jars.add(home.resolve(address).normalize());
      }
    }
    return jars;
  }

  private static List<Path> jars(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return Collections.emptyList();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".jar"))
          .sorted()
          .collect(Collectors.toList());
    }
  }
}
