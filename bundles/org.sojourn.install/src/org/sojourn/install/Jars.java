package org.sojourn.install;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.osgi.framework.Version;

/** Checks a bundle's jar against the site's checksum, and from the inside. */
final class Jars {
  /** The strongest comes first. */
  private static final List<String> DIGESTS = List.of("sha-512", "sha-256", "sha-1", "md5");

  private Jars() {}

  /** Compares it with the strongest checksum among a site's properties for it, if there is any. */
  static boolean matchesChecksums(Path file, Map<String, String> properties) throws IOException {
    for (String algorithm : DIGESTS) {
      String expected = properties.get("download.checksum." + algorithm);
      if (expected != null) {
        try (DigestInputStream in =
            new DigestInputStream(
                Files.newInputStream(file), MessageDigest.getInstance(algorithm))) {
          in.transferTo(OutputStream.nullOutputStream());
          return HexFormat.of()
              .formatHex(in.getMessageDigest().digest())
              .equalsIgnoreCase(expected);
        } catch (NoSuchAlgorithmException partOfEveryJava) {
          throw new IllegalStateException(partOfEveryJava);
        }
      }
    }
    return true;
  }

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
