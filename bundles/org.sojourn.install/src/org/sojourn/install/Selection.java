package org.sojourn.install;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.VersionRange;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;

/**
 * The units that p2's planner picks for Sirius, given that all of the product stays as it is.
 *
 * @param feature the feature of Sirius that was asked for
 * @param units the features and bundles that the product lacks
 * @param needs the product's bundles that those build on, each as a name and a version
 */
record Selection(IInstallableUnit feature, List<IInstallableUnit> units, Set<String> needs) {
  private static final String FEATURE = "org.eclipse.sirius.runtime.ide.ui";

  /** Later versions need a newer Java. */
  private static final VersionRange PINNED = new VersionRange("[7.5.0,7.6.0)");

  /** GMF draws SVG with Batik, whose bundles do not all declare which of the others they use. */
  private static final IRequirement LIBRARIES =
      MetadataFactory.createRequirement(
          IInstallableUnit.NAMESPACE_IU_ID,
          "org.eclipse.gmf.runtime.thirdparty.feature.group",
          VersionRange.emptyRange,
          null,
          true,
          false,
          true);

  static Selection from(Catalogue catalogue, Watcher watcher) throws InstallException {
    watcher.report("Working out what Sirius needs", Double.NaN);
    IInstallableUnit feature = feature(catalogue);
    List<IInstallableUnit> product = ProductUnits.standingInFor(catalogue.units());
    Set<IInstallableUnit> own = Set.copyOf(product);
    ProvisioningContext context = new ProvisioningContext(catalogue.agent());
    context.setMetadataRepositories();
    context.setArtifactRepositories();
    context.setExtraInstallableUnits(
        catalogue.units().stream().filter(unit -> !own.contains(unit) && mayCome(unit)).toList());
    IPlanner planner = catalogue.agent().getService(IPlanner.class);
    IProfileChangeRequest request = planner.createChangeRequest(emptyProfile(catalogue));
    request.addAll(product);
    request.add(feature);
    request.addExtraRequirements(List.of(LIBRARIES));
    IProvisioningPlan plan =
        planner.getProvisioningPlan(request, context, new Cancellation(watcher));
    if (plan.getStatus().matches(IStatus.CANCEL)) {
      throw new OperationCanceledException();
    }
    if (plan.getStatus().matches(IStatus.ERROR)) {
      throw catalogue.blame(unmet(plan.getStatus()));
    }
    List<IInstallableUnit> units =
        new ArrayList<>(plan.getAdditions().query(QueryUtil.createIUAnyQuery(), null).toSet());
    units.removeAll(own);
    units.sort(Comparator.naturalOrder());
    return new Selection(feature, units, needs(units, product));
  }

  private static IInstallableUnit feature(Catalogue catalogue) throws InstallException {
    List<IInstallableUnit> offered =
        catalogue.units().stream()
            .filter(unit -> unit.getId().equals(FEATURE + ".feature.group"))
            .sorted()
            .toList();
    String others =
        offered.stream().map(Selection::release).distinct().collect(Collectors.joining(" and "));
    return offered.stream()
        .filter(Selection::mayCome)
        .max(Comparator.naturalOrder())
        .orElseThrow(
            () ->
                catalogue.blame(
                    new InstallException(
                        "no site offers Sirius 7.5" + (others.isEmpty() ? "" : ", only " + others),
                        "Use a site that has the feature " + FEATURE + " in that version.")));
  }

  /** The version without its qualifier. */
  static String release(IInstallableUnit unit) {
    return unit.getVersion().toString().replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1");
  }

  /** The pin holds for each bundle of Sirius. Sites also have units that stand for a newer Java. */
  private static boolean mayCome(IInstallableUnit unit) {
    return (!unit.getId().matches("org\\.eclipse\\.sirius(\\..*)?")
            || PINNED.isIncluded(unit.getVersion()))
        && unit.getProvidedCapabilities().stream()
            .noneMatch(offer -> offer.getNamespace().equals(ProductUnits.JAVA));
  }

  private static IProfile emptyProfile(Catalogue catalogue) {
    String system =
        "osgi.os=%s,osgi.ws=%s,osgi.arch=%s"
            .formatted(Platform.getOS(), Platform.getWS(), Platform.getOSArch());
    try {
      return catalogue
          .agent()
          .getService(IProfileRegistry.class)
          .addProfile("sirius", Map.of(IProfile.PROP_ENVIRONMENTS, system));
    } catch (ProvisionException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static Set<String> needs(List<IInstallableUnit> units, List<IInstallableUnit> product) {
    Set<String> needs = new TreeSet<>();
    for (IInstallableUnit own : product) {
      if (units.stream()
          .flatMap(unit -> unit.getRequirements().stream())
          .anyMatch(wanted -> wanted.getMin() > 0 && wanted.isMatch(own))) {
        needs.add(own.getId() + "_" + own.getVersion());
      }
    }
    return needs;
  }

  /** The planner names the root of the trouble first, and then the chain that leads to it. */
  private static InstallException unmet(IStatus status) {
    String root =
        Arrays.stream(status.getChildren())
            .filter(child -> !child.getMessage().startsWith("Software being installed"))
            .findFirst()
            .map(child -> Stream.concat(Stream.of(child), Arrays.stream(child.getChildren())))
            .orElse(Stream.of(status))
            .map(part -> part.getMessage().strip())
            .collect(Collectors.joining(" "));
    return new InstallException(
        "Sirius needs something that neither the sites nor this product can give (" + root + ")",
        "Add a site that has it, such as a mirror of " + Installer.SITES.get(1) + ".");
  }
}
