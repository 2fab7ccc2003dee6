package org.sojourn.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.SAXParser;
import org.sojourn.core.io.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Makes extensions from the {@code plugin.xml} files on a plain class path. */
public final class ClassPathExtensions {
  private record Declaration(String point, String element, String className) {}

  private static final ClassLoader LOADER = ClassPathExtensions.class.getClassLoader();
  private static final Pattern ECLIPSE_JAR = Pattern.compile("/org\\.eclipse\\.[^/]*\\.jar!/");
  private static final List<Declaration> DECLARATIONS = scan();

  private ClassPathExtensions() {}

  public static List<Object> create(String point, String element) {
    return DECLARATIONS.stream()
        .filter(declared -> declared.point.equals(point) && declared.element.equals(element))
        .map(ClassPathExtensions::create)
        .toList();
  }

  private static Object create(Declaration declared) {
    try {
      return LOADER.loadClass(declared.className).getConstructor().newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(
          "the extension " + declared.className + " cannot be loaded: " + failure, failure);
    }
  }

  private static List<Declaration> scan() {
    List<Declaration> found = new ArrayList<>();
    DefaultHandler handler =
        new DefaultHandler() {
          private String point = "";

          @Override
          public void startElement(
              String namespace, String localName, String name, Attributes attributes) {
            if (name.equals("extension")) {
              point = String.valueOf(attributes.getValue("point"));
            } else if (attributes.getValue("class") != null) {
              found.add(new Declaration(point, name, attributes.getValue("class")));
            }
          }
        };
    try {
      SAXParser parser = SafeXml.parser();
      List<URL> files = Collections.list(LOADER.getResources("plugin.xml"));
      files.removeIf(file -> ECLIPSE_JAR.matcher(file.toString()).find());
      files.sort(Comparator.comparing(URL::toString));
      for (URL file : files) {
        try (InputStream in = file.openStream()) {
          parser.parse(in, handler);
        }
      }
    } catch (IOException | SAXException failure) {
      throw new IllegalStateException(
          "a plugin.xml on the class path cannot be read: " + failure.getMessage(), failure);
    }
    return found;
  }
}
