package org.sojourn.install;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.osgi.framework.Version;

/** Checks a bundle's jar from the inside, which also works where a site gives no checksums. */
final class Jars {
  private Jars() {}

  /**
   * Whether it is the bundle that its file is named after, and each entry matches its checksum and
   * any signature. Who signed it is not looked at.
   */
  static boolean isWhole(Path file) {
    try (JarFile jar = new JarFile(file.toFile(), true)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        try (CheckedInputStream in =
            new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
          in.transferTo(OutputStream.nullOutputStream());
          if (in.getChecksum().getValue() != entry.getCrc()) {
            return false;
          }
        }
      }
      return jar.getManifest() != null
          && file.endsWith(nameOf(jar.getManifest().getMainAttributes()));
    } catch (IOException | SecurityException | IllegalArgumentException damaged) {
      return false;
    }
  }

  private static String nameOf(Attributes manifest) {
    return String.valueOf(manifest.getValue("Bundle-SymbolicName")).split(";")[0].strip()
        + "_"
        + Version.parseVersion(manifest.getValue("Bundle-Version"))
        + ".jar";
  }
}
