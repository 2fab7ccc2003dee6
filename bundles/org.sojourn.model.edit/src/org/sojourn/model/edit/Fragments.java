package org.sojourn.model.edit;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.Point;
import org.sojourn.model.State;
import org.sojourn.model.Study;

/** Copies nodes and the arcs between them as text, which any study can paste. */
public final class Fragments {
  private Fragments() {}

  /** The nodes of the model, as a small study of their own. */
  public static String copy(Model model, Collection<? extends Element> selection) {
    Set<Element> chosen = new HashSet<>(selection);
    List<EObject> originals =
        new ArrayList<>(Studies.nodes(model).stream().filter(chosen::contains).toList());
    Studies.arcs(model).stream()
        .filter(arc -> chosen.contains(arc.getSource()) && chosen.contains(arc.getTarget()))
        .forEach(originals::add);
    Study carrier = Creation.study(model.eClass());
    EcoreUtil.copyAll(originals).forEach(copy -> Creation.attach(carrier.getModels().get(0), copy));
    return new String(StudyFiles.bytes(carrier), StandardCharsets.UTF_8);
  }

  /**
   * Adds what was copied, with its top left node at the point, under fresh names where need be.
   *
   * @return the new nodes
   * @throws Refusal if the text is not a copy from this kind of model
   */
  public static List<Node> paste(Model model, String text, double x, double y) {
    Source source = new Source("", text.getBytes(StandardCharsets.UTF_8), Optional.empty());
    Model copied =
        models(source).stream()
            .filter(each -> each.eClass() == model.eClass())
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "The clipboard holds no part of a " + Names.kind(model.eClass()) + "."));
    List<Node> nodes = List.copyOf(Studies.nodes(copied));
    List<Arc> arcs = List.copyOf(Studies.arcs(copied));
    List<Point> points =
        Stream.concat(
                nodes.stream().map(Node::getPosition).filter(Objects::nonNull),
                arcs.stream().flatMap(arc -> arc.getBends().stream()))
            .toList();
    double left = points.stream().mapToDouble(Point::getX).min().orElse(0);
    double top = points.stream().mapToDouble(Point::getY).min().orElse(0);
    for (Point point : points) {
      point.setX(Math.rint(point.getX() - left + x));
      point.setY(Math.rint(point.getY() - top + y));
    }
    boolean hasNodes = !Studies.nodes(model).isEmpty();
    Set<String> taken = new HashSet<>(Names.all(model.eContents()));
    for (Node node : nodes) {
      if (taken.contains(Names.of(node))) {
        Set<String> either = new HashSet<>(taken);
        either.addAll(Names.all(nodes));
        // While still apart, so that the copied formulas follow and no others.
        Renaming.rename(node, Creation.freshName(Names.of(node), either));
      }
      if (hasNodes && node instanceof State state) {
        state.setInitial(null);
      }
    }
    Stream.concat(nodes.stream(), arcs.stream())
        .forEach(element -> Creation.attach(model, element));
    nodes.stream().filter(node -> node.getPosition() == null).forEach(GraphEdits::moveToFreeSpot);
    return nodes;
  }

  private static List<Model> models(Source source) {
    try {
      return StudyFiles.isNative(source)
          ? StudyFiles.read(source, new Findings()).study().getModels()
          : List.of();
    } catch (StudyException damaged) {
      throw new Refusal("The clipboard holds a damaged study: " + damaged.getMessage());
    }
  }
}
