package org.sojourn.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Starts the workbench for {@code gui}, any Eclipse application for {@code eclipse}, and else the
 * command line.
 */
public final class Main {
  private static final int LEAST_JAVA = 17;

  private Main() {}

  /**
   * The property {@code sojourn.gui} stands for a first argument {@code gui}, and {@code
   * sojourn.home} names the product's folder.
   */
  public static void main(String[] given)
      throws IOException, URISyntaxException, ReflectiveOperationException {
    String version = System.getProperty("java.specification.version");
    if (version.startsWith("1.") || Integer.parseInt(version) < LEAST_JAVA) {
      stop(
          1,
          "sojourn: Java "
              + LEAST_JAVA
              + " or later is needed, but this is Java "
              + version
              + ". Install a newer one, or point JAVA_HOME at it.");
    }
    List<String> arguments = new ArrayList<>(Arrays.asList(given));
    if (Boolean.getBoolean("sojourn.gui")) {
      arguments.add(0, "gui");
    }
    Installation product = Installation.find();
    String word = arguments.isEmpty() ? "" : arguments.get(0);
    if (word.equals("eclipse")
        || word.equals("gui") && !arguments.contains("--help") && !arguments.contains("-h")) {
      arguments.remove(0);
      if (word.equals("gui")) {
        checkWorkbench(arguments);
      }
      product.configureEclipse();
      Eclipse.exit(Eclipse.run(product, arguments), given);
    } else {
      // A plain class path starts several times faster than OSGi.
      System.setProperty("java.awt.headless", "true");
      run(product.commandLineJars(), "org.sojourn.cli.Main", arguments);
    }
  }

  private static void checkWorkbench(List<String> files) {
    for (String file : files) {
      if (file.startsWith("-")) {
        stop(2, "error: gui takes files only, not the option " + file + ".");
      } else if (!new File(file).isFile()) {
        stop(1, file + ": error: there is no such file.");
      }
    }
    if (System.getProperty("os.name").equals("Linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .map(System::getenv)
            .allMatch(name -> name == null || name.isEmpty())) {
      stop(1, "error: the workbench needs a display, and DISPLAY is not set.");
    }
  }

  private static void run(List<Path> jars, String main, List<String> arguments)
      throws IOException, ReflectiveOperationException {
    ClassLoader loader = new JarLoader(jars);
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass(main)
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments.toArray(new String[0]));
  }

  private static void stop(int status, String message) {
    System.err.println(message);
    System.exit(status);
  }
}
