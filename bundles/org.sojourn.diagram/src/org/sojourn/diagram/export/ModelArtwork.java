package org.sojourn.diagram.export;

import java.util.Optional;
import org.sojourn.core.Findings;
import org.sojourn.core.analysis.Request;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.shape.Picture;

/** The figure of a plug-in's model for print. */
public record ModelArtwork(ModelFigure figure, Request request) implements Artwork {
  private static final double USUAL_HEIGHT = 440;

  @Override
  public Picture draw(Optional<PrintWidth> wanted, Findings warnings) {
    PrintWidth width = wanted.orElse(PrintWidth.TWO_COLUMNS);
    Picture picture =
        figure
            .draw(request, width.pixels(), Math.min(USUAL_HEIGHT, width.tallestPixels()))
            .picture();
    request.evaluation().warnings().list().forEach(warnings);
    return picture;
  }
}
