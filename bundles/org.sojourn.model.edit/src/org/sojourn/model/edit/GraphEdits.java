package org.sojourn.model.edit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Finding;
import org.sojourn.core.Studies;
import org.sojourn.model.Arc;
import org.sojourn.model.Model;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.Place;
import org.sojourn.model.Point;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StudyFactory;

/** The edits of nodes and arcs that a diagram makes. */
public final class GraphEdits {
  private static final int SPACING = 180;
  private static final int NODES_IN_ROW = 5;

  private GraphEdits() {}

  /** A point of a diagram. */
  public static Point point(double x, double y) {
    Point point = StudyFactory.eINSTANCE.createPoint();
    point.setX(Math.rint(x) + 0.0);
    point.setY(Math.rint(y) + 0.0);
    return point;
  }

  /** Puts the centre of the node there, to the nearest pixel. */
  public static void move(Node node, double x, double y) {
    Point position = point(x, y);
    if (!EcoreUtil.equals(position, node.getPosition())) {
      node.setPosition(position);
    }
  }

  /** Has the arc pass these points. */
  public static void bend(Arc arc, List<Point> bends) {
    if (!EcoreUtil.equals(List.copyOf(arc.getBends()), List.<EObject>copyOf(bends))) {
      ECollections.setEList(arc.getBends(), bends);
    }
  }

  static void moveToFreeSpot(Node node) {
    List<Point> taken =
        Studies.nodes((Model) node.eContainer()).stream()
            .map(Node::getPosition)
            .filter(Objects::nonNull)
            .toList();
    node.setPosition(
        IntStream.iterate(0, spot -> spot + 1)
            .mapToObj(
                spot ->
                    point(100 + spot % NODES_IN_ROW * SPACING, 100 + spot / NODES_IN_ROW * SPACING))
            .filter(
                spot ->
                    taken.stream()
                        .noneMatch(
                            other ->
                                Math.hypot(other.getX() - spot.getX(), other.getY() - spot.getY())
                                    < SPACING / 2))
            .findFirst()
            .orElseThrow());
  }

  /** Why such an arc cannot be added, in a sentence; nothing if it can. */
  public static Optional<String> whyNot(Node source, Node target, boolean inhibitor) {
    return whyNot(source, target, inhibitor ? ArcKind.INHIBITOR : ArcKind.PLAIN);
  }

  /** The same for an arc of any kind. */
  public static Optional<String> whyNot(Node source, Node target, ArcKind kind) {
    return whyNot(
        source, target, kind, source instanceof State state ? action(Actions.nextArc(state)) : "");
  }

  /** Why the arc cannot be given these ends, in a sentence; nothing if it can. */
  public static Optional<String> whyNot(Arc arc, Node source, Node target) {
    return arc.getSource() == source && arc.getTarget() == target
        ? Optional.empty()
        : whyNot(source, target, ArcKind.of(arc), action(arc));
  }

  private static String action(Arc arc) {
    return arc instanceof ProcessArc step ? Studies.action(step) : "";
  }

  /** Two states may be joined once for each action. */
  private static Optional<String> whyNot(Node source, Node target, ArcKind kind, String action) {
    if (source.eContainer() != target.eContainer()) {
      return Optional.of("An arc stays within one model.");
    }
    if (!(source instanceof State) && source.eClass() == target.eClass()) {
      return Optional.of("An arc joins a place and a transition.");
    }
    if (kind != ArcKind.PLAIN && !(source instanceof Place)) {
      return Optional.of(
          (kind == ArcKind.RESET ? "A reset" : "An inhibitor") + " arc starts at a place.");
    }
    boolean exists =
        Studies.arcs((Model) source.eContainer()).stream()
            .anyMatch(
                arc ->
                    arc.getSource() == source
                        && arc.getTarget() == target
                        && ArcKind.of(arc) == kind
                        && action(arc).equals(action));
    return exists ? Optional.of("There is such an arc already.") : Optional.empty();
  }

  /** Whether the arc is an inhibitor arc of a net. */
  public static boolean isInhibitor(Arc arc) {
    return ArcKind.of(arc) == ArcKind.INHIBITOR;
  }

  /** Adds an arc, or throws a {@link Refusal}. Between states it takes what the row lacks to 1. */
  public static Arc connect(Node source, Node target, boolean inhibitor) {
    return connect(source, target, inhibitor ? ArcKind.INHIBITOR : ArcKind.PLAIN);
  }

  /** The same for an arc of any kind. */
  public static Arc connect(Node source, Node target, ArcKind kind) {
    refuse(whyNot(source, target, kind));
    Arc arc;
    if (source instanceof State state) {
      arc = Actions.nextArc(state);
    } else {
      NetArc flow = StudyFactory.eINSTANCE.createNetArc();
      kind.giveTo(flow);
      arc = flow;
    }
    arc.setSource(source);
    arc.setTarget(target);
    Creation.attach(source.eContainer(), arc);
    return arc;
  }

  /** Gives the arc other ends, or throws a {@link Refusal}. */
  public static void reconnect(Arc arc, Node source, Node target) {
    if (arc.getSource() != source || arc.getTarget() != target) {
      refuse(whyNot(arc, source, target));
      arc.setSource(source);
      arc.setTarget(target);
    }
  }

  /** Makes this the one state that the process starts in. */
  public static void makeInitial(State state) {
    ((SemiMarkovProcess) state.eContainer())
        .getStates()
        .forEach(other -> other.setInitial(other == state ? "1" : null));
  }

  /** Adds or takes tokens, or throws a {@link Refusal} if they have colours or are a formula. */
  public static void addTokens(Place place, int change) {
    if (place.getColours() != null) {
      throw new Refusal("The tokens of this place have colours. Write them in Properties.");
    }
    int count =
        Labels.tokenCount(place)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "The tokens of this place are a formula. Change it in Properties."))
            + change;
    place.setTokens(count > 0 ? String.valueOf(count) : null);
  }

  /** The arcs that leave the state. */
  public static List<ProcessArc> row(State state) {
    return ((SemiMarkovProcess) state.eContainer())
        .getArcs().stream().filter(arc -> arc.getSource() == state).toList();
  }

  /**
   * The exact sum of the probabilities that leave the state, if all are plain numbers and it has no
   * choice.
   */
  public static Optional<BigDecimal> rowSum(State state) {
    return Actions.of(state).size() > 1 ? Optional.empty() : Actions.sum(row(state));
  }

  /**
   * Whether the probabilities of the state, or of one of its actions, are all given and are not
   * plainly adding up to 1 or 0.
   */
  public static boolean canScale(State state) {
    return Actions.of(state).values().stream().anyMatch(Actions::canScale);
  }

  /** Whether {@link #scaleRow} would mend the finding. */
  public static boolean isMendedByScaling(Finding finding) {
    return finding.element() instanceof State state
        && state.eContainer() instanceof SemiMarkovProcess
        && finding.cause().contains("add up to")
        && canScale(state);
  }

  /**
   * Divides the probabilities of each of the state's actions by their sum, as formulas, so that no
   * digit is lost.
   */
  public static void scaleRow(State state) {
    if (!canScale(state)) {
      throw new Refusal("There is nothing to scale, or an arc has no probability.");
    }
    Actions.of(state).values().stream().filter(Actions::canScale).forEach(Actions::scale);
  }

  private static void refuse(Optional<String> reason) {
    if (reason.isPresent()) {
      throw new Refusal(reason.get());
    }
  }
}
