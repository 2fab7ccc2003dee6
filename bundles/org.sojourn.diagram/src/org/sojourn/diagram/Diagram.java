package org.sojourn.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.Note;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.edit.ArcKind;

/** A model as figures, with every caption in a spot of its own where there is room. */
public final class Diagram {
  /** The most nodes, and the most arcs, that are drawn. */
  public static final int LARGEST = 5000;

  /** The detail at which captions say everything. */
  public static final int FULL_DETAIL = Detail.LAWS.ordinal();

  private static final double MARGIN = 16;

  private final Model model;
  private final Overlay overlay;
  private final Tokens tokens;
  private final Geometry geometry;
  private final Notation notation;
  private final Set<State> initial;
  private final Map<Element, Vec> offsets = new HashMap<>();
  private final Lens lens;
  private final Map<Element, Figure> figures;
  private final Box bounds;

  /** Draws a model that is not {@link #isTooLarge}. */
  public Diagram(Model model, Layout layout, Overlay overlay) {
    this(model, layout, overlay, Tokens.INITIAL);
  }

  /** The same, with other tokens in some places than the model has. */
  public Diagram(Model model, Layout layout, Overlay overlay, Tokens tokens) {
    this(model, layout, overlay, tokens, Lens.PAPER);
  }

  private Diagram(Model model, Layout layout, Overlay overlay, Tokens tokens, Lens lens) {
    this.lens = lens;
    this.tokens = tokens;
    this.model = model;
    this.overlay = overlay;
    geometry = new Geometry(model, lens);
    notation = new Notation(model, overlay, tokens.counts(), lens);
    initial =
        model instanceof SemiMarkovProcess process
            ? Set.copyOf(Studies.initialStates(process))
            : Set.of();
    Studies.movedLabels(model)
        .forEach(label -> offsets.put(label.getElement(), Layout.vec(label.getOffset())));
    figures = draw(Studies.nodes(model), geometry.arcs(), Studies.notes(model), layout);
    bounds = Box.enclosing(figures.values().stream().map(Figure::bounds));
  }

  /**
   * Draws a model for a screen. At that zoom no text is under 11 pixels, and no caption covers a
   * node or another caption. What finds no room is left out, and names go last.
   */
  public static Diagram onScreen(Model model, Overlay overlay, Tokens tokens, double zoom) {
    return new Diagram(model, Layout.STORED, overlay, tokens, Lens.at(zoom));
  }

  /**
   * The same for paper, where the zoom does not decide how much a caption says.
   *
   * @param detail from 0 for names alone, to {@link #FULL_DETAIL}
   */
  public static Diagram inPrint(
      Model model, Layout layout, Overlay overlay, double zoom, int detail) {
    return new Diagram(
        model,
        layout,
        overlay,
        Tokens.INITIAL,
        Lens.printed(zoom, Detail.values()[detail], overlay.values().isEmpty()));
  }

  /** How many captions found no room for all that they should say. */
  public long curtailed() {
    return figures.values().stream()
        .filter(
            figure -> {
              Caption wanted = caption(figure.element(), lens);
              return figure.caption().map(box -> box.width() * box.height()).orElse(0.0)
                  < 0.999 * wanted.width() * wanted.height();
            })
        .count();
  }

  /** A diagram for a screen, drawn for another zoom. One for paper stays as it is. */
  public Diagram at(double zoom) {
    return !lens.strict() || lens.equals(Lens.at(zoom))
        ? this
        : onScreen(model, overlay, tokens, zoom);
  }

  /** Whether the model is past the limit of what is drawn. */
  public static boolean isTooLarge(Model model) {
    return Studies.nodes(model).size() > LARGEST || Studies.arcs(model).size() > LARGEST;
  }

  /** The figures in the order of painting: frames and notes, arcs, and then nodes. */
  public Map<Element, Figure> figures() {
    return figures;
  }

  /** The arcs that start or end at the node. */
  public List<Arc> arcsAt(Node node) {
    return geometry.arcsAt(node);
  }

  /** The figures that a change of layout alters. The cost follows the change, not the model. */
  public Map<Element, Figure> preview(Layout change) {
    Set<Arc> arcs = new LinkedHashSet<>(change.bends().keySet());
    change.positions().keySet().forEach(node -> arcs.addAll(geometry.arcsAt(node)));
    return draw(change.positions().keySet(), arcs, List.of(), change);
  }

  /** What is at the point: a node before a caption, and that before a line. */
  public Optional<Figure> at(Vec point, double margin) {
    List<Figure> near =
        figures.values().stream()
            .filter(figure -> figure.bounds().grown(margin).contains(point))
            .toList();
    return Stream.of(
            near.stream()
                .filter(figure -> figure.body().isPresent() && figure.touches(point, margin / 2)),
            near.stream().filter(figure -> figure.touches(point, margin / 2)),
            near.stream()
                .filter(figure -> figure.caption().filter(box -> box.contains(point)).isPresent()),
            near.stream().filter(figure -> figure.touches(point, margin)))
        .flatMap(hits -> hits.reduce((under, over) -> over).stream())
        .findFirst();
  }

  /** The box that holds all figures. */
  public Box bounds() {
    return bounds;
  }

  /** The key to the colours, in lines downwards from a top left corner. */
  public List<Shape> legend(Vec corner) {
    return legend(corner, 0);
  }

  /** The same, with as many entries in a line as fit into the width. */
  public List<Shape> legend(Vec corner, double width) {
    return Legend.of(model, overlay, corner, width);
  }

  /** The whole diagram with its legend, for export. */
  public Picture picture() {
    List<Shape> shapes = new ArrayList<>();
    figures.values().forEach(figure -> shapes.addAll(figure.shapes()));
    shapes.addAll(legend(new Vec(bounds().left(), bounds().bottom() + 4), bounds().width()));
    return new Picture(
        Names.of(model), Box.enclosing(shapes.stream().map(Shape::bounds)).grown(MARGIN), shapes);
  }

  private Map<Element, Figure> draw(
      Collection<Node> nodes, Collection<Arc> arcs, List<Note> notes, Layout layout) {
    Room room = new Room(lens.scale());
    List<Figure> bare = new ArrayList<>();
    notes.forEach(note -> bare.add(Notes.figure(note, lens)));
    for (Arc arc : arcs) {
      List<Vec> course = geometry.course(arc, layout);
      List<Shape> shapes = new ArrayList<>(notation.band(arc, course));
      shapes.addAll(Notation.arrow(course, ArcKind.of(arc)));
      bare.add(new Figure(arc, Optional.empty(), course, Optional.empty(), shapes));
    }
    for (Node node : nodes) {
      Body body = geometry.body(node, layout);
      List<Shape> shapes = new ArrayList<>(notation.node(node, body));
      if (initial.contains(node)) {
        shapes.addAll(Notation.start(body, geometry.freeDirection(node, layout, Math.PI)));
      }
      bare.add(new Figure(node, Optional.of(body), List.of(), Optional.empty(), shapes));
    }
    for (Figure figure : bare) {
      if (figure.body().isPresent()) {
        figure.shapes().forEach(shape -> room.takeBody(figure.element(), shape.bounds()));
      } else {
        room.takeLine(figure.element(), figure.course());
      }
    }
    Map<Element, Figure> drawn = new LinkedHashMap<>();
    new Captions(room, lens, offsets, this::caption)
        .addTo(bare)
        .forEach(figure -> drawn.put(figure.element(), figure));
    return Collections.unmodifiableMap(drawn);
  }

  private Caption caption(Element element, Lens step) {
    if (element instanceof Note note) {
      return Notes.caption(note, step);
    }
    return element instanceof Arc arc
        ? Caption.of(arc, step)
        : Caption.of((Node) element, overlay, tokens, step);
  }
}
