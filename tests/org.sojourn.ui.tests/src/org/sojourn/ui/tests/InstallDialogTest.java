package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.ui.tests.Workbench.await;
import static org.sojourn.ui.tests.Workbench.awaitText;
import static org.sojourn.ui.tests.Workbench.button;
import static org.sojourn.ui.tests.Workbench.choose;
import static org.sojourn.ui.tests.Workbench.click;
import static org.sojourn.ui.tests.Workbench.press;
import static org.sojourn.ui.tests.Workbench.shownText;
import static org.sojourn.ui.tests.Workbench.textAt;
import static org.sojourn.ui.tests.Workbench.type;
import static org.sojourn.ui.tests.Workbench.xdotool;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** The dialog that installs Sirius, with a home of the test's own and a made-up site. */
@DisabledIfSystemProperty(
    named = "sirius.repository",
    matches = ".+",
    disabledReason = "this workbench has Sirius built in")
class InstallDialogTest extends WorkbenchCase {
  private static final String KEY =
      "classifier='osgi.bundle' id='org.eclipse.sirius' version='7.5.0'";

  private final String realHome = System.getProperty("user.home");

  @BeforeEach
  void moveHome() {
    System.setProperty("user.home", folder.toString());
  }

  @AfterEach
  void returnHome() {
    System.setProperty("user.home", realHome);
  }

  /** One unit is both the feature and its bundle. */
  private Path site() throws IOException {
    Path site = folder.resolve("a site");
    String manifest =
        "Manifest-Version: 1.0\nBundle-SymbolicName: org.eclipse.sirius\nBundle-Version: 7.5.0\n";
    new JarOutputStream(
            Files.newOutputStream(Files.createDirectory(site).resolve("sirius.jar")),
            new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))
        .close();
    Files.writeString(
        site.resolve("content.xml"),
        """
        <?metadataRepository version='1.2.0'?>
        <repository name='a' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
        <units><unit id='%1$s' version='7.5.0'>
        <provides><provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='7.5.0'/></provides>
        <artifacts><artifact %2$s/></artifacts>
        <licenses><license uri='' url=''>Made-up Licence</license></licenses>
        </unit></units></repository>"""
            .formatted("org.eclipse.sirius.runtime.ide.ui.feature.group", KEY));
    Files.writeString(
        site.resolve("artifacts.xml"),
        """
        <?artifactRepository version='1.1.0'?>
        <repository name='a' version='1'
            type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
        <mappings><rule filter='(classifier=osgi.bundle)' output='${repoUrl}/sirius.jar'/></mappings>
        <artifacts><artifact %s/></artifacts></repository>"""
            .formatted(KEY));
    return site;
  }

  /** It goes on only once the site has replaced those of Eclipse. */
  private static void continueWith(String site) {
    awaitText("Sirius is not installed.");
    xdotool("sleep", 0.5);
    click(textAt("download.eclipse.org"));
    press("ctrl+a");
    type(site);
    await("the site", () -> shownText().contains(site) && !shownText().contains("eclipse.org"));
    click(button("Continue"));
  }

  @Test
  void theLicenceComesBeforeTheInstallationAndTheMenuUndoesIt() throws IOException {
    Path list = folder.resolve(".sojourn/sirius/installed.txt");
    click(textAt("Install Sirius…"));
    continueWith(site().toString());
    awaitText("Made-up Licence");
    awaitText("org.eclipse.sirius_7.5.0");
    press("Return");
    assertFalse(Files.exists(list));
    click(button("Agree and install"));
    awaitText("Restart now");
    assertTrue(Files.exists(list));
    click(button("Later"));
    xdotool("sleep", 0.5);

    choose("Help", "Install or remove Sirius…");
    awaitText("Sirius 7.5.0 is installed");
    click(button("Remove Sirius"));
    awaitText("Sirius is removed.");
    assertFalse(Files.exists(list));
    click(button("Cancel"));
  }

  @Test
  void aSiteThatNeverAnswersCanBeCancelled() throws IOException {
    // Java's properties come before the machine's proxy, and pass a proxy by on the loopback.
    System.setProperty("http.proxyHost", "127.0.0.1");
    try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      click(textAt("Install Sirius…"));
      continueWith("http://127.0.0.1:" + silent.getLocalPort());
      awaitText("Reading http");
      click(button("Cancel"));
      awaitText("The installation was cancelled. Nothing was changed.");
      click(button("Cancel"));
    } finally {
      System.clearProperty("http.proxyHost");
    }
    assertFalse(Files.exists(folder.resolve(".sojourn/sirius")));
  }
}
