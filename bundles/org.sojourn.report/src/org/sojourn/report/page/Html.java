package org.sojourn.report.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.io.SafeXml;
import org.sojourn.core.result.Grid;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.PrintWidth;

/** A page that is being written, in which all text stays text. */
public final class Html implements Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #1c2733; max-width: 60em; margin: 2em auto; padding: 0 1em }
      h1 { font-size: 1.7em; margin-bottom: .3em }
      h2 { font-size: 1.2em; margin: 1.8em 0 .6em; padding-bottom: .15em; border-bottom: 1px solid #c9d0d7 }
      h3 { font-size: 1em; margin: 1.6em 0 .4em }
      h2, h3, h2 + .note { break-after: avoid }
      pre { break-before: avoid }
      table { border-collapse: collapse; border-block: 2px solid; font-size: .9em; font-variant-numeric: tabular-nums }
      th, td { padding: .2em .7em; text-align: left; vertical-align: top }
      thead { border-bottom: 1px solid }
      tbody tr:nth-child(even) { background: #f4f6f8 }
      table, tr, svg, .card, .finding { break-inside: avoid }
      .wide { overflow-x: auto }
      .number { text-align: right }
      td.number { white-space: nowrap }
      .lead, .note, summary { color: #55616e }
      .note, summary { font-size: .9em; margin: .4em 0 }
      .finding { border-left: 4px solid #c77700; background: #fff7e8; padding: .4em .8em }
      .cards { display: flex; flex-wrap: wrap; gap: .7em }
      .card { flex: 1 1 12em; border-left: 4px solid #0b62a4; background: #eef5fb; padding: .5em .9em }
      .card p { margin: .15em 0 }
      .advice { font-size: 1.35em; font-weight: 600; color: #0b62a4 }
      .open { border-color: #c77700; background: #fff7e8 }
      .open .advice { color: #8a5300 }
      pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f6f8; padding: .6em .9em }
      svg { display: block; max-width: 100%; height: auto; margin: .8em 0 }
      @page { margin: 16mm }
      @media print {
        body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0; print-color-adjust: exact }
        .wide { overflow: visible }
        td.number { white-space: normal }
        svg { max-height: 230mm }
        details:not([open]) { display: none }
      }
      </style>
      """;

  /** A page is read on a screen, which is wider than paper. */
  private static final PrintWidth WIDTH = new PrintWidth(236, 1, 400);

  private static final int MOST_CELLS = 100_000;

  private final StringBuilder html = new StringBuilder(HEAD);

  public Html(String title) {
    html.append(tag("title", "", title)).append('\n');
  }

  @Override
  public void add(Role role, String text) {
    if (!text.isEmpty()) {
      html.append(
              switch (role) {
                case TITLE -> tag("h1", "", text);
                case HEADING -> tag("h2", "", text);
                case SUBHEADING -> tag("h3", "", text);
                case LEAD -> tag("p", "lead", text);
                case PLAIN -> tag("p", "", text);
                case NOTE -> tag("p", "note", text);
                case WARNING -> tag("p", "finding", text);
                case CODE -> tag("pre", "", text);
              })
          .append('\n');
    }
  }

  @Override
  public void cards(List<Card> cards) {
    html.append(start("div", "cards"));
    for (Card card : cards) {
      html.append(start("div", card.open() ? "card open" : "card"));
      add(Role.NOTE, card.label());
      html.append(tag("p", "advice", card.advice()));
      card.lines().forEach(line -> add(Role.PLAIN, line));
      html.append("</div>\n");
    }
    html.append("</div>\n");
  }

  @Override
  public PrintWidth width() {
    return WIDTH;
  }

  @Override
  public void figure(Artwork artwork) {
    Findings omissions = new Findings();
    html.append(artwork.draw(Optional.of(WIDTH), omissions).svg().replaceFirst("<\\?xml.*\n", ""));
    add(Role.NOTE, omissions.list().isEmpty() ? "" : Paper.SHORTENED);
  }

  @Override
  public void grid(Grid grid, boolean folded) {
    html.append(folded ? "<details><summary>The numbers</summary>\n" : "");
    if ((long) grid.rows().size() * grid.columns().size() > MOST_CELLS) {
      add(Role.NOTE, "The table has more than " + MOST_CELLS + " cells. Export it as CSV.");
    } else {
      grid(grid);
    }
    html.append(folded ? "</details>\n" : "");
  }

  /** The whole page. */
  public String finish() {
    return html + "</html>\n";
  }

  private void grid(Grid grid) {
    boolean described = grid.isDescribed();
    List<String> styles =
        IntStream.range(0, grid.columns().size())
            .mapToObj(column -> grid.isNumeric(column) ? "number" : "")
            .toList();
    html.append("<div class=\"wide\"><table>\n<thead><tr>").append(tag("th", "", grid.heading()));
    IntStream.range(0, styles.size())
        .forEach(i -> html.append(tag("th", styles.get(i), grid.columns().get(i).label())));
    html.append(described ? "<th>Description</th>" : "").append("</tr></thead>\n");
    for (Grid.Row row : grid.rows()) {
      html.append("<tr>").append(tag("td", "", row.label()));
      IntStream.range(0, styles.size())
          .forEach(i -> html.append(cell(styles.get(i), row.display(i))));
      html.append(described ? tag("td", "", row.description()) : "").append("</tr>\n");
    }
    html.append("</table></div>\n");
  }

  /** In a wide table, an interval may go under its number. */
  private static String cell(String style, String text) {
    String cell = tag("td", style, text);
    return style.isEmpty() ? cell : cell.replace(" [", "<wbr> [");
  }

  private static String start(String name, String style) {
    return "<" + name + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">";
  }

  private static String tag(String name, String style, String text) {
    return start(name, style) + SafeXml.escape(text) + "</" + name + ">";
  }
}
