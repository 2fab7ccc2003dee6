package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Transition;
import org.sojourn.model.edit.Labels;

/** The lines of text beside a node or an arc, as one block. */
record Caption(List<Line> lines) {
  private static final int WRAP = 24;
  private static final int MOST_WRAPPED_LINES = 3;

  record Line(String text, Face face) {}

  static Caption of(Node node, Overlay overlay, Tokens tokens) {
    List<Line> lines = new ArrayList<>();
    overlay
        .text(node)
        .filter(text -> node instanceof Place || node instanceof Transition)
        .ifPresent(text -> lines.add(new Line(text, Face.PLAIN.strong().in(overlay.colour()))));
    String name = Labels.shortened(Names.of(node));
    String detail = Labels.detail(node);
    boolean together =
        node instanceof Transition
            && !detail.isEmpty()
            && name.length() <= 4
            && name.length() + detail.length() + 2 <= WRAP;
    if (!Body.holdsName(node)) {
      wrap(together ? name + ": " + detail : name)
          .forEach(text -> lines.add(new Line(text, Face.PLAIN)));
    }
    if (!together && !detail.isEmpty()) {
      lines.add(new Line(detail, Face.SMALL.in(Ink.DARK)));
    }
    if (node instanceof Place place && place.getColours() != null) {
      wrap(Labels.colours(place, tokens.colours().getOrDefault(place, place.getTokens())))
          .forEach(text -> lines.add(new Line(text, Face.SMALL.in(Ink.series(1)))));
    }
    wrap(Objects.requireNonNullElse(node.getDescription(), ""))
        .forEach(text -> lines.add(new Line(text, Face.SMALL)));
    return new Caption(lines);
  }

  static Caption of(Arc arc) {
    List<String> texts = Labels.lines(arc);
    boolean timed = arc instanceof ProcessArc step && !Studies.isBlank(step.getTime());
    return new Caption(
        IntStream.range(0, texts.size())
            .mapToObj(
                i ->
                    new Line(
                        texts.get(i),
                        timed && i == texts.size() - 1 ? Face.SMALL.in(Ink.LINE) : Face.PLAIN))
            .toList());
  }

  private static List<String> wrap(String text) {
    List<String> lines =
        Pattern.compile("\\S.{0," + (WRAP - 1) + "}(?=\\s|$)|\\S+")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .map(Labels::shortened)
            .limit(MOST_WRAPPED_LINES + 1)
            .toList();
    return IntStream.range(0, Math.min(lines.size(), MOST_WRAPPED_LINES))
        .mapToObj(
            i -> lines.get(i) + (i + 1 == MOST_WRAPPED_LINES && lines.size() > i + 1 ? "…" : ""))
        .toList();
  }

  double width() {
    return lines.stream().mapToDouble(line -> line.face.width(line.text)).max().orElse(0);
  }

  double height() {
    return lines.stream().mapToDouble(line -> line.face.height()).sum();
  }

  /** Its box when it touches the point from that direction. */
  Box beside(Vec point, Vec direction) {
    double width = width();
    double height = height();
    double reach = (Math.abs(direction.x()) * width + Math.abs(direction.y()) * height) / 2;
    double toEdge =
        Math.min(width / 2 / Math.abs(direction.x()), height / 2 / Math.abs(direction.y()));
    return Box.around(point.plus(direction.times(Math.max(reach, toEdge))), width, height);
  }

  List<Shape> shapes(Box box) {
    List<Shape> shapes = new ArrayList<>();
    double top = box.top();
    for (Line line : lines) {
      shapes.add(
          new Shape.Text(
              new Vec(box.centre().x(), top + line.face.height() / 2),
              Shape.Anchor.MIDDLE,
              line.text,
              line.face));
      top += line.face.height();
    }
    return shapes;
  }
}
