package org.sojourn.model.edit.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.sojourn.model.Element;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Refusal;

/** A live view of part of a study. Its changes are plain edits, and may throw a {@link Refusal}. */
public interface EditableTable {
  /** What it holds, such as "Parameters". */
  String title();

  /** The element that its rows belong to. */
  Element owner();

  /** The heads of the columns. */
  List<String> columns();

  /** The element of each row. */
  List<? extends Element> rows();

  /** The types of row that can be added; the first is the usual one. */
  List<EClass> rowTypes();

  /** The text of a cell. */
  String get(Element row, int column);

  /** Changes a cell. */
  void set(Element row, int column, String text);

  /** Whether the cell can be changed. */
  default boolean isEditable(Element row, int column) {
    return true;
  }

  /** The texts that the cell usually takes; empty for free text. */
  default List<String> choices(Element row, int column) {
    return List.of();
  }

  /** The element that a cell stands for. */
  default Element elementAt(Element row, int column) {
    return row;
  }

  /** The table of a row's own parts, if it has any. */
  default Optional<EditableTable> detail(Element row) {
    return Optional.empty();
  }

  /** Writes a block of cells from a cell on, adding rows as needed. A row of heads is skipped. */
  default void paste(int firstRow, int firstColumn, List<List<String>> block) {
    List<String> heads = columns();
    List<String> top = block.get(0);
    boolean headed =
        block.size() > 1
            && firstColumn + top.size() <= heads.size()
            && IntStream.range(0, top.size())
                .allMatch(i -> top.get(i).equalsIgnoreCase(heads.get(firstColumn + i)));
    int row = firstRow;
    for (List<String> cells : block.subList(headed ? 1 : 0, block.size())) {
      if (firstColumn + cells.size() > heads.size()) {
        throw new Refusal(
            "What is pasted has "
                + cells.size()
                + " columns, and only "
                + (heads.size() - firstColumn)
                + " fit here.");
      }
      Element element =
          row < rows().size() ? rows().get(row) : Creation.add(owner(), rowTypes().get(0));
      for (int i = 0; i < cells.size(); i++) {
        if (isEditable(element, firstColumn + i)) {
          set(element, firstColumn + i, cells.get(i));
        }
      }
      row++;
    }
  }
}
