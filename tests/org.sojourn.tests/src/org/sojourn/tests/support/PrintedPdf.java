package org.sojourn.tests.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** What a reader of PDF finds in a file. Lengths are in points. */
public record PrintedPdf(
    int pages,
    double width,
    String text,
    double smallestText,
    double leftmost,
    double rightmost,
    boolean embedded) {
  public static PrintedPdf read(Path file) throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            letters.add(letter);
            super.processTextPosition(letter);
          }
        };
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      String text = reader.getText(document).replaceAll("\\s+", " ");
      return new PrintedPdf(
          document.getNumberOfPages(),
          document.getPage(0).getMediaBox().getWidth(),
          text,
          letters.stream().mapToDouble(TextPosition::getXScale).min().orElseThrow(),
          letters.stream().mapToDouble(TextPosition::getX).min().orElseThrow(),
          letters.stream()
              .mapToDouble(letter -> letter.getX() + letter.getWidth())
              .max()
              .orElseThrow(),
          letters.stream().allMatch(letter -> letter.getFont().isEmbedded()));
    }
  }
}
