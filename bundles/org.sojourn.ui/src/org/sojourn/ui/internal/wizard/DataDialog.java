package org.sojourn.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.result.Result;
import org.sojourn.diagram.shape.Ink;
import org.sojourn.report.Report;
import org.sojourn.ui.Background;
import org.sojourn.ui.ShapePainter;
import org.sojourn.ui.internal.form.OptionField;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.results.ResultExport;
import org.sojourn.ui.internal.results.ResultTabs;

/**
 * Runs an analysis of data on the user's files, and again whenever one of its options is changed.
 */
public final class DataDialog extends Dialog {
  private static final int WIDTH = 1300;
  private static final int HEIGHT = 860;
  private static final int PROGRESS_PERIOD = 200;
  private static final int OPTIONS_IN_A_ROW = 6;
  private static final int EXPORT = IDialogConstants.CLIENT_ID;

  private final DataAnalysis analysis;
  private final List<Path> files;
  private final Map<String, String> texts = new HashMap<>();
  private final Background job = new Background("Analysing data");
  private final Runnable tick = this::showProgress;
  private Optional<Result> result = Optional.empty();
  private ResultTabs tabs;
  private Text messages;

  private DataDialog(Shell parent, DataAnalysis analysis, List<Path> files) {
    super(parent);
    this.analysis = analysis;
    this.files = files;
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  /** Asks for the files, and opens the dialog on them. */
  public static void ask(Shell parent, DataAnalysis analysis) {
    files(parent, analysis.title() + ": open one file or several")
        .ifPresent(files -> open(parent, analysis, files));
  }

  /** Opens it beside the window, which stays in use. */
  public static void open(Shell parent, DataAnalysis analysis, List<Path> files) {
    DataDialog dialog = new DataDialog(parent, analysis, files);
    dialog.open();
    dialog.run();
  }

  /** Asks for one file or several. */
  static Optional<List<Path>> files(Shell parent, String title) {
    FileDialog dialog = new FileDialog(parent, SWT.OPEN | SWT.MULTI);
    dialog.setText(title);
    dialog.setFilterPath(Path.of("").toAbsolutePath().toString());
    return Optional.ofNullable(dialog.open())
        .map(
            any ->
                Arrays.stream(dialog.getFileNames())
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .toList());
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(
        analysis.title()
            + ": "
            + Names.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList()));
    shell.addListener(SWT.Dispose, event -> job.cancel());
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getParentShell().getMonitor().getClientArea();
    return new Point(Math.min(WIDTH, screen.width - 20), Math.min(HEIGHT, screen.height - 20));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Composite options = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2 * OPTIONS_IN_A_ROW)
        .spacing(8, 4)
        .applyTo(options);
    Stream.concat(analysis.options().stream(), Stream.of(Options.ENCODING))
        .forEach(option -> addField(options, option));
    tabs = new ResultTabs(page, entry -> {});
    tabs.show(List.of());
    GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(tabs.control());
    return page;
  }

  private void addField(Composite parent, Option<?> option) {
    Option.Prompt prompt = option.prompt();
    String preset = option.fallback().orElse("");
    new OptionField(
        parent,
        prompt.unit().isEmpty()
            ? option
            : option.labelled(prompt.label() + " (" + prompt.unit() + ")"),
        List.of(),
        preset,
        text -> {
          if (!text.equals(texts.getOrDefault(option.name(), preset))) {
            texts.put(option.name(), text);
            run();
          }
        });
  }

  /** The messages stand beside the buttons, which leaves the height to the plots. */
  @Override
  protected Control createButtonBar(Composite parent) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(bar);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(bar);
    messages = Theme.unstyled(new Text(bar, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, 2 * messages.getLineHeight())
        .applyTo(messages);
    Composite buttons = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(0).applyTo(buttons);
    createButton(buttons, EXPORT, "&Export…", false);
    createButton(buttons, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    return bar;
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == EXPORT) {
      Arguments used = new Arguments(texts);
      result.ifPresent(
          shown -> ResultExport.ask(getShell(), shown, () -> Report.origin(files, used)));
    } else {
      super.buttonPressed(id);
    }
  }

  private void run() {
    Arguments arguments = new Arguments(texts);
    result = Optional.empty();
    tabs.setStale(true);
    getButton(EXPORT).setEnabled(false);
    job.start(
        progress -> {
          arguments.check(analysis);
          Findings warnings = new Findings();
          Result bare =
              DataFiles.of(files, arguments).analyse(analysis, arguments, warnings, progress);
          return new Result(bare.title(), bare.tables(), warnings.list());
        },
        this::show,
        failure -> say(Background.explain(failure), Ink.ERROR));
    showProgress();
  }

  private void show(Result found) {
    result = Optional.of(found);
    tabs.show(found.tables());
    tabs.setStale(false);
    getButton(EXPORT).setEnabled(true);
    say(EstimatePage.lines(found.findings()), Ink.WARNING);
  }

  private void showProgress() {
    if (job.isRunning()) {
      say(job.progress(), Ink.QUIET);
      messages.getDisplay().timerExec(PROGRESS_PERIOD, tick);
    }
  }

  private void say(String text, int colour) {
    messages.setText(text);
    messages.setForeground(ShapePainter.colour(colour));
  }
}
