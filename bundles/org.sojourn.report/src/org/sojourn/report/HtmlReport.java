package org.sojourn.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Finding;
import org.sojourn.core.Sojourn;
import org.sojourn.core.io.SafeXml;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;

/** The warnings, tables and charts as one page, which loads nothing and runs nothing. */
final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #1c2733; max-width: 64em; margin: 2em auto; padding: 0 1em }
      h2 { font-size: 1.1em; margin: 2em 0 .5em }
      table { border-collapse: collapse; border-block: 2px solid; font-variant-numeric: tabular-nums }
      th, td { padding: .2em .8em; text-align: left }
      thead { border-bottom: 1px solid }
      .number { text-align: right; white-space: nowrap }
      .note, footer { color: #55616e; font-size: .9em; margin: .4em 0 }
      .finding { border-left: 4px solid #c77700; background: #fff7e8; padding: .4em .8em }
      footer { margin-top: 3em }
      svg { display: block; max-width: 100%; height: auto; margin: 1em 0 }
      </style>
      """;

  private static final int CHART_WIDTH = 640;
  private static final int CHART_HEIGHT = 320;

  private HtmlReport() {}

  static void write(Result result, Writer out) throws IOException {
    out.write(
        HEAD + tag("title", "", result.title()) + "\n" + tag("h1", "", result.title()) + "\n");
    for (Finding finding : result.findings()) {
      out.write(
          tag("p", "finding", (finding.isError() ? "Error: " : "Warning: ") + finding.message())
              + "\n");
    }
    for (Table table : result.tables()) {
      out.write(tag("h2", "", table.title()) + "\n");
      if (!table.entries().isEmpty()) {
        write(Grid.of(table), out);
      }
      Optional<Chart> chart = Chart.of(table);
      if (chart.isPresent()) {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        chart
            .get()
            .draw(
                CHART_WIDTH,
                table.layout() == Table.Layout.BY_TIME
                    ? CHART_HEIGHT
                    : Math.min(CHART_HEIGHT, 70 + 30 * Grid.of(table).rows().size()))
            .writeSvg(svg);
        out.write(svg.toString(StandardCharsets.UTF_8).replaceFirst("<\\?xml.*\n", ""));
      }
      for (String note : table.notes()) {
        out.write(tag("p", "note", note) + "\n");
      }
    }
    out.write(tag("footer", "", "Sojourn " + Sojourn.VERSION) + "\n</html>\n");
  }

  private static void write(Grid grid, Writer out) throws IOException {
    boolean described = grid.isDescribed();
    List<String> styles =
        IntStream.range(0, grid.columns().size())
            .mapToObj(column -> grid.isNumeric(column) ? "number" : "")
            .toList();
    out.write("<table>\n<thead><tr>" + tag("th", "", grid.heading()));
    for (int i = 0; i < styles.size(); i++) {
      out.write(tag("th", styles.get(i), grid.columns().get(i).label()));
    }
    out.write((described ? "<th>Description</th>" : "") + "</tr></thead>\n");
    for (Grid.Row row : grid.rows()) {
      out.write("<tr>" + tag("td", "", row.label()));
      for (int i = 0; i < styles.size(); i++) {
        out.write(tag("td", styles.get(i), row.display(i)));
      }
      out.write((described ? tag("td", "", row.description()) : "") + "</tr>\n");
    }
    out.write("</table>\n");
  }

  private static String tag(String name, String style, String text) {
    return "<"
        + name
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + SafeXml.escape(text)
        + "</"
        + name
        + ">";
  }
}
