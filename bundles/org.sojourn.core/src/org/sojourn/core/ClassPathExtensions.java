package org.sojourn.core;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import javax.xml.parsers.SAXParser;
import org.sojourn.core.xml.XmlParsers;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds extensions in the {@code plugin.xml} files on a plain class path. */
final class ClassPathExtensions {
  private record Declaration(String point, String element, Contribution contribution) {}

  private static final ClassLoader LOADER = ClassPathExtensions.class.getClassLoader();
  private static final Pattern ECLIPSE_JAR = Pattern.compile("/org\\.eclipse\\.[^/]*\\.jar!/");
  private static final List<Declaration> DECLARATIONS = scan();

  private ClassPathExtensions() {}

  static List<Contribution> find(String point, String element) {
    return DECLARATIONS.stream()
        .filter(declared -> declared.point.equals(point) && declared.element.equals(element))
        .map(Declaration::contribution)
        .toList();
  }

  /** Of two copies of a plug-in the first counts, as its classes do. */
  private static List<Declaration> scan() {
    Map<String, List<Declaration>> found = new LinkedHashMap<>();
    try {
      SAXParser parser = XmlParsers.secure();
      for (URL file : Collections.list(LOADER.getResources("plugin.xml"))) {
        if (!ECLIPSE_JAR.matcher(file.toString()).find()) {
          found.computeIfAbsent(nameOf(file), plugin -> read(plugin, file, parser));
        }
      }
    } catch (IOException | SAXException failure) {
      throw new IllegalStateException(
          "the class path cannot be searched: " + failure.getMessage(), failure);
    }
    List<Declaration> all = found.values().stream().flatMap(List::stream).toList();
    warnOfMisspellings(all);
    return all;
  }

  /**
   * Sojourn uses each of its points and elements itself, though a product may be built with no
   * analysis of data. The points of the workbench are not at hand.
   */
  private static void warnOfMisspellings(List<Declaration> all) {
    Map<String, Set<String>> known = new LinkedHashMap<>();
    known.put("org.sojourn.core.analyses", new LinkedHashSet<>(Set.of("dataAnalysis")));
    for (Declaration each : all) {
      if (Plugins.isOwn(each.contribution.plugin())) {
        known.computeIfAbsent(each.point, any -> new LinkedHashSet<>()).add(each.element);
      }
    }
    for (Declaration each : all) {
      Set<String> elements = known.getOrDefault(each.point, Set.of());
      if (Plugins.isOwn(each.point)
          && !each.point.startsWith("org.sojourn.ui.")
          && !elements.contains(each.element)) {
        Plugins.leaveOut(
            each.contribution.plugin(),
            each.contribution.className(),
            elements.isEmpty()
                ? "there is no extension point " + each.point
                : "the point " + each.point + " takes no element " + Names.quote(each.element),
            elements.isEmpty()
                ? Names.suggest(each.point, known.keySet())
                : Names.suggest(each.element, elements));
      }
    }
  }

  /** A jar without a bundle's name goes by its address. */
  private static String nameOf(URL file) {
    try (InputStream in = new URL(file, "META-INF/MANIFEST.MF").openStream()) {
      return Objects.requireNonNullElse(
              new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName"), file.getPath())
          .split(";")[0]
          .strip();
    } catch (IOException missing) {
      return file.getPath();
    }
  }

  private static List<Declaration> read(String plugin, URL file, SAXParser parser) {
    List<Declaration> found = new ArrayList<>();
    try (InputStream in = file.openStream()) {
      parser.parse(
          in,
          new DefaultHandler() {
            private String point = "";

            @Override
            public void startElement(
                String namespace, String localName, String name, Attributes attributes) {
              String className = attributes.getValue("class");
              if (name.equals("extension")) {
                point = String.valueOf(attributes.getValue("point"));
              } else if (className != null) {
                found.add(
                    new Declaration(
                        point,
                        name,
                        new Contribution(
                            plugin,
                            className,
                            attributes.getValue("rank"),
                            () -> make(plugin, file, className))));
              }
            }
          });
      return found;
    } catch (IOException | SAXException failure) {
      Plugins.leaveOut(plugin, "plugin.xml", failure);
      return List.of();
    }
  }

  private static Object make(String plugin, URL file, String className)
      throws ReflectiveOperationException {
    if (!Plugins.isOwn(plugin)) {
      checkNotHidden(file, className);
    }
    return LOADER.loadClass(className).getConstructor().newInstance();
  }

  /** Of two classes with one name a class path has only the first, which would run in silence. */
  private static void checkNotHidden(URL file, String className) {
    String path = className.replace('.', '/') + ".class";
    URL first = LOADER.getResource(path);
    try (InputStream declared = new URL(file, path).openStream();
        InputStream loaded = Objects.requireNonNullElse(first, new URL(file, path)).openStream()) {
      if (!Arrays.equals(declared.readAllBytes(), loaded.readAllBytes())) {
        throw new IllegalStateException("another class of that name comes first, at " + first);
      }
    } catch (IOException elsewhere) {
      // The plug-in takes the class from a library, so there is nothing to compare.
      return;
    }
  }
}
