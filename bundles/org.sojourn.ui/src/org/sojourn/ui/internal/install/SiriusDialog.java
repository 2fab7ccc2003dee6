package org.sojourn.ui.internal.install;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.sojourn.install.Installer;
import org.sojourn.install.Plan;
import org.sojourn.ui.Widgets;

/** Installs or removes Sirius. No site is asked before the user says so. */
public final class SiriusDialog extends Dialog {
  private static final int REMOVE_ID = IDialogConstants.CLIENT_ID;
  private static final int WIDTH_IN_CHARACTERS = 92;
  private static final int MILLISECONDS_BETWEEN_LOOKS = 100;

  /** What the main button does next. */
  private enum Next {
    LOOK("&Continue"),
    INSTALL("&Agree and install"),
    RESTART("Restart &now"),
    NOTHING("&Continue");

    private final String label;

    Next(String label) {
      this.label = label;
    }
  }

  private Work work;
  private Next next = Next.NOTHING;
  private boolean removable;
  private Plan plan;
  private Text sites;
  private Button folder;
  private Text account;
  private Label task;
  private ProgressBar bar;

  /** The dialog is modal to the parent. */
  public SiriusDialog(Shell parent) {
    super(parent);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Install Sirius");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(16, 12).spacing(10, 8).applyTo(area);
    GridDataFactory wide =
        GridDataFactory.fillDefaults()
            .span(2, 1)
            .grab(true, false)
            .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT);
    Label about = new Label(area, SWT.WRAP);
    about.setText(
        "Sirius is Eclipse's diagram editor. It goes into .sojourn/sirius in your home folder, and"
            + " Sojourn's own folder is not changed.");
    wide.applyTo(about);
    Label from = new Label(area, SWT.WRAP);
    from.setText("&Sites to fetch it from, with a URL, a folder or a zip file on each line");
    wide.copy().indent(0, 6).applyTo(from);
    sites = new Text(area, SWT.MULTI | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL);
    sites.setText(String.join(sites.getLineDelimiter(), Installer.SITES));
    sites.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    sites.addListener(SWT.Modify, event -> sitesChanged());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, convertHeightInCharsToPixels(3))
        .applyTo(sites);
    folder = Widgets.button(area, "&Folder…", this::pickFolder);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(folder);
    account = new Text(area, SWT.MULTI | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
    wide.copy()
        .grab(true, true)
        .hint(100, convertHeightInCharsToPixels(12))
        .indent(0, 6)
        .applyTo(account);
    task = new Label(area, SWT.NONE);
    wide.applyTo(task);
    bar = new ProgressBar(area, SWT.NONE);
    wide.applyTo(bar);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, REMOVE_ID, "&Remove Sirius", false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, Next.INSTALL.label, true);
  }

  @Override
  public void create() {
    super.create();
    work = new Work(getShell().getDisplay(), this::failed);
    work.start("Looking at what is installed", Installer::state, this::found);
    follow();
  }

  private void found(Installer.State state) {
    removable = state.kind() == Installer.Kind.INSTALLED || state.kind() == Installer.Kind.UNUSABLE;
    if (state.kind() == Installer.Kind.ABSENT || state.kind() == Installer.Kind.UNUSABLE) {
      show(
          Next.LOOK,
          state.text()
              + "\n\nContinue reads the sites, and shows what would be fetched and under which"
              + " licences. Nothing is installed until you agree to that.");
    } else {
      show(Installer.awaitsRestart() ? Next.RESTART : Next.NOTHING, state.text());
    }
  }

  private void pickFolder() {
    DirectoryDialog picker = new DirectoryDialog(getShell());
    picker.setText("The folder of an update site");
    String picked = picker.open();
    if (picked != null) {
      sites.setText(picked);
    }
  }

  private List<String> givenSites() {
    return sites.getText().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** An agreement holds only for what was shown. */
  private void sitesChanged() {
    if (plan != null) {
      dropPlan();
      next = Next.LOOK;
      account.setText("The sites have changed. Continue reads them again.");
    }
    update();
  }

  @Override
  protected void okPressed() {
    if (next == Next.RESTART) {
      close();
      PlatformUI.getWorkbench().restart();
      return;
    }
    if (next == Next.LOOK) {
      List<String> given = givenSites();
      account.setText("");
      work.start("Reading the sites", () -> Installer.plan(given, work), this::planned);
    } else {
      Plan agreed = plan;
      work.start(
          "Fetching",
          () -> {
            agreed.install();
            return agreed.version();
          },
          this::installed);
    }
    follow();
  }

  private void planned(Plan found) {
    plan = found;
    show(
        Next.INSTALL,
        Stream.of(
                Stream.of(plan.summary(), plan.licences().summary()),
                Installer.caution(givenSites()).map(Work::sentence).stream(),
                Stream.of("These bundles will be fetched:\n" + String.join("\n", plan.bundles())),
                plan.licences().texts().stream())
            .flatMap(paragraphs -> paragraphs)
            .collect(Collectors.joining("\n\n")));
  }

  private void installed(String version) {
    dropPlan();
    removable = true;
    show(
        Next.RESTART,
        "Sirius %s is installed in %s.\n\nSojourn has it from its next start."
            .formatted(version, Installer.folder()));
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == REMOVE_ID) {
      dropPlan();
      work.start("Removing Sirius", Installer::remove, any -> removed());
      follow();
    } else {
      super.buttonPressed(id);
    }
  }

  private void removed() {
    removable = false;
    if (Installer.awaitsRestart()) {
      show(Next.RESTART, "Sirius is removed.\n\nSojourn does without it from its next start.");
    } else {
      show(Next.LOOK, "Sirius is removed.");
    }
  }

  private void failed(String message) {
    dropPlan();
    show(next == Next.INSTALL ? Next.LOOK : next, message);
  }

  /** Agreeing is never the default, so that a second Enter cannot do it. */
  private void show(Next step, String text) {
    next = step;
    account.setText(text.replaceAll("\\R", account.getLineDelimiter()));
    update();
    Button main = getButton(IDialogConstants.OK_ID);
    getShell().setDefaultButton(next == Next.INSTALL ? null : main);
    (next == Next.INSTALL || !main.isEnabled() ? account : main).setFocus();
  }

  private void follow() {
    if (!task.isDisposed() && work.isRunning()) {
      update();
      task.getDisplay().timerExec(MILLISECONDS_BETWEEN_LOOKS, this::follow);
    }
  }

  private void update() {
    boolean busy = work.isRunning();
    boolean choosing = !busy && (next == Next.LOOK || next == Next.INSTALL);
    sites.setEnabled(choosing);
    folder.setEnabled(choosing);
    task.setText(busy ? Widgets.literal(work.task()) + "…" : "");
    bar.setVisible(busy);
    bar.setSelection(busy ? (int) (work.share() * bar.getMaximum()) : 0);
    getButton(REMOVE_ID).setVisible(removable);
    getButton(REMOVE_ID).setEnabled(!busy);
    Button main = getButton(IDialogConstants.OK_ID);
    main.setText(next.label);
    main.setEnabled(choosing ? !givenSites().isEmpty() : !busy && next == Next.RESTART);
    getButton(IDialogConstants.CANCEL_ID)
        .setText(busy || choosing ? "Cancel" : next == Next.RESTART ? "Later" : "Close");
  }

  private void dropPlan() {
    if (plan != null) {
      plan.close();
      plan = null;
    }
  }

  /** While something runs, closing cancels that, and the dialog stays to say how it ended. */
  @Override
  public boolean close() {
    if (work.isRunning()) {
      work.cancel();
      return false;
    }
    dropPlan();
    return super.close();
  }
}
