package org.sojourn.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** The declarations that the bridge is compiled against say nothing that Sirius does not. */
@InSirius
class DeclarationsTest {
  private static final Path CLASSES =
      Path.of(
          System.getProperty("sojourn.checkout"),
          "bundles/org.sojourn.sirius/target/declarations.jar-classes");

  /** The kind of the type, its supertypes, and its members with those that it inherits. */
  private static Set<String> facts(Class<?> type) {
    Set<String> facts = new HashSet<>(Set.of(type.isInterface() ? "interface" : "class"));
    Arrays.stream(type.getConstructors())
        .filter(made -> made.getParameterCount() > 0)
        .map(DeclarationsTest::describe)
        .forEach(facts::add);
    supertypes(type)
        .forEach(
            each -> {
              facts.add("is a " + each.getName());
              Stream.<Member>concat(
                      Arrays.stream(each.getDeclaredMethods()),
                      Arrays.stream(each.getDeclaredFields()))
                  .filter(
                      member ->
                          Modifier.isPublic(member.getModifiers())
                              || Modifier.isProtected(member.getModifiers()))
                  .map(DeclarationsTest::describe)
                  .forEach(facts::add);
            });
    return facts;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
            .flatMap(DeclarationsTest::supertypes));
  }

  private static String describe(Member member) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + member.getName()
        + (member instanceof Executable code ? Arrays.toString(code.getParameterTypes()) : "")
        + (member instanceof Method method
            ? method.getReturnType()
            : member instanceof Field field ? field.getType() : "");
  }

  @Test
  void everyDeclarationHoldsInTheRealLibraries()
      throws IOException, ClassNotFoundException, CoreException {
    Workbench.launch();
    Bundle bridge = Platform.getBundle("org.sojourn.sirius");
    ClassLoader platform =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (Files.exists(CLASSES.resolve(name.replace('.', '/') + ".class"))) {
              throw new ClassNotFoundException(name);
            }
            return bridge.loadClass(name);
          }
        };
    List<String> wrong = new ArrayList<>();
    try (URLClassLoader declared =
            new URLClassLoader(new URL[] {CLASSES.toUri().toURL()}, platform);
        Stream<Path> files = Files.walk(CLASSES)) {
      List<String> names =
          files
              .map(file -> CLASSES.relativize(file).toString())
              .filter(name -> name.endsWith(".class"))
              .map(name -> name.replace(".class", "").replace('/', '.'))
              .toList();
      assertTrue(
          names.contains("org.eclipse.sirius.business.api.session.Session"), names::toString);
      for (String name : names) {
        Set<String> claimed = facts(declared.loadClass(name));
        claimed.removeAll(facts(bridge.loadClass(name)));
        claimed.forEach(fact -> wrong.add(name + ": " + fact));
      }
    }
    assertEquals(List.of(), wrong);
  }
}
