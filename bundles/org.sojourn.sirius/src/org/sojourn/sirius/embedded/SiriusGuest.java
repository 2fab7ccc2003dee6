package org.sojourn.sirius.embedded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.sojourn.core.Studies;
import org.sojourn.model.Model;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.sirius.Representations;
import org.sojourn.ui.Session;
import org.sojourn.ui.editor.internal.Guest;
import org.sojourn.ui.editor.internal.Surface;
import org.sojourn.ui.internal.views.GuestTable;

/** The diagram and the tables that Sirius offers for one study. */
record SiriusGuest(Session session, Attachment attachment, IEditorSite site) implements Guest {
  /** The most nodes and arcs together. Sirius refreshes all of them after each edit. */
  private static final int LARGEST_DIAGRAM = 600;

  /** The most lines, and the most columns, of a table. */
  private static final int LARGEST_TABLE = 100;

  @Override
  public Optional<String> whyNot(Model model) {
    return Optional.of(
            "Past "
                + LARGEST_DIAGRAM
                + " nodes and arcs Sirius takes long to open, so the built-in editor draws this model.")
        .filter(any -> Studies.nodes(model).size() + Studies.arcs(model).size() > LARGEST_DIAGRAM);
  }

  @Override
  public Surface draw(Composite parent, Model model) {
    return new SiriusSurface(
        new NestedEditor(parent, site, attachment, Representations.diagramOf(model), model),
        attachment);
  }

  @Override
  public List<GuestTable> tables(Optional<Model> model) {
    List<GuestTable> tables = new ArrayList<>();
    if (model.orElse(null) instanceof SemiMarkovProcess process
        && process.getStates().size() <= LARGEST_TABLE) {
      tables.add(
          new SiriusTable(this, "Transition table", Representations.TRANSITION_TABLE, process));
    }
    Study study = session.study();
    if (Math.max(study.getParameters().size(), study.getScenarios().size()) <= LARGEST_TABLE) {
      tables.add(new SiriusTable(this, "By scenario", Representations.PARAMETER_TABLE, study));
    }
    return tables;
  }

  @Override
  public void close() {
    attachment.close();
  }
}
