package org.sojourn.launcher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.sojourn.launcher.sirius.SiriusStore;

/**
 * Resolves the bundles afresh when Sirius has come or gone, before any of them runs.
 *
 * <p>Eclipse keeps the wiring of the last start, in which optional requirements on Sirius were left
 * open. Clearing its cache would mend that too, but would harm a workbench that is running.
 */
public final class Rewiring implements BundleActivator {
  @Override
  public void start(BundleContext context) throws InterruptedException {
    FrameworkWiring framework =
        context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    // When the jars of a removed Sirius are gone, Eclipse leaves their former users unresolved.
    framework.resolveBundles(null);
    if (System.getProperty(SiriusStore.IN_USE) == null) {
      return;
    }
    List<Bundle> idle = new ArrayList<>(Arrays.asList(context.getBundles()));
    idle.removeIf(bundle -> isPartOfTheStart(bundle, context));
    if (idle.stream().anyMatch(bundle -> isStale(bundle, framework))) {
      CountDownLatch done = new CountDownLatch(1);
      framework.refreshBundles(idle, event -> done.countDown());
      done.await();
    }
  }

  /** The framework with its extensions, this bundle, and the one that starts it. */
  private static boolean isPartOfTheStart(Bundle bundle, BundleContext context) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    return bundle.getBundleId() == 0
        || bundle.equals(context.getBundle())
        || "org.eclipse.equinox.simpleconfigurator".equals(bundle.getSymbolicName())
        || wiring != null
            && wiring.getRequiredWires("osgi.wiring.host").stream()
                .anyMatch(wire -> wire.getProvider().getBundle().getBundleId() == 0);
  }

  private static boolean isStale(Bundle bundle, FrameworkWiring framework) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (wiring == null || isAdded(bundle)) {
      return wiring == null && isAdded(bundle);
    }
    Set<BundleRequirement> wired =
        wiring.getRequiredWires(null).stream()
            .map(BundleWire::getRequirement)
            .collect(Collectors.toSet());
    return wiring.getRevision().getDeclaredRequirements(null).stream()
        .filter(wanted -> "optional".equals(wanted.getDirectives().get("resolution")))
        .filter(wanted -> !wired.contains(wanted))
        .anyMatch(wanted -> isMetOnlyBySirius(wanted, framework));
  }

  private static boolean isMetOnlyBySirius(BundleRequirement wanted, FrameworkWiring framework) {
    List<BundleCapability> offers = new ArrayList<>(framework.findProviders(wanted));
    return !offers.isEmpty()
        && offers.stream().allMatch(offer -> isAdded(offer.getRevision().getBundle()));
  }

  private static boolean isAdded(Bundle bundle) {
    return SiriusStore.holds(bundle.getLocation());
  }

  @Override
  public void stop(BundleContext context) {
    // Nothing is held after the start.
  }
}
