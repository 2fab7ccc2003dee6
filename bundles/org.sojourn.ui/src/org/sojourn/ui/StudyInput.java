package org.sojourn.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.model.Study;

/** What the study editor opens: a file, or content that is not on disk as it is. */
public final class StudyInput extends PlatformObject implements IEditorInput {
  /** The id of the editor that takes this input. */
  public static final String EDITOR = "org.sojourn.ui.editor.study";

  private final String name;
  private final Optional<Path> file;
  private final Optional<byte[]> content;
  private final Optional<Draft> draft;

  private StudyInput(
      String name, Optional<Path> file, Optional<byte[]> content, Optional<Draft> draft) {
    this.name = name;
    this.file = file;
    this.content = content;
    this.draft = draft;
  }

  /** A file in any format that Sojourn reads. */
  public static StudyInput of(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return new StudyInput(
        String.valueOf(absolute.getFileName()),
        Optional.of(absolute),
        Optional.empty(),
        Optional.empty());
  }

  /** A study that has no file yet. */
  public static StudyInput untitled(Study study) {
    return untitled(Names.of(study), StudyFiles.bytes(study));
  }

  /** Content in any format that Sojourn reads, which has no file. */
  public static StudyInput untitled(String name, byte[] content) {
    return new StudyInput(name, Optional.empty(), Optional.of(content.clone()), Optional.empty());
  }

  /** Work that was not saved when Sojourn last stopped. */
  public static StudyInput recovered(Draft draft) {
    return new StudyInput(
        draft.origin().map(file -> String.valueOf(file.getFileName())).orElse("Recovered study"),
        draft.origin(),
        Optional.empty(),
        Optional.of(draft));
  }

  /** The file that it comes from, if any. */
  public Optional<Path> file() {
    return file;
  }

  /** The draft that it recovers, if any. */
  public Optional<Draft> draft() {
    return draft;
  }

  /** Reads the bytes, or throws a {@link StudyException}. */
  public Source read() {
    return content
        .map(bytes -> new Source(name, bytes, Optional.empty()))
        .orElseGet(
            () -> Source.of(draft.map(Draft::file).or(this::file).orElseThrow(), Optional.empty()));
  }

  /** Opens it in the window, or brings its editor to the front. */
  public void open(IWorkbenchWindow window) {
    try {
      window.getActivePage().openEditor(this, EDITOR);
    } catch (PartInitException failure) {
      MessageDialog.openError(window.getShell(), "Not opened", Background.explain(failure));
    }
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.descriptor("study");
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return file.map(Path::toString).orElse(name);
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || other instanceof StudyInput input
            && file.isPresent()
            && file.equals(input.file)
            && (draft.isEmpty() || input.draft.isEmpty());
  }

  @Override
  public int hashCode() {
    return file.hashCode();
  }
}
