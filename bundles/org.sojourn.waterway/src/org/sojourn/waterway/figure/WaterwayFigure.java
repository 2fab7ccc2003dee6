package org.sojourn.waterway.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.shape.Box;
import org.sojourn.diagram.shape.Face;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Shape;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.math.Digits;
import org.sojourn.model.Model;
import org.sojourn.waterway.analysis.Candidates;
import org.sojourn.waterway.analysis.Causation;
import org.sojourn.waterway.model.Meeting;
import org.sojourn.waterway.model.Traffic;
import org.sojourn.waterway.model.WaterwayKind;

/** The figure of a waterway: its collisions per year, the chart of its legs, and the key. */
public final class WaterwayFigure implements ModelFigure {
  private static final double MARGIN = 10;
  private static final double LEAST_CHART = 110;
  private static final Face HEADLINE = Face.PLAIN.strong();

  @Override
  public boolean accepts(Model model) {
    return WaterwayKind.WATERWAY.isInstance(model);
  }

  @Override
  public Drawing draw(Request request, double width, double height) {
    Model waterway = request.model(Model.class);
    Evaluation evaluation = request.evaluation();
    Traffic traffic = Traffic.of(evaluation, waterway);
    Candidates candidates = Candidates.of(evaluation, waterway);
    ToDoubleFunction<Meeting> causation = Causation.of(request);
    LegPlan plan = new LegPlan(traffic, evaluation);
    double inner = width - 2 * MARGIN;

    List<Shape> shapes = new ArrayList<>();
    double top = MARGIN;
    for (String line :
        RiskKey.wrap(headline(candidates.total().sum(causation), evaluation), inner, HEADLINE)) {
      shapes.add(
          new Shape.Text(
              new Vec(MARGIN, top + HEADLINE.height() / 2), Shape.Anchor.START, line, HEADLINE));
      top += HEADLINE.height();
    }
    double key = RiskKey.height(inner, notes(plan, 20));
    SeaChart chart =
        new SeaChart(
            traffic,
            plan,
            new Box(
                MARGIN, top, width - MARGIN, Math.max(top + LEAST_CHART, height - MARGIN - key)));
    shapes.addAll(chart.draw(candidates, causation));
    double bottom = chart.room().bottom();
    shapes.addAll(
        RiskKey.of(
            new Vec(MARGIN, bottom), inner, chart.pixelsPerMile(), notes(plan, chart.widening())));
    return new Drawing(
        new Picture(Names.of(waterway), new Box(0, 0, width, bottom + key + MARGIN), shapes),
        chart.handles());
  }

  private static String headline(double collisions, Evaluation evaluation) {
    return (collisions == 0
            ? "No collisions"
            : Digits.significant(collisions, 3) + " collisions per year")
        + (collisions > 1e-9 && collisions < 0.5
            ? ", or one in " + Digits.trimmed(1 / collisions, 3) + " years"
            : "")
        + evaluation.scenario().map(scenario -> " (" + Names.of(scenario) + ")").orElse("");
  }

  private static String notes(LegPlan plan, double widening) {
    return "Lanes: head-on and overtaking. Discs: crossing. North is up."
        + (widening > 1 ? " Widths are drawn " + Digits.plain(widening) + " times larger." : "")
        + (plan.isSchematic() ? " The positions of legs are schematic." : "");
  }
}
