package org.sojourn.install;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.sojourn.launcher.sirius.Folders;

/**
 * What some sites offer, as read by an agent of p2 that lives in a temporary folder. The children
 * of a composite site are read, but no mirror or other site that one merely refers to.
 */
final class Catalogue implements AutoCloseable {
  /** The setting of p2 for mirrors, which holds for the whole process. */
  private static final String MIRRORS = "eclipse.p2.mirrors";

  private final String mirrorsBefore;
  private final Path scratch;
  private final IProvisioningAgent agent;
  private final WebTransport transport;
  private final Watcher watcher;
  private final Set<IInstallableUnit> units = new LinkedHashSet<>();
  private final List<IArtifactRepository> stores = new ArrayList<>();
  private InstallException gap;

  @SuppressWarnings("restriction")
  Catalogue(Watcher watcher) throws InstallException {
    this.watcher = watcher;
    BundleContext context = FrameworkUtil.getBundle(Catalogue.class).getBundleContext();
    try {
      scratch = Files.createTempDirectory("sojourn-sites-");
      agent =
          context
              .getService(context.getServiceReference(IProvisioningAgentProvider.class))
              .createAgent(scratch.resolve("p2").toUri());
    } catch (IOException failure) {
      throw InstallException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), failure);
    } catch (ProvisionException failure) {
      throw new IllegalStateException(failure);
    }
    transport = new WebTransport(watcher);
    agent.registerService(Transport.SERVICE_NAME, transport);
    mirrorsBefore = System.setProperty(MIRRORS, "false");
  }

  void add(String site) throws InstallException {
    watcher.report("Reading " + site, Double.NaN);
    transport.forget();
    URI address = new Sites(scratch, transport, watcher).locate(site);
    try {
      agent
          .getService(IMetadataRepositoryManager.class)
          .loadRepository(address, new Cancellation(watcher))
          .query(QueryUtil.createIUAnyQuery(), null)
          .forEach(units::add);
      stores.add(
          agent
              .getService(IArtifactRepositoryManager.class)
              .loadRepository(address, new Cancellation(watcher)));
    } catch (ProvisionException failure) {
      throw transport
          .failure()
          .orElse(
              failure.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
                  ? Sites.noSiteAt(site)
                  : new InstallException(
                      "the index of the site " + site + " is damaged or incomplete",
                      "Try again, or use another site."));
    }
    gap = transport.failure().orElse(gap);
  }

  /** A composite site passes over a child that fails, which may be why something is missing. */
  InstallException blame(InstallException missing) {
    return gap == null ? missing : gap;
  }

  Set<IInstallableUnit> units() {
    return units;
  }

  /** The plain copies of a jar, which need no unpacking, in the order of the sites. */
  List<IArtifactDescriptor> copiesOf(IArtifactKey jar) {
    return stores.stream()
        .flatMap(store -> Arrays.stream(store.getArtifactDescriptors(jar)))
        .filter(copy -> copy.getProcessingSteps().length == 0)
        .toList();
  }

  IProvisioningAgent agent() {
    return agent;
  }

  WebTransport transport() {
    return transport;
  }

  @Override
  public void close() {
    System.getProperties().compute(MIRRORS, (name, now) -> mirrorsBefore);
    agent.stop();
    Folders.delete(scratch);
  }
}
