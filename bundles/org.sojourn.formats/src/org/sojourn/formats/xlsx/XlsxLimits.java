package org.sojourn.formats.xlsx;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.sojourn.core.StudyException;

/** Refuses a workbook that would take too long or too much memory, before any of it is parsed. */
final class XlsxLimits {
  private static final long MB = 1024 * 1024;
  private static final int LARGEST_UNPACKED_MB = 1024;

  /** The texts and styles of all sheets are held in memory, unlike the sheets themselves. */
  private static final int LARGEST_HELD_MB = 128;

  /** Sheets of real data unpack to some 5 to 30 times their size. */
  private static final int GREATEST_RATIO = 200;

  private static final int ANY_RATIO_MB = 16;
  private static final int MOST_PARTS = 10_000;
  private static final int MOST_ROWS = 1 << 20;

  private XlsxLimits() {}

  /** Judges by the sizes that the archive states, and then makes sure that they are true. */
  static void check(ZipFile zip) throws IOException {
    List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
    double unpacked = parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
    double packed = parts.stream().mapToDouble(ZipArchiveEntry::getCompressedSize).sum();
    double held =
        parts.stream()
            .filter(part -> part.getName().matches("(?i).*(sharedStrings|styles)\\d*\\.xml"))
            .mapToDouble(ZipArchiveEntry::getSize)
            .sum();
    refuseIf(parts.size() > MOST_PARTS, "has more than the limit of " + MOST_PARTS + " parts");
    refuseIf(
        unpacked > LARGEST_UNPACKED_MB * MB,
        "unpacks to more than the limit of " + LARGEST_UNPACKED_MB + " MB");
    refuseIf(
        held > LARGEST_HELD_MB * MB,
        "has texts and styles that unpack to more than the limit of " + LARGEST_HELD_MB + " MB");
    refuseIf(
        unpacked > ANY_RATIO_MB * MB && unpacked > GREATEST_RATIO * packed,
        "unpacks to more than the limit of " + GREATEST_RATIO + " times its size");
    for (ZipArchiveEntry part : parts) {
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
        in.skipNBytes(part.getSize());
        if (in.read() >= 0 || in.getChecksum().getValue() != part.getCrc()) {
          throw new IOException("a part is damaged");
        }
      }
    }
  }

  /** No spreadsheet writes a row past this one. */
  static void checkRow(int number) {
    refuseIf(number > MOST_ROWS, "has a sheet of more than the limit of " + MOST_ROWS + " rows");
  }

  private static void refuseIf(boolean past, String cause) {
    if (past) {
      throw StudyException.at(0, "the workbook " + cause, "Save the sheet as CSV.");
    }
  }
}
