package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.TimeUnits;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.evaluation.Timing;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.result.Value;
import org.sojourn.math.Progress;
import org.sojourn.model.Scenario;
import org.sojourn.model.Study;
import org.sojourn.model.edit.assist.LawChoices;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.LawChart;
import org.sojourn.ui.Background;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.figure.ChartCanvas;
import org.sojourn.ui.internal.look.Theme;

/** The density of a law as it is being typed, and a menu of other laws with the same mean. */
final class LawPreview {
  /** The mean that the menu offers for an empty field. */
  private static final double SOME_MEAN = 100;

  private final Session session;
  private final StyledText text;
  private final Background job = new Background("Drawing a law");
  private final ChartCanvas canvas;

  LawPreview(Composite form, Session session, StyledText text) {
    this.session = session;
    this.text = text;
    Link laws = new Link(form, SWT.NONE);
    laws.setText("<a>Pick a law…</a>");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(laws);
    Menu menu = Widgets.menu("", this::fill).createContextMenu(laws);
    laws.addListener(SWT.Selection, event -> menu.setVisible(true));
    canvas = new ChartCanvas(form);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(100, (int) (130 * Theme.textScale()))
        .applyTo(canvas);
    canvas.addListener(SWT.Dispose, event -> job.cancel());
  }

  void refresh() {
    Function<Progress, Timing> timing = timing();
    String unit = TimeUnits.symbol(session.study().getTimeUnit());
    // The field itself says what is wrong with a law.
    job.start(
        progress -> timing.apply(progress).law().map(law -> LawChart.of(law, unit)),
        this::show,
        failure -> canvas.show(Optional.empty()));
  }

  /**
   * A bare mean has no density. A law that is half typed keeps its room, so the form does not jump.
   */
  private void show(Optional<Drawable> density) {
    canvas.show(density);
    Widgets.show(canvas, density.isPresent());
  }

  private Function<Progress, Timing> timing() {
    Study study = session.snapshot().study();
    Optional<Scenario> scenario =
        session
            .analysis()
            .scenario()
            .flatMap(name -> Studies.named(study.getScenarios(), name))
            .or(() -> study.getScenarios().stream().findFirst());
    String law = text.getText();
    return progress -> Evaluation.of(study, scenario, progress).timing(study, "time", law);
  }

  private void fill(IMenuManager menu) {
    OptionalDouble mean = mean();
    List<String> used =
        Studies.variables(session.study()).stream()
            .map(Names::of)
            .filter(name -> FormulaText.uses(text.getText(), name))
            .toList();
    if (mean.isPresent()) {
      menu.add(
          Widgets.when(
              false,
              Widgets.action(
                  Widgets.literal(
                      "With the same mean, "
                          + Value.of(mean.getAsDouble()).display()
                          + (used.isEmpty() ? "" : ", but no longer using " + Names.list(used))),
                  "",
                  () -> {})));
    }
    LawChoices.withMean(mean.orElse(SOME_MEAN)).forEach(law -> menu.add(offer(law)));
    MenuManager others = new MenuManager("With another mean");
    LawChoices.others().forEach(law -> others.add(offer(law)));
    menu.add(others);
  }

  private OptionalDouble mean() {
    try {
      double mean = timing().apply(Progress.NONE).mean();
      return mean > 0 && Double.isFinite(mean) ? OptionalDouble.of(mean) : OptionalDouble.empty();
    } catch (StudyException unfinished) {
      return OptionalDouble.empty();
    }
  }

  /** The law is only put into the field, so Escape brings the old one back. */
  private Action offer(String law) {
    return Widgets.action(
        law,
        "",
        () -> {
          text.setText(law);
          text.setFocus();
        });
  }
}
