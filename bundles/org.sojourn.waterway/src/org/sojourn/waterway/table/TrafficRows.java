package org.sojourn.waterway.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.Decimals;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Sheet;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Study;
import org.sojourn.model.StudyFactory;
import org.sojourn.waterway.model.WaterwayKind;

/** Makes the legs and streams of a waterway from the rows of a traffic table. */
final class TrafficRows {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum):?");
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0_]{2,}[!?]?|#{3,}");

  private final Model waterway = (Model) EcoreUtil.create(WaterwayKind.WATERWAY);
  private final Map<String, NamedElement> legs = new LinkedHashMap<>();
  private final Map<EObject, Integer> lines = new HashMap<>();
  private final Decimals decimals = new Decimals();
  private final TrafficHeader header;

  private TrafficRows(TrafficHeader header) {
    this.header = header;
  }

  /** The study of one waterway, which may be invalid. */
  static Document read(String name, Sheet.Body table, Findings warnings) {
    TrafficRows reader = new TrafficRows(new TrafficHeader(table, warnings));
    List<Sheet.Row> rows = new ArrayList<>();
    for (Sheet.Row row : table.rows()) {
      if (reader.isAside(row)) {
        warnings.accept(
            Finding.warningAt(
                row.line(),
                "the row "
                    + Names.quote(String.join(" ", row.cells()).strip())
                    + " is no stream of ships, and is not used",
                ""));
      } else {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw StudyException.at(
          table.header().line(),
          "the traffic table has no rows",
          "Add a row for each stream of ships.");
    }
    List<Element> streams = rows.stream().map(reader::stream).toList();
    reader.decimals.check();
    reader.cross(rows);
    reader.waterway.setName(name);
    reader.waterway.eSet(WaterwayKind.LEGS, List.copyOf(reader.legs.values()));
    reader.waterway.eSet(WaterwayKind.STREAMS, streams);
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setName(name);
    study.getModels().add(reader.waterway);
    return new Document(study, reader.lines);
  }

  /**
   * A row of totals, or a note of several words. A row with a course and a ship type is always a
   * stream.
   */
  private boolean isAside(Sheet.Row row) {
    List<String> filled = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.size() == 1 && (filled.get(0).contains(" ") || filled.get(0).startsWith("#"))
        || (cell(row, TrafficColumn.COURSE).isEmpty()
                || cell(row, TrafficColumn.SHIP_TYPE).isEmpty())
            && filled.stream().anyMatch(TOTAL.asMatchPredicate());
  }

  private String cell(Sheet.Row row, TrafficColumn column) {
    return row.cell(header.position(column));
  }

  private String text(Sheet.Row row, TrafficColumn column) {
    String cell = cell(row, column);
    if (column != TrafficColumn.DESCRIPTION && SPREADSHEET_ERROR.matcher(cell).matches()) {
      throw StudyException.at(
          row.line(),
          "the cell in the column "
              + Names.quote(column.heading())
              + " holds the spreadsheet's error "
              + Names.quote(cell),
          "Mend its formula, or type in the value.");
    }
    return column.isNumber() ? decimals.pointed(column.withoutUnit(cell), row.line()) : cell;
  }

  private Element stream(Sheet.Row row) {
    Element stream = (Element) EcoreUtil.create(WaterwayKind.STREAM);
    stream.eSet(WaterwayKind.SAILS, leg(row));
    for (TrafficColumn column : TrafficColumn.values()) {
      String text = column == TrafficColumn.LEG || column.isOfLeg() ? "" : text(row, column);
      if (!text.isEmpty()) {
        stream.eSet(column.feature(), text);
      }
    }
    lines.put(stream, row.line());
    return stream;
  }

  /** Its length has to stand in only one of its rows. */
  private Element leg(Sheet.Row row) {
    String name = text(row, TrafficColumn.LEG);
    if (name.isEmpty()) {
      throw StudyException.at(
          row.line(), "the cell in the column 'leg' is empty", "Name the leg in every row.");
    }
    NamedElement leg =
        legs.computeIfAbsent(name, any -> (NamedElement) EcoreUtil.create(WaterwayKind.LEG));
    leg.setName(name);
    lines.putIfAbsent(leg, row.line());
    String known = WaterwayKind.text(leg, "length");
    String length = text(row, TrafficColumn.LEG_LENGTH);
    if (known.isEmpty() && !length.isEmpty()) {
      leg.eSet(TrafficColumn.LEG_LENGTH.feature(), length);
    } else if (!length.isEmpty() && !isSame(known, length)) {
      throw StudyException.at(
          row.line(),
          "the leg "
              + Names.quote(name)
              + " has the leg length "
              + Names.quote(length)
              + " here, and "
              + Names.quote(known)
              + " above",
          "Give a leg one length, or give the two legs different names.");
    }
    return leg;
  }

  private static boolean isSame(String one, String other) {
    try {
      return Option.number(one) == Option.number(other);
    } catch (IllegalArgumentException noPlainNumber) {
      return one.equals(other);
    }
  }

  /** A leg crosses all that any of its rows names. */
  private void cross(List<Sheet.Row> rows) {
    Map<Element, Set<Element>> crossed = new HashMap<>();
    for (Sheet.Row row : rows) {
      String cell = text(row, TrafficColumn.CROSSES);
      for (String name : legs.containsKey(cell) ? List.of(cell) : TrafficColumn.legNames(cell)) {
        if (!legs.containsKey(name)) {
          throw StudyException.at(
              row.line(),
              "the column 'crosses' names the leg " + Names.quote(name) + ", which is in no row",
              name.contains(",")
                  ? "Put a semicolon between two legs."
                  : Names.suggest(name, legs.keySet()));
        }
        crossed
            .computeIfAbsent(legs.get(cell(row, TrafficColumn.LEG)), any -> new LinkedHashSet<>())
            .add(legs.get(name));
      }
    }
    crossed.forEach((leg, others) -> leg.eSet(WaterwayKind.CROSSES, List.copyOf(others)));
  }
}
