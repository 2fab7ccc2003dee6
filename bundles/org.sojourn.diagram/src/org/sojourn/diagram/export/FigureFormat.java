package org.sojourn.diagram.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.Findings;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.diagram.shape.Picture;

/** The formats that a figure can be written in. */
public enum FigureFormat {
  PDF("pdf"),
  SVG("svg"),
  PNG("png"),
  TIKZ("tex");

  private final String extension;

  FigureFormat(String extension) {
    this.extension = extension;
  }

  /** The extension of its files, without the dot. */
  public String extension() {
    return extension;
  }

  /** The format that the extension of the file stands for, if any. */
  public static Optional<FigureFormat> of(Path file) {
    String extension = StudyFiles.extensionOf(file).replace("tikz", "tex");
    return Arrays.stream(values()).filter(format -> format.extension.equals(extension)).findFirst();
  }

  /** Writes the picture, and warns of text that the format cannot hold. */
  public void write(Picture picture, OutputStream out, Findings warnings) throws IOException {
    switch (this) {
      case PDF -> Pdf.write(List.of(picture), out, warnings);
      case SVG -> picture.writeSvg(out);
      case PNG -> picture.writePng(out);
      case TIKZ -> out.write(Tikz.of(picture, warnings).getBytes(StandardCharsets.UTF_8));
    }
  }
}
