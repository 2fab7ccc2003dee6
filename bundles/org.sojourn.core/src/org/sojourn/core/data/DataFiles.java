package org.sojourn.core.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sojourn.core.Finding;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.DataAnalysis;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Options;
import org.sojourn.core.io.Rows;
import org.sojourn.core.io.Source;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import org.sojourn.math.Progress;

/**
 * Files that are read as one table. Each may be packed by gzip, or be a zip file of several.
 *
 * @param encoding the code page that the user named
 * @param sheet the sheet of a workbook that the user named
 */
public record DataFiles(List<Path> files, Optional<Charset> encoding, Optional<String> sheet) {
  /** The heading of the column that is added to the rows of several files, and names the file. */
  public static final String FILE_COLUMN = "(file)";

  private static final int START = 1 << 20;

  /** The files, read with the options {@code --encoding} and {@code --sheet}. */
  public static DataFiles of(List<Path> files, Arguments arguments) {
    return new DataFiles(files, arguments.find(Options.ENCODING), arguments.find(Options.SHEET));
  }

  /** The name of the first file, without its folder and extensions. */
  public String name() {
    return stem(String.valueOf(files.get(0).getFileName()));
  }

  private static String stem(String name) {
    return name.replaceFirst("(?i)(?<=.)\\.[^.]*(\\.(gz|zip))?$", "");
  }

  /**
   * Does some work on the rows. If they come from several files, its findings name the file and the
   * line in their text.
   */
  public <T> T read(Findings warnings, BiFunction<Rows, Findings, T> work) {
    List<JoinedRows.Part> parts = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!seen.add(file.toAbsolutePath().normalize())) {
        throw new UsageException(file + " is named twice. Name each file once.");
      }
      parts.addAll(within(files.size() > 1, file.toString(), warnings, own -> parts(file, own)));
    }
    if (parts.size() == 1) {
      return work.apply(parts.get(0).rows(), warnings);
    }
    JoinedRows joined = new JoinedRows(parts, warnings);
    return translated(joined::placed, warnings, own -> work.apply(joined, own));
  }

  /** Runs an analysis on the rows, with those of the arguments that are its options. */
  public Result analyse(
      DataAnalysis analysis, Arguments arguments, Findings warnings, Progress progress) {
    Map<String, String> texts = new HashMap<>(arguments.texts());
    texts.keySet().retainAll(analysis.options().stream().map(Option::name).toList());
    return new Result(
        name() + ": " + analysis.title(),
        read(warnings, (rows, found) -> analysis.run(rows, new Arguments(texts), found, progress)),
        List.of());
  }

  private List<JoinedRows.Part> parts(Path file, Findings warnings) {
    Source start = Source.start(file, encoding).ofSheet(sheet);
    try {
      List<Archives.Member> members = Archives.members(file, start, warnings);
      if (members.isEmpty()) {
        return List.of(
            new JoinedRows.Part(label(file), StudyFiles.openRows(file, start, warnings)));
      }
      return members.stream()
          .map(
              member ->
                  within(members.size() > 1, member.name(), warnings, own -> part(member, own)))
          .toList();
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  /** Without its folder, unless another file has the same name. */
  private String label(Path file) {
    return files.stream().filter(other -> other.endsWith(file.getFileName())).count() > 1
        ? file.toString()
        : file.getFileName().toString();
  }

  private JoinedRows.Part part(Archives.Member member, Findings warnings) {
    try (InputStream in = member.bytes().open()) {
      Source start = new Source(stem(member.name()), in.readNBytes(START), encoding, sheet);
      if (start.bytes().length == 0 || member.name().matches("(?is).*\\.(tar|tgz)")) {
        throw start.bytes().length == 0
            ? StudyException.at(0, "the file is empty", "")
            : StudyException.at(
                0, "Sojourn does not read tar archives", "Unpack it, and name its files.");
      }
      return new JoinedRows.Part(
          member.name(), StudyFiles.openRows(member.bytes(), start, warnings));
    } catch (IOException failure) {
      throw unreadable(failure);
    }
  }

  private static StudyException unreadable(IOException failure) {
    return StudyException.at(0, "cannot read the file: " + failure.getMessage(), "");
  }

  private static <T> T within(
      boolean named, String name, Findings warnings, Function<Findings, T> work) {
    return named
        ? translated(finding -> in(name, finding.line(), finding), warnings, work)
        : work.apply(warnings);
  }

  private static <T> T translated(
      UnaryOperator<Finding> change, Findings warnings, Function<Findings, T> work) {
    Findings own = new Findings();
    try {
      return work.apply(own);
    } catch (StudyException failure) {
      throw new StudyException(failure.findings().stream().map(change).toList());
    } finally {
      own.list().stream().map(change).forEach(warnings);
    }
  }

  static StudyException in(String name, StudyException failure) {
    return new StudyException(
        failure.findings().stream().map(finding -> in(name, finding.line(), finding)).toList());
  }

  static Finding in(String name, int line, Finding finding) {
    return new Finding(finding.severity(), finding.element(), 0, finding.cause(), finding.mend())
        .within((line > 0 ? "line " + line + " of " : "") + Names.quote(name));
  }
}
