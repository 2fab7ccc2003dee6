package org.sojourn.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sojourn.tests.support.Fixtures.CHECKOUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.tests.support.Product;

/** What the manual shows works in the unpacked archive. */
@EnabledOnOs(OS.LINUX)
class ManualTest {
  private static final Pattern WATERWAYS =
      Pattern.compile("(?m)^\\./sojourn (waterway |encounters |.*sound-with-ferries)");

  private static Product product;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException, InterruptedException {
    product = Product.unpack(folder);
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(CHECKOUT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(
                  CHECKOUT.resolve("README.md"),
                  CHECKOUT.resolve("CONTRIBUTING.md"),
                  CHECKOUT.resolve("licenses/README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** Each page starts without the plug-ins that another has installed. */
  @ParameterizedTest
  @MethodSource("pages")
  void itsCommandsPrintWhatItShows(Path page) throws IOException, InterruptedException {
    assumeTrue(
        Files.exists(product.home().resolve("examples/sound-with-ferries.sojourn"))
            || !WATERWAYS.matcher(Files.readString(page)).find(),
        "the product was built without waterways");
    product.execute(List.of("find", product.path("dropins"), "-name", "*.jar", "-delete")).passed();
    ManualPage.follow(Files.readString(page), product);
  }

  @Test
  void aPageThatShowsOtherDigitsFails() {
    assertThrows(
        AssertionError.class,
        () -> ManualPage.follow("```sh\necho risk 0.125\n```\n```output\nrisk 0.12\n```", product));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("\\]\\(([^)#:]*)(?:#([^)]*))?\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(
          link.group(2) == null
              || Files.readAllLines(target).stream()
                  .anyMatch(
                      line ->
                          line.startsWith("#")
                              && line.toLowerCase(Locale.ROOT)
                                  .replaceAll("^#+ |[^\\w -]", "")
                                  .replace(' ', '-')
                                  .equals(link.group(2))),
          link.group());
    }
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    List<String> listed =
        Pattern.compile("`([\\w.-]{4,})`")
            .matcher(Files.readString(product.home().resolve("licenses/README.md")))
            .results()
            .map(name -> name.group(1))
            .filter(name -> !name.equals("wrapped"))
            .toList();
    try (Stream<Path> jars = Files.list(product.home().resolve("plugins"))) {
      assertEquals(
          List.of(),
          jars.map(jar -> jar.getFileName().toString())
              .filter(
                  name ->
                      !name.startsWith("org.sojourn.")
                          && listed.stream().noneMatch(name::startsWith))
              .toList());
    }
  }

  @Test
  void tooOldAJavaIsToldSo() throws IOException, InterruptedException {
    try (Stream<Path> jars = Files.list(product.home().resolve("plugins"));
        JarFile launcher =
            new JarFile(
                jars.filter(jar -> jar.toString().contains("sojourn.launcher_"))
                    .findFirst()
                    .orElseThrow()
                    .toFile())) {
      byte[] main =
          launcher
              .getInputStream(launcher.getEntry("org/sojourn/launcher/Main.class"))
              .readAllBytes();
      assertEquals(52, main[7], "the class version of Java 8");
      Path old =
          Files.writeString(
              product.user().resolve("Old.java"),
              "class Old { public static void main(String[] a) throws Exception { System.setProperty(\"java.specification.version\", \"11\"); org.sojourn.launcher.Main.main(a); } }");
      assertEquals(
          new Product.Outcome(
              1,
              "sojourn: Java 17 or later is needed, but this is Java 11. Install a newer one, or point JAVA_HOME at it.\n"),
          product.execute(List.of("java", "-cp", launcher.getName(), old.toString())));
    }
  }
}
