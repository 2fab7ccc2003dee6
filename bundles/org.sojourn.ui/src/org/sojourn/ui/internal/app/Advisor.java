package org.sojourn.ui.internal.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.sojourn.ui.Draft;
import org.sojourn.ui.Focus;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.Widgets;

/** Sets up the window, and opens what there is to open at the start. */
final class Advisor extends WorkbenchAdvisor {
  /** On a screen up to this wide, the first window takes all of it. */
  private static final int SMALL_SCREEN = 1600;

  private final List<Path> files;

  Advisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public boolean preShutdown() {
    // Sirius brings an add-on of the IDE along at each start. Kept, it would outlast Sirius.
    PlatformUI.getWorkbench()
        .getService(MApplication.class)
        .getAddons()
        .removeIf(
            addon -> addon.getContributionURI().startsWith("bundleclass://org.eclipse.ui.ide/"));
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .map(IWorkbenchWindow::getActivePage)
        .filter(Objects::nonNull)
        .allMatch(Recollection::close);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            screen.width <= SMALL_SCREEN
                ? new Point(screen.width, screen.height)
                : new Point(screen.width * 9 / 10, screen.height * 9 / 10));
        configurer.setTitle("Sojourn");
        configurer.setShowCoolBar(false);
        configurer.setShowStatusLine(false);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(Arrivals.dropListener(configurer.getWindow()));
      }

      @Override
      public void postWindowOpen() {
        Arrivals.acceptDrops(configurer.getWindow());
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    Focus.of(window);
    WelcomePage.showWhenEmpty(window);
    window
        .getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              offerDrafts(window);
              Recollection.reopen(window);
              files.forEach(file -> Opening.file(window, file));
            });
  }

  private static void offerDrafts(IWorkbenchWindow window) {
    try {
      for (Draft draft : Draft.abandoned()) {
        String question =
            "Sojourn stopped with unsaved work on "
                + draft.origin().map(Path::toString).orElse("a new study")
                + ". Recovering it changes no file until you save.";
        switch (MessageDialog.open(
            MessageDialog.QUESTION,
            window.getShell(),
            "Recover unsaved work",
            Widgets.literal(question),
            SWT.NONE,
            "Recover",
            "Discard",
            "Ask next time")) {
          case 0 -> StudyInput.recovered(draft).open(window);
          case 1 -> draft.discard();
          default -> draft.release();
        }
      }
    } catch (IOException failure) {
      ILog.of(Advisor.class).warn("Unsaved work cannot be looked for", failure);
    }
  }
}
