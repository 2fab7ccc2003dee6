package org.sojourn.sirius.embedded;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.sojourn.ui.editor.internal.DiagramPane;
import org.sojourn.ui.editor.internal.Tool;

/** Sirius's palette with the viewpoint's tools, in step with the pane's tool and its keys. */
final class SiriusPalette {
  private final PaletteViewer viewer;
  private final ToolEntry selection;
  private boolean picking;

  SiriusPalette(PaletteViewer viewer) {
    this.viewer = viewer;
    selection = viewer.getPaletteRoot().getDefaultEntry();
    // GMF's own notes, texts and pins would not be kept, as a study has no place for them.
    for (PaletteEntry standard : selection.getParent().getChildren()) {
      standard.setVisible(standard == selection);
    }
  }

  /** Tells the pane of the tool that the user picks. */
  void tell(DiagramPane pane) {
    viewer.addPaletteListener(
        (palette, entry) -> {
          if (!picking && entry != null) {
            picking = true;
            pane.pick(
                Arrays.stream(Tool.values())
                    .filter(tool -> stands(entry, tool))
                    .findFirst()
                    .orElse(Tool.SELECT));
            picking = false;
            if (entry != selection) {
              pane.view().control().forceFocus();
            }
          }
        });
  }

  void pick(Tool tool) {
    if (!picking) {
      picking = true;
      viewer.setActiveTool(
          entries(viewer.getPaletteRoot())
              .filter(entry -> stands(entry, tool))
              .findFirst()
              .orElse(selection));
      picking = false;
    }
  }

  /** Sirius puts a tool away after each use. Here it stays in hand, as in the built-in editor. */
  void keepTool(Runnable use) {
    ToolEntry tool = viewer.getActiveTool();
    picking = true;
    try {
      use.run();
      if (viewer.getActiveTool() != tool) {
        viewer.setActiveTool(tool);
      }
    } finally {
      picking = false;
    }
  }

  /** What the viewpoint says of the tool in hand; nothing while that is the one that selects. */
  Optional<String> drawing() {
    return Optional.ofNullable(viewer.getActiveTool())
        .filter(entry -> entry != selection)
        .map(ToolEntry::getDescription);
  }

  private static boolean stands(ToolEntry entry, Tool tool) {
    return entry.getLabel().equals(tool == Tool.TOKEN ? "Add a token" : tool.title);
  }

  private static Stream<ToolEntry> entries(PaletteEntry entry) {
    if (!entry.isVisible()) {
      return Stream.empty();
    }
    return entry instanceof PaletteContainer group
        ? group.getChildren().stream().flatMap(SiriusPalette::entries)
        : Stream.of(entry).filter(ToolEntry.class::isInstance).map(ToolEntry.class::cast);
  }
}
