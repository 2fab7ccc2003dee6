package org.sojourn.design;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.diagram.Notation;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.shape.Face;
import org.sojourn.model.Arc;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.Transition;
import org.sojourn.model.TransitionKind;
import org.sojourn.model.edit.Labels;

/** What the viewpoint's styles ask, answered as the built-in editor would draw it. */
public final class NotationServices {
  /** Sirius gives sizes in units of so many pixels. */
  private static final int UNIT = 10;

  private static final int MOST_DOTS = 5;

  public String title(Model model) {
    return Labels.name(model);
  }

  public String tableTitle(Model model) {
    return Labels.name(model) + " (table)";
  }

  public String label(Element element) {
    if (element instanceof Arc arc) {
      return String.join("\n", Labels.lines(arc));
    }
    if (!(element instanceof Node node)) {
      return Objects.requireNonNullElse(element.getDescription(), "");
    }
    String tokens = node instanceof Place place ? tokens(place) : "";
    return lines(Names.of(node), tokens, Labels.detail(node));
  }

  /**
   * The label with the result of the first scenario.
   *
   * @deprecated It analyses the study before it returns, so the viewpoint does not call it.
   */
  @Deprecated
  public String labelWithResult(Element element) {
    Overlay overlay = Outlook.of(element).overlay();
    return lines(label(element), overlay.text(element).orElse(""), scenario(element, overlay));
  }

  /** These diagrams have no legend, so the first node with a result names the scenario of all. */
  private static String scenario(Element element, Overlay overlay) {
    boolean first =
        element.eContainer() instanceof Model model
            && Studies.nodes(model).stream()
                    .filter(overlay.values()::containsKey)
                    .findFirst()
                    .orElse(null)
                == element;
    return Studies.enclosing(element, Study.class)
        .filter(any -> first)
        .flatMap(study -> study.getScenarios().stream().findFirst())
        .map(scenario -> "scenario " + Names.of(scenario))
        .orElse("");
  }

  public String tooltip(Element element) {
    return Labels.tooltip(element);
  }

  public int diameter(State state) {
    return Math.max(7, (int) Math.ceil((Face.NAME.width(Names.of(state)) + 14) / UNIT));
  }

  public int red(State state) {
    return Notation.fill(state) >> 16;
  }

  public int green(State state) {
    return Notation.fill(state) >> 8 & 255;
  }

  public int blue(State state) {
    return Notation.fill(state) & 255;
  }

  public boolean isInitial(State state) {
    return state.eContainer() instanceof SemiMarkovProcess process
        && Studies.initialStates(process).contains(state);
  }

  /** The picture of the place with its tokens. */
  public String image(Place place) {
    boolean outcome = place.eContainer() instanceof PetriNet net && net.getOutcome() == place;
    return "/org.sojourn.design/images/place-"
        + (dots(place) > MOST_DOTS ? "many" : dots(place) == 0 && outcome ? "outcome" : dots(place))
        + ".svg";
  }

  public boolean isProbabilistic(Transition transition) {
    return transition.getKind() == TransitionKind.PROBABILISTIC;
  }

  public boolean isImmediate(Transition transition) {
    return transition.getKind() == TransitionKind.IMMEDIATE;
  }

  public boolean isExponential(Transition transition) {
    return transition.getKind() == TransitionKind.EXPONENTIAL;
  }

  public boolean isGeneral(Transition transition) {
    return transition.getKind() == TransitionKind.GENERAL;
  }

  /**
   * Whether a ranked path takes the element.
   *
   * @deprecated It analyses the study before it returns, so the viewpoint does not call it.
   */
  @Deprecated
  public boolean isOnPath(Element element) {
    return element instanceof Arc && Outlook.of(element).overlay().routes().containsKey(element);
  }

  /**
   * The width of such a path, as text.
   *
   * @deprecated It analyses the study before it returns, so the viewpoint does not call it.
   */
  @Deprecated
  public String pathWidth(Arc arc) {
    return String.valueOf(2 + Math.round(3 * Outlook.of(arc).overlay().strength(arc)));
  }

  /** What the picture of the place does not tell. */
  private static String tokens(Place place) {
    if (place.getColours() != null) {
      return Labels.shortened(Labels.colours(place, place.getTokens()));
    }
    return dots(place) > MOST_DOTS ? place.getTokens() + " tokens" : "";
  }

  private static int dots(Place place) {
    return Labels.tokenCount(place).orElse(Integer.MAX_VALUE);
  }

  private static String lines(String... lines) {
    return Arrays.stream(lines).filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
  }
}
