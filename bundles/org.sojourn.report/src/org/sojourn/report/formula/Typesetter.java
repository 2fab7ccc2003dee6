package org.sojourn.report.formula;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.diagram.export.Typeface;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/** Sets equations and matrices as pictures of a given width, to be stacked from the top down. */
public final class Typesetter {
  private static final double MARGIN = 8;
  private static final double GAP = 14;
  private static final double LINE = 24;
  private static final Face CELL = new Face(13, false, Ink.DARK);
  private static final Face REMARK = Face.PLAIN.in(Ink.LINE);

  private final double width;
  private final List<Picture> lines = new ArrayList<>();

  private Typesetter(double width) {
    this.width = width;
  }

  /** A long sum goes on over several lines. */
  public static List<Picture> equations(List<Equations> sets, double width) {
    Typesetter setter = new Typesetter(width);
    for (Equations set : sets) {
      setter.remark(set.scenario().isEmpty() ? "" : "Scenario " + set.scenario());
      set.equations().forEach(equation -> setter.wrap(Piece.SETTER.pieces(equation, set)));
    }
    return setter.lines;
  }

  /** A matrix that is too wide is set a few columns at a time. */
  public static List<Picture> matrices(KernelMatrices kernel, double width) {
    Typesetter setter = new Typesetter(width);
    for (KernelMatrices.Matrix matrix : kernel.matrices()) {
      setter.remark(matrix.scenario().isEmpty() ? "" : "Scenario " + matrix.scenario());
      setter.matrix(matrix);
    }
    setter.remark(kernel.key());
    return setter.lines;
  }

  private void matrix(KernelMatrices.Matrix matrix) {
    List<List<Piece>> cells =
        matrix.rows().stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                !cell.isKernel()
                                    ? Piece.of(cell.text(), CELL)
                                    : Piece.row(
                                        List.of(
                                            Piece.of("Q", CELL),
                                            Piece.of(cell.text(), Face.SMALL.in(Ink.DARK))
                                                .lowered(4),
                                            Piece.of("(t)", CELL))))
                        .toList())
            .toList();
    Piece name = Piece.row(List.of(Piece.SETTER.text(matrix.name()), Piece.SETTER.sign("=")));
    double pitch =
        GAP + cells.stream().flatMap(List::stream).mapToDouble(Piece::width).max().orElseThrow();
    int size = cells.size();
    int fitting = (int) Math.max(1, (width - 2 * MARGIN - name.width() - GAP) / pitch);
    for (int first = 0; first < size; first += fitting) {
      int end = Math.min(size, first + fitting);
      remark(fitting < size ? "Columns " + first + " to " + (end - 1) : "");
      List<Shape> shapes = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        for (int j = first; j < end; j++) {
          Piece cell = cells.get(i).get(j);
          shapes.addAll(
              cell.at(
                  new Vec(
                      (j - first + 0.5) * pitch - cell.width() / 2,
                      (i - (size - 1) / 2.0) * LINE)));
        }
      }
      add(
          Piece.row(
              List.of(
                  name,
                  new Piece((end - first) * pitch, size * LINE / 2, size * LINE / 2, shapes)
                      .bracketed())),
          0);
    }
  }

  private void wrap(List<Piece> pieces) {
    double indent = 0;
    List<Piece> line = new ArrayList<>();
    for (Piece piece : pieces) {
      if (line.size() > (indent == 0 ? 1 : 0)
          && indent + line.stream().mapToDouble(Piece::width).sum() + piece.width()
              > width - 2 * MARGIN) {
        add(Piece.row(line), indent);
        indent = pieces.get(0).width();
        line = new ArrayList<>();
      }
      line.add(piece);
    }
    add(Piece.row(line), indent);
  }

  private void remark(String text) {
    String line = "";
    for (String word : text.split(" ")) {
      if (!line.isEmpty() && Typeface.width(line + word, REMARK) > width - 2 * MARGIN) {
        add(Piece.of(line.strip(), REMARK), 0);
        line = "";
      }
      line += word + " ";
    }
    if (!line.isBlank()) {
      add(Piece.of(line.strip(), REMARK), 0);
    }
  }

  /** A line that cannot be broken makes its picture wider. */
  private void add(Piece piece, double indent) {
    lines.add(
        new Picture(
            "Formulas",
            new Box(
                0,
                0,
                Math.max(width, indent + piece.width() + 2 * MARGIN),
                piece.height() + MARGIN),
            piece.at(new Vec(MARGIN + indent, MARGIN / 2 + piece.above()))));
  }
}
