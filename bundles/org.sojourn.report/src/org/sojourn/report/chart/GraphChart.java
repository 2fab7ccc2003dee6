package org.sojourn.report.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Findings;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.AutoLayout;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.DiagramArtwork;
import org.sojourn.math.Progress;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StudyFactory;
import org.sojourn.model.edit.GraphEdits;

/** A small graph, laid out and drawn as a process is. It has a size of its own. */
final class GraphChart implements Drawable {
  private final Table table;
  private Artwork artwork;

  /**
   * From entries that are {@link Quantity.Paint#GRAPH} edges; of several scenarios it shows the
   * first.
   */
  GraphChart(Table table) {
    this.table = table;
  }

  @Override
  public Drawing draw(double width, double height, View view) {
    return Drawing.of(artwork(view).draw(Optional.empty(), new Findings()));
  }

  @Override
  public Artwork artwork(View view) {
    if (artwork == null) {
      SemiMarkovProcess graph = graph();
      String scenario = table.entries().get(0).scenario();
      artwork =
          new DiagramArtwork(
              graph,
              AutoLayout.arrange(graph, Progress.NONE),
              new Overlay(
                  Map.of(),
                  Map.of(),
                  scenario.isEmpty() ? List.of() : List.of("Scenario " + scenario),
                  false));
    }
    return artwork;
  }

  private SemiMarkovProcess graph() {
    SemiMarkovProcess graph = StudyFactory.eINSTANCE.createSemiMarkovProcess();
    graph.setName(table.title());
    Map<String, State> states = new HashMap<>();
    Map<String, ProcessArc> arcs = new HashMap<>();
    Function<String, State> state =
        name ->
            states.computeIfAbsent(
                name,
                any -> {
                  State added = StudyFactory.eINSTANCE.createState();
                  added.setName(name);
                  graph.getStates().add(added);
                  return added;
                });
    for (Entry entry :
        table.entries().stream()
            .filter(each -> each.scenario().equals(table.entries().get(0).scenario()))
            .toList()) {
      String[] ends = entry.subject().name().replaceFirst(".*/", "").split("->", 2);
      state.apply(ends[1]).setDescription(entry.subject().description());
      if (!ends[0].isEmpty()) {
        ProcessArc arc =
            arcs.computeIfAbsent(
                entry.subject().name(),
                any ->
                    (ProcessArc)
                        GraphEdits.connect(state.apply(ends[0]), state.apply(ends[1]), false));
        arc.setProbability(
            arc.getDescription() == null
                ? entry.value().display()
                : arc.getDescription() + ", " + entry.value().display());
        arc.setDescription(arc.getProbability());
      }
    }
    return graph;
  }
}
