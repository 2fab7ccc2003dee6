package org.sojourn.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.tests.support.Product;

/** What a drop-in with an optional requirement on Sirius sees, as Sirius comes and goes. */
@EnabledOnOs(OS.LINUX)
class WiringTest {
  /**
   * With the word "stay", it keeps what it printed, waits for its input to end, and reads from
   * Sirius.
   */
  private static final String WITNESS =
      """
      package witness;
      import org.eclipse.core.runtime.Platform;
      import org.osgi.framework.*;
      public class Witness implements org.eclipse.equinox.app.IApplication {
        public Object start(org.eclipse.equinox.app.IApplicationContext context) throws Exception {
          Bundle self = FrameworkUtil.getBundle(getClass());
          System.out.println("wired " + self.adapt(org.osgi.framework.wiring.BundleWiring.class).getRequiredWires("osgi.wiring.bundle").toString().contains("org.eclipse.sirius"));
          System.out.println("registered " + (Platform.getExtensionRegistry().getExtensionPoint("org.eclipse.sirius.componentization") != null));
          System.out.println("headless " + System.getProperty("java.awt.headless"));
          System.out.println("unresolved " + java.util.Arrays.stream(self.getBundleContext().getBundles()).filter(each -> each.getState() == Bundle.INSTALLED).toList());
          System.out.println("workspace " + Platform.getInstanceLocation().getURL());
          if (java.util.List.of(Platform.getApplicationArgs()).contains("stay")) {
            java.nio.file.Files.copy(java.nio.file.Path.of("output.log"), java.nio.file.Path.of("copy"));
            java.nio.file.Files.move(java.nio.file.Path.of("copy"), java.nio.file.Path.of("staying"));
            return System.in.read() < 0 && self.getResource("standin/version.txt") != null ? 0 : 1;
          }
          return EXIT_OK;
        }
        public void stop() {}
      }""";

  private static final String[] WITH = {
    "wired true", "registered true", "headless false", "unresolved []", "/.sojourn/workspace"
  };
  private static final String[] WITHOUT = {
    "wired false", "registered false", "headless true", "unresolved []", "/.sojourn/workspace"
  };

  private static final String JAR = "witness_1.0.0.jar";

  @TempDir static Path built;
  @TempDir Path folder;
  private User user;

  @BeforeEach
  void dropTheWitnessIn() throws IOException, InterruptedException {
    user = new User(Product.unpack(folder), List.of());
    if (!Files.exists(built.resolve(JAR))) {
      buildTheWitness();
    }
    Path dropIns = Files.createDirectories(user.store().resolveSibling("dropins"));
    Files.copy(built.resolve(JAR), dropIns.resolve(JAR));
  }

  private void buildTheWitness() throws IOException, InterruptedException {
    Path plugin = folder.resolve("witness");
    Files.writeString(
        Files.createDirectories(plugin.resolve("src/witness")).resolve("Witness.java"), WITNESS);
    Files.writeString(
        plugin.resolve("plugin.xml"),
        "<plugin><extension id='run' point='org.eclipse.core.runtime.applications'><application><run class='witness.Witness'/></application></extension></plugin>");
    Files.writeString(
        Files.createDirectories(plugin.resolve("META-INF")).resolve("MANIFEST.MF"),
        """
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: witness;singleton:=true
        Bundle-Version: 1.0.0
        Bundle-ActivationPolicy: lazy
        Require-Bundle: org.eclipse.core.runtime,
         org.eclipse.sirius;resolution:=optional
        """);
    user.product().build(plugin, built);
  }

  private String seen() throws IOException, InterruptedException {
    return user.run("eclipse", "-application", "witness.run").passed();
  }

  @Test
  void siriusIsWiredAtTheNextStartAndOutlivesItsRemovalInAProcessThatUsesIt()
      throws IOException, InterruptedException {
    assertSays(seen(), WITHOUT);
    user.install(StandInSite.whole(folder.resolve("site"))).passed();

    Process running =
        user.product().start(user.command("eclipse", "-application", "witness.run", "stay"));
    try {
      Path staying = user.product().user().resolve("staying");
      for (int tenth = 0; tenth < 1800 && !Files.exists(staying) && running.isAlive(); tenth++) {
        running.waitFor(100, TimeUnit.MILLISECONDS);
      }
      assertSays(Files.readString(staying), WITH);
      assertSays(user.run("install-sirius", "--remove").passed(), "Sirius is removed.");
      assertEquals(2, user.files().size());
      running.getOutputStream().close();
      assertTrue(running.waitFor(3, TimeUnit.MINUTES));
      assertEquals(0, running.exitValue());
    } finally {
      running.destroyForcibly();
    }
    assertSays(seen(), WITHOUT);
    assertEquals(List.of(), user.files());
  }

  /** Root can write anywhere, unless it gives that right up. */
  @Test
  void aReadOnlyProductGetsSiriusAndAnotherVersionLeavesItOut()
      throws IOException, InterruptedException {
    Product product = user.product();
    if (System.getProperty("user.name").equals("root")) {
      user = user.with("setpriv", "--bounding-set", "-dac_override");
    }
    product.execute(List.of("chmod", "-R", "a-w", product.path(""))).passed();
    try {
      user.install(StandInSite.whole(folder.resolve("site"))).passed();
      assertSays(seen(), WITH);
      Path list = user.store().resolve("installed.txt");
      Files.writeString(list, Files.readString(list).replace("emf.ecore_2.", "emf.ecore_1."));
      String text = seen();
      assertSays(text, WITHOUT);
      assertSays(text, "warning: Sirius is left out", "Run sojourn install-sirius again.");
      assertFalse(Files.exists(product.home().resolve("configuration/org.eclipse.osgi")));
    } finally {
      product.execute(List.of("chmod", "-R", "u+w", product.path(""))).passed();
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "sirius.repository", matches = ".+")
  void everyBundleOfTheRealSiriusResolvesAndTheCommandLineLoadsNone()
      throws IOException, InterruptedException {
    assertSays(seen(), WITHOUT);
    assertSays(user.install(System.getProperty("sirius.repository")).passed(), "Sirius 7.5.");
    assertSays(seen(), WITH);
    String loaded = user.with("JAVA_OPTS=-verbose:class").run("list").passed();
    assertSays(loaded, "org.sojourn.cli");
    assertFalse(loaded.contains(".sojourn/sirius"));
    user.run("install-sirius", "--remove").passed();
    assertSays(seen(), WITHOUT);
  }
}
