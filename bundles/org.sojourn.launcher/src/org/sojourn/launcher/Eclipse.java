package org.sojourn.launcher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Runs Eclipse's own launcher in this process. */
final class Eclipse {
  private static final List<Integer> RESTART = Arrays.asList(23, 24);

  private Eclipse() {}

  /** Returns the exit code of the application. */
  static int run(Installation product, List<String> arguments)
      throws IOException, ReflectiveOperationException {
    // Java reads this once, before its first connection.
    System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
    ClassLoader loader =
        new JarLoader(
            Collections.singletonList(product.bundle("org.eclipse.equinox.launcher").get()));
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
    return (Integer)
        main.getMethod("run", String[].class)
            .invoke(main.getConstructor().newInstance(), (Object) arguments.toArray(new String[0]));
  }

  /**
   * Ends the process. The scripts start it again if the status asks for that. A native application
   * has no script, and so starts its successor itself, with the arguments that it was given.
   */
  static void exit(int status, String[] given) throws IOException {
    String application = System.getProperty("jpackage.app-path");
    if (application == null || !RESTART.contains(status)) {
      System.exit(status);
    }
    List<String> command = new ArrayList<>(Arrays.asList(given));
    command.add(0, application);
    ProcessBuilder successor = new ProcessBuilder(command).inheritIO();
    // With this variable, jpackage's launcher would take the arguments for Java's own.
    successor.environment().remove("_JPACKAGE_LAUNCHER");
    successor.start();
    System.exit(0);
  }
}
