package org.sojourn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.PolicyText;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.evaluation.Evaluation;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.io.StudyWriter;
import org.sojourn.core.validation.Validation;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Deletion;
import org.sojourn.semimarkov.Kernel;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes a study in another format. An invalid study converts too, so that it can be mended. */
final class ConvertCommand implements Command {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public String description() {
    return "Writes a study in another format, and warns of what that cannot hold.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Invocation.declareFile(spec, "IN", "A study, a transition table or a net.", true);
    Invocation.declareFile(spec, "OUT", "The file to write; its extension picks the format.", true);
    Set<String> names = new HashSet<>(Invocation.SHARED);
    Invocation.declare(
        spec,
        StudyWriter.EXTENSIONS.all().stream()
            .<Option<?>>flatMap(writer -> writer.options().stream())
            .filter(option -> names.add(option.name()))
            .toList());
    Invocation.declare(
        spec,
        Stream.<Option<?>>of(Options.POLICY).filter(option -> names.add(option.name())).toList(),
        ConvertCommand.class);
    Invocation.declareSelection(spec);
    Invocation.declareEncoding(spec);
    // Scripts may add it to every command; here there is no result for it to apply to.
    spec.addOption(
        CommandLine.Model.OptionSpec.builder("--format").type(String.class).hidden(true).build());
  }

  @Override
  public int run(Invocation invocation) {
    Path out = invocation.file(1).orElseThrow();
    invocation.protectInput(out);
    Selection selection = invocation.selection();
    if (invocation.parsed().hasMatchedOption("--format")) {
      invocation
          .warnings()
          .warning(
              null, "--format has no effect, as the extension of " + out + " names the format", "");
    }
    Study study = invocation.study();
    invocation
        .inGroup(ConvertCommand.class)
        .find(Options.POLICY)
        .ifPresent(policy -> keepOnly(policy, study, selection, invocation));
    StudyFiles.write(
        study, selection, Invocation.own(invocation.arguments()), out, invocation.warnings());
    for (Finding finding :
        Validation.of(selection.evaluations(study, invocation.terminal().progress()))) {
      if (finding.isError()) {
        invocation.warnings().warning(finding.element(), finding.cause(), finding.mend());
      }
    }
    invocation.terminal().report(invocation.warnings().list());
    return 0;
  }

  /** Takes the arcs of all other actions out of the study that was read. */
  private static void keepOnly(
      String policy, Study study, Selection selection, Invocation invocation) {
    Evaluation evaluation =
        selection
            .onlyEvaluation(study, "a process under one policy")
            .with(Options.POLICY.name(), policy);
    PolicyText.check(evaluation, policy);
    List<SemiMarkovProcess> processes =
        selection.models(study).stream()
            .filter(Studies::hasChoices)
            .map(SemiMarkovProcess.class::cast)
            .toList();
    List<ProcessArc> others = new ArrayList<>();
    for (SemiMarkovProcess process : processes) {
      Set<ProcessArc> kept =
          Kernel.of(evaluation, process).exits().stream()
              .flatMap(exits -> exits.arcs().stream())
              .collect(Collectors.toSet());
      process.getArcs().stream().filter(arc -> !kept.contains(arc)).forEach(others::add);
    }
    evaluation.warnings().list().forEach(invocation.warnings());
    Deletion.delete(others);
    processes.forEach(process -> process.setPolicy(null));
  }
}
