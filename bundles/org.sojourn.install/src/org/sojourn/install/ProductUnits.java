package org.sojourn.install;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.MetadataFactory.InstallableUnitDescription;
import org.eclipse.equinox.p2.metadata.Version;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.sojourn.launcher.sirius.SiriusStore;

/** The bundles that run here, and Java itself, as units that p2 can plan with. */
final class ProductUnits {
  static final String BUNDLE = "osgi.bundle";
  static final String JAVA = "osgi.ee";

  /** What is installed must run on the oldest Java that Sojourn runs on, whichever runs now. */
  private static final int LEAST_JAVA = 17;

  private static final Map<String, String> NAMESPACES =
      Map.of("osgi.wiring.package", "java.package", "osgi.wiring.bundle", BUNDLE);

  private ProductUnits() {}

  /** Drop-ins come and go, and an earlier Sirius is about to be replaced, so neither counts. */
  static List<Bundle> bundles() {
    return Arrays.stream(
            FrameworkUtil.getBundle(ProductUnits.class).getBundleContext().getBundles())
        .filter(bundle -> bundle.getSymbolicName() != null)
        .filter(bundle -> !SiriusStore.holds(bundle.getLocation()))
        .filter(bundle -> !bundle.getLocation().matches(".*\\bdropins[/\\\\][^/\\\\]+/?"))
        .toList();
  }

  /** Each is a name and a version, as an inventory writes them. */
  static Set<String> names() {
    return bundles().stream()
        .map(bundle -> bundle.getSymbolicName() + "_" + bundle.getVersion())
        .collect(Collectors.toSet());
  }

  /**
   * A feature asks for the very build of a bundle that it was made with. The product's bundle of
   * that name stands in for any build on offer. What bundles themselves require still has to hold.
   */
  static List<IInstallableUnit> standingInFor(Collection<IInstallableUnit> offered) {
    Map<String, List<IInstallableUnit>> builds =
        offered.stream().collect(Collectors.groupingBy(IInstallableUnit::getId));
    return bundles().stream()
        .map(bundle -> unit(bundle, builds.getOrDefault(bundle.getSymbolicName(), List.of())))
        .toList();
  }

  private static IInstallableUnit unit(Bundle bundle, List<IInstallableUnit> builds) {
    String id = bundle.getSymbolicName();
    Version version = Version.create(bundle.getVersion().toString());
    List<IProvidedCapability> offers = new ArrayList<>(List.of(identity(id, version)));
    builds.forEach(build -> offers.add(identity(id, build.getVersion())));
    bundle.adapt(BundleRevision.class).getDeclaredCapabilities(null).stream()
        .flatMap(capability -> translated(capability).stream())
        .forEach(offers::add);
    InstallableUnitDescription unit = new InstallableUnitDescription();
    unit.setId(id);
    unit.setVersion(version);
    unit.setSingleton(
        String.valueOf(bundle.getHeaders("").get("Bundle-SymbolicName"))
            .matches(".*singleton\\s*:?=\\s*\"?true.*"));
    unit.setCapabilities(offers.toArray(IProvidedCapability[]::new));
    return MetadataFactory.createInstallableUnit(unit);
  }

  private static IProvidedCapability identity(String id, Version version) {
    return MetadataFactory.createProvidedCapability(IInstallableUnit.NAMESPACE_IU_ID, id, version);
  }

  /** A capability of OSGi may have several names and versions, where p2's have one of each. */
  private static List<IProvidedCapability> translated(BundleCapability capability) {
    String namespace =
        NAMESPACES.getOrDefault(capability.getNamespace(), capability.getNamespace());
    Map<String, Object> attributes = capability.getAttributes();
    Object versions =
        attributes.getOrDefault(
            namespace.equals(BUNDLE) ? "bundle-version" : "version", Version.emptyVersion);
    List<IProvidedCapability> translated = new ArrayList<>();
    for (Object name : each(attributes.getOrDefault(capability.getNamespace(), namespace))) {
      for (Object version : each(versions)) {
        if (namespace.equals(JAVA)
            && version instanceof org.osgi.framework.Version java
            && java.getMajor() > LEAST_JAVA) {
          continue;
        }
        Map<String, Object> properties = new HashMap<>(attributes);
        properties.values().removeIf(value -> !isText(value));
        properties.put(namespace, name.toString());
        properties.put(
            "version",
            version instanceof org.osgi.framework.Version
                ? Version.create(version.toString())
                : Version.emptyVersion);
        translated.add(MetadataFactory.createProvidedCapability(namespace, properties));
      }
    }
    return translated;
  }

  private static boolean isText(Object value) {
    return !each(value).isEmpty() && each(value).stream().allMatch(String.class::isInstance);
  }

  private static List<?> each(Object value) {
    return value instanceof List<?> several ? several : List.of(value);
  }
}
