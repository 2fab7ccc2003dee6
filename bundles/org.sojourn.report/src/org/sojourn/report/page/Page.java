package org.sojourn.report.page;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.result.Grid;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.diagram.shape.Vec;

/** Something that a report is written on, from the top down. All text stays text. */
public interface Page {
  /** What a paragraph is for. */
  enum Role {
    TITLE,
    HEADING,
    SUBHEADING,
    /** A description under a title. */
    LEAD,
    PLAIN,
    /** A remark in small type. */
    NOTE,
    WARNING,
    /** A command to be typed. */
    CODE
  }

  /**
   * One piece of advice in large type.
   *
   * @param label what stands above it, such as the scenario; may be empty
   * @param open whether it is undecided
   */
  record Card(String label, String advice, List<String> lines, boolean open) {}

  /**
   * A figure that belongs to a point of another.
   *
   * @param at that point, if it is on the figure
   */
  record Detail(String title, Optional<Vec> at, Artwork artwork) {}

  /** Adds a paragraph, unless the text is empty. */
  void add(Role role, String text);

  /** Adds cards side by side. */
  void cards(List<Card> cards);

  /** The width of the text. */
  PrintWidth width();

  /** The width of a figure that has details. */
  default PrintWidth overviewWidth() {
    return width();
  }

  /** Adds a figure at the width of the text. */
  void figure(Artwork artwork);

  /** Adds a figure with details, of which a reader picks one. Paper has the first few instead. */
  void figure(Picture overview, List<Detail> details);

  /** Adds a table. One that is folded is long, and has its chart above it. */
  void grid(Grid grid, boolean folded);
}
