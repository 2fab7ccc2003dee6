package org.sojourn.core.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;
import org.sojourn.core.Plugins;
import org.sojourn.core.StudyException;
import org.sojourn.core.UsageException;
import org.sojourn.core.analysis.Arguments;
import org.sojourn.core.analysis.Option;
import org.sojourn.core.analysis.Selection;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;

/** Opens and saves files in whichever format they have. Faults are a {@link StudyException}. */
public final class StudyFiles {
  /** The extension of study files. */
  public static final String EXTENSION = "sojourn";

  private StudyFiles() {}

  /** Reads a study, telling the format by the content. */
  public static Document read(Source source, Findings warnings) {
    List<StudyReader> readers = StudyReader.EXTENSIONS.all();
    StudyReader chosen =
        recognising(readers, reader -> reader.recognises(source), warnings)
            .orElseThrow(
                () ->
                    StudyException.at(
                        0,
                        "the file is in no format that Sojourn reads, or holds control characters",
                        "Give "
                            + readers.stream()
                                .map(StudyReader::title)
                                .collect(Collectors.joining(" or "))
                            + "."));
    if (Plugins.of(chosen).isEmpty() && source.head().startsWith("<")) {
      source
          .sheet()
          .ifPresent(
              any ->
                  warnings.warning(null, "--sheet has no effect, as the file is no workbook", ""));
      source
          .encoding()
          .ifPresent(
              any ->
                  warnings.warning(
                      null, "--encoding has no effect, as an XML file names its own encoding", ""));
    }
    return chosen.read(source, warnings);
  }

  /** Reads a file, for a program that has no use for lines and warnings. */
  public static Study read(Path file) {
    return read(Source.of(file, Optional.empty()), new Findings()).study();
  }

  /** Reads rows of data, telling the format by the content. */
  public static Sheet readSheet(Source source, Findings warnings) {
    return sheetReader(source, warnings).read(source, warnings);
  }

  /** Opens rows of data that may be too many to hold, given {@link Source#start} of their file. */
  public static Rows openRows(Path file, Source start, Findings warnings) {
    return Files.isRegularFile(file)
        ? sheetReader(start, warnings).stream(file, start, warnings)
        : Rows.of(readSheet(start, warnings));
  }

  /** The same for content that is no file of its own, such as a file inside an archive. */
  public static Rows openRows(SheetReader.Bytes bytes, Source start, Findings warnings) {
    return sheetReader(start, warnings).stream(bytes, start, warnings);
  }

  /** Plug-ins are asked first, as Sojourn takes any plain text for a table. */
  private static <T> Optional<T> recognising(
      List<T> readers, Predicate<T> recognises, Findings warnings) {
    return readers.stream()
        .sorted(Comparator.comparing(reader -> Plugins.of(reader).isEmpty()))
        .filter(reader -> Plugins.spare(reader, () -> recognises.test(reader), false, warnings))
        .findFirst();
  }

  private static SheetReader sheetReader(Source source, Findings warnings) {
    return recognising(SheetReader.EXTENSIONS.all(), reader -> reader.recognises(source), warnings)
        .orElseThrow(
            () ->
                StudyException.at(
                    0,
                    "the file is no workbook and no table of plain text, or holds control characters",
                    "Save it as CSV or .xlsx."));
  }

  /** Whether the content is a study in Sojourn's own format. */
  public static boolean isNative(Source source) {
    String head = source.head();
    return head.startsWith("<")
        && (head.contains(StudyPackage.eNS_URI) || head.contains("<sojourn:"));
  }

  /** The writer for the extension of the file, if there is one. */
  public static Optional<StudyWriter> writerFor(Path file) {
    return StudyWriter.EXTENSIONS.all().stream()
        .filter(writer -> writer.extension().equals(extensionOf(file)))
        .findFirst();
  }

  /** Writes atomically in the format of the extension, or throws a {@link UsageException}. */
  public static void write(Study study, Selection selection, Path file, Findings warnings) {
    write(study, selection, Arguments.NONE, file, warnings);
  }

  /** The same with options of the writer. One that it does not have gets a warning. */
  public static void write(
      Study study, Selection selection, Arguments arguments, Path file, Findings warnings) {
    StudyWriter writer =
        writerFor(file)
            .orElseThrow(
                () ->
                    new UsageException(
                        "a study cannot be written as "
                            + Names.quote(String.valueOf(file.getFileName()))
                            + ". End the name in one of: "
                            + StudyWriter.EXTENSIONS.all().stream()
                                .map(each -> "." + each.extension())
                                .collect(Collectors.joining(", "))
                            + "."));
    List<String> known = writer.options().stream().map(Option::name).toList();
    arguments.texts().keySet().stream()
        .filter(name -> !known.contains(name))
        .sorted()
        .forEach(
            name ->
                warnings.warning(
                    null, "--" + name + " has no effect on " + writer.title(), "Leave it out."));
    writer.write(study, selection, arguments, file, warnings);
  }

  /** Writes the whole study atomically in Sojourn's own format, whatever the extension. */
  public static void save(Study study, Path file) {
    AtomicFile.write(file, out -> out.write(bytes(study)));
  }

  /** The whole study in Sojourn's own format. */
  public static byte[] bytes(Study study) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      if (study.eResource() instanceof StudyResource own) {
        own.save(out, null);
      } else {
        StudyResource resource = new StudyResource(URI.createURI("study." + EXTENSION));
        resource.getContents().add(EcoreUtil.copy(study));
        resource.save(out, null);
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }

  /** The extension in lower case, without the dot; empty if there is none. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }
}
