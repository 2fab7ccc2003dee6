package org.sojourn.formats.csv;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells the legacy code page of a table with ICU's detector. That is made for running text, and
 * errs on a handful of names, so its confidence is added to a score for how much like words they
 * read.
 */
final class CodePages {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[,;\t\r\n\"]+");

  /** The detector grows sure with length, and reads no more than some 8000 bytes. */
  private static final int SAMPLE = 4000;

  /** No short list holds the common letters of these scripts, so each counts as fairly common. */
  private static final double IDEOGRAPH = 0.55;

  /**
   * A code page.
   *
   * @param detected a pattern for what the detector calls it and its near twins
   * @param common the letters outside ASCII that are common in its languages
   */
  private record Page(String name, String detected, String common) {}

  private static final List<Page> PAGES =
      List.of(
          new Page("windows-1252", "windows-1252|ISO-8859-1", "éèêëàâáãäåæçíïîñóôõöøúüùûßœý"),
          new Page("windows-1250", "windows-1250|ISO-8859-2", "ąćęłńóśźżčřšžěýáíéúüöäőăţşůťň"),
          new Page("windows-1253", "windows-1253|ISO-8859-7", "αοετινσηρπκμλυςάέήίόβθω"),
          new Page("windows-1251", "windows-1251", "оеаинтсрвлкмдпуяыбз"),
          new Page("windows-1254", "windows-1254|ISO-8859-9", "çğıöşü"),
          new Page("windows-1255", "windows-1255|ISO-8859-8-I", "יוהלמארתבשנםע"),
          new Page("windows-1256", "windows-1256", "اليمونرتبةعدحص"),
          new Page("KOI8-R", "KOI8-R", "оеаинтсрвлкмдпуяыбз"),
          new Page("windows-31j", "Shift_JIS", ""),
          new Page("GB18030", "GB18030", ""),
          new Page("Big5", "Big5", ""),
          new Page("EUC-KR", "EUC-KR", ""),
          new Page("EUC-JP", "EUC-JP", ""));

  private CodePages() {}

  /** The first of the best, so that a doubtful text is western European. */
  static Charset guess(byte[] text) {
    byte[] names = names(text);
    CharsetMatch[] matches = new CharsetDetector().setText(names).detectAll();
    return Charset.forName(
        PAGES.stream()
            .filter(page -> Charset.isSupported(page.name))
            .max(
                Comparator.comparingDouble(
                    page -> confidence(page, matches) / 2 + fit(page, names)))
            .orElseThrow()
            .name);
  }

  /** The cells with bytes outside ASCII, as numbers and English headings would drown them. */
  private static byte[] names(byte[] text) {
    String names =
        BETWEEN_NAMES
            .splitAsStream(new String(text, StandardCharsets.ISO_8859_1))
            .filter(cell -> cell.chars().anyMatch(c -> c >= 0x80))
            .distinct()
            .collect(Collectors.joining(" ", " ", " "));
    return names.repeat(1 + SAMPLE / names.length()).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** From 0 to 1. */
  private static double confidence(Page page, CharsetMatch[] matches) {
    return Arrays.stream(matches)
            .filter(match -> match.getName().matches(page.detected))
            .mapToInt(CharsetMatch::getConfidence)
            .max()
            .orElse(0)
        / 100.0;
  }

  /** The mean over the letters outside ASCII: 1 for a common one, and -1 for one out of place. */
  private static double fit(Page page, byte[] names) {
    String text = new String(names, Charset.forName(page.name)) + "  ";
    double score = 0;
    int count = 0;
    for (int i = 1; i < text.length() - 2; i++) {
      char letter = text.charAt(i);
      if (letter >= 0x80) {
        count++;
        score +=
            !isInPlace(text, i)
                ? -1
                : page.common.isEmpty() && Character.isLetter(letter) && letter < '\uFF00'
                    ? IDEOGRAPH
                    : page.common.indexOf(Character.toLowerCase(letter)) >= 0 ? 1 : 0;
      }
    }
    return score / Math.max(1, count);
  }

  /**
   * Latin words do not run on in accented letters, other scripts do not mix with Latin, and no
   * capital follows a small letter.
   */
  private static boolean isInPlace(String text, int at) {
    char letter = text.charAt(at);
    char before = text.charAt(at - 1);
    if (!Character.isLetter(letter)) {
      return letter != '\uFFFD';
    }
    boolean amidLatin = isPlain(before) || isPlain(text.charAt(at + 1));
    return !(Character.isUpperCase(letter) && Character.isLowerCase(before))
        && (letter < 0x250 ? amidLatin || isPlain(text.charAt(at + 2)) : !amidLatin);
  }

  private static boolean isPlain(char letter) {
    return letter < 0x80 && Character.isLetter(letter);
  }
}
