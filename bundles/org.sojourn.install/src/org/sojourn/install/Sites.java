package org.sojourn.install;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.OperationCanceledException;

/** Turns what a user gives as a site into an address for p2. A zipped site is unpacked first. */
final class Sites {
  private static final String CURE = "Give the URL, the folder or the zip file of an update site.";
  private static final Pattern INDEX =
      Pattern.compile("(content|compositeContent)\\.(jar|xml|xml\\.xz)");

  private final Path scratch;
  private final WebTransport transport;
  private final Watcher watcher;

  Sites(Path scratch, WebTransport transport, Watcher watcher) {
    this.scratch = scratch;
    this.transport = transport;
    this.watcher = watcher;
  }

  static InstallException noSiteAt(String site) {
    return new InstallException("there is no update site at " + site, CURE);
  }

  /** The path of a file's URL, which may also be relative or name a share. */
  static Path localPath(URI address) {
    if (address.isOpaque()) {
      return Path.of(address.getSchemeSpecificPart());
    }
    String host = address.getAuthority();
    return new File(
            (host == null || host.equals("localhost") ? "" : "//" + host) + address.getPath())
        .toPath();
  }

  URI locate(String site) throws InstallException {
    try {
      URI address = parse(site);
      if (Request.isWeb(address)) {
        return address.getPath().toLowerCase(Locale.ROOT).endsWith(".zip")
            ? unpack(fetch(address), site)
            : address;
      }
      Path path = localPath(address).toAbsolutePath().normalize();
      if (!Files.exists(path)) {
        throw new InstallException("there is no folder or file " + path, CURE);
      }
      if (!Files.isReadable(path)) {
        throw new InstallException(path + " cannot be read", "Check its permissions.");
      }
      return Files.isDirectory(path) ? path.toFile().toURI() : unpack(path, site);
    } catch (URISyntaxException | IllegalArgumentException malformed) {
      throw new InstallException(site + " is neither a valid URL nor a path", CURE);
    } catch (ZipException damaged) {
      throw new InstallException(site + " is no zip file, or a damaged one", CURE);
    } catch (IOException failure) {
      throw InstallException.unwritable(scratch.getParent(), failure);
    }
  }

  /** Eclipse writes a zipped site as {@code jar:URL!/}. A scheme of one letter is a drive. */
  private static URI parse(String site) throws URISyntaxException, InstallException {
    String text = site.replaceFirst("^jar:(.*)!/?$", "$1");
    if (!text.matches("(?is)file:.*|[a-z][a-z0-9+.-]+://.*")) {
      return Path.of(text).toAbsolutePath().toFile().toURI();
    }
    URI address = new URI(text.replace(" ", "%20"));
    if (address.getUserInfo() != null) {
      throw new InstallException(
          "the site on " + address.getHost() + " is given with a login, which cannot be used",
          "Use a site that needs none, or a copy of it in a folder.");
    }
    if (!Request.isWeb(address) && !address.getScheme().equalsIgnoreCase("file")) {
      throw new InstallException(site + " is no address of a server with http or https", CURE);
    }
    return address;
  }

  private Path fetch(URI address) throws IOException, InstallException {
    Path zip = Files.createTempFile(scratch, "site", ".zip");
    try (OutputStream out = Files.newOutputStream(zip)) {
      if (!transport.download(address, out, null).isOK()) {
        throw transport.failure().orElse(noSiteAt(address.toString()));
      }
    }
    return zip;
  }

  /** The site may lie in a folder of the zip file. */
  private URI unpack(Path zip, String site) throws IOException, InstallException {
    Path folder = Files.createTempDirectory(scratch, "site");
    try (ZipFile entries = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(entries.entries())) {
        Path file = folder.resolve(entry.getName()).normalize();
        if (watcher.isCancelled()) {
          throw new OperationCanceledException();
        }
        if (!file.startsWith(folder)) {
          throw new ZipException(entry.getName());
        }
        if (!entry.isDirectory()) {
          Files.createDirectories(file.getParent());
          try (InputStream in = entries.getInputStream(entry)) {
            Files.copy(in, file);
          }
        }
      }
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> INDEX.matcher(file.getFileName().toString()).matches())
          .min(Comparator.comparingInt(Path::getNameCount))
          .orElseThrow(() -> noSiteAt(site))
          .getParent()
          .toFile()
          .toURI();
    }
  }
}
