package org.sojourn.ui.internal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;
import org.sojourn.model.Study;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.look.Theme;

/** An example on the welcome page: its diagram in small, its name and its first sentence. */
final class ExampleCard {
  private static final int HEIGHT = 80;
  private static final int MARGIN = 6;

  private ExampleCard() {}

  private static Stream<Shape> shapes(Study study, Model model) {
    if (Studies.isGraph(model)) {
      return new Diagram(model, Layout.STORED, Overlay.NONE)
          .figures().values().stream().flatMap(figure -> figure.shapes().stream());
    }
    Request request =
        new Request(
            Evaluation.ofScenarios(study, Progress.NONE).get(0), List.of(model), Arguments.NONE);
    List<Shape> shapes = new ArrayList<>();
    new Findings()
        .attempt(
            () ->
                ModelFigure.of(model)
                    .ifPresent(
                        figure ->
                            shapes.addAll(
                                figure.draw(request, 8 * HEIGHT, 4 * HEIGHT).picture().shapes())));
    return shapes.stream();
  }

  static void add(Composite parent, Study study, Runnable open) {
    Composite card = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(150, SWT.DEFAULT).applyTo(card);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(card);
    Canvas picture = new Canvas(card, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, (int) (HEIGHT * Theme.textScale()))
        .applyTo(picture);
    picture.setCursor(picture.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    picture.addListener(SWT.MouseUp, event -> open.run());
    List<Shape> shapes =
        study.getModels().stream()
            .limit(1)
            .flatMap(model -> shapes(study, model))
            .filter(
                shape ->
                    !(shape instanceof Shape.Text
                        || shape instanceof Shape.Outline mask
                            && mask.style().equals(Shape.Style.filled(Ink.PAPER))))
            .toList();
    ShapePainter painter = new ShapePainter(picture);
    picture.addPaintListener(
        event -> {
          Rectangle area = picture.getClientArea();
          Box all = Box.enclosing(shapes.stream().map(Shape::bounds)).grown(1);
          double zoom =
              Math.min(
                  (area.width - 2 * MARGIN) / all.width(),
                  (area.height - 2 * MARGIN) / all.height());
          event.gc.setBackground(ShapePainter.colour(Ink.PAPER));
          event.gc.fillRectangle(area);
          painter.paint(
              event.gc,
              all.centre().minus(new Vec(area.width, area.height).times(0.5 / zoom)),
              zoom,
              shapes);
          event.gc.setForeground(ShapePainter.colour(Ink.FAINT));
          event.gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
        });
    Link name = new Link(card, SWT.WRAP);
    name.setText("<a>" + Widgets.literal(Names.of(study)).replace('<', '‹') + "</a>");
    name.addListener(SWT.Selection, event -> open.run());
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(name);
    String description = Objects.requireNonNullElse(study.getDescription(), "");
    Label sentence = new Label(card, SWT.WRAP);
    sentence.setText(Widgets.literal(description.replaceFirst("(?s)(?<=\\w{2}\\.) .*", "")));
    sentence.setToolTipText(Widgets.literal(description));
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(sentence);
  }
}
