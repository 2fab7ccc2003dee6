package org.sojourn.core.data;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.SheetReader;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;

/** Finds the data in a gzip or a zip file. It is unpacked as it is read, and never to the disk. */
final class Archives {
  private static final int LARGEST_GB = 16;
  private static final int MOST_FILES = 2000;

  /** Logs shrink by a factor of 5 to 50, and only one byte over and over by about 1,000. */
  private static final int MOST_FOLD = 300;

  private static final long HARMLESS = 32L << 20;
  private static final int BUFFER = 1 << 16;
  private static final byte[] ZSTANDARD = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD};

  /** A typical factor, for the progress through a gzip file, which does not tell its size. */
  private static final int USUAL_FOLD = 6;

  /** The format's own code page for names, which has a letter for every byte. */
  private static final Charset ZIP_NAMES = Charset.forName("IBM437");

  private static final Pattern OF_WORKBOOK = Pattern.compile("\\[Content_Types]\\.xml|mimetype");
  private static final Pattern OF_SYSTEM =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|thumbs\\.db|desktop\\.ini)");
  private static final Pattern OF_DATA =
      Pattern.compile(
          "(?is)(?!(.*/)?(read ?me|licen[cs]e)[^/]*$).*\\.(csv|tsv|tab|txt|log|dat|xes|xlsx)(\\.gz)?");

  /** One file of data, by the name that messages give it. */
  record Member(String name, SheetReader.Bytes bytes) {}

  private Archives() {}

  /** What the file holds, given its start; nothing if it is no archive. */
  static List<Member> members(Path file, Source start, Findings warnings) throws IOException {
    byte[] first = Arrays.copyOf(start.bytes(), 4);
    if (first[0] == 0x1F && first[1] == (byte) 0x8B) {
      SheetReader.Bytes packed =
          Files.isRegularFile(file)
              ? SheetReader.Bytes.of(file)
              : SheetReader.Bytes.of(start.bytes());
      return List.of(gunzipped(new Member(String.valueOf(file.getFileName()), packed)));
    }
    if (Arrays.equals(first, ZSTANDARD)) {
      throw StudyException.at(
          0,
          "the file is packed with Zstandard, which Sojourn does not unpack",
          "Unpack it first, as with zstd -d or 7-Zip.");
    }
    return Arrays.equals(first, new byte[] {'P', 'K', 3, 4}) && Files.isRegularFile(file)
        ? inZip(file, warnings)
        : List.of();
  }

  private static List<Member> inZip(Path file, Findings warnings) throws IOException {
    List<? extends ZipEntry> entries;
    try (ZipFile zip = new ZipFile(file.toFile(), ZIP_NAMES)) {
      entries = zip.stream().filter(entry -> !entry.isDirectory()).toList();
    } catch (ZipException damaged) {
      if (StudyFiles.extensionOf(file).equals("zip")) {
        throw damaged(damaged);
      }
      return List.of();
    }
    if (entries.stream().anyMatch(entry -> OF_WORKBOOK.matcher(entry.getName()).matches())) {
      return List.of();
    }
    Map<Boolean, List<ZipEntry>> byUse =
        entries.stream()
            .filter(entry -> !OF_SYSTEM.matcher(entry.getName()).matches())
            .sorted(Comparator.comparing(ZipEntry::getName))
            .collect(
                Collectors.partitioningBy(entry -> OF_DATA.matcher(entry.getName()).matches()));
    List<ZipEntry> data = byUse.get(true);
    String others =
        Names.list(byUse.get(false).stream().map(entry -> Names.quote(entry.getName())).toList());
    if (data.isEmpty() || data.size() > MOST_FILES) {
      throw StudyException.at(
          0,
          data.isEmpty()
              ? "the archive holds no file of data" + (others.isEmpty() ? "" : ", only " + others)
              : "the archive holds more than the limit of " + MOST_FILES + " files",
          "Unpack it, and name the files that hold the data.");
    }
    if (!others.isEmpty()) {
      warnings.warning(
          null,
          "of the files in "
              + Names.quote(String.valueOf(file.getFileName()))
              + ", these were not read: "
              + others,
          "If one of them holds data, unpack it and name it.");
    }
    checkSize(data.stream().mapToDouble(ZipEntry::getSize).sum(), Files.size(file));
    return data.stream().map(entry -> member(file, entry)).toList();
  }

  private static Member member(Path file, ZipEntry entry) {
    Member member =
        new Member(entry.getName(), new Unpacked(entry.getSize(), () -> open(file, entry)));
    return entry.getName().matches("(?is).*\\.gz") ? gunzipped(member) : member;
  }

  /** The entry is held to the size and the checksum that the archive lists. */
  private static InputStream open(Path file, ZipEntry entry) throws IOException {
    ZipFile zip = new ZipFile(file.toFile(), ZIP_NAMES);
    CheckedInputStream checked = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    Metered metered =
        new Metered(
            checked,
            passed -> {
              if (passed > entry.getSize()
                  || passed == entry.getSize()
                      && checked.getChecksum().getValue() != entry.getCrc()) {
                throw damaged(new ZipException("it does not match its own checksum"));
              }
            });
    return new FilterInputStream(metered) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  private static Member gunzipped(Member packed) {
    return new Member(
        packed.name.replaceFirst("(?i)(?<=.)\\.gz$", ""),
        new Unpacked(
            USUAL_FOLD * packed.bytes.size(),
            () -> {
              Metered source = new Metered(packed.bytes.open(), passed -> {});
              try {
                return new Metered(
                    new GZIPInputStream(source, BUFFER),
                    passed -> checkSize(passed, source.passed()));
              } catch (IOException failure) {
                source.close();
                throw failure;
              }
            }));
  }

  private static void checkSize(double unpacked, long packed) {
    boolean large = unpacked > (long) LARGEST_GB << 30;
    if (large || unpacked > HARMLESS && unpacked > (double) MOST_FOLD * packed) {
      throw StudyException.at(
          0,
          "the archive unpacks to more than the limit of "
              + (large ? LARGEST_GB + " GB" : MOST_FOLD + " times its size"),
          "If it does hold data, unpack it and name its files.");
    }
  }

  private static StudyException damaged(IOException failure) {
    return StudyException.at(
        0,
        "the archive is damaged, cut short or encrypted"
            + (failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")"),
        "Fetch it again, or unpack it and name its files.");
  }

  /** Opens a stream. */
  private interface Opener {
    InputStream open() throws IOException;
  }

  /** Bytes whose faults of packing are told as such, whichever reader meets them. */
  private record Unpacked(long size, Opener opener) implements SheetReader.Bytes {
    @Override
    public InputStream open() throws IOException {
      try {
        return new BufferedInputStream(
            new FilterInputStream(opener.open()) {
              @Override
              public int read(byte[] buffer, int offset, int length) throws IOException {
                try {
                  return in.read(buffer, offset, length);
                } catch (ZipException | EOFException failure) {
                  throw damaged(failure);
                }
              }
            },
            BUFFER);
      } catch (ZipException | EOFException failure) {
        throw damaged(failure);
      }
    }
  }
}
