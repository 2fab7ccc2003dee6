package org.sojourn.core.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** Makes extensions from Eclipse's registry. */
public final class RegistryExtensions {
  private RegistryExtensions() {}

  public static List<Object> create(String point, String element) {
    return Arrays.stream(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
        .filter(declared -> declared.getName().equals(element))
        .sorted(Comparator.comparing(declared -> declared.getContributor().getName()))
        .map(RegistryExtensions::create)
        .toList();
  }

  private static Object create(IConfigurationElement declared) {
    try {
      return declared.createExecutableExtension("class");
    } catch (CoreException failure) {
      throw new IllegalStateException(
          "the plug-in "
              + declared.getContributor().getName()
              + " cannot be loaded: "
              + failure.getMessage(),
          failure);
    }
  }
}
