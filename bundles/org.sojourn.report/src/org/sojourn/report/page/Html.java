package org.sojourn.report.page;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.Findings;
import org.sojourn.core.io.SafeXml;
import org.sojourn.core.result.Grid;
import org.sojourn.diagram.export.Artwork;
import org.sojourn.diagram.export.PrintWidth;
import org.sojourn.diagram.shape.Picture;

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

  private static final String PICKER_STYLE =
      """
      <style>
      .picker { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); gap: .3em 1em; margin-bottom: 1em }
      .picker svg { margin: 0 }
      .overview { position: relative; align-self: start; justify-self: start; grid-row: 1 / 3 }
      .overview label { position: absolute; box-sizing: border-box; width: 17px; height: 17px; margin: -8.5px; border: 1px solid #66727e; border-radius: 50%; cursor: pointer }
      .choices { grid-area: 2 / 2; max-height: 7.5em; overflow-y: auto; font-size: .85em; border: 1px solid #c9d0d7 }
      .choices label { display: block; cursor: pointer }
      .detail { display: none; grid-area: 1 / 2 }
      .detail h3 { margin: 0; font-size: .9em }
      </style>
      """;

  /** A page is read on a screen, which is wider than paper. */
  private static final PrintWidth WIDTH = new PrintWidth(236, 1, 400);

  /** A figure and its detail stand side by side, so that both are in view. */
  private static final PrintWidth DETAIL_WIDTH = new PrintWidth(116, 1, 400);

  private static final int MOST_CELLS = 100_000;

  private final StringBuilder html = new StringBuilder(HEAD);
  private int pickers;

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
  public PrintWidth overviewWidth() {
    return DETAIL_WIDTH;
  }

  @Override
  public void figure(Artwork artwork) {
    figure(artwork, WIDTH);
  }

  private void figure(Artwork artwork, PrintWidth width) {
    Findings omissions = new Findings();
    html.append(artwork.draw(Optional.of(width), omissions).svg().replaceFirst("<\\?xml.*\n", ""));
    add(Role.NOTE, omissions.list().isEmpty() ? "" : Paper.SHORTENED);
  }

  /** The marks are labels of radio buttons, so picking needs no script, and works with the keys. */
  @Override
  public void figure(Picture overview, List<Detail> details) {
    String group = "figure" + ++pickers;
    html.append(pickers == 1 ? PICKER_STYLE : "");
    add(
        Role.NOTE,
        "Pick a ringed mark, or an entry of the list, to see it in detail. The arrow keys go on to the next.");
    html.append(start("div", "picker")).append(start("div", "overview"));
    figure((width, warnings) -> overview);
    StringBuilder rules = new StringBuilder();
    // The first lies on top.
    for (int i = details.size() - 1; i >= 0; i--) {
      String id = group + "-" + i;
      Detail detail = details.get(i);
      detail
          .at()
          .ifPresent(
              at ->
                  html.append(
                      String.format(
                          Locale.ROOT,
                          "<label for=\"%s\" title=\"%s\" style=\"left: %.2f%%; top: %.2f%%\"></label>\n",
                          id,
                          SafeXml.escape(detail.title()),
                          100 * at.x() / overview.frame().width(),
                          100 * at.y() / overview.frame().height())));
      rules.append(
          ".picker:has(#%s:checked) [for=%1$s] { border: 3px solid #1c2733; z-index: 1 }\n"
              .formatted(id));
    }
    html.append("</div>\n").append(start("div", "choices"));
    for (int i = 0; i < details.size(); i++) {
      html.append(
          "<label><input type=\"radio\" name=\"%s\" id=\"%1$s-%s\"%s> %s</label>\n"
              .formatted(
                  group, i, i == 0 ? " checked" : "", SafeXml.escape(details.get(i).title())));
      rules.append(
          ".picker:has(#%s-%s:checked) #%1$s-%2$s-detail { display: block }\n".formatted(group, i));
    }
    html.append("</div>\n");
    for (int i = 0; i < details.size(); i++) {
      html.append("<div class=\"detail\" id=\"%s-%s-detail\">".formatted(group, i));
      add(Role.SUBHEADING, details.get(i).title());
      figure(details.get(i).artwork(), DETAIL_WIDTH);
      html.append("</div>\n");
    }
    html.append("</div>\n<style>\n").append(rules).append("</style>\n");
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
