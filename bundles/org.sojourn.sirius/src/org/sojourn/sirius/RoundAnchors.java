package org.sojourn.sirius;

import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PrecisionPoint;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gmf.runtime.gef.ui.figures.SlidableAnchor;
import org.eclipse.sirius.diagram.description.DiagramElementMapping;
import org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.IStyleConfigurationProvider;
import org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.SimpleStyleConfiguration;
import org.eclipse.sirius.diagram.ui.tools.api.graphical.edit.styles.StyleConfiguration;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.AirDefaultSizeNodeFigure;
import org.eclipse.sirius.ext.gmf.runtime.gef.ui.figures.util.AnchorProvider;
import org.eclipse.sirius.viewpoint.Style;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Place;
import org.sojourn.model.State;

/** Has arcs end on the circle of a state or a place. Sirius would end them on the box around it. */
public final class RoundAnchors implements IStyleConfigurationProvider, AnchorProvider {
  @Override
  public boolean provides(DiagramElementMapping mapping, Style style) {
    return Representations.elementOf(style.eContainer())
        .filter(element -> element instanceof State || element instanceof Place)
        .isPresent();
  }

  @Override
  public StyleConfiguration createStyleConfiguration(DiagramElementMapping mapping, Style style) {
    return new SimpleStyleConfiguration() {
      @Override
      public AnchorProvider getAnchorProvider() {
        return RoundAnchors.this;
      }
    };
  }

  @Override
  public ConnectionAnchor createDefaultAnchor(AirDefaultSizeNodeFigure figure) {
    return new OnCircle(figure);
  }

  /** Every arc aims at the centre, wherever it was dropped. */
  @Override
  public ConnectionAnchor createAnchor(AirDefaultSizeNodeFigure figure, PrecisionPoint point) {
    return new OnCircle(figure);
  }

  private static final class OnCircle extends SlidableAnchor {
    OnCircle(IFigure figure) {
      super(figure);
    }

    @Override
    public Point getLocation(Point reference) {
      Rectangle box = getBox();
      Vec centre =
          new Vec(
              box.preciseX() + box.preciseWidth() / 2, box.preciseY() + box.preciseHeight() / 2);
      Vec rim =
          centre.plus(
              new Vec(reference.preciseX(), reference.preciseY())
                  .minus(centre)
                  .unit()
                  .times(box.preciseWidth() / 2));
      return new PrecisionPoint(rim.x(), rim.y());
    }
  }
}
