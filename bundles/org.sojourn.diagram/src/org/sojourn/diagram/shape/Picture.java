package org.sojourn.diagram.shape;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Shapes in the order of painting, with the part of the plane that they are shown in. */
public record Picture(String title, Box frame, List<Shape> shapes) {
  /** It as the text of an SVG file. */
  public String svg() {
    return Svg.of(this);
  }

  /** Writes it as SVG, with text kept as text. */
  public void writeSvg(OutputStream out) throws IOException {
    out.write(svg().getBytes(StandardCharsets.UTF_8));
  }

  /** Writes it as PNG, at three times its size where that is at most 64 million pixels. */
  public void writePng(OutputStream out) throws IOException {
    Png.write(this, out);
  }
}
