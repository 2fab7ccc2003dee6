package org.sojourn.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellAddress;
import org.sojourn.core.io.SafeXml;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a worksheet says beside the values of its cells: which are merged, which rows are hidden,
 * and which formulas were never calculated. Rows count from 1 and columns from 0.
 */
final class XlsxLayout extends DefaultHandler {
  /** A block of merged cells, by its first column, and whether it reaches into others. */
  record Merge(int column, int top, int bottom, boolean wide) {}

  private final List<Merge> merges = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private final Map<Integer, BitSet> unsaved = new HashMap<>();
  private final Map<Integer, BitSet> zeros = new HashMap<>();
  private final StringBuilder value = new StringBuilder();
  private boolean recalculatedOnLoad;
  private boolean anyCalculated;
  private boolean commented;
  private int row;
  private int column;
  private boolean formula;
  private boolean textual;
  private boolean inValue;

  private XlsxLayout() {}

  /** Reads the worksheet that the workbook refers to by that id. */
  static XlsxLayout of(ZipFile zip, String id) throws IOException {
    XlsxLayout layout = new XlsxLayout();
    List<String> targets = new ArrayList<>();
    ZipArchiveEntry relations = entry(zip, "(?i)(.*/)?_rels/workbook\\d*\\.xml\\.rels");
    elements(
        zip,
        relations,
        (name, attributes) -> {
          if (id.equals(attributes.getValue("Id"))) {
            targets.add(attributes.getValue("Target"));
          }
        });
    elements(
        zip,
        entry(zip, "(?i)(.*/)?workbook\\d*\\.xml"),
        (name, attributes) -> layout.recalculatedOnLoad |= isSet(attributes, "fullCalcOnLoad"));
    String target = targets.get(0);
    String folder = relations.getName().replaceFirst("_rels/[^/]*$", "");
    parse(
        zip,
        entry(
            zip,
            "(?i)/?\\Q" + (target.startsWith("/") ? target.substring(1) : folder + target) + "\\E"),
        layout);
    layout.merges.sort(Comparator.comparingInt(Merge::top));
    return layout;
  }

  /** From the top down. */
  List<Merge> merges() {
    return merges;
  }

  BitSet hiddenRows() {
    return hiddenRows;
  }

  /** Whether some cells have comments attached. */
  boolean isCommented() {
    return commented;
  }

  /** Some programs save 0 for every formula, and ask the spreadsheet to calculate when it opens. */
  boolean isUncalculated(int rowNumber, int columnIndex) {
    return has(unsaved, rowNumber, columnIndex)
        || recalculatedOnLoad && !anyCalculated && has(zeros, rowNumber, columnIndex);
  }

  private static boolean has(Map<Integer, BitSet> cells, int row, int column) {
    return !cells.isEmpty() && cells.containsKey(column) && cells.get(column).get(row);
  }

  @Override
  public void startElement(String namespace, String localName, String name, Attributes attributes) {
    String place = attributes.getValue("r");
    switch (local(name)) {
      case "row" -> {
        row = place == null ? row + 1 : Integer.parseInt(place);
        column = -1;
        XlsxLimits.checkRow(row);
        hiddenRows.set(row, isSet(attributes, "hidden"));
      }
      case "c" -> {
        column = place == null ? column + 1 : new CellAddress(place).getColumn();
        formula = false;
        inValue = false;
        value.setLength(0);
        textual = "str".equals(attributes.getValue("t"));
      }
      case "f" -> formula = true;
      case "v", "t" -> {
        inValue = formula;
        // Empty text is a value, but only if it was saved.
        value.append(textual ? " " : "");
      }
      case "mergeCell" -> merge(attributes.getValue("ref").split(":"));
      case "legacyDrawing" -> commented = true;
      default -> inValue = false;
    }
  }

  private void merge(String[] corners) {
    CellAddress first = new CellAddress(corners[0]);
    CellAddress last = new CellAddress(corners[corners.length - 1]);
    merges.add(
        new Merge(
            first.getColumn(),
            first.getRow() + 1,
            last.getRow() + 1,
            last.getColumn() > first.getColumn()));
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (inValue) {
      value.append(text, start, length);
    }
  }

  @Override
  public void endElement(String namespace, String localName, String name) {
    inValue = false;
    if (formula && local(name).equals("c")) {
      if (value.isEmpty() || "0".contentEquals(value)) {
        (value.isEmpty() ? unsaved : zeros).computeIfAbsent(column, any -> new BitSet()).set(row);
      } else {
        anyCalculated = true;
      }
    }
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static boolean isSet(Attributes attributes, String name) {
    return "1".equals(attributes.getValue(name)) || "true".equals(attributes.getValue(name));
  }

  private static ZipArchiveEntry entry(ZipFile zip, String expression) throws IOException {
    return Collections.list(zip.getEntries()).stream()
        .filter(entry -> entry.getName().matches(expression))
        .findFirst()
        .orElseThrow(() -> new IOException("a part is missing"));
  }

  private static void elements(
      ZipFile zip, ZipArchiveEntry entry, BiConsumer<String, Attributes> visitor)
      throws IOException {
    parse(
        zip,
        entry,
        new DefaultHandler() {
          @Override
          public void startElement(
              String namespace, String localName, String name, Attributes attributes) {
            visitor.accept(name, attributes);
          }
        });
  }

  private static void parse(ZipFile zip, ZipArchiveEntry entry, DefaultHandler handler)
      throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      SafeXml.parser().parse(in, handler);
    } catch (SAXException malformed) {
      throw new IOException(malformed);
    }
  }
}
