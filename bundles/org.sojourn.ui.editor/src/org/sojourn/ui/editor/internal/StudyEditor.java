package org.sojourn.ui.editor.internal;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.AtomicFile;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.ui.Background;
import org.sojourn.ui.Change;
import org.sojourn.ui.Draft;
import org.sojourn.ui.Focus;
import org.sojourn.ui.Icons;
import org.sojourn.ui.Saving;
import org.sojourn.ui.Session;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.app.Recollection;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.look.Preferences;
import org.sojourn.ui.internal.views.PageKind;
import org.sojourn.ui.internal.views.StudyPages;

/** Opens, watches and saves the file of a study, around its pages. */
public final class StudyEditor extends EditorPart implements IMenuListener, ISaveablePart2 {
  /** How often the file is looked at and unsaved work is kept, in milliseconds. */
  private static final int PERIOD = 1500;

  private final Background loading = new Background("Opening");
  private final Runnable tick = this::tick;
  private final SessionSelection selection = new SessionSelection(this::session);
  private Banner banner;
  private Composite body;
  private Optional<StudyBody> open = Optional.empty();
  private boolean wasDirty;
  private Draft draft;
  private boolean draftIsOld;
  private boolean imported;

  /** Whether the study differs from its file even with every edit undone. */
  private boolean diverged;

  /** The version of the file that the study came from, and the one that was last noticed. */
  private Optional<Stamp> known = Optional.empty();

  private Optional<Stamp> noticed = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof StudyInput study)) {
      throw new PartInitException("This editor opens Sojourn's own input only.");
    }
    setSite(site);
    setInput(study);
    setPartName(study.getName());
    setTitleImage(Icons.named("study"));
    draft = study.draft().orElseGet(Draft::new);
    site.setSelectionProvider(selection);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent);
    body = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    Typing.watch(
        body,
        () -> {
          if (wasDirty != isDirty()) {
            showDirty();
          }
        });
    showMessage("Opening…");
    load();
    body.getDisplay().timerExec(PERIOD, tick);
  }

  /** The session, once the study has been read. */
  public Optional<Session> session() {
    return open.map(StudyBody::session);
  }

  /** The view of the diagram, once the study has been read. */
  public Optional<DiagramView> view() {
    return open.map(shown -> shown.pane().view());
  }

  @Override
  public void menuAboutToShow(IMenuManager menu) {
    open.ifPresent(
        shown -> {
          shown.fillMenu(menu);
          if (Preferences.hasSirius()) {
            menu.add(new Separator());
            menu.add(
                Widgets.action(
                    shown.usesSirius() ? "S&witch to the built-in editor" : "S&witch to Sirius",
                    "",
                    () -> switchEditors(shown)));
          }
        });
  }

  private void switchEditors(StudyBody shown) {
    if (commitTyping("Not switched")) {
      shown.use(!shown.usesSirius());
      setFocus();
    }
  }

  private StudyInput input() {
    return (StudyInput) getEditorInput();
  }

  private Optional<Path> home() {
    return input().file().filter(any -> !imported);
  }

  private void load() {
    StudyInput input = input();
    noticed = input.file().flatMap(Stamp::of);
    loading.start(
        progress -> Loaded.from(input, progress),
        this::show,
        failure -> {
          if (open.isEmpty()) {
            showMessage(
                input.getName()
                    + " cannot be opened.\n\n"
                    + Background.explain(failure)
                    + (input.file().isPresent() ? "\n\nThe file is left as it is." : ""));
          } else {
            diverge(
                "The file has changed on disk and cannot be read. "
                    + Background.explain(failure)
                    + " The study below is as you had it.");
          }
        });
  }

  private void reload() {
    input().file().map(StudyInput::of).ifPresent(this::setInput);
    load();
  }

  private void showMessage(String text) {
    Widgets.clear(body);
    GridLayoutFactory.fillDefaults().margins(32, 32).applyTo(body);
    Label label = new Label(body, SWT.WRAP);
    label.setText(Widgets.literal(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    body.layout();
  }

  private void show(Loaded loaded) {
    PageKind front = open.map(shown -> shown.pages().front()).orElse(PageKind.DIAGRAM);
    boolean sirius = open.map(StudyBody::usesSirius).orElseGet(Sirius::isPreferred);
    open.ifPresent(StudyBody::close);
    banner.hide();
    imported = loaded.imported();
    diverged = input().draft().isPresent();
    // The file may have changed since a draft was kept, so the first save over it asks.
    known =
        diverged
                && noticed
                        .map(Stamp::modified)
                        .orElse(FileTime.fromMillis(0))
                        .compareTo(
                            Stamp.of(draft.file())
                                .map(Stamp::modified)
                                .orElse(FileTime.fromMillis(0)))
                    > 0
            ? Optional.empty()
            : noticed;
    draftIsOld = true;
    StudyBody shown =
        new StudyBody(
            body,
            loaded,
            getEditorSite(),
            sirius,
            message -> banner.show(message, Map.of(), "Close"));
    open = Optional.of(shown);
    Session session = shown.session();
    shown.pages().show(front);
    input()
        .file()
        .filter(any -> shown.usesSirius())
        .flatMap(Sirius::unusedFile)
        .ifPresent(message -> banner.show(message, Map.of(), "Close"));
    input().file().ifPresent(file -> Recollection.restore(file, shown.pages()));
    session.commands().addCommandStackListener(event -> edited());
    session.listen(
        change -> {
          if (change == Change.SELECTION) {
            selection.changed();
          }
        });
    showDirty();
    if (getSite().getPage().getActiveEditor() == this) {
      Focus.of(getSite().getWorkbenchWindow()).follow(this);
    }
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
  }

  private void edited() {
    draftIsOld = true;
    // An edit made while the file is read again would be lost with the old study.
    if (loading.isRunning()) {
      loading.cancel();
      noticed = known;
    }
    showDirty();
  }

  private void tick() {
    if (draftIsOld && open.isPresent()) {
      draftIsOld = false;
      if (isDirty()) {
        draft.write(session().orElseThrow().study(), home());
      } else {
        draft.discard();
      }
    }
    Optional<Stamp> now = input().file().flatMap(Stamp::of);
    if (!now.equals(noticed) && !loading.isRunning()) {
      noticed = now;
      if (now.isEmpty() && open.isPresent()) {
        diverge("The file is no longer on disk. Save to keep the study.");
      } else if (isDirty()) {
        banner.show(
            "The file has changed on disk, and you have unsaved edits.",
            Map.of("Load it and drop my edits", this::reload),
            "Keep my edits");
      } else {
        reload();
      }
    }
    body.getDisplay().timerExec(PERIOD, tick);
  }

  private void diverge(String message) {
    diverged = true;
    banner.show(message, Map.of(), "Close");
    edited();
  }

  @Override
  public boolean isDirty() {
    return diverged
        || session()
            .filter(
                session ->
                    ((BasicCommandStack) session.commands()).isSaveNeeded()
                        || Typing.isPending(session))
            .isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(
        !(commitTyping("Not saved")
            && (home().isPresent() ? mayReplace(home().get()) && save(home().get()) : saveAs())));
  }

  @Override
  public int promptToSaveOnClose() {
    getSite().getPage().bringToTop(this);
    return switch (MessageDialog.open(
        MessageDialog.QUESTION,
        getSite().getShell(),
        "Unsaved changes",
        Widgets.literal("Save the changes to " + getPartName() + "?"),
        SWT.NONE,
        "&Save",
        "&Don't save",
        "&Cancel")) {
      case 1 -> NO;
      case 0 -> {
        // Here, so that a save that fails or is given up keeps the editor open.
        doSave(new NullProgressMonitor());
        yield isDirty() ? CANCEL : NO;
      }
      default -> CANCEL;
    };
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == StudyPages.class
        ? type.cast(open.map(StudyBody::pages).orElse(null))
        : super.getAdapter(type);
  }

  /** Nothing is saved or switched while a text is refused, as that would lose it. */
  private boolean commitTyping(String title) {
    Optional<String> refusal = session().flatMap(Typing::commitAll);
    refusal.ifPresentOrElse(
        reason ->
            MessageDialog.openWarning(
                getSite().getShell(),
                title,
                Widgets.literal(
                    reason + " Change that text, or press Escape in it, and try again.")),
        () -> open.ifPresent(shown -> shown.pane().finishTyping()));
    return refusal.isEmpty();
  }

  private void showDirty() {
    wasDirty = isDirty();
    firePropertyChange(IEditorPart.PROP_DIRTY);
  }

  @Override
  public void doSaveAs() {
    if (commitTyping("Not saved")) {
      saveAs();
    }
  }

  private boolean mayReplace(Path file) {
    return Stamp.of(file).isEmpty()
        || Stamp.of(file).equals(known)
        || MessageDialog.open(
                MessageDialog.WARNING,
                getSite().getShell(),
                "The file has changed",
                Widgets.literal(
                    file
                        + " has changed on disk since it was opened. Replace it with the study as you have it?"),
                SWT.NONE,
                "Replace",
                "Cancel")
            == 0;
  }

  private boolean saveAs() {
    Path suggestion =
        input()
            .file()
            .map(file -> Path.of(file.toString().replaceFirst("\\.\\w+$", "")))
            .orElseGet(
                () ->
                    Saving.fileName(
                        session().map(session -> Names.of(session.study())).orElse("")));
    return open.isPresent()
        && Saving.ask(
                getSite().getShell(), "Save the study", suggestion, List.of(StudyFiles.EXTENSION))
            .filter(this::save)
            .isPresent();
  }

  private boolean save(Path file) {
    Session session = session().orElseThrow();
    try {
      AtomicFile.write(file, out -> out.write(StudyFiles.bytes(session.study())));
    } catch (StudyException failure) {
      return MessageDialog.open(
                  MessageDialog.ERROR,
                  getSite().getShell(),
                  "Not saved",
                  Widgets.literal(Background.explain(failure) + " Your edits are still here."),
                  SWT.NONE,
                  "Save &elsewhere…",
                  "&Cancel")
              == 0
          && saveAs();
    }
    setInputWithNotify(StudyInput.of(file));
    setPartName(input().getName());
    imported = false;
    diverged = false;
    known = Stamp.of(file);
    noticed = known;
    draft.discard();
    banner.hide();
    ((BasicCommandStack) session.commands()).saveIsDone();
    showDirty();
    return true;
  }

  @Override
  public void setFocus() {
    open.map(StudyBody::pages).ifPresentOrElse(StudyPages::setFocus, body::setFocus);
  }

  @Override
  public void dispose() {
    getSite().getShell().getDisplay().timerExec(-1, tick);
    loading.cancel();
    // A draft that could not be opened stays, as nobody has chosen to give it up.
    open.ifPresent(
        shown -> {
          shown.close();
          draft.discard();
        });
    super.dispose();
  }
}
