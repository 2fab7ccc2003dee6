package org.sojourn.tests.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small update site, whose made-up bundles bear the names of Sirius's. */
final class StandInSite {
  static final String SIRIUS = "org.eclipse.sirius";

  /** EMF has an optional requirement on this one, so it rewires most of the product. */
  static final String LIBRARY = "org.eclipse.core.resources";

  private final Path folder;
  private final StringBuilder units = new StringBuilder();
  private final StringBuilder artifacts = new StringBuilder();
  private String properties = "";

  StandInSite(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("plugins"));
  }

  /** Sirius in two versions, its library, and a newer build of a bundle of the product. */
  static Path whole(Path folder) throws IOException {
    return new StandInSite(folder).sirius("7.5.0").sirius("7.6.0").libraries().write();
  }

  /** The feature takes any version of its bundle, so that only the pin holds that back. */
  StandInSite sirius(String version) throws IOException {
    unit(
        SIRIUS + ".runtime.ide.ui.feature.group",
        version,
        "",
        required("org.eclipse.equinox.p2.iu", SIRIUS, "0.0.0")
            + required("org.eclipse.equinox.p2.iu", "org.eclipse.emf.ecore", "[2.99.0,2.99.0]"),
        "<licenses><license uri='' url=''>Made-up Licence 1.0\n\nUse it.</license></licenses>");
    return bundle(
        SIRIUS,
        version,
        required("osgi.bundle", LIBRARY, "0.0.0")
            + required("osgi.bundle", "org.eclipse.emf.ecore", "2.8.0")
            + required("java.package", "javax.xml.parsers", "0.0.0")
            + "<requiredProperties namespace='osgi.ee' match='(&amp;(osgi.ee=JavaSE)(version=17))'/>",
        "Require-Bundle: " + LIBRARY + ",org.eclipse.emf.ecore\nExport-Package: standin\n");
  }

  StandInSite libraries() throws IOException {
    return bundle(LIBRARY, "3.23.0", "", "").bundle("org.eclipse.emf.ecore", "2.99.0", "", "");
  }

  StandInSite mirroredAt(String address) {
    properties = "<property name='p2.mirrorsURL' value='" + address + "'/>";
    return this;
  }

  private StandInSite bundle(String id, String version, String requires, String headers)
      throws IOException {
    String key = "classifier='osgi.bundle' id='%s' version='%s'".formatted(id, version);
    unit(
        id,
        version,
        "<provided namespace='osgi.bundle' name='%s' version='%s'/>".formatted(id, version),
        requires,
        "<artifacts><artifact " + key + "/></artifacts>");
    Path jar = folder.resolve("plugins/" + id + "_" + version + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      put(
          zip,
          "META-INF/MANIFEST.MF",
          "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\nBundle-Version: %s\n%s"
              .formatted(id, version, headers));
      put(zip, "plugin.xml", "<plugin><extension-point id='componentization' name='A'/></plugin>");
      put(zip, "standin/version.txt", version);
    }
    artifacts.append(
        "<artifact %s><properties><property name='download.size' value='%d'/><property name='download.checksum.sha-256' value='%s'/></properties></artifact>\n"
            .formatted(key, Files.size(jar), checksum(jar)));
    return this;
  }

  private void unit(String id, String version, String provides, String requires, String rest) {
    units.append(
        "<unit id='%1$s' version='%2$s'><provides><provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>%3$s</provides><requires>%4$s</requires>%5$s</unit>\n"
            .formatted(id, version, provides, requires, rest));
  }

  private static String required(String namespace, String name, String range) {
    return "<required namespace='%s' name='%s' range='%s'/>".formatted(namespace, name, range);
  }

  private static void put(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String checksum(Path file) throws IOException {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  Path write() throws IOException {
    Files.writeString(
        folder.resolve("content.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?><?metadataRepository version='1.2.0'?>
        <repository name='stand-in' version='1'
            type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
        <units>%s</units></repository>"""
            .formatted(units));
    Files.writeString(
        folder.resolve("artifacts.xml"),
        """
        <?xml version='1.0' encoding='UTF-8'?><?artifactRepository version='1.1.0'?>
        <repository name='stand-in' version='1'
            type='org.eclipse.equinox.p2.artifact.repository.simpleRepository'>
        <properties>%s</properties>
        <mappings><rule filter='(classifier=osgi.bundle)' output='${repoUrl}/plugins/${id}_${version}.jar'/></mappings>
        <artifacts>%s</artifacts></repository>"""
            .formatted(properties, artifacts));
    return folder;
  }

  /** Makes the folder a site that consists of the one in its subfolder. */
  static void composite(Path folder, String child) throws IOException {
    for (String kind : new String[] {"Metadata", "Artifact"}) {
      Files.writeString(
          folder.resolve(
              kind.equals("Metadata") ? "compositeContent.xml" : "compositeArtifacts.xml"),
          """
          <?xml version='1.0' encoding='UTF-8'?><?composite%1$sRepository version='1.0.0'?>
          <repository name='composite' version='1.0.0'
              type='org.eclipse.equinox.internal.p2.%2$s.repository.Composite%1$sRepository'>
          <children><child location='%3$s'/></children></repository>"""
              .formatted(kind, kind.toLowerCase(Locale.ROOT), child));
    }
  }
}
