package org.sojourn.ui.internal.app;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.ui.IWorkbenchWindow;
import org.sojourn.core.Findings;
import org.sojourn.core.StudyException;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.table.LooksLikeLog;
import org.sojourn.ui.Background;
import org.sojourn.ui.StudyInput;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.wizard.LogWizard;

/** Takes what comes from other programs: files that are dropped, and tables that are pasted. */
public final class Arrivals {
  private static final Set<String> ONLY_LOGS = Set.of("gz", "zip", "xes");

  private Arrivals() {}

  /** Lets files be dropped anywhere on the window that takes no drops of its own. */
  static void acceptDrops(IWorkbenchWindow window) {
    DropTarget target = new DropTarget(window.getShell(), DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(dropListener(window));
  }

  static DropTargetListener dropListener(IWorkbenchWindow window) {
    return new DropTargetAdapter() {
      // After a move, the file manager would delete the file.
      @Override
      public void dragOver(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
      }

      @Override
      public void dragEnter(DropTargetEvent event) {
        dragOver(event);
      }

      @Override
      public void dragOperationChanged(DropTargetEvent event) {
        dragOver(event);
      }

      @Override
      public void drop(DropTargetEvent event) {
        if (event.data instanceof String[] names) {
          files(window, Arrays.stream(names).map(Path::of).toList());
        }
      }
    };
  }

  /** Opens each study, table and net, and then takes the logs to the wizard, as one. */
  public static void files(IWorkbenchWindow window, List<Path> files) {
    new Background("Telling logs from models")
        .<Map<Boolean, List<Path>>>start(
            progress -> files.stream().collect(Collectors.partitioningBy(Arrivals::isLog)),
            byKind -> {
              if (window.getActivePage() != null) {
                byKind.get(false).forEach(file -> Opening.file(window, file));
                if (!byKind.get(true).isEmpty()) {
                  LogWizard.open(window, byKind.get(true));
                }
              }
            },
            // The editor meets the same failure, and explains it.
            failure -> files.forEach(file -> Opening.file(window, file)));
  }

  private static boolean isLog(Path file) {
    if (ONLY_LOGS.contains(StudyFiles.extensionOf(file))) {
      return true;
    }
    try {
      if (Source.start(file, Optional.empty()).head().startsWith("<")) {
        return false;
      }
      if (file.toFile().length() > (long) Source.LARGEST_MB << 20) {
        return true;
      }
      StudyFiles.read(Source.of(file, Optional.empty()), new Findings());
      return false;
    } catch (StudyException refused) {
      return refused instanceof LooksLikeLog;
    }
  }

  /** Whether copied text has the rows or the brackets of a table, and is no part of a study. */
  public static boolean mayBeTable(String text) {
    String bare = text.strip();
    return !bare.startsWith("<") && (bare.contains("\n") || bare.contains("["));
  }

  /** Opens the table or the matrix on the clipboard as a new study. */
  public static void paste(IWorkbenchWindow window) {
    String text = Widgets.copied();
    if (mayBeTable(text)) {
      StudyInput.untitled("Pasted table", text.getBytes(StandardCharsets.UTF_8)).open(window);
    } else {
      MessageDialog.open(
          MessageDialog.INFORMATION,
          window.getShell(),
          "No table to paste",
          "The clipboard holds no table. Copy a matrix, or the columns from, to, probability and time with their headings.",
          SWT.NONE);
    }
  }
}
