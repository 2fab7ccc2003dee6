package org.sojourn.report.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.diagram.export.Scaling;
import org.sojourn.diagram.export.Typeface;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;

/**
 * Set mathematics as shapes, whose origin is at the left end of the line that fractions have their
 * bar on.
 */
record Piece(double width, double above, double below, List<Shape> shapes) {
  private static final Face LETTER = new Face(15, false, Ink.DARK);
  private static final Face SCRIPT = Face.SMALL.in(Ink.DARK);

  /** Sets formulas as pieces. */
  static final Typesetting<Piece> SETTER =
      new Typesetting<>() {
        @Override
        public Piece text(String text) {
          return of(text, LETTER);
        }

        @Override
        public Piece symbol(String letter, Optional<String> subscript) {
          return row(
              Stream.concat(
                      Stream.of(text(letter)),
                      subscript.stream().map(index -> of(index, SCRIPT).lowered(5)))
                  .toList());
        }

        @Override
        public Piece fraction(Piece top, Piece bottom) {
          double width = Math.max(top.width, bottom.width) + 8;
          List<Shape> shapes =
              new ArrayList<>(top.at(new Vec((width - top.width) / 2, -top.below - 2)));
          shapes.addAll(bottom.at(new Vec((width - bottom.width) / 2, bottom.above + 2)));
          shapes.add(
              Shape.Outline.line(
                  new Vec(2, 0), new Vec(width - 2, 0), Shape.Style.stroked(Ink.DARK, 0.9)));
          return new Piece(width, top.height() + 2, bottom.height() + 2, shapes);
        }

        @Override
        public Piece power(Piece base, Piece exponent) {
          Piece small =
              new Piece(
                  0.75 * exponent.width,
                  0.75 * exponent.above,
                  0.75 * exponent.below,
                  new Scaling(Vec.ZERO, 0.75, Vec.ZERO).apply(exponent.shapes));
          return row(List.of(base, small.lowered(-Math.max(base.above - 3, small.below))));
        }

        @Override
        public Piece brackets(Piece inner) {
          return inner.height() < 2 * LETTER.size()
              ? row(List.of(text("("), inner, text(")")))
              : inner.bracketed();
        }

        @Override
        public Piece row(List<Piece> pieces) {
          return Piece.row(pieces);
        }

        @Override
        public Piece sign(String sign) {
          Piece bare = text(sign);
          double space = sign.equals("·") ? 1.5 : 5;
          return new Piece(
              bare.width + 2 * space, bare.above, bare.below, bare.at(new Vec(space, 0)));
        }
      };

  static Piece of(String text, Face face) {
    return new Piece(
        Typeface.width(text, face),
        face.height() / 2,
        face.height() / 2,
        List.of(new Shape.Text(Vec.ZERO, Shape.Anchor.START, text, face)));
  }

  static Piece row(List<Piece> pieces) {
    List<Shape> shapes = new ArrayList<>();
    double width = 0;
    for (Piece piece : pieces) {
      shapes.addAll(piece.at(new Vec(width, 0)));
      width += piece.width;
    }
    return new Piece(
        width,
        pieces.stream().mapToDouble(Piece::above).max().orElse(0),
        pieces.stream().mapToDouble(Piece::below).max().orElse(0),
        shapes);
  }

  double height() {
    return above + below;
  }

  List<Shape> at(Vec origin) {
    return new Scaling(Vec.ZERO, 1, origin).apply(shapes);
  }

  Piece lowered(double by) {
    return new Piece(width, above - by, below + by, at(new Vec(0, by)));
  }

  /** Between square brackets of its own height. */
  Piece bracketed() {
    List<Shape> all = new ArrayList<>(at(new Vec(7, 0)));
    for (double side : List.of(2.0, width + 12)) {
      double tip = side == 2 ? side + 4 : side - 4;
      all.add(
          new Shape.Outline(
              List.of(
                  new Vec(tip, -above),
                  new Vec(side, -above),
                  new Vec(side, below),
                  new Vec(tip, below)),
              false,
              Shape.Style.stroked(Ink.DARK, 1)));
    }
    return new Piece(width + 14, above + 1, below + 1, all);
  }
}
