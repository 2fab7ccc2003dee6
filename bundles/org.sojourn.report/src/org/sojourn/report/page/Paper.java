package org.sojourn.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.result.Grid;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.export.Scaling;
import org.sojourn.diagram.export.Typeface;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.report.chart.Wrapping;

/** Sets a report on A4 sheets, as pictures in which a pixel is 1/96 inch. */
public final class Paper implements Page {
  static final String SHORTENED =
      "Some labels are shortened to fit the page. The command convert writes the diagram with all of them.";
  static final double WIDTH = PrintWidth.TWO_COLUMNS.pixels();

  private static final Box SHEET = new Box(0, 0, 793.7, 1122.5);
  private static final double LEFT = (SHEET.width() - WIDTH) / 2;
  private static final double TOP = 58;
  private static final double HEIGHT = SHEET.height() - 2 * TOP - 8;
  private static final double PADDING = 8;
  private static final int CARDS_IN_A_ROW = 3;
  private static final int MOST_DETAILS = 4;
  private static final Face BODY = new Face(12.5, false, Ink.DARK);

  /**
   * Shapes that stay on one sheet, with their corner at the origin.
   *
   * @param gap the space above it, unless it starts a sheet
   * @param leads whether it must not be the last on a sheet
   * @param repeated what goes above it if it starts a sheet, such as the head of its table
   */
  record Block(
      double gap, double height, List<Shape> shapes, boolean leads, Optional<Block> repeated) {
    Block(double gap, double height, List<Shape> shapes, boolean leads) {
      this(gap, height, shapes, leads, Optional.empty());
    }
  }

  private final String title;
  private final List<Block> blocks = new ArrayList<>();

  public Paper(String title) {
    this.title = title;
  }

  @Override
  public void add(Role role, String text) {
    if (text.isEmpty()) {
      return;
    }
    switch (role) {
      case TITLE -> paragraph(text, new Face(21, true, Ink.DARK), 0, true, Ink.NONE);
      case HEADING -> {
        paragraph(text, new Face(15, true, Ink.DARK), 18, true, Ink.NONE);
        blocks.add(new Block(1, 1, List.of(rule(0, WIDTH, Ink.tint(Ink.QUIET, 0.4), 1)), true));
      }
      case SUBHEADING -> paragraph(text, BODY.strong(), 14, true, Ink.NONE);
      case LEAD -> paragraph(text, BODY.in(Ink.LINE), 6, true, Ink.NONE);
      case PLAIN -> paragraph(text, BODY, 6, false, Ink.NONE);
      case NOTE -> paragraph(text, Face.SMALL.in(Ink.LINE), 5, false, Ink.NONE);
      case WARNING -> paragraph(text, Face.PLAIN, 6, false, Ink.tint(Ink.WARNING, 0.12));
      case CODE -> paragraph(text, Face.SMALL.in(Ink.DARK), 5, false, Ink.tint(Ink.QUIET, 0.08));
    }
  }

  /** Each line is a block, so that a long paragraph can go on over a page. */
  private void paragraph(String text, Face face, double gap, boolean leads, int ground) {
    double indent = ground == Ink.NONE ? 0 : PADDING;
    List<String> lines = lines(text, WIDTH - 2 * indent, face);
    for (int i = 0; i < lines.size(); i++) {
      double above = i == 0 ? indent / 2 : 0;
      double height = above + leading(face) + (i + 1 == lines.size() ? indent / 2 : 0);
      List<Shape> shapes = new ArrayList<>();
      if (ground != Ink.NONE) {
        shapes.add(Shape.Outline.of(new Box(0, -0.3, WIDTH, height), Shape.Style.filled(ground)));
      }
      shapes.add(
          new Shape.Text(
              new Vec(indent, above + leading(face) / 2), Shape.Anchor.START, lines.get(i), face));
      blocks.add(new Block(i == 0 ? gap : 0, height, shapes, leads || i == 0 && lines.size() > 1));
    }
  }

  @Override
  public void cards(List<Card> cards) {
    int across = cards.size() == CARDS_IN_A_ROW + 1 ? 2 : Math.min(CARDS_IN_A_ROW, cards.size());
    double pitch = (WIDTH + PADDING) / across;
    for (int start = 0; start < cards.size(); start += across) {
      List<Card> row = cards.subList(start, Math.min(cards.size(), start + across));
      List<Shape> shapes = new ArrayList<>();
      double height = 0;
      for (int i = 0; i < row.size(); i++) {
        height =
            Math.max(
                height,
                write(
                    row.get(i),
                    i * pitch + 2 * PADDING,
                    pitch - 4 * PADDING,
                    across == 1 ? 24 : 16,
                    shapes));
      }
      for (int i = 0; i < row.size(); i++) {
        shapes.add(
            0,
            Shape.Outline.of(
                new Box(i * pitch, 0, i * pitch + 4, height),
                Shape.Style.filled(colour(row.get(i)))));
        shapes.add(
            0,
            Shape.Outline.of(
                new Box(i * pitch, 0, (i + 1) * pitch - PADDING, height),
                Shape.Style.filled(Ink.tint(colour(row.get(i)), 0.08))));
      }
      blocks.add(new Block(PADDING, height, shapes, false));
    }
  }

  private static int colour(Card card) {
    return card.open() ? Ink.WARNING : Ink.RESULT;
  }

  /** Returns the height of the card. */
  private static double write(
      Card card, double left, double room, double size, List<Shape> shapes) {
    double y = write(card.label(), new Vec(left, PADDING), room, Face.SMALL.in(Ink.LINE), shapes);
    y = write(card.advice(), new Vec(left, y), room, new Face(size, true, colour(card)), shapes);
    for (String line : card.lines()) {
      y = write(line, new Vec(left, y), room, Face.PLAIN, shapes);
    }
    return y + PADDING;
  }

  private static double write(String text, Vec corner, double room, Face face, List<Shape> shapes) {
    double y = corner.y();
    for (String line : lines(text, room, face)) {
      shapes.add(
          new Shape.Text(
              new Vec(corner.x(), y + leading(face) / 2), Shape.Anchor.START, line, face));
      y += leading(face);
    }
    return y;
  }

  @Override
  public PrintWidth width() {
    return PrintWidth.TWO_COLUMNS;
  }

  @Override
  public void figure(Artwork artwork) {
    Findings omissions = new Findings();
    Picture picture = Scaling.of(artwork.draw(Optional.of(PrintWidth.TWO_COLUMNS), omissions), 1);
    blocks.add(new Block(PADDING, picture.frame().height(), picture.shapes(), false));
    add(Role.NOTE, omissions.list().isEmpty() ? "" : SHORTENED);
  }

  @Override
  public void figure(Picture overview, List<Detail> details) {
    List<Detail> shown = details.subList(0, Math.min(details.size(), MOST_DETAILS));
    List<Shape> shapes = new ArrayList<>(overview.shapes());
    for (int i = 0; i < shown.size(); i++) {
      String number = String.valueOf(i + 1);
      shown
          .get(i)
          .at()
          .ifPresent(
              at -> {
                shapes.add(new Shape.Circle(at, 7.5, new Shape.Style(Ink.PAPER, Ink.DARK, 1)));
                shapes.add(
                    new Shape.Text(
                        at, Shape.Anchor.MIDDLE, number, Face.SMALL.in(Ink.DARK).strong()));
              });
    }
    figure((width, warnings) -> new Picture(overview.title(), overview.frame(), shapes));
    add(Role.NOTE, "The numbered marks are drawn in detail below.");
    for (int i = 0; i < shown.size(); i++) {
      add(Role.SUBHEADING, (i + 1) + ". " + shown.get(i).title());
      figure(shown.get(i).artwork());
    }
  }

  @Override
  public void grid(Grid grid, boolean folded) {
    PaperTable table = new PaperTable(grid, folded);
    blocks.addAll(table.blocks());
    add(Role.NOTE, table.remark());
  }

  /** The sheets, each with the title and its number at the foot. */
  public List<Picture> sheets() {
    List<List<Shape>> sheets = new ArrayList<>();
    double y = HEIGHT;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      boolean follows = i > 0 && blocks.get(i - 1).leads;
      y += block.gap;
      if (y + (follows ? block.height : together(i)) > HEIGHT
          && (sheets.isEmpty() || !sheets.get(sheets.size() - 1).isEmpty())) {
        sheets.add(new ArrayList<>());
        y = block.repeated.map(head -> put(head, 0, sheets.get(sheets.size() - 1))).orElse(0.0);
      }
      y = put(block, y, sheets.get(sheets.size() - 1));
    }
    return IntStream.range(0, sheets.size())
        .mapToObj(i -> sheet(sheets.get(i), "Page " + (i + 1) + " of " + sheets.size()))
        .toList();
  }

  /** All on one sheet, and smaller if it would not fit. */
  public Picture oneSheet(String foot) {
    List<Shape> shapes = new ArrayList<>();
    double y = 0;
    for (Block block : blocks) {
      y = put(block, y + block.gap, shapes);
    }
    Vec corner = new Vec(LEFT, TOP);
    return sheet(new Scaling(corner, Math.min(1, HEIGHT / y), corner).apply(shapes), foot);
  }

  /** The height of a block with those that it leads. */
  private double together(int first) {
    double height = blocks.get(first).height;
    for (int i = first; blocks.get(i).leads && i + 1 < blocks.size(); i++) {
      height += blocks.get(i + 1).gap + blocks.get(i + 1).height;
    }
    return height;
  }

  private static double put(Block block, double y, List<Shape> sheet) {
    sheet.addAll(new Scaling(Vec.ZERO, 1, new Vec(LEFT, TOP + y)).apply(block.shapes));
    return y + block.height;
  }

  private Picture sheet(List<Shape> content, String foot) {
    List<Shape> shapes = new ArrayList<>(content);
    double y = SHEET.bottom() - TOP + 16;
    shapes.add(
        new Shape.Text(
            new Vec(LEFT, y),
            Shape.Anchor.START,
            Wrapping.cut(title, WIDTH - Face.SMALL.width(foot) - 20, Face.SMALL::width),
            Face.SMALL));
    shapes.add(new Shape.Text(new Vec(LEFT + WIDTH, y), Shape.Anchor.END, foot, Face.SMALL));
    return new Picture(title, SHEET, shapes);
  }

  static Shape rule(double y, double width, int colour, double thickness) {
    return Shape.Outline.line(
        new Vec(0, y), new Vec(width, y), Shape.Style.stroked(colour, thickness));
  }

  static List<String> lines(String text, double room, Face face) {
    return Wrapping.lines(text, room, part -> Typeface.width(part, face));
  }

  static double leading(Face face) {
    return 1.36 * face.size();
  }
}
