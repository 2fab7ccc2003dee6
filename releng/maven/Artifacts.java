import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes Maven artifacts of the product's headless bundles, and a project that installs them.
 *
 * <pre>java Artifacts.java CHECKOUT PRODUCT OUT</pre>
 *
 * <p>The POMs that Tycho writes name bundles of p2 and wrapped jars, which Maven Central does not
 * have. These are made from the manifests and libraries.txt instead, so they follow the bundles.
 */
public final class Artifacts {
  private static final String OWN = "org.sojourn.";
  private static final Pattern HEADLESS =
      Pattern.compile(
          "org\\.sojourn\\.(?!(ui|launcher|install|ejml|design|sirius|\\w+\\.ui)[._]).*\\.jar");
  private static final Pattern COORDINATES =
      Pattern.compile(
          "<groupId>([^<]*)</groupId>\\s*<artifactId>([^<]*)</artifactId>\\s*<version>([^<]*)<");
  private static final String POM =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <project xmlns="http://maven.apache.org/POM/4.0.0">
        <modelVersion>4.0.0</modelVersion>
        <groupId>org.sojourn</groupId>
        <artifactId>%s</artifactId>
        <version>%s</version>
        <name>%s</name>
        <licenses><license><name>EPL-2.0</name></license></licenses>
      %s</project>
      """;
  private static final String EXECUTION =
      """
      <execution><id>%1$s</id><phase>validate</phase><goals><goal>install-file</goal></goals>
        <configuration>
          <file>%1$s.jar</file><pomFile>%1$s.pom</pomFile>
          <sources>%1$s-sources.jar</sources><javadoc>javadoc.jar</javadoc>
        </configuration>
      </execution>
      """;

  private final Path checkout;
  private final Path out;
  private final String version;
  private final Map<String, String> coordinates = new HashMap<>();
  private final Map<String, List<String>> libraries = new HashMap<>();
  private final List<String> artifacts = new ArrayList<>();
  private final List<Path> sources = new ArrayList<>();
  private final List<String> api = new ArrayList<>();

  private Artifacts(Path checkout, Path out) throws IOException {
    this.checkout = checkout;
    this.out = out;
    version = first("<version>([^<]*)<", read("pom.xml"));
    String ejml = read("bundles/org.sojourn.ejml/pom.xml");
    COORDINATES
        .matcher(
            read("releng/org.sojourn.target/org.sojourn.target.target")
                + ejml.replace("${ejml.version}", first("<ejml.version>([^<]*)<", ejml)))
        .results()
        .forEach(found -> coordinates.put(found.group(2), found.group() + "/version>"));
    read("releng/maven/libraries.txt")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.split(" +")))
        .forEach(words -> libraries.put(words.get(0), words.subList(1, words.size())));
  }

  /** Afterwards, {@code mvn validate} in the folder OUT installs the artifacts. */
  public static void main(String[] arguments) throws IOException {
    Artifacts made = new Artifacts(Path.of(arguments[0]), Path.of(arguments[2]));
    List<Path> jars;
    try (Stream<Path> files = Files.list(Path.of(arguments[1], "plugins"))) {
      jars = files.sorted().toList();
    }
    for (Path jar : jars) {
      if (HEADLESS.matcher(jar.getFileName().toString()).matches()) {
        made.addBundle(jar);
      }
    }
    made.addWhole();
    made.addJavadoc(jars);
    made.addInstaller();
  }

  private void addBundle(Path jar) throws IOException {
    Attributes headers;
    try (JarFile file = new JarFile(jar.toFile())) {
      headers = file.getManifest().getMainAttributes();
    }
    String bundle = headers.getValue("Bundle-SymbolicName").split(";")[0];
    String artifact = artifactOf(bundle);
    Files.copy(jar, out.resolve(artifact + ".jar"));
    Path folder = checkout.resolve("bundles").resolve(bundle);
    Path source = folder.resolve(Files.exists(folder.resolve("src-gen")) ? "src-gen" : "src");
    pack(source, artifact + "-sources.jar");
    sources.add(source);
    clauses(headers.getValue("Export-Package"))
        .filter(clause -> clause.contains("version=") && !clause.contains(";x-"))
        .forEach(clause -> api.add(clause.split(";")[0]));
    addPom(
        artifact,
        headers.getValue("Bundle-Name"),
        Stream.of("Require-Bundle", "Import-Package")
            .flatMap(header -> clauses(headers.getValue(header)))
            .flatMap(clause -> dependencies(bundle, clause.split(";")[0])));
  }

  /** It is an empty jar rather than a POM, so that a project need not give its type. */
  private void addWhole() throws IOException {
    Path empty = Files.createDirectory(out.resolve("whole"));
    Files.copy(checkout.resolve("LICENSE"), empty.resolve("LICENSE"));
    pack(empty, "sojourn.jar");
    pack(empty, "sojourn-sources.jar");
    addPom(
        "sojourn", "Sojourn without its workbench", List.copyOf(artifacts).stream().map(this::own));
  }

  /** All artifacts share one Javadoc, so that the links between bundles work. */
  private void addJavadoc(List<Path> jars) {
    Path pages = out.resolve("javadoc");
    List<String> options =
        new ArrayList<>(
            List.of(
                ("-quiet -Xdoclint:none -tag generated:X -tag model:X -tag ordered:X"
                        + " -encoding UTF-8 -windowtitle Sojourn")
                    .split(" ")));
    options.addAll(
        List.of("-d", pages.toString(), "-cp", path(jars), "-sourcepath", path(sources)));
    options.addAll(api);
    run("javadoc", options.toArray(String[]::new));
    pack(pages, "javadoc.jar");
  }

  private void addInstaller() throws IOException {
    Files.writeString(
        out.resolve("pom.xml"),
        POM.formatted(
            "installer",
            version,
            "Installer",
            "<build><plugins><plugin><artifactId>maven-install-plugin</artifactId>"
                + "<version>3.1.4</version><executions>\n"
                + artifacts.stream().map(EXECUTION::formatted).collect(Collectors.joining())
                + "</executions></plugin></plugins></build>\n"));
  }

  private void addPom(String artifact, String name, Stream<String> dependencies)
      throws IOException {
    String list =
        dependencies
            .distinct()
            .map(each -> "    <dependency>" + each + "</dependency>\n")
            .collect(Collectors.joining("", "  <dependencies>\n", "  </dependencies>\n"));
    Files.writeString(out.resolve(artifact + ".pom"), POM.formatted(artifact, version, name, list));
    artifacts.add(artifact);
  }

  private Stream<String> dependencies(String bundle, String needed) {
    if (needed.startsWith(OWN) && !libraries.containsKey(needed)) {
      return Stream.of(own(artifactOf(needed)));
    }
    String line =
        libraries.keySet().stream()
            .filter(start -> (needed + ".").startsWith(start + "."))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "%s needs %s, which releng/maven/libraries.txt does not list. Add a line for it."
                            .formatted(bundle, needed)));
    return libraries.get(line).stream().map(this::library);
  }

  private String library(String word) {
    String found =
        Objects.requireNonNull(
            coordinates.get(word.replace("!", "")),
            "releng/maven/libraries.txt names " + word + ", which the target platform lacks.");
    return word.startsWith("!")
        ? found
            + "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>"
        : found;
  }

  private String own(String artifact) {
    return "<groupId>org.sojourn</groupId><artifactId>%s</artifactId><version>%s</version>"
        .formatted(artifact, version);
  }

  /** The bundle's own name is taken by Tycho's artifact. */
  private static String artifactOf(String bundle) {
    return "sojourn-" + bundle.substring(OWN.length()).replace('.', '-');
  }

  /** Commas between quotes do not end a clause. */
  private static Stream<String> clauses(String header) {
    return header == null
        ? Stream.empty()
        : Arrays.stream(header.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")).map(String::strip);
  }

  private void pack(Path folder, String jar) {
    run("jar", "--create", "--file", out.resolve(jar).toString(), "-C", folder.toString(), ".");
  }

  private static void run(String tool, String... arguments) {
    if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
      throw new IllegalStateException(tool + " failed, for the reason above.");
    }
  }

  private static String path(List<Path> parts) {
    return parts.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private String read(String file) throws IOException {
    return Files.readString(checkout.resolve(file));
  }

  private static String first(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    return matcher.results().findFirst().orElseThrow().group(1);
  }
}
