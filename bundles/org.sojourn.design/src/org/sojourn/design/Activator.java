package org.sojourn.design;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.sojourn.core.validation.Validation;

/**
 * Registers the viewpoint, by reflection. Sirius starts this bundle; it must not be auto-started.
 */
public final class Activator implements BundleActivator {
  private static final String REGISTRY =
      "org.eclipse.sirius.business.api.componentization.ViewpointRegistry";

  @Override
  public void start(BundleContext context) throws ReflectiveOperationException {
    for (Bundle bundle : context.getBundles()) {
      if ("org.eclipse.sirius".equals(bundle.getSymbolicName())
          && bundle.getState() != Bundle.INSTALLED) {
        Validation.register();
        Class<?> registry = bundle.loadClass(REGISTRY);
        registry
            .getMethod("registerFromPlugin", String.class)
            .invoke(
                registry.getMethod("getInstance").invoke(null),
                "org.sojourn.design/description/sojourn.odesign");
      }
    }
  }

  @Override
  public void stop(BundleContext context) {
    // The registry goes down with Sirius.
  }
}
