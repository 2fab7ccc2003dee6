package org.sojourn.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.sojourn.core.Studies;
import org.sojourn.diagram.AutoLayout;
import org.sojourn.math.Progress;
import org.sojourn.model.Model;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Session;
import org.sojourn.ui.StudyInput;

/** Leads from a log to a model: a new study, or new numbers in the open one. */
public final class LogWizard extends Wizard {
  private static final int WIDTH = 1060;
  private static final int HEIGHT = 560;

  private final IWorkbenchWindow window;
  private final LogImport work;
  private final ColumnsPage columns;
  private final EstimatePage estimate;

  private LogWizard(IWorkbenchWindow window, LogImport work) {
    this.window = window;
    this.work = work;
    columns = new ColumnsPage(work);
    estimate = new EstimatePage(work);
    setWindowTitle("Estimate from a log");
    addPage(columns);
    addPage(estimate);
  }

  /** Asks for a log, and opens the wizard on it. */
  public static void ask(IWorkbenchWindow window) {
    DataDialog.files(window.getShell(), "Open a log, or several files of one")
        .ifPresent(files -> open(window, files));
  }

  /** Opens the wizard on a log, and returns when it closes. */
  public static void open(IWorkbenchWindow window, Path file) {
    open(window, List.of(file));
  }

  /** The same for a log in several files. With options kept from the last, it goes straight on. */
  public static void open(IWorkbenchWindow window, List<Path> files) {
    LogWizard wizard = new LogWizard(window, new LogImport(files, Focus.of(window).session()));
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setPageSize(WIDTH, HEIGHT);
    dialog.setHelpAvailable(false);
    dialog.create();
    if (wizard.work.isUpdating()) {
      dialog.showPage(wizard.estimate);
    }
    dialog.open();
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == estimate && estimate.outcome().isPresent();
  }

  @Override
  public boolean performFinish() {
    LogImport.Outcome outcome = estimate.outcome().orElseThrow();
    if (outcome.copy().isEmpty()) {
      StudyInput.untitled(outcome.estimate().study()).open(window);
    } else {
      Session session = work.session().orElseThrow();
      session.edit(
          "Estimate from a log",
          () -> {
            outcome.copy().get().writeBack();
            Model model = session.model().orElseThrow();
            if (Studies.nodes(model).stream().anyMatch(node -> node.getPosition() == null)) {
              AutoLayout.complete(model, Progress.NONE).store();
            }
          });
    }
    return true;
  }

  @Override
  public void dispose() {
    work.job().cancel();
    super.dispose();
  }
}
