package org.sojourn.ui.internal.app;

import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.sojourn.install.Installer;
import org.sojourn.model.StudyPackage;
import org.sojourn.ui.Icons;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Clipping;
import org.sojourn.ui.internal.help.Topics;
import org.sojourn.ui.internal.install.SiriusDialog;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.wizard.LogWizard;

/** What an empty workbench offers. It makes way for the first study, and returns after the last. */
public final class WelcomePage extends EditorPart {
  private static final String ID = "org.sojourn.ui.welcome";

  private Composite page;

  private static final class Input extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }

  static void showWhenEmpty(IWorkbenchWindow window) {
    Display display = window.getShell().getDisplay();
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partOpened(IWorkbenchPartReference part) {
                display.asyncExec(() -> update(window));
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                display.asyncExec(() -> update(window));
              }
            });
    update(window);
  }

  private static void update(IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    if (page == null || window.getWorkbench().isClosing()) {
      return;
    }
    IEditorReference[] editors = page.getEditorReferences();
    if (editors.length > 1) {
      page.closeEditors(page.findEditors(null, ID, IWorkbenchPage.MATCH_ID), false);
    } else if (editors.length == 0) {
      try {
        page.openEditor(new Input(), ID);
      } catch (PartInitException failure) {
        ILog.of(WelcomePage.class).error("The welcome page cannot be shown", failure);
      }
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchWindow window = getSite().getWorkbenchWindow();
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    page = new Composite(scroller, SWT.NONE);
    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(24, 16).spacing(28, 0).applyTo(page);
    Composite side = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().hint((int) (190 * Theme.textScale()), SWT.DEFAULT).applyTo(side);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 8).applyTo(side);
    heading(side, "Sojourn", 12);
    Label line = new Label(side, SWT.WRAP);
    line.setText("Draw a semi-Markov process or a Petri net, or estimate one from a log.");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(line);

    addLinks(side, window);
    Composite examples = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(examples);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .equalWidth(true)
        .spacing(14, 10)
        .applyTo(examples);
    Opening.examples()
        .forEach(
            study ->
                ExampleCard.add(examples, study, () -> StudyInput.untitled(study).open(window)));
    acceptPaste(page, window);
  }

  /** The keys may be with any control of the page. */
  private static void acceptPaste(Control control, IWorkbenchWindow window) {
    Clipping.install(control, Clipping.pasting(() -> Arrivals.paste(window)));
    if (control instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> acceptPaste(child, window));
    }
  }

  private static void addLinks(Composite side, IWorkbenchWindow window) {
    Composite start = section(side, "Start");
    link(
        start,
        "process",
        "New process",
        "States, with probabilities and times on the arcs",
        () -> Opening.fresh(window, StudyPackage.Literals.SEMI_MARKOV_PROCESS));
    link(
        start,
        "net",
        "New net",
        "Places, transitions and tokens",
        () -> Opening.fresh(window, StudyPackage.Literals.PETRI_NET));
    link(
        start,
        "open",
        "Open a file…",
        "A study, a table, a matrix, a net or a log. You can also drop it on the window",
        () -> Opening.ask(window));
    link(
        start,
        "paste",
        "Paste a table",
        "A process from the transition table or the matrix that you have copied",
        () -> Arrivals.paste(window));
    link(
        start,
        "tables",
        "Estimate from a log…",
        "A process with fitted laws, from a CSV file or a workbook",
        () -> LogWizard.ask(window));
    link(
        start,
        "outline",
        "Read the manual",
        "It opens in your browser, and needs no network",
        () -> Help.open(window, Topics.CONTENTS));
    if (!Installer.hasSirius()) {
      link(
          start,
          "install",
          "Install Sirius…",
          "Eclipse's diagram editor, from its update sites or a folder",
          () -> new SiriusDialog(window.getShell()).open());
    }
    if (!Opening.recent().isEmpty()) {
      Composite recent = section(side, "Recent");
      Opening.recent()
          .forEach(
              file ->
                  link(
                      recent,
                      "study",
                      String.valueOf(file.getFileName())
                          .replaceFirst("\\.sojourn$", "")
                          .replaceFirst("(?<=^.{19}).{2,}", "…"),
                      file.toString(),
                      () -> Opening.file(window, file)));
    }
  }

  private static Composite section(Composite side, String title) {
    Composite section = new Composite(side, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).indent(0, 16).applyTo(section);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 10).applyTo(section);
    heading(section, title, 2);
    return section;
  }

  private static void heading(Composite parent, String text, int larger) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    label.setFont(
        new LocalResourceManager(JFaceResources.getResources(), label)
            .create(
                FontDescriptor.createFrom(label.getFont())
                    .increaseHeight(larger)
                    .setStyle(SWT.BOLD)));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(label);
  }

  private static void link(
      Composite parent, String icon, String text, String tip, Runnable action) {
    new Label(parent, SWT.NONE).setImage(Icons.named(icon));
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + Widgets.literal(text).replace('<', '‹') + "</a>");
    link.setToolTipText(Widgets.literal(tip));
    link.addListener(SWT.Selection, event -> action.run());
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.done();
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("the page has nothing to save");
  }
}
