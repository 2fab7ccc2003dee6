package org.sojourn.cli.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Plugins;
import org.sojourn.core.Sojourn;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.analysis.Estimator;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Picks the command, and turns whatever goes wrong into a message and an exit code. */
public final class Commands {
  private static final int INVALID = 1;
  private static final int WRONG_USAGE = 2;

  private final Terminal terminal;
  private final Findings warnings = new Findings();

  public Commands(Terminal terminal) {
    this.terminal = terminal;
  }

  public int run(List<String> arguments) {
    try {
      return dispatch(arguments);
    } catch (UsageException wrong) {
      // What a reader has left out may be just what was asked for.
      terminal.report(warnings.list());
      terminal.say("error: " + wrong.getMessage());
      return WRONG_USAGE;
    } catch (StudyException invalid) {
      invalid.findings().forEach(warnings);
      terminal.report(warnings.list());
    } catch (OutOfMemoryError exhausted) {
      fail(
          "there is not enough memory for this",
          "Allow more, as with JAVA_OPTS=-Xmx8g, or use simulate.");
    } catch (StackOverflowError exhausted) {
      fail("the formulas are nested too deeply, taken together", "Make them simpler.");
    } catch (RuntimeException | LinkageError | AssertionError bug) {
      Plugins.blame(bug)
          .ifPresentOrElse(
              blamed -> terminal.report(List.of(blamed)),
              () ->
                  fail(
                      "Sojourn or a plug-in failed with "
                          + bug
                          + " in "
                          + Arrays.stream(bug.getStackTrace())
                              .findFirst()
                              .map(String::valueOf)
                              .orElse("?"),
                      "Please report this, with the file."));
    }
    return INVALID;
  }

  private void fail(String cause, String mend) {
    terminal.report(StudyException.at(0, cause, mend).findings());
  }

  private int dispatch(List<String> arguments) {
    Map<String, Command> commands = new LinkedHashMap<>();
    Analysis.EXTENSIONS
        .all()
        .forEach(analysis -> commands.putIfAbsent(analysis.id(), new AnalysisCommand(analysis)));
    Estimator.EXTENSIONS
        .all()
        .forEach(estimator -> commands.putIfAbsent(estimator.id(), new EstimateCommand(estimator)));
    DataAnalysis.EXTENSIONS
        .all()
        .forEach(analysis -> commands.putIfAbsent(analysis.id(), new DataCommand(analysis)));
    commands.putIfAbsent("run", new RunCommand());
    Stream.of(
            new ValidateCommand(),
            new ConvertCommand(),
            new ListCommand(),
            new InstallSiriusCommand())
        .forEach(command -> commands.put(command.name(), command));
    if (arguments.isEmpty()) {
      help(commands.values()).lines().forEach(terminal::say);
      return WRONG_USAGE;
    }
    String word = arguments.get(0);
    if (word.equals("help") && arguments.size() == 2) {
      return dispatch(List.of(arguments.get(1), "--help"));
    }
    if (List.of("--help", "-h", "help", "gui").contains(word)) {
      terminal.print(help(commands.values()));
      return 0;
    }
    if (List.of("--version", "-V").contains(word)) {
      terminal.print("Sojourn " + Sojourn.VERSION + "\n");
      return 0;
    }
    if (!commands.containsKey(word)) {
      throw new UsageException(
          "there is no command "
              + Names.quote(word)
              + ". "
              + Names.suggest(word, commands.keySet()));
    }
    return run(commands.get(word), arguments.subList(1, arguments.size()));
  }

  private int run(Command command, List<String> arguments) {
    CommandSpec spec = CommandSpec.create().name("sojourn " + command.name());
    command.declare(spec);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.usageMessage()
        .description(command.description())
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(28);
    CommandLine line = new CommandLine(spec).setExpandAtFiles(false);
    ParseResult parsed;
    try {
      parsed = line.parseArgs(arguments.toArray(String[]::new));
    } catch (ParameterException wrong) {
      throw new UsageException(wrong.getMessage() + ". " + mend(wrong, spec));
    }
    if (parsed.isUsageHelpRequested()) {
      terminal.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return 0;
    }
    return command.run(new Invocation(parsed, terminal, warnings));
  }

  private static String mend(ParameterException wrong, CommandSpec spec) {
    if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      return Names.suggest(
          unmatched.getUnmatched().get(0).split("=")[0],
          spec.options().stream().map(OptionSpec::longestName).toList());
    }
    return "See " + spec.name() + " --help.";
  }

  private static String help(Collection<Command> commands) {
    String row = "  %-14s %s\n";
    String rows =
        commands.stream()
                .map(command -> row.formatted(command.name(), command.description()))
                .collect(Collectors.joining())
            + row.formatted("gui", "Opens the workbench, with any files that follow.")
            + row.formatted(
                "eclipse", "Runs an Eclipse application of the product, such as p2's director.");
    return "Sojourn analyses semi-Markov processes and Petri nets.\n\nUsage: sojourn COMMAND FILE [options]\n       sojourn COMMAND --help\n       sojourn --version\n"
        + "\nCommands:\n"
        + rows
        + "\nExit codes: 0 done, perhaps with warnings; 1 invalid input or no answer; 2 wrong usage.\n";
  }
}
