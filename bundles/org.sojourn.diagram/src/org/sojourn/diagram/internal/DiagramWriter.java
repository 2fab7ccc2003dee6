package org.sojourn.diagram.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.core.Findings;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.io.AtomicFile;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.diagram.AutoLayout;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.DiagramArtwork;
import org.sojourn.diagram.export.FigureFormat;
import org.sojourn.diagram.export.FigureStyle;
import org.sojourn.diagram.export.ModelArtwork;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;
import org.sojourn.model.Study;

/** Writes the diagram of one model, laying out whatever has no place. */
public abstract class DiagramWriter implements StudyWriter {
  private final FigureFormat format;

  DiagramWriter(FigureFormat format) {
    this.format = format;
  }

  @Override
  public String title() {
    return "a diagram (." + extension() + ")";
  }

  @Override
  public String extension() {
    return format.extension();
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FigureStyle.WIDTH, FigureStyle.STYLE);
  }

  @Override
  public void write(Study study, Selection selection, OutputStream out, Findings warnings)
      throws IOException {
    format.write(FigureStyle.PLAIN.draw(artwork(study, selection), warnings), out, warnings);
  }

  @Override
  public void write(
      Study study, Selection selection, Arguments arguments, Path file, Findings warnings) {
    Picture picture = FigureStyle.of(arguments).draw(artwork(study, selection), warnings);
    AtomicFile.write(file, out -> format.write(picture, out, warnings));
  }

  private static Artwork artwork(Study study, Selection selection) {
    Model model = selection.onlyModel(study);
    if (!Studies.isGraph(model)) {
      ModelFigure figure =
          ModelFigure.of(model)
              .orElseThrow(
                  () ->
                      new StudyException(
                          model,
                          "only processes and nets have diagrams, and its plug-in adds no figure",
                          "Pick another model with --model."));
      return new ModelArtwork(
          figure,
          new Request(selection.onlyEvaluation(study, "a figure"), List.of(model), Arguments.NONE));
    }
    if (Diagram.isTooLarge(model)) {
      throw new StudyException(
          model,
          "it has more than " + Diagram.LARGEST + " nodes or arcs, which is the limit of a diagram",
          "");
    }
    if (selection.scenario().isPresent() || !selection.overrides().isEmpty()) {
      throw new UsageException("a diagram shows formulas, so --scenario and --set do not apply.");
    }
    return new DiagramArtwork(model, AutoLayout.complete(model, Progress.NONE), Overlay.NONE);
  }

  /** As vectors, for drawing programs. */
  public static final class AsSvg extends DiagramWriter {
    public AsSvg() {
      super(FigureFormat.SVG);
    }
  }

  /** As pixels. */
  public static final class AsPng extends DiagramWriter {
    public AsPng() {
      super(FigureFormat.PNG);
    }
  }

  /** As vectors, for print. */
  public static final class AsPdf extends DiagramWriter {
    public AsPdf() {
      super(FigureFormat.PDF);
    }
  }

  /** As a part of a LaTeX document. */
  public static final class AsTikz extends DiagramWriter {
    public AsTikz() {
      super(FigureFormat.TIKZ);
    }
  }
}
