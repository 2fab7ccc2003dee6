package org.sojourn.ui.internal.app;

import java.util.Objects;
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
import org.eclipse.swt.widgets.Composite;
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
import org.sojourn.core.Names;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.ui.Icons;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.Widgets;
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
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(56, 44).spacing(64, 8).applyTo(page);
    heading(page, "Sojourn", 12);
    Label line = new Label(page, SWT.NONE);
    line.setText(
        "Draw a semi-Markov process or a Petri net, or estimate one from a log, and read its results as you go.");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(line);
    Composite start = section("Start");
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
        "A study, a transition table, or a net from PNML, PIPE or GreatSPN",
        () -> Opening.ask(window));
    link(
        start,
        "tables",
        "Estimate from a log…",
        "A process with fitted laws, from a CSV file or a workbook",
        () -> LogWizard.ask(window));
    Composite examples = section("Examples");
    for (Study study : Opening.examples()) {
      link(
          examples,
          "study",
          Names.of(study),
          Objects.requireNonNullElse(study.getDescription(), ""),
          () -> StudyInput.untitled(study).open(window));
    }
    if (!Opening.recent().isEmpty()) {
      Composite recent = section("Recent");
      Opening.recent()
          .forEach(
              file ->
                  link(
                      recent,
                      "study",
                      String.valueOf(file.getFileName()),
                      file.toString(),
                      () -> Opening.file(window, file)));
    }
  }

  private Composite section(String title) {
    Composite section = new Composite(page, SWT.NONE);
    GridDataFactory.fillDefaults().indent(0, 24).applyTo(section);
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
