package org.sojourn.tests.estimation.log;

import static org.sojourn.tests.support.Fixtures.assertSays;
import static org.sojourn.tests.support.Outcome.sojourn;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.tests.support.Outcome;

/** One history in several packings. The ship is at sea for 10 and 20 hours, and in port for 2. */
class LogFilesTest {
  private static final String APRIL = "ship,time (h),state\nA,0,sea\nA,10,port\nA,12,sea\n";
  private static final String MAY = "Log of May\nState;Ship;Time (h)\nport;A;32\nsea;A;34\n";
  private static final String SEA = ",mean-holding-time,sea,,15,";

  @TempDir private Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path gzip(String name, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return folder.resolve(name);
  }

  /** Takes names and texts in turn. */
  private Path zip(String... entries) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("logs.zip")))) {
      for (int i = 0; i < entries.length; i += 2) {
        out.putNextEntry(new ZipEntry(entries[i]));
        out.write(entries[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return folder.resolve("logs.zip");
  }

  private static Outcome run(Object... arguments) {
    return sojourn(
        Stream.of(new Object[] {"estimate", "--law", "exponential", "--format", "csv"}, arguments)
            .flatMap(Stream::of)
            .toArray());
  }

  @Test
  void holdingTimesRunOnIntoAFileWithOtherSeparatorsAndOrder() throws IOException {
    assertSays(run(file("april.csv", APRIL), gzip("may.csv.gz", MAY)).out(), SEA);
  }

  @Test
  void anArchiveIsOneLogAndItsOtherFilesAreNamed() throws IOException {
    Outcome outcome =
        run(
            zip(
                "b/may.csv",
                MAY,
                "a/april.csv",
                APRIL,
                "README.txt",
                "Two months",
                "__MACOSX/._may.csv",
                "x"));
    assertSays(outcome.out(), SEA);
    assertSays(outcome.err(), "not read: 'README.txt'.");
  }

  @Test
  void aFaultIsPlacedInItsOwnFile() throws IOException {
    assertSays(
        run(file("april.csv", APRIL), file("may.csv", MAY + "port;A;soon\n")).err(),
        "in line 5 of 'may.csv'",
        "'soon'");
  }

  @Test
  void filesInOtherUnitsAreRefused() throws IOException {
    Path april = file("april.csv", APRIL);
    assertSays(
        run(april, file("may.csv", MAY.replace("(h)", "(min)"))).err(),
        "does not have the headings");
    assertSays(
        run(april, file("may.csv", MAY.replace("of May", "in minutes"))).err(),
        "another unit of time");
  }

  @Test
  void eachFileMayBeAUnit() throws IOException {
    Path one = file("a.csv", "time (h),state\n0,sea\n10,port");
    Path other = file("b.csv", "time (h),state\n1,sea\n21,port");
    assertSays(run(one, other).err(), "--unit file");
    assertSays(run(one, other, "--unit", "file").out(), SEA);
  }

  @Test
  void anArchiveThatUnpacksPastTheLimitIsRefused() throws IOException {
    String blanks = APRIL + "\n".repeat(34 << 20);
    assertSays(run(gzip("log.gz", blanks)).err(), "300 times its size");
    assertSays(run(zip("log.csv", blanks)).err(), "300 times its size");
  }

  @Test
  void aFileThatIsCutShortIsRefused() throws IOException {
    for (Path packed : List.of(gzip("log.gz", APRIL), zip("log.csv", APRIL))) {
      byte[] bytes = Files.readAllBytes(packed);
      Files.write(packed, Arrays.copyOf(bytes, bytes.length - 12));
      assertSays(run(packed).err(), "damaged, cut short");
    }
  }

  private static String trace(int hours) {
    String event =
        "<event><string key='concept:name' value='%s'/><date key='time:timestamp' value='2024-05-01T%02d:00:00+02:00'/><string key='org:resource' value='x'/></event>";
    return "<trace>"
        + event.formatted("sea", 0)
        + event.formatted("port", hours)
        + "<string key='concept:name' value='same'/></trace>";
  }

  @Test
  void eachTraceOfXesIsAUnitWhateverItsName() throws IOException {
    Outcome outcome =
        run(
            gzip(
                "log.xes.gz",
                "<?xml version='1.0'?><!-- made up --><log xes.version='1.0'><global scope='event'><string key='concept:name' value='?'/></global>"
                    + trace(10)
                    + trace(20)
                    + "</log>"));
    assertSays(outcome.out(), SEA);
    assertSays(outcome.err(), "'org:resource'");
  }

  @Test
  void xesWithADocumentTypeIsRefused() throws IOException {
    assertSays(
        run(file("log.xes", "<!DOCTYPE log SYSTEM 'absent.dtd'><log>" + trace(1) + "</log>")).err(),
        "document type");
  }

  @Test
  void theStudyKeepsItsOptionsForTheNextLog() throws IOException {
    String log =
        "Boat,\"Clock \"\"A\"\" (h)\",What,Kind\nA,0,sea,x y\nA,%d,port,x y\nB,0,sea,z\nB,99,port,z";
    Path study = folder.resolve("fleet.sojourn");
    run(
        file("april.csv", log.formatted(4)),
        "--unit",
        "Boat",
        "--time",
        "Clock \"A\" (h)",
        "--state",
        "What",
        "--filter",
        "Kind=x y",
        "-o",
        study);
    assertSays(run(file("may.csv", log.formatted(15)), "--into", study, "--again").out(), SEA);
  }
}
