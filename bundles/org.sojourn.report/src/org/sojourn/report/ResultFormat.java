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
import org.sojourn.core.Findings;
import org.sojourn.core.io.StudyFiles;
import org.sojourn.core.result.Result;
import org.sojourn.diagram.export.Pdf;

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
  XLSX("xlsx"),
  /** The same report as the page, on A4 sheets. */
  PDF("pdf"),
  /** The tables, for a LaTeX document that uses booktabs. */
  LATEX("tex");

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
    write(Report.of(result, source, ""), stream, new Findings());
  }

  /** Writes the report, leaves the stream open, and warns of text that the format cannot hold. */
  public void write(Report report, OutputStream stream, Findings warnings) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    switch (this) {
      case TEXT -> TextReport.write(report, out);
      case CSV -> CsvReport.write(report, out);
      case JSON -> JsonReport.write(report, out);
      case HTML -> out.write(PageReport.html(report));
      case XLSX -> XlsxReport.write(report, stream);
      case PDF -> Pdf.write(PageReport.sheets(report), stream, warnings);
      case LATEX -> LatexReport.write(report, out, warnings);
    }
    out.flush();
  }

  /** Whether it has charts, and so wants smooth curves. */
  public boolean isIllustrated() {
    return this == HTML || this == PDF;
  }
}
