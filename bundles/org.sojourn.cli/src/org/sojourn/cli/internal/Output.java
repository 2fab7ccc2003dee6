package org.sojourn.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.io.AtomicFile;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.export.FigureFormat;
import org.sojourn.diagram.export.FigureStyle;
import org.sojourn.diagram.shape.Picture;
import org.sojourn.report.Report;
import org.sojourn.report.ResultFormat;
import org.sojourn.report.chart.Drawable;
import org.sojourn.report.chart.View;
import picocli.CommandLine.Model.CommandSpec;

/** Where a result goes and in which form: as tables or a report, or as one of its plots. */
final class Output {
  private static final Option<String> PLOT =
      Option.text(
          "plot",
          "N",
          "Write only the result's N-th plot, or the one of that title, to a .pdf, .svg, .png or .tex.");
  private static final List<Option<?>> FOR_PLOTS =
      List.of(PLOT, FigureStyle.WIDTH, FigureStyle.STYLE);

  private final Invocation invocation;
  private final Optional<Path> file;
  private final Arguments figureOptions;
  private final Optional<FigureFormat> figure;
  private final ResultFormat format;

  /** Refuses a wrong destination now, before any work is done. */
  Output(Invocation invocation, Optional<Path> file) {
    this.invocation = invocation;
    this.file = file;
    figureOptions = invocation.inGroup(Output.class);
    file.ifPresent(invocation::protectInput);
    boolean plotted = figureOptions.find(PLOT).isPresent();
    figure =
        file.flatMap(FigureFormat::of)
            .filter(any -> plotted || ResultFormat.of(file.get()).isEmpty());
    if (plotted && figure.isEmpty()) {
      throw new UsageException(
          "--plot needs -o with a file that ends in .pdf, .svg, .png or .tex.");
    }
    FigureStyle.of(figureOptions);
    if (figure.isEmpty()) {
      figureOptions.texts().keySet().stream()
          .sorted()
          .forEach(
              name ->
                  invocation
                      .warnings()
                      .warning(
                          null,
                          "--" + name + " has no effect, as no plot is written",
                          "Add --plot 1."));
    }
    format = figure.isPresent() ? ResultFormat.PDF : format();
    if (invocation.arguments().find(Invocation.FORMAT).isPresent()
        && (figure.isPresent() || asked().filter(other -> other != format).isPresent())) {
      invocation
          .warnings()
          .warning(
              null,
              "--format has no effect, as the extension of "
                  + file.orElseThrow()
                  + " names another format",
              "");
    }
  }

  /** Declares the options for plots, but for any whose name the command has taken. */
  static void declarePlots(CommandSpec spec) {
    Invocation.declare(
        spec,
        FOR_PLOTS.stream().filter(option -> spec.findOption(option.name()) == null).toList(),
        Output.class);
  }

  /** Whether it has plots, and so wants smooth curves. */
  boolean isIllustrated() {
    return format.isIllustrated();
  }

  /** Whether it is a whole report, as a page or on paper. */
  boolean isReport() {
    return format.isIllustrated() && figure.isEmpty();
  }

  private Optional<ResultFormat> asked() {
    return invocation
        .arguments()
        .find(Invocation.FORMAT)
        .map(name -> ResultFormat.valueOf(name.toUpperCase(Locale.ROOT)));
  }

  private ResultFormat format() {
    if (file.map(StudyFiles::extensionOf).filter(StudyFiles.EXTENSION::equals).isPresent()) {
      throw new UsageException("-o: a result is not a study. To write a study, use convert.");
    }
    ResultFormat found =
        file.flatMap(ResultFormat::of)
            .or(this::asked)
            .or(() -> Optional.of(ResultFormat.TEXT).filter(any -> file.isEmpty()))
            .orElseThrow(
                () ->
                    new UsageException(
                        "-o: the extension of "
                            + file.get()
                            + " names no format. End it in .txt, .csv, .json, .html, .pdf, .tex or .xlsx, or give --format."));
    if ((found == ResultFormat.XLSX || found == ResultFormat.PDF) && file.isEmpty()) {
      throw new UsageException("--format " + found.extension() + " needs a file. Name it with -o.");
    }
    return found;
  }

  /** Writes a result that has no provenance, and reports its findings. */
  void write(Result result) {
    write(Report.of(result, Optional.empty(), ""));
  }

  /** Writes the report, and reports its findings. The first part gets those of reading the file. */
  void write(Report bare) {
    Report.Part first = bare.parts().get(0);
    Findings findings = new Findings();
    invocation.warnings().list().forEach(findings);
    first.result().findings().forEach(findings);
    Report report =
        withFindings(bare, part -> part == first ? findings.list() : part.result().findings());
    Findings late = new Findings();
    if (figure.isPresent()) {
      Picture picture = FigureStyle.of(figureOptions).draw(plot(report).artwork(View.PLAIN), late);
      AtomicFile.write(file.orElseThrow(), out -> figure.get().write(picture, out, late));
    } else if (file.isPresent()) {
      AtomicFile.write(file.get(), out -> format.write(report, out, late));
    } else {
      // Beside text on the screen, the error stream has the warnings.
      invocation
          .terminal()
          .print(
              out ->
                  format.write(
                      format == ResultFormat.TEXT
                          ? withFindings(report, part -> List.of())
                          : report,
                      out,
                      late));
    }
    invocation
        .terminal()
        .report(
            Stream.of(invocation.warnings().list(), bare.findings(), late.list())
                .flatMap(List::stream)
                .distinct()
                .toList());
  }

  private static Report withFindings(Report report, Function<Report.Part, List<Finding>> findings) {
    return new Report(
        report.title(),
        report.parts().stream()
            .map(
                part ->
                    new Report.Part(
                        part.run(),
                        new Result(
                            part.result().title(), part.result().tables(), findings.apply(part)),
                        part.source()))
            .toList(),
        report.origin());
  }

  private Drawable plot(Report report) {
    List<Table> plotted =
        report.parts().stream()
            .flatMap(part -> part.result().tables().stream())
            .filter(table -> Drawable.of(table).isPresent())
            .toList();
    if (plotted.isEmpty()) {
      invocation.terminal().report(report.findings());
      throw StudyException.at(
          0,
          "the result has no plot",
          "Curves need --times or --points. For the diagram, use convert.");
    }
    String listed =
        IntStream.range(0, plotted.size())
            .mapToObj(i -> (i + 1) + " " + Names.quote(plotted.get(i).title()))
            .collect(Collectors.joining(", "));
    Optional<String> wanted = figureOptions.find(PLOT);
    if (wanted.isEmpty() && plotted.size() > 1) {
      invocation
          .warnings()
          .warning(null, "only the first plot is written, of " + listed, "Pick one with --plot.");
    }
    return IntStream.range(0, plotted.size())
        .filter(
            i ->
                wanted.isEmpty()
                    || wanted.get().equals(String.valueOf(i + 1))
                    || wanted.get().equalsIgnoreCase(plotted.get(i).title()))
        .mapToObj(i -> Drawable.of(plotted.get(i)).orElseThrow())
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "--plot: there is no plot "
                        + Names.quote(wanted.orElseThrow())
                        + ". The result has "
                        + listed
                        + "."));
  }
}
