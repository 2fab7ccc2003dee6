package org.sojourn.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;

/** The formats that a result can be written in. Text is in UTF-8. */
public enum ResultFormat {
  /** Aligned tables for a reader. */
  TEXT("txt"),
  /** One long table at full precision. */
  CSV("csv"),
  /** The same rows with their tables, units and warnings. */
  JSON("json"),
  /** One page that needs no other file. */
  HTML("html"),
  /** A workbook with a sheet for each table. */
  XLSX("xlsx");

  private final String extension;

  ResultFormat(String extension) {
    this.extension = extension;
  }

  /** The extension of its files, without the dot. */
  public String extension() {
    return extension;
  }

  /** The format that the extension of the file stands for, if any. */
  public static Optional<ResultFormat> of(Path file) {
    return Arrays.stream(values())
        .filter(format -> format.extension.equals(StudyFiles.extensionOf(file)))
        .findFirst();
  }

  /** Writes the result, and leaves the stream open. */
  public void write(Result result, OutputStream stream) throws IOException {
    write(result, Optional.empty(), stream);
  }

  /** The same, where a page also shows the study and the command. */
  public void write(Result result, Optional<Provenance> source, OutputStream stream)
      throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    switch (this) {
      case TEXT -> TextReport.write(result, out);
      case CSV -> CsvReport.write(result, out);
      case JSON -> JsonReport.write(result, out);
      case HTML -> HtmlReport.write(result, source, out);
      case XLSX -> XlsxReport.write(result, stream);
    }
    out.flush();
  }
}
