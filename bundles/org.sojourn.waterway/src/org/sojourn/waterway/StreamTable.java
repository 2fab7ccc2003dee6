package org.sojourn.waterway;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Deletion;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;
import org.sojourn.model.edit.Refusal;
import org.sojourn.model.edit.table.EditableTable;
import org.sojourn.waterway.model.WaterwayKind;
import org.sojourn.waterway.table.TrafficColumn;

/**
 * The streams of a waterway for editing, with the columns of a traffic table, so that one can be
 * pasted whole. Naming a new leg makes it.
 */
public final class StreamTable implements EditableTable {
  private static final List<TrafficColumn> COLUMNS = List.of(TrafficColumn.values());

  private record LegCell(Element leg, TrafficColumn column) {}

  private final Model waterway;

  /** During a paste, the texts so far for each cell of a leg. */
  private Optional<Map<LegCell, Set<String>>> held = Optional.empty();

  private StreamTable(Model waterway) {
    this.waterway = waterway;
  }

  /** The table of a model, if that is a waterway. */
  public static Optional<EditableTable> of(Model model) {
    return Optional.of(model).filter(WaterwayKind.WATERWAY::isInstance).map(StreamTable::new);
  }

  @Override
  public String title() {
    return "Streams";
  }

  @Override
  public Element owner() {
    return waterway;
  }

  @Override
  public List<String> columns() {
    return COLUMNS.stream().map(TrafficColumn::title).toList();
  }

  @Override
  public List<Element> rows() {
    return Studies.parts(waterway, WaterwayKind.STREAMS);
  }

  @Override
  public List<EClass> rowTypes() {
    return List.of(WaterwayKind.STREAM);
  }

  /** The stream or its leg; nothing for a column of the leg while the stream has none. */
  private static Optional<Element> holder(Element row, int column) {
    return Optional.ofNullable(
        COLUMNS.get(column).isOfLeg() ? (Element) row.eGet(WaterwayKind.SAILS) : row);
  }

  @Override
  public boolean isEditable(Element row, int column) {
    return holder(row, column).isPresent();
  }

  @Override
  public Element elementAt(Element row, int column) {
    return holder(row, column).orElse(row);
  }

  @Override
  public Optional<EStructuralFeature.Setting> setting(Element row, int column) {
    return holder(row, column)
        .filter(any -> COLUMNS.get(column).isNumber())
        .map(holder -> ((InternalEObject) holder).eSetting(COLUMNS.get(column).feature()));
  }

  @Override
  public List<String> choices(Element row, int column) {
    return COLUMNS.get(column) == TrafficColumn.LEG
        ? Names.all(WaterwayKind.legs(waterway))
        : List.of();
  }

  @Override
  public String get(Element row, int column) {
    return holder(row, column)
        .map(
            holder ->
                COLUMNS.get(column) == TrafficColumn.CROSSES
                    ? String.join("; ", Names.all(Studies.parts(holder, WaterwayKind.CROSSES)))
                    : Fields.get(holder, COLUMNS.get(column).feature()))
        .orElse("");
  }

  @Override
  public void set(Element row, int column, String text) {
    Element holder = holder(row, column).orElseThrow(() -> new Refusal("Name the leg first."));
    TrafficColumn which = COLUMNS.get(column);
    if (which.isOfLeg() && held.isPresent()) {
      held.get()
          .computeIfAbsent(new LegCell(holder, which), any -> new LinkedHashSet<>())
          .add(text.strip());
    } else {
      write(holder, which, text);
    }
  }

  private void write(Element holder, TrafficColumn which, String text) {
    switch (which) {
      case LEG -> move(holder, text.strip());
      case CROSSES ->
          holder.eSet(
              WaterwayKind.CROSSES,
              TrafficColumn.legNames(text).stream().map(this::knownLeg).toList());
      default ->
          Fields.set(
              holder, which.feature(), which.isNumber() ? which.withoutUnit(text.strip()) : text);
    }
  }

  /**
   * A new name that is typed for a leg's only stream renames the leg. A leg that is left with no
   * stream and no length goes.
   */
  private void move(Element stream, String name) {
    NamedElement old = (NamedElement) stream.eGet(WaterwayKind.SAILS);
    boolean alone =
        old != null
            && rows().stream()
                .noneMatch(other -> other != stream && other.eGet(WaterwayKind.SAILS) == old);
    Optional<NamedElement> known = Studies.named(WaterwayKind.legs(waterway), name);
    if (alone && known.isEmpty() && !name.isEmpty() && held.isEmpty()) {
      Fields.set(old, StudyPackage.Literals.NAMED_ELEMENT__NAME, name);
      return;
    }
    stream.eSet(WaterwayKind.SAILS, name.isEmpty() ? null : known.orElseGet(() -> newLeg(name)));
    if (alone
        && stream.eGet(WaterwayKind.SAILS) != old
        && WaterwayKind.text(old, "length").isEmpty()) {
      Deletion.delete(List.of(old));
    }
  }

  private NamedElement newLeg(String name) {
    NamedElement leg = (NamedElement) EcoreUtil.create(WaterwayKind.LEG);
    leg.setName(name.replaceAll("\\p{Cc}", " "));
    Creation.attach(waterway, leg);
    return leg;
  }

  private NamedElement knownLeg(String name) {
    List<NamedElement> legs = WaterwayKind.legs(waterway);
    return Studies.named(legs, name)
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no leg "
                        + Names.quote(name)
                        + ". "
                        + Names.suggest(name, Names.all(legs))));
  }

  /**
   * What the rows say of their legs is written last, as a row may cross a leg that a later one
   * names. As in a file, a leg crosses all that any of its rows names, and its length has to stand
   * in only one of them.
   */
  @Override
  public void paste(int firstRow, int firstColumn, List<List<String>> block) {
    held = Optional.of(new LinkedHashMap<>());
    try {
      EditableTable.super.paste(firstRow, firstColumn, withOwnHeadings(block));
      held.orElseThrow().forEach(this::writePasted);
    } finally {
      held = Optional.empty();
    }
  }

  /** A pasted header may be spelt in any way that the header of a file may. */
  private static List<List<String>> withOwnHeadings(List<List<String>> block) {
    List<String> top = block.get(0);
    if (top.stream().flatMap(cell -> TrafficColumn.named(cell).stream()).count() < 2) {
      return block;
    }
    return Stream.concat(
            Stream.of(top.stream().map(StreamTable::ownHeading).toList()), block.stream().skip(1))
        .toList();
  }

  private static String ownHeading(String written) {
    Optional<TrafficColumn> column = TrafficColumn.named(written);
    column
        .flatMap(known -> known.refusal(written))
        .ifPresent(
            cause -> {
              throw new Refusal(Labels.capitalised(cause) + ".");
            });
    return column.map(TrafficColumn::title).orElse(written);
  }

  private void writePasted(LegCell cell, Set<String> texts) {
    texts.remove("");
    if (cell.column == TrafficColumn.LEG_LENGTH && texts.size() > 1) {
      throw new Refusal(
          "The "
              + Names.describe(cell.leg)
              + " is given the lengths "
              + String.join(" and ", texts)
              + ".");
    }
    if (cell.column == TrafficColumn.CROSSES || !texts.isEmpty()) {
      write(cell.leg, cell.column, String.join(";", texts));
    }
  }
}
