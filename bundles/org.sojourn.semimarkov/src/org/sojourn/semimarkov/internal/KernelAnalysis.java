package org.sojourn.semimarkov.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Request;
import org.sojourn.core.analysis.TimePoints;
import org.sojourn.core.result.Entry;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Subject;
import org.sojourn.core.result.Table;
import org.sojourn.core.result.Value;
import org.sojourn.model.Node;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.semimarkov.Exits;
import org.sojourn.semimarkov.Kernel;
import org.sojourn.semimarkov.solution.ProcessAnalysis;

/** The kernel Q_ij(t), with p_ij and the mean holding times. */
public final class KernelAnalysis implements ProcessAnalysis {
  private static final Quantity PROBABILITY =
      Quantity.of("transition-probability", "Transition probability")
          .painted(Quantity.Paint.KERNEL);
  private static final Quantity KERNEL = Quantity.of("kernel", "Kernel");

  @Override
  public String id() {
    return "kernel";
  }

  @Override
  public String title() {
    return "Kernel";
  }

  @Override
  public String description() {
    return "Transition probabilities, mean holding times, and the kernel at given times.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Options.TIMES);
  }

  @Override
  public List<Table> run(Request request) {
    Kernel kernel = Kernel.of(request.evaluation(), request.model(SemiMarkovProcess.class));
    Quantity holding = ProcessAnalysis.meanHoldingTime(request);
    List<Table> tables = new ArrayList<>();
    request
        .arguments()
        .find(Options.TIMES)
        .ifPresent(times -> tables.add(curves(kernel, times, request)));
    tables.add(probabilities(kernel));
    tables.add(
        Table.bySubject(
            "Holding times",
            "State",
            IntStream.range(0, kernel.size())
                .mapToObj(
                    state ->
                        Entry.of(
                            holding,
                            Subject.of(kernel.state(state)),
                            Value.of(kernel.meanHoldingTime(state))))
                .toList()));
    tables.removeIf(table -> table.entries().isEmpty());
    return tables;
  }

  /** Only for a study that asks nothing itself. The limit has the holding times already. */
  @Override
  public List<Table> overview(Request request) {
    SemiMarkovProcess process = request.model(SemiMarkovProcess.class);
    boolean wanted =
        request.evaluation().study().getMeasures().isEmpty() && !process.getArcs().isEmpty();
    return wanted ? List.of(probabilities(Kernel.of(request.evaluation(), process))) : List.of();
  }

  private static Table probabilities(Kernel kernel) {
    return Table.bySubject(
        "Transition probabilities",
        "Arc",
        kernel.exits().stream()
            .flatMap(row -> entries(row, row.probabilities(), PROBABILITY, Double.NaN))
            .toList());
  }

  private static Table curves(Kernel kernel, double[] times, Request request) {
    kernel.requireLaws("the kernel over time");
    TimePoints.checkSize(kernel.process(), times, kernel.process().getArcs().size());
    List<Entry> entries = new ArrayList<>();
    for (int state = 0; state < kernel.size(); state++) {
      Exits row = kernel.exits().get(state);
      for (double time : times) {
        request
            .evaluation()
            .progress()
            .report("Integrating the kernel", (double) state / kernel.size());
        entries(row, row.kernelAt(time), KERNEL, time).forEach(entries::add);
      }
    }
    return Table.byTime(
        "Kernel",
        request.timeUnit(),
        entries,
        "Q_ij(t) is the probability that the process leaves i within the time t, for j.");
  }

  /** Arcs that join the same two states are added up, as the kernel has one entry for them. */
  private static Stream<Entry> entries(Exits row, double[] values, Quantity quantity, double time) {
    Map<Node, List<Integer>> byTarget =
        IntStream.range(0, values.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    j -> row.arcs().get(j).getTarget(), LinkedHashMap::new, Collectors.toList()));
    return byTarget.values().stream()
        .map(
            arcs ->
                Entry.at(
                    time,
                    quantity,
                    Subject.of(row.arcs().get(arcs.get(0))),
                    Value.of(arcs.stream().mapToDouble(j -> values[j]).sum())));
  }
}
