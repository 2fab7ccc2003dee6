package org.sojourn.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.launcher.sirius.Inventory;
import org.sojourn.launcher.sirius.SiriusStore;

/**
 * The bundles of the user's Sirius, for Eclipse's property {@code osgi.bundles}. Eclipse installs
 * what that names, and uninstalls what it named last time and names no more. So no file of the
 * product has to know of Sirius.
 */
final class AddedSirius {
  private AddedSirius() {}

  /** There are none if Sirius is not installed, or does not fit the product with those bundles. */
  static List<String> entries(Set<String> product) {
    SiriusStore store = new SiriusStore();
    store.tidy();
    Optional<String> fault;
    try {
      Optional<Inventory> installed = store.installed();
      if (!installed.isPresent()) {
        return Collections.emptyList();
      }
      Inventory sirius = installed.get();
      store.use(sirius);
      fault = sirius.fault(product);
      if (!fault.isPresent()) {
        return sirius.bundles().stream()
            .filter(bundle -> !product.contains(bundle))
            .map(bundle -> entry(sirius.jar(bundle)))
            .collect(Collectors.toList());
      }
    } catch (IOException damaged) {
      fault = Optional.of(damaged.getMessage());
    }
    System.err.println(
        "warning: Sirius is left out, as " + fault.get() + ". Run sojourn install-sirius again.");
    return Collections.emptyList();
  }

  /**
   * A reference is used in place, but cannot hold a comma. Eclipse copies a jar that has a plain
   * address. The start level keeps an at sign in the path from being taken for one.
   */
  private static String entry(Path jar) {
    return (jar.toString().contains(",")
            ? jar.toUri().toString().replace(",", "%2C")
            : "reference:file:" + jar)
        + "@4";
  }
}
