package org.sojourn.model.edit.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.Element;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.State;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Actions;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Refusal;
import org.sojourn.model.edit.Renaming;

/** One field of the arcs of a process, from the state of the row to that of the column. */
record MatrixTable(String title, SemiMarkovProcess owner, EAttribute field)
    implements EditableTable {
  private static final int MOST_COLUMNS = 100;

  @Override
  public List<State> rows() {
    return owner.getStates();
  }

  @Override
  public List<EClass> rowTypes() {
    return List.of(StudyPackage.Literals.STATE);
  }

  @Override
  public List<String> columns() {
    if (rows().size() > MOST_COLUMNS) {
      return List.of("From (past " + MOST_COLUMNS + " states, use the table of arcs)");
    }
    return Stream.of(
            List.of("From \\ to"),
            Names.all(rows()),
            Fields.isLaw(field) ? List.<String>of() : List.of("Sum"))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean isEditable(Element row, int column) {
    return column <= rows().size();
  }

  @Override
  public String get(Element row, int column) {
    if (column == 0) {
      return Names.of(row);
    }
    if (column > rows().size()) {
      Map<String, List<ProcessArc>> actions = Actions.of((State) row);
      return (actions.isEmpty() ? Stream.of(List.<ProcessArc>of()) : actions.values().stream())
          .map(
              arcs ->
                  Actions.sum(arcs).map(sum -> sum.stripTrailingZeros().toPlainString()).orElse(""))
          .collect(Collectors.joining("; "));
    }
    return arcs(row, column).stream()
        .map(
            arc ->
                (Studies.action(arc).isEmpty() ? "" : Studies.action(arc) + ": ")
                    + Fields.get(arc, field))
        .collect(Collectors.joining("; "));
  }

  @Override
  public Element elementAt(Element row, int column) {
    return column == 0 || column > rows().size()
        ? row
        : arcs(row, column).stream().findFirst().map(Element.class::cast).orElse(row);
  }

  @Override
  public Optional<EStructuralFeature.Setting> setting(Element row, int column) {
    return Optional.of(elementAt(row, column))
        .filter(ProcessArc.class::isInstance)
        .map(arc -> ((InternalEObject) arc).eSetting(field));
  }

  /**
   * A 0 makes no new arc. An arc goes only when nothing is left on it, so its law is never lost.
   */
  @Override
  public void set(Element row, int column, String text) {
    if (column == 0) {
      Renaming.rename((State) row, text.strip());
      return;
    }
    List<ProcessArc> arcs = arcs(row, column);
    if (Actions.of((State) row).keySet().stream().anyMatch(action -> !action.isEmpty())) {
      throw new Refusal(
          "The arcs from this state belong to actions. Edit them in the table of arcs.");
    }
    if (arcs.size() > 1) {
      throw new Refusal("Several arcs join these states. Edit them in the table of arcs.");
    }
    boolean zero = text.strip().matches("0+(\\.0*)?");
    if (arcs.isEmpty() && (zero || text.isBlank())) {
      return;
    }
    ProcessArc arc =
        arcs.isEmpty()
            ? (ProcessArc) GraphEdits.connect((State) row, rows().get(column - 1), false)
            : arcs.get(0);
    if (arcs.isEmpty()) {
      arc.setProbability(null);
    }
    Fields.set(arc, field, text);
    if (Studies.isBlank(arc.getTime()) && (zero || Studies.isBlank(arc.getProbability()))) {
      Deletion.delete(List.of(arc));
    }
  }

  /** A block with names along its top and side goes by those names; a bare one by position. */
  @Override
  public void paste(int firstRow, int firstColumn, List<List<String>> block) {
    List<String> top = block.get(0);
    List<String> side = block.stream().skip(1).map(cells -> cells.get(0)).toList();
    boolean headed =
        !side.isEmpty()
            && (top.get(0).isEmpty() || top.get(0).matches("(?i)(from|state).*"))
            && !side.contains("")
            && top.containsAll(side);
    if (!headed) {
      int column = Math.max(1, firstColumn);
      while (rows().size() < Math.max(firstRow + block.size(), column - 1 + top.size())) {
        Creation.add(owner, StudyPackage.Literals.STATE);
      }
      EditableTable.super.paste(firstRow, column, block);
      return;
    }
    List<State> targets =
        top.stream()
            .skip(1)
            .filter(name -> !name.equals("Sum") || side.contains(name))
            .map(name -> stateNamed(owner, name))
            .toList();
    for (List<String> cells : block.subList(1, block.size())) {
      for (int i = 0; i < targets.size() && i + 1 < cells.size(); i++) {
        set(stateNamed(owner, cells.get(0)), rows().indexOf(targets.get(i)) + 1, cells.get(i + 1));
      }
    }
  }

  /** The state of that name, which is added if need be. */
  static State stateNamed(SemiMarkovProcess process, String name) {
    return Studies.named(process.getStates(), name)
        .orElseGet(
            () -> {
              State state = (State) Creation.add(process, StudyPackage.Literals.STATE);
              state.setName(name);
              return state;
            });
  }

  private List<ProcessArc> arcs(Element row, int column) {
    State target = rows().get(column - 1);
    return owner.getArcs().stream()
        .filter(arc -> arc.getSource() == row && arc.getTarget() == target)
        .toList();
  }
}
