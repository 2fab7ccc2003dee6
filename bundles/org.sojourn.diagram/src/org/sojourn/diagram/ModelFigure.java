package org.sojourn.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.Extensions;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Request;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Element;
import org.sojourn.model.Model;

/**
 * The figure of a plug-in's kind of model, contributed to {@code org.sojourn.diagram.figures}. It
 * is shown on the model's page, goes into reports, and is what {@code convert} draws.
 */
public interface ModelFigure {
  /** All figures. */
  Extensions<ModelFigure> EXTENSIONS =
      new Extensions<>("org.sojourn.diagram.figures", "figure", ModelFigure.class);

  /**
   * A figure as it is drawn.
   *
   * @param handles for each element that a click can select, the line at which it is picked and
   *     marked
   */
  record Drawing(Picture picture, Map<Element, List<Vec>> handles) {}

  /** Whether it can draw the model. */
  boolean accepts(Model model);

  /**
   * Draws the request's model in one scenario. The frame starts at the origin and is so many pixels
   * wide, and should be no higher than is given. No text should be smaller than {@link Face#SMALL}.
   *
   * @param request has the options of the analysis that the figure goes with, which may be any
   * @throws StudyException if the model is invalid
   */
  Drawing draw(Request request, double width, double height);

  /** The figure that accepts the model, if there is one. */
  static Optional<ModelFigure> of(Model model) {
    return EXTENSIONS.all().stream().filter(figure -> figure.accepts(model)).findFirst();
  }
}
