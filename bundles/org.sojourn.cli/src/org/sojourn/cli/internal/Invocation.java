package org.sojourn.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.analysis.Selection;
import org.sojourn.core.data.DataFiles;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.io.Document;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import org.sojourn.model.Study;
import org.sojourn.report.ResultFormat;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** One parsed command line: declares and reads the options that commands share. */
record Invocation(ParseResult parsed, Terminal terminal, Findings warnings) {
  private static final Option<String> SCENARIO =
      Option.text("scenario", "NAME", "That scenario only; by default all, side by side.");
  static final Option<String> MODEL =
      Option.text("model", "NAME", "One model of a study that has several.");

  static final Option<String> FORMAT =
      Option.choice(
          "format",
          "The format of the result; text by default.",
          Arrays.stream(ResultFormat.values())
              .map(format -> format.name().toLowerCase(Locale.ROOT))
              .toList());

  /** The names of the options that commands share, and that no analysis sees. */
  static final Set<String> SHARED =
      Set.of(
          SCENARIO.name(),
          MODEL.name(),
          FORMAT.name(),
          "output",
          Options.ENCODING.name(),
          Options.SHEET.name());

  static void declareFile(CommandSpec spec, String label, String description, boolean required) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(String.valueOf(spec.positionalParameters().size()))
            .paramLabel(label)
            .type(String.class)
            .arity(required ? "1" : "0..1")
            .required(required)
            .description(description)
            .build());
  }

  /** One file or more, which are all the positional arguments. */
  static void declareFiles(CommandSpec spec, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0..*")
            .paramLabel("FILE")
            .type(String[].class)
            .arity("1..*")
            .required(true)
            .description(description)
            .build());
  }

  static void declare(CommandSpec spec, List<Option<?>> options) {
    declare(spec, options, Invocation.class);
  }

  /** The same for options that only {@link #inGroup} gives, so that no analysis sees them. */
  static void declare(CommandSpec spec, List<Option<?>> options, Class<?> group) {
    for (Option<?> option : options) {
      String description =
          option.description()
              + option
                  .fallback()
                  .map(text -> " By default " + text + ".")
                  .orElse(option.required() ? " Required." : "");
      boolean flag = option.hint().equals(Option.FLAG);
      spec.addOption(
          OptionSpec.builder("--" + option.name())
              .paramLabel(option.hint())
              .type(
                  flag
                      ? boolean.class
                      : option.hint().equals(Option.ROWS) ? String[].class : String.class)
              .description((flag ? option.description() : description).replace("%", "%%"))
              .userObject(group)
              .build());
    }
  }

  static void declareSelection(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("--set")
            .paramLabel("NAME=VALUE")
            .type(String[].class)
            .description("Override a parameter; repeatable.")
            .build());
    declare(spec, List.of(SCENARIO, MODEL));
  }

  static void declareEncoding(CommandSpec spec) {
    declare(spec, List.of(Options.ENCODING, Options.SHEET));
  }

  static void declareOutput(CommandSpec spec, String description) {
    declare(spec, List.of(FORMAT));
    spec.addOption(
        OptionSpec.builder("-o", "--output")
            .paramLabel("FILE")
            .type(String.class)
            .description(description)
            .build());
  }

  Arguments arguments() {
    return inGroup(Invocation.class);
  }

  Arguments inGroup(Class<?> group) {
    Map<String, String> texts = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      Object value =
          option.paramLabel().equals(Option.ROWS) && option.getValue() instanceof String[] all
              ? String.join("; ", all)
              : option.getValue();
      if (Objects.requireNonNullElse(option.userObject(), Invocation.class) == group
          && value instanceof String text) {
        if (text.isBlank()) {
          throw new UsageException(option.longestName() + " needs a value.");
        }
        texts.put(option.longestName().substring(2), text);
      } else if (option.userObject() == group && Boolean.TRUE.equals(option.getValue())) {
        texts.put(option.longestName().substring(2), "yes");
      }
    }
    return new Arguments(texts);
  }

  /** Without the options that the command line has dealt with itself. */
  static Arguments own(Arguments all) {
    Map<String, String> texts = new HashMap<>(all.texts());
    texts.keySet().removeAll(SHARED);
    return new Arguments(texts);
  }

  Selection selection() {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String setting : parsed.matchedOptionValue("--set", new String[0])) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2) {
        throw new UsageException("--set " + Names.quote(setting) + " must be NAME=VALUE.");
      }
      try {
        Formula.parse(parts[1]);
      } catch (FormulaException malformed) {
        throw new UsageException(
            "--set "
                + Names.quote(setting)
                + ": in the value, "
                + malformed.getMessage()
                + ". "
                + malformed.mend());
      }
      if (overrides.put(parts[0].strip(), parts[1]) != null) {
        warnings.warning(
            null,
            "--set names "
                + Names.quote(parts[0].strip())
                + " more than once, and only the last has an effect",
            "");
      }
    }
    return new Selection(arguments().find(SCENARIO), arguments().find(MODEL), overrides);
  }

  Optional<Path> file(int position) {
    return words().skip(position).findFirst().map(Invocation::path);
  }

  List<Path> files() {
    return words().map(Invocation::path).toList();
  }

  private Stream<String> words() {
    return parsed.matchedPositionalsSet().stream().flatMap(word -> word.stringValues().stream());
  }

  Optional<Path> output() {
    return Optional.ofNullable(parsed.<String>matchedOptionValue("-o", null)).map(Invocation::path);
  }

  /** The first file, which later findings are about. */
  Source source() {
    Path file = file(0).orElseThrow();
    terminal.about(file, Finding::line);
    return Source.of(file, arguments().find(Options.ENCODING))
        .ofSheet(arguments().find(Options.SHEET));
  }

  /** All the files as one table, which later findings are about. */
  DataFiles data(Arguments arguments) {
    terminal.about(files().size() == 1 ? files().get(0) : Path.of(""), Finding::line);
    return DataFiles.of(files(), arguments);
  }

  /** The name of the first file without its folder; empty if there is none. */
  String fileName() {
    return file(0).map(Path::getFileName).map(Path::toString).orElse("");
  }

  Study study() {
    return study(source());
  }

  Study study(Source source) {
    Document document = StudyFiles.read(source, warnings);
    terminal.about(file(0).orElseThrow(), document::lineOf);
    return document.study();
  }

  /** Refuses a wrong destination now, and returns what reports the findings and writes a result. */
  Consumer<Result> printer(Optional<Path> file) {
    return new Output(this, file)::write;
  }

  void protectInput(Path output) {
    // A second argument that is declared by itself is no input, but a destination or a name.
    List<Path> inputs =
        parsed.commandSpec().positionalParameters().size() == 1
            ? files()
            : file(0).stream().toList();
    try {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
          throw new UsageException("the output " + output + " is the input file. Name another.");
        }
      }
    } catch (IOException failure) {
      throw StudyException.at(
          0, "cannot tell " + output + " from the input: " + failure.getMessage(), "");
    }
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException impossible) {
      throw new UsageException(Names.quote(name) + " cannot be the name of a file.");
    }
  }
}
