package org.sojourn.tests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.tests.support.Fixtures.assertSays;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.tests.support.Product;

/** The command {@code install-sirius} in the unpacked archive, against made-up sites. */
@EnabledOnOs(OS.LINUX)
class InstallTest {
  private static final String JAR = "org.eclipse.sirius_7.5.0.jar";
  private static final List<String> INSTALLED =
      List.of("installed.txt", "org.eclipse.core.resources_3.23.0.jar", JAR);

  private static Path home;

  private Path sites;
  private User user;
  private Server server;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException, InterruptedException {
    home = Product.unpack(folder).home();
  }

  @BeforeEach
  void serve(@TempDir Path folder) throws IOException {
    user = new User(new Product(home, Files.createDirectory(folder.resolve("a user"))), List.of());
    sites = folder.resolve("my sites");
    StandInSite.whole(sites.resolve("whole"));
    server = new Server(sites);
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private void assertRefused(Product.Outcome outcome, String... words) throws IOException {
    assertEquals(1, outcome.status(), outcome.text());
    assertSays(outcome.text(), words);
    assertTrue(outcome.text().endsWith("Nothing was changed.\n"), outcome.text());
    assertFalse(outcome.text().contains("Exception"), outcome.text());
    assertEquals(List.of(), user.files());
  }

  /** The site also has Sirius 7.6, and a newer EMF than the product's. */
  @Test
  void aFolderGivesThePinnedVersionAndARepeatMendsOnlyWhatIsDamaged()
      throws IOException, InterruptedException {
    assertSays(
        user.install(sites.resolve("whole")).passed(),
        "Sirius 7.5.0 and what it needs are 2 bundles, 2 kB in all.",
        "Eclipse Public License 2.0",
        "\"Made-up Licence 1.0\"",
        "Fetching bundle 2 of 2");
    assertEquals(INSTALLED, user.files());
    assertSays(user.install(server.address("whole")).passed(), "There is nothing to fetch.");
    assertEquals(List.of(), server.requests());

    String folder = Files.readAllLines(user.store().resolve("installed.txt")).get(0).split(" ")[2];
    Path jar = user.store().resolve(folder).resolve(JAR);
    Files.write(jar, new byte[(int) Files.size(jar)]);
    assertSays(user.install(sites.resolve("whole").toUri()).passed(), "is damaged", "is installed");
    assertEquals(INSTALLED, user.files());
    assertFalse(Files.exists(jar));
  }

  @Test
  void aZipAndARedirectedCompositeSiteAddUpAndNoMirrorIsAsked()
      throws IOException, InterruptedException {
    new StandInSite(sites.resolve("release/first"))
        .sirius("7.5.0")
        .mirroredAt(server.address("mirrors"))
        .write();
    StandInSite.composite(sites.resolve("release"), "first");
    new StandInSite(sites.resolve("rest")).libraries().write();
    String zip = sites.resolve("rest.zip").toString();
    user.product().execute(List.of("jar", "-cMf", zip, "-C", sites.toString(), "rest")).passed();
    server.set(Server.Fault.BREAKS_OFF_ONCE);
    assertSays(
        user.run("install-sirius", "--site", server.address("moved/release"), "--site", zip)
            .passed(),
        "is not encrypted");
    assertEquals(INSTALLED, user.files());
    assertTrue(server.requests().contains("/release/first/plugins/" + JAR));
    assertFalse(server.requests().toString().contains("mirrors"));
  }

  @Test
  void aSiteWithOnlyALaterVersionIsRefused() throws IOException, InterruptedException {
    assertRefused(
        user.install(new StandInSite(sites.resolve("new")).sirius("7.6.0").libraries().write()),
        "error: no site offers Sirius 7.5, only 7.6.0.");
  }

  @Test
  void aLibraryThatNoSiteHasIsNamed() throws IOException, InterruptedException {
    assertRefused(
        user.install(new StandInSite(sites.resolve("part")).sirius("7.5.0").write()),
        StandInSite.LIBRARY,
        "Add a site");
  }

  @Test
  void aMissingSiteIsNamed() throws IOException, InterruptedException {
    assertRefused(
        user.install(server.address("absent")),
        "there is no update site at " + server.address("absent"));
  }

  @Test
  void aDownloadThatBreaksOffLeavesNothing() throws IOException, InterruptedException {
    server.set(Server.Fault.BREAKS_OFF);
    assertRefused(user.install(server.address("whole")), JAR + " broke off");
  }

  @Test
  void aCorruptFileLeavesNothing() throws IOException, InterruptedException {
    server.set(Server.Fault.CORRUPTS);
    assertRefused(user.install(server.address("whole")), JAR, "the site's checksum");
  }

  /** The signal is the one that a script's {@code kill} sends, and Java takes Ctrl+C alike. */
  @Test
  void aSecondInstallerIsTurnedAwayAndACancelLeavesNothing()
      throws IOException, InterruptedException {
    server.set(Server.Fault.STALLS);
    Path log = user.product().user().resolve("first.log");
    Process first =
        user.product()
            .start(
                user.with("sh", "-c", "exec \"$@\" >first.log 2>&1", "sh")
                    .command("install-sirius", "--site", server.address("whole")));
    try {
      assertTrue(server.awaitStall());
      Product.Outcome second = user.install(sites.resolve("whole"));
      assertEquals(1, second.status());
      assertSays(second.text(), "another Sojourn is installing");
      first.destroy();
      assertTrue(first.waitFor(3, TimeUnit.MINUTES));
    } finally {
      first.destroyForcibly();
    }
    assertSays(Files.readString(log), "error: the installation was cancelled.");
    assertEquals(List.of(), user.files());
  }

  /** The site's own port is closed, so only the proxy can have served it. */
  @Test
  void theProxyOfTheEnvironmentIsUsedWithItsPasswordUnlessTheHostIsExempt()
      throws IOException, InterruptedException {
    Server closed = new Server(sites);
    closed.close();
    String proxy = "http_proxy=http://ann:p%40ss@127.0.0.1:" + server.port();
    server.demand(Base64.getEncoder().encodeToString("ann:p@ss".getBytes(StandardCharsets.UTF_8)));
    assertRefused(
        user.with(proxy, "no_proxy=example.org, 127.0.0.1").install(closed.address("whole")),
        "127.0.0.1:" + closed.port() + " cannot be reached");
    assertEquals(List.of(), server.requests());
    user.with(proxy).install(closed.address("whole")).passed();
    assertEquals(INSTALLED, user.files());
  }

  @Test
  void theProxyOfJavaComesFirstAndADryRunInstallsNothing()
      throws IOException, InterruptedException {
    Server closed = new Server(sites);
    closed.close();
    String options = " -Dhttp.nonProxyHosts= -Dhttp.proxyHost=127.0.0.1 -Dhttp.proxyPort=";
    assertSays(
        user.with(User.QUICK + options + server.port(), "http_proxy=" + closed.address(""))
            .run("install-sirius", "--dry-run", "--site", closed.address("whole"))
            .passed(),
        "org.eclipse.core.resources_3.23.0 (1 kB)",
        "Use it.");
    assertTrue(server.requests().contains(closed.address("whole/content.xml")));
    assertEquals(List.of(), user.files());
  }

  @Test
  void itHasHelpAndRefusesWrongUsage() throws IOException, InterruptedException {
    assertSays(user.run("--help").passed(), "install-sirius");
    assertSays(user.run("install-sirius", "--help").passed(), "--site", "--remove", "no_proxy");
    assertEquals(2, user.run("install-sirius", "--remove", "--site", "here").status());
  }
}
