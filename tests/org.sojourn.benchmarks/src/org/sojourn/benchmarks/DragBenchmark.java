package org.sojourn.benchmarks;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.sojourn.diagram.Diagram;
import org.sojourn.diagram.Layout;
import org.sojourn.diagram.Overlay;
import org.sojourn.diagram.Tokens;
import org.sojourn.diagram.shape.Vec;
import org.sojourn.model.Node;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.GraphEdits;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.editor.internal.DiagramCanvas;
import org.sojourn.ui.editor.internal.Gesture;
import org.sojourn.ui.editor.internal.MoveGesture;

/** The cost of a frame while a node is dragged, with the same nodes in view of two diagrams. */
public final class DragBenchmark {
  private static final int COLUMNS = 10;
  private static final int SPACING = 180;

  private DragBenchmark() {}

  /** Needs a display. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Shell shell = new Shell(new Display());
    new Comparison("a frame of a drag, 500 / 50 nodes", 3, 300, 301)
        .print(frame(shell, 500), frame(shell, 50));
    new Comparison("the diagram anew after an edit, 2,000 / 200 elements", 15, 20, 21)
        .print(redrawing(700), redrawing(76));
    shell.getDisplay().dispose();
  }

  /**
   * What an edit costs the window: every figure, with a place for its label. A state has two arcs.
   */
  private static Comparison.Work redrawing(int states) {
    SemiMarkovProcess process = lattice(states);
    return () -> Diagram.onScreen(process, Overlay.NONE, Tokens.INITIAL, 1);
  }

  /** One move of the mouse, and the painting that follows it. */
  private static Comparison.Work frame(Shell shell, int size) {
    SemiMarkovProcess process = lattice(size);
    DiagramCanvas canvas = new DiagramCanvas(shell);
    canvas.setSize(1100, 700);
    canvas.view().show(Optional.of(Diagram.onScreen(process, Overlay.NONE, Tokens.INITIAL, 1)), "");
    Node node = process.getStates().get(COLUMNS + 2);
    Vec grip = Layout.STORED.position(node);
    Gesture drag = new MoveGesture(canvas.view(), Set.of(node), node, grip, change -> {});
    GC gc = new GC(new Image(shell.getDisplay(), 1100, 700));
    SplittableRandom random = new SplittableRandom(1);
    return () -> {
      drag.move(grip.plus(new Vec(random.nextInt(60), random.nextInt(60))), false);
      canvas.paint(gc);
    };
  }

  private static SemiMarkovProcess lattice(int size) {
    SemiMarkovProcess process =
        (SemiMarkovProcess)
            Creation.study(StudyPackage.Literals.SEMI_MARKOV_PROCESS).getModels().get(0);
    for (int i = 0; i < size; i++) {
      Node state = (Node) Creation.add(process, StudyPackage.Literals.STATE);
      GraphEdits.move(state, 80 + i % COLUMNS * SPACING, 80 + i / COLUMNS * SPACING);
      for (int before : new int[] {i % COLUMNS > 0 ? i - 1 : -1, i - COLUMNS}) {
        if (before >= 0) {
          Labels.edit(
              GraphEdits.connect(process.getStates().get(before), state, false),
              "0.5; gamma(shape=2, scale=30)");
        }
      }
    }
    return process;
  }
}
