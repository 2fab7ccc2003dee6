package org.sojourn.ui.internal.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.Names;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.run.RunSettings;
import org.sojourn.model.Run;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.edit.Creation;
import org.sojourn.model.edit.Fields;
import org.sojourn.model.edit.Labels;
import org.sojourn.report.Provenance;
import org.sojourn.ui.AnalysisRun;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;
import org.sojourn.ui.internal.figure.StudyFile;
import org.sojourn.ui.internal.form.OptionField;
import org.sojourn.ui.internal.look.Theme;
import org.sojourn.ui.internal.state.Outcomes;
import org.sojourn.ui.internal.state.RunChoice;

/** The row that picks a saved run or an analysis, saves it, and copies it as a command. */
public final class RunBar {
  private final Session session;
  private final Combo picker;
  private final Consumer<Boolean> picked;
  private List<Run> runs = List.of();
  private List<Analysis> analyses = List.of();

  /** The listener hears of each pick, and whether it was of a saved run. */
  public RunBar(Composite row, Session session, Consumer<Boolean> picked) {
    this.session = session;
    this.picked = picked;
    picker = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.swtDefaults()
        .hint((int) (272 * Theme.textScale()), SWT.DEFAULT)
        .applyTo(picker);
    picker.addListener(SWT.Selection, event -> pick(picker.getSelectionIndex()));
  }

  public void update() {
    AnalysisRun run = session.analysis();
    runs = List.copyOf(session.study().getRuns());
    analyses = run.choices();
    List<String> items =
        Stream.concat(
                runs.stream().map(saved -> "Saved: " + Labels.shortened(Names.of(saved))),
                analyses.stream().map(Analysis::title))
            .toList();
    if (!items.equals(List.of(picker.getItems()))) {
      picker.setItems(items.toArray(String[]::new));
    }
    picker.select(
        run.choice()
            .saved()
            .map(runs::indexOf)
            .orElseGet(() -> runs.size() + analyses.indexOf(run.analysis())));
  }

  private void pick(int number) {
    Typing.commitAll(OptionField.class);
    boolean saved = number < runs.size();
    if (saved) {
      open(runs.get(number));
    } else {
      Analysis analysis = analyses.get(number - runs.size());
      session.select(
          session.selection().stream().filter(element -> !(element instanceof Run)).toList());
      session.analysis().pick(analysis);
    }
    picked.accept(saved);
  }

  /** Shows a saved run, and selects it so that Properties has its name. */
  public void open(Run run) {
    session.analysis().choice().open(run);
    session.select(List.of(run));
    session.analysis().follow();
  }

  /** Asks for a name, and saves what is shown as a new run. */
  public void save() {
    Typing.commitAll(OptionField.class);
    AnalysisRun analysis = session.analysis();
    List<Run> all = session.study().getRuns();
    InputDialog dialog =
        new InputDialog(
            picker.getShell(),
            "Save the run",
            "The run is saved in the study, under this name:",
            Creation.freeName(
                analysis.choice().saved().map(Names::of).orElse(analysis.analysis().title()), all),
            name ->
                name.isBlank()
                    ? "A name cannot be empty."
                    : Names.all(all).contains(name.strip()) ? "That name is taken." : null);
    Optional<RunSettings> settings =
        analysis.choice().saved().isPresent() ? analysis.choice().own() : settings();
    if (settings.isPresent() && dialog.open() == Window.OK) {
      Optional<Outcomes.Outcome> known =
          analysis.outcomes().latest(analysis.owner()).filter(any -> !analysis.isStale());
      session.edit(
          "Save the run",
          () -> {
            Run run = (Run) Creation.add(session.study(), StudyPackage.Literals.RUN);
            Fields.set(run, StudyPackage.Literals.NAMED_ELEMENT__NAME, dialog.getValue());
            settings.get().storeIn(run);
          });
      Run run = all.get(all.size() - 1);
      // The result holds for the saved run too, which spares a long one a second go.
      known.ifPresent(
          outcome ->
              analysis
                  .outcomes()
                  .add(
                      new Outcomes.Owner(
                          Optional.of(run), settings.get().analysis(), Optional.empty()),
                      new Outcomes.Outcome(
                          analysis.choice().completed(settings.get()),
                          outcome.revision(),
                          outcome.result())));
      open(run);
    }
  }

  /**
   * Puts the command that gives the same result on the clipboard, and returns a sentence that says
   * so.
   */
  public String copyCommand() {
    Typing.commitAll(OptionField.class);
    StudyFile study = StudyFile.inFront();
    Optional<String> command =
        settings()
            .map(
                settings ->
                    new Provenance(
                            study.file().map(Path::toString).orElse(study.name()),
                            session.study(),
                            settings.analysis(),
                            settings.selection(),
                            settings.arguments())
                        .command());
    command.ifPresent(Widgets::copy);
    return command
        .map(
            text ->
                "Copied: " + text + (study.saved() ? "" : "  (Save the study before you use it.)"))
        .orElse("This run has no command, as it cannot be read.");
  }

  private Optional<RunSettings> settings() {
    AnalysisRun analysis = session.analysis();
    return analysis
        .choice()
        .effective(session.model())
        .map(settings -> RunChoice.essential(settings, analysis.result()));
  }
}
