package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.AutoLayout;
import org.sojourn.diagram.ModelFigure;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.export.DiagramArtwork;
import org.sojourn.diagram.export.ModelArtwork;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;
import org.sojourn.model.TimeUnit;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.advice.AdviceSheets;
import org.sojourn.report.advice.Brief;
import org.sojourn.report.advice.Situation;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.Drawing;
import org.sojourn.report.chart.View;
import org.sojourn.report.formula.Equations;
import org.sojourn.report.page.Html;
import org.sojourn.report.page.Page;
import org.sojourn.report.page.Page.Role;
import org.sojourn.report.page.Paper;

/**
 * Decides what a report holds, on a page or on paper: the answer and what it rests on first, and
 * last how to get it again.
 */
final class PageReport {
  private static final int MOST_DRAWN = 600;
  private static final int MOST_FIGURES = 6;

  /** A larger table is folded away behind its chart. */
  private static final int MOST_SHOWN_CELLS = 100;

  private static final int MOST_SHOWN_POINTS = 15;
  private static final int MOST_DETAILS = 100;

  private final Report report;
  private final Page page;

  private PageReport(Report report, Page page) {
    this.report = report;
    this.page = page;
  }

  static String html(Report report) {
    Html html = new Html(report.title());
    new PageReport(report, html).fill();
    return html.finish();
  }

  /** Advice alone gets one sheet for each decision and scenario. */
  static List<Picture> sheets(Report report) {
    Report.Part first = report.parts().get(0);
    if (report.parts().size() == 1 && isAdvice(first)) {
      List<Picture> sheets = new ArrayList<>();
      Provenance from = first.source().orElseThrow();
      forEachSituation(
          first,
          (briefs, situation) ->
              sheets.addAll(
                  AdviceSheets.of(
                      from.study(),
                      briefs,
                      situation,
                      report.findings(),
                      (report.origin() + " Command: " + from.command()).strip())));
      return sheets;
    }
    Paper paper = new Paper(report.title());
    new PageReport(report, paper).fill();
    return paper.sheets();
  }

  private static boolean isAdvice(Report.Part part) {
    return part.source().filter(from -> from.analysis().id().equals("advise")).isPresent();
  }

  private static void forEachSituation(Report.Part part, BiConsumer<List<Brief>, String> writer) {
    Provenance from = part.source().orElseThrow();
    for (Evaluation evaluation : from.evaluations()) {
      Optional<String> scenario = evaluation.scenario().map(Names::of);
      writer.accept(
          Brief.of(part.result().tables(), scenario.orElse("")),
          Situation.of(
              from.study(),
              new Selection(scenario, Optional.empty(), from.selection().overrides()),
              from.arguments()));
    }
  }

  private void fill() {
    Optional<Provenance> source =
        report.parts().stream().flatMap(part -> part.source().stream()).findFirst();
    page.add(Role.TITLE, report.title());
    source.map(from -> from.study().getDescription()).ifPresent(text -> page.add(Role.LEAD, text));
    Report.Part first = report.parts().get(0);
    boolean overview =
        first.run().isEmpty()
            && !isAdvice(first)
            && first.result().tables().stream().anyMatch(Opening::holds);
    if (overview) {
      new Opening(first, page).write();
      warnings(first.result().findings());
      source.ifPresent(from -> study(from, first.result()));
      List<Table> others =
          first.result().tables().stream().filter(table -> !Opening.holds(table)).toList();
      page.add(Role.HEADING, others.isEmpty() ? "" : "Results");
      others.forEach(table -> table(Role.SUBHEADING, table, true));
    }
    report.parts().stream()
        .skip(overview ? 1 : 0)
        .forEach(part -> part(part, overview ? first.result().findings() : List.of()));
    if (!overview) {
      source.ifPresent(from -> study(from, first.result()));
    }
    Reproduction.write(report, page);
  }

  /** A warning that is known from the answer is not repeated. */
  private void part(Report.Part part, List<Finding> known) {
    part.run()
        .ifPresent(
            run -> {
              page.add(Role.HEADING, "Run: " + part.name());
              page.add(Role.LEAD, Objects.requireNonNullElse(run.getDescription(), ""));
            });
    if (isAdvice(part)) {
      forEachSituation(
          part, (briefs, situation) -> briefs.forEach(brief -> brief.write(page, situation)));
    } else {
      part.source()
          .ifPresent(
              from ->
                  page.add(
                      Role.LEAD, Situation.of(from.study(), from.selection(), from.arguments())));
      part.result()
          .tables()
          .forEach(
              table -> table(part.run().isPresent() ? Role.SUBHEADING : Role.HEADING, table, true));
    }
    warnings(
        part.result().findings().stream().filter(finding -> !known.contains(finding)).toList());
  }

  private void warnings(List<Finding> findings) {
    findings.forEach(
        finding ->
            page.add(
                Role.WARNING, (finding.isError() ? "Error: " : "Warning: ") + finding.message()));
  }

  /** Adds a heading, perhaps the chart, the numbers and the notes. */
  private void table(Role heading, Table table, boolean charted) {
    page.add(heading, table.title());
    Optional<Drawable> chart = charted ? Drawable.of(table) : Optional.empty();
    chart.ifPresent(this::figure);
    if (!table.entries().isEmpty() && !Equations.areIn(table)) {
      page.grid(
          Grid.of(table),
          chart.isPresent()
              && (table.entries().size()
                      > (table.layout() == Table.Layout.BY_TIME
                          ? MOST_SHOWN_POINTS
                          : MOST_SHOWN_CELLS)
                  || table.entries().get(0).quantity().paint() == Quantity.Paint.HISTOGRAM));
    }
    table.notes().forEach(note -> page.add(Role.NOTE, note));
  }

  private void figure(Drawable chart) {
    List<String> subjects = chart.subjects();
    if (subjects.isEmpty()) {
      chart.parts(page.width()).forEach(page::figure);
      return;
    }
    double width = page.overviewWidth().pixels();
    Drawing overview = chart.draw(width, chart.height(width), View.PLAIN);
    List<Page.Detail> details = new ArrayList<>();
    for (String subject : subjects.subList(0, Math.min(subjects.size(), MOST_DETAILS))) {
      Table table = chart.detail(subject).orElseThrow();
      Drawable.of(table)
          .ifPresent(
              detail ->
                  details.add(
                      new Page.Detail(
                          table.title(),
                          Optional.ofNullable(overview.marks().get(subject)),
                          detail.artwork(View.PLAIN))));
    }
    page.figure(overview.picture(), details);
    page.add(
        Role.NOTE,
        subjects.size() > MOST_DETAILS
            ? "The workbench shows each of the " + subjects.size() + " marks in detail."
            : "");
  }

  private void heading(Model model) {
    page.add(Role.HEADING, Labels.capitalised(Names.kind(model.eClass())) + ": " + Names.of(model));
  }

  /** One for each scenario. The result need not rest on the model, which may then be invalid. */
  private void figures(ModelFigure figure, Model model, Provenance from) {
    heading(model);
    List<Evaluation> evaluations = from.evaluations();
    Findings faults = new Findings();
    for (Evaluation evaluation :
        evaluations.subList(0, Math.min(MOST_FIGURES, evaluations.size()))) {
      evaluation
          .scenario()
          .ifPresent(scenario -> page.add(Role.SUBHEADING, "Scenario: " + Names.of(scenario)));
      faults.attempt(
          () ->
              page.figure(
                  new ModelArtwork(
                      figure, new Request(evaluation, List.of(model), from.arguments()))));
    }
    faults.list().forEach(fault -> page.add(Role.NOTE, "It cannot be drawn: " + fault.message()));
    if (evaluations.size() > MOST_FIGURES) {
      page.add(Role.NOTE, "Only the first " + MOST_FIGURES + " scenarios are drawn.");
    }
  }

  private void study(Provenance from, Result painted) {
    Overlay overlay = Overlay.of(painted);
    for (Model model : from.selection().models(from.study())) {
      if (!Studies.isGraph(model)) {
        ModelFigure.of(model).ifPresent(figure -> figures(figure, model, from));
        continue;
      }
      heading(model);
      if (Studies.nodes(model).size() + Studies.arcs(model).size() > MOST_DRAWN) {
        page.add(
            Role.NOTE,
            "It has "
                + Studies.nodes(model).size()
                + " nodes and "
                + Studies.arcs(model).size()
                + " arcs, too many to draw on a page.");
      } else {
        page.figure(new DiagramArtwork(model, AutoLayout.complete(model, Progress.NONE), overlay));
      }
    }
    List<Table> inputs = Inputs.of(from);
    if (!inputs.isEmpty()) {
      page.add(Role.HEADING, "Inputs");
      inputs.forEach(table -> table(Role.SUBHEADING, table, false));
      if (from.study().getTimeUnit() != TimeUnit.UNSPECIFIED) {
        page.add(Role.NOTE, "Times are in " + from.study().getTimeUnit().getLiteral() + "s.");
      }
    }
  }
}
