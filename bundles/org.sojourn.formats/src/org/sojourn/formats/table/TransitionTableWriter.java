package org.sojourn.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.io.SpreadsheetText;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.model.Node;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.Study;
import org.sojourn.model.TimeUnit;

/** Writes one process in one scenario as a transition table, with numbers for its parameters. */
public final class TransitionTableWriter implements StudyWriter {
  @Override
  public String title() {
    return "a transition table (.csv)";
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public void write(Study study, Selection selection, OutputStream out, Findings warnings)
      throws IOException {
    if (!(selection.onlyModel(study) instanceof SemiMarkovProcess process)) {
      throw new StudyException(
          selection.onlyModel(study),
          "a transition table holds a process, not a "
              + Names.kind(selection.onlyModel(study).eClass()),
          "Save it as .sojourn.");
    }
    Evaluation evaluation = selection.onlyEvaluation(study, "a table");
    List<State> starts = Studies.initialStates(process);
    List<ProcessArc> arcs =
        process.getArcs().stream()
            .sorted(
                Comparator.comparing(arc -> starts.isEmpty() || arc.getSource() != starts.get(0)))
            .toList();
    if (arcs.isEmpty()) {
      throw new StudyException(
          process, "it has no arcs, and a table holds nothing else", "Save it as .sojourn.");
    }
    CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8);
    Map<String, Function<ProcessArc, String>> columns = columns(arcs, evaluation);
    csv.writeRecord(columns.keySet());
    arcs.forEach(
        arc ->
            csv.writeRecord(
                columns.values().stream()
                    .map(cell -> SpreadsheetText.guard(cell.apply(arc)))
                    .toList()));
    csv.flush();
    selection
        .scenario()
        .or(() -> Names.all(study.getScenarios()).stream().findFirst())
        .ifPresent(
            name ->
                warnings.accept(
                    Finding.warningAt(
                        0,
                        "the table holds the numbers of the scenario "
                            + Names.quote(name)
                            + " only",
                        "")));
    List<String> lost =
        lost(study, process, starts.size() > 1 || arcs.get(0).getSource() != starts.get(0));
    if (!lost.isEmpty()) {
      warnings.accept(
          Finding.warningAt(
              0,
              "a transition table cannot hold the study's " + String.join(", ", lost),
              "Keep the .sojourn file."));
    }
  }

  /**
   * The headings, each with what stands under it. Costs are read only beside a column of actions.
   */
  private static Map<String, Function<ProcessArc, String>> columns(
      List<ProcessArc> arcs, Evaluation evaluation) {
    boolean choosing =
        arcs.stream()
            .flatMap(arc -> Stream.of(arc.getAction(), arc.getCost(), arc.getCostRate()))
            .anyMatch(text -> !Studies.isBlank(text));
    Map<String, Function<ProcessArc, String>> columns = new LinkedHashMap<>();
    columns.put("from", arc -> Names.of(arc.getSource()));
    if (choosing) {
      columns.put("action", Studies::action);
    }
    columns.put("to", arc -> Names.of(arc.getTarget()));
    columns.put(
        "probability", arc -> literal(arc, "probability", arc.getProbability(), evaluation));
    columns.put("time", arc -> literal(arc, "time", arc.getTime(), evaluation));
    if (choosing) {
      columns.put("cost", arc -> literal(arc, "cost", arc.getCost(), evaluation));
      columns.put("cost rate", arc -> literal(arc, "cost rate", arc.getCostRate(), evaluation));
    }
    if (arcs.stream().anyMatch(arc -> !Studies.isBlank(arc.getDescription()))) {
      columns.put("description", arc -> Objects.requireNonNullElse(arc.getDescription(), ""));
    }
    return columns;
  }

  private static String literal(ProcessArc arc, String role, String text, Evaluation evaluation) {
    return Studies.isBlank(text) ? "" : evaluation.literal(arc, role, text);
  }

  private static List<String> lost(Study study, SemiMarkovProcess process, boolean startLost) {
    Set<Node> joined =
        process.getArcs().stream()
            .flatMap(arc -> Stream.of(arc.getSource(), arc.getTarget()))
            .collect(Collectors.toSet());
    Map<String, Boolean> parts = new LinkedHashMap<>();
    parts.put("parameters (their values are filled in)", !study.getParameters().isEmpty());
    parts.put("scenarios", !study.getScenarios().isEmpty());
    parts.put("measures", !study.getMeasures().isEmpty());
    parts.put("decisions", !study.getDecisions().isEmpty());
    parts.put("saved runs", !study.getRuns().isEmpty());
    parts.put("other models", study.getModels().size() > 1);
    parts.put("policy", !Studies.isBlank(process.getPolicy()));
    parts.put("dimensions", !process.getDimensions().isEmpty());
    parts.put("notes and frames", !process.getNotes().isEmpty());
    parts.put("groups", !process.getGroups().isEmpty());
    parts.put("rewards", !process.getRewards().isEmpty());
    parts.put("initial distribution (the first row's state is the start)", startLost);
    parts.put("states without arcs", !joined.containsAll(process.getStates()));
    parts.put(
        "descriptions of states",
        process.getStates().stream().anyMatch(state -> !Studies.isBlank(state.getDescription())));
    parts.put(
        "layout", process.getStates().stream().anyMatch(state -> state.getPosition() != null));
    parts.put("unit of time", study.getTimeUnit() != TimeUnit.UNSPECIFIED);
    return parts.keySet().stream().filter(parts::get).toList();
  }
}
