package org.sojourn.tests.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sojourn.tests.support.Product;

/**
 * Someone who runs the product with none of this machine's proxies, and with a Java that starts
 * quickly.
 *
 * @param prefix settings of the environment, and then any command to run the product through
 */
record User(Product product, List<String> prefix) {
  static final String QUICK = "JAVA_OPTS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  User with(String... words) {
    return new User(product, List.of(words));
  }

  List<String> command(String... arguments) {
    List<String> command = new ArrayList<>(List.of("env"));
    for (String name : List.of("http_proxy", "https_proxy", "all_proxy", "no_proxy")) {
      command.addAll(List.of("-u", name, "-u", name.toUpperCase(Locale.ROOT)));
    }
    command.add(QUICK);
    command.addAll(prefix);
    command.add(product.path("sojourn"));
    command.addAll(List.of(arguments));
    return command;
  }

  Product.Outcome run(String... arguments) throws IOException, InterruptedException {
    return product.execute(command(arguments));
  }

  Product.Outcome install(Object site) throws IOException, InterruptedException {
    return run("install-sirius", "--site", site.toString());
  }

  Path store() {
    return product.user().resolve(".sojourn/sirius");
  }

  /** The names of all that lies in the user's folder for Sirius, but for its locks. */
  List<String> files() throws IOException {
    if (!Files.exists(store())) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(store())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.endsWith(".lock"))
          .sorted()
          .toList();
    }
  }
}
