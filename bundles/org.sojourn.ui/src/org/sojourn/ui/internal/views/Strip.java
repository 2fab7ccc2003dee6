package org.sojourn.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.sojourn.core.Finding;
import org.sojourn.core.Names;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Value;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.Icons;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;

/**
 * The line that always holds a study's answer, the count of its problems, and the scenario picker.
 */
final class Strip {
  private static final String ALL = "All scenarios";
  private static final String BETWEEN = "  ·  ";
  private static final int MOST_PARTS = 6;
  private static final int DIGITS = 3;

  private final Session session;
  private final StudyAnswer answer;
  private final Link line;
  private final Label sign;
  private final Link problems;
  private final Combo scenarios;

  /** Adds it to a grid layout. A click on the answer asks for the page that has more of it. */
  Strip(Composite parent, Session session, Consumer<PageKind> turner) {
    this.session = session;
    answer = StudyAnswer.of(session);
    Composite row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 0).spacing(8, 0).applyTo(row);
    line = new Link(row, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(50, line.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 2)
        .applyTo(line);
    line.addListener(
        SWT.Selection,
        event -> {
          if (event.text.equals("problems")) {
            showProblems();
          } else {
            turner.accept(PageKind.valueOf(event.text));
          }
        });
    line.addListener(SWT.Resize, event -> showAnswer());
    sign = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(sign);
    problems = new Link(row, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(problems);
    problems.addListener(SWT.Selection, event -> showProblems());
    scenarios = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().applyTo(scenarios);
    scenarios.setToolTipText(
        "The scenario of every page. With all of them, the diagram and this line show the first.");
    scenarios.addListener(
        SWT.Selection,
        event ->
            session
                .analysis()
                .pickScenario(
                    Optional.of(scenarios.getText())
                        .filter(any -> scenarios.getSelectionIndex() > 0)));
    Consumer<Change> listener =
        change -> {
          if (!session.isClosed() && change != Change.SELECTION) {
            update();
          }
        };
    session.listen(listener);
    row.addListener(SWT.Dispose, event -> session.ignore(listener));
    answer.listen(row, this::showAnswer);
    update();
  }

  private static void showProblems() {
    SessionView.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow(), ProblemsView.ID);
  }

  private void update() {
    List<String> names =
        Stream.concat(
                Stream.of(ALL),
                Names.all(session.study().getScenarios()).stream().map(Labels::shortened))
            .toList();
    if (!names.equals(List.of(scenarios.getItems()))) {
      scenarios.setItems(names.toArray(String[]::new));
      Widgets.show(scenarios, names.size() > 1);
    }
    scenarios.select(
        session
            .analysis()
            .scenario()
            .map(name -> Names.all(session.study().getScenarios()).indexOf(name) + 1)
            .orElse(0));
    long errors = session.findings().stream().filter(Finding::isError).count();
    long count = errors > 0 ? errors : session.findings().size();
    String text =
        count == 0
            ? "No problems"
            : "<a>"
                + count
                + (errors > 0 ? " error" : " warning")
                + (count > 1 ? "s" : "")
                + "</a>";
    if (!text.equals(problems.getText())) {
      problems.setText(text);
      sign.setImage(Icons.named(errors > 0 ? "error" : "warning"));
      Widgets.show(sign, count > 0);
      problems.requestLayout();
    }
    showAnswer();
  }

  private void showAnswer() {
    Optional<String> fault =
        session.findings().stream()
            .filter(Finding::isError)
            .findFirst()
            .map(error -> Labels.capitalised(error.message()))
            .or(answer::failure);
    List<String> parts = fault.map(List::of).orElseGet(this::parts);
    String lead = fault.isPresent() || parts.isEmpty() ? "" : lead();
    String whole = lead + String.join(BETWEEN, parts);
    line.setToolTipText(Widgets.literal(whole));
    String target =
        fault.isPresent()
            ? "problems"
            : session.study().getMeasures().isEmpty() ? "RESULTS" : "ADVICE";
    List<String> shown = fitted(lead, parts);
    String text =
        shown.isEmpty()
            ? answer.isStale() && session.analysis().isQuick()
                ? "Working…"
                : "No answer yet. F5 runs the analysis."
            : ProblemsView.safe(lead)
                + "<a href=\""
                + target
                + "\">"
                + ProblemsView.safe(shown.get(0))
                + "</a>"
                + shown.stream()
                    .skip(1)
                    .map(part -> BETWEEN + ProblemsView.safe(part))
                    .collect(Collectors.joining());
    if (!text.equals(line.getText())) {
      line.setText(text);
    }
  }

  private String lead() {
    String context =
        Stream.concat(
                Stream.of(
                    answer.isStale() ? "out of date" : "",
                    session.analysis().scenario().isEmpty() ? answer.scenario() : ""),
                answer.situation())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return context.isEmpty() ? "" : "(" + context + ") ";
  }

  /**
   * The advice, and then the measures. A study that has none gives what is painted on its diagram.
   */
  private List<String> parts() {
    List<String> parts = new ArrayList<>();
    session
        .study()
        .getDecisions()
        .forEach(
            decision ->
                answer
                    .value("decision", Names.of(decision))
                    .ifPresent(advice -> parts.add(Labels.capitalised(advice.display()))));
    answer.measures().stream()
        .limit(MOST_PARTS)
        .forEach(
            measure ->
                answer
                    .value(Names.of(measure), "")
                    .ifPresent(
                        value ->
                            parts.add(
                                (Names.of(measure)
                                        + " "
                                        + brief(value)
                                        + " "
                                        + Objects.requireNonNullElse(measure.getUnit(), ""))
                                    .strip())));
    if (parts.isEmpty()) {
      List<Entry> painted =
          answer
              .entries()
              .filter(entry -> entry.quantity().paint() == Quantity.Paint.VALUE)
              .limit(MOST_PARTS)
              .toList();
      painted.stream()
          .filter(entry -> entry.quantity().equals(painted.get(0).quantity()))
          .forEach(
              entry ->
                  parts.add(
                      (parts.isEmpty() ? entry.quantity().heading() + ": " : "")
                          + entry.subject().name()
                          + " "
                          + brief(entry.value())));
    }
    if (parts.isEmpty()) {
      answer
          .entries()
          .filter(entry -> entry.subject().name().isEmpty())
          .limit(MOST_PARTS)
          .forEach(entry -> parts.add(entry.quantity().heading() + ": " + entry.value().display()));
    }
    if (parts.isEmpty() && !answer.isStale()) {
      parts.add("See the results");
    }
    return parts;
  }

  private static String brief(Value value) {
    return value instanceof Value.Numeric numeric ? numeric.display(DIGITS) : value.display();
  }

  /**
   * As many whole parts as there is room for. Only the first is ever cut short, and never in a
   * number.
   */
  private List<String> fitted(String lead, List<String> parts) {
    List<String> shown = new ArrayList<>(parts);
    GC gc = new GC(line);
    int room = line.getSize().x - 12;
    while (!shown.isEmpty() && gc.stringExtent(lead + String.join(BETWEEN, shown)).x > room) {
      if (shown.size() > 1) {
        shown.remove(shown.size() - 1);
      } else if (shown.get(0).lastIndexOf(' ') > 0) {
        shown.set(0, shown.get(0).substring(0, shown.get(0).lastIndexOf(' ')) + "…");
      } else {
        break;
      }
    }
    gc.dispose();
    return shown;
  }
}
