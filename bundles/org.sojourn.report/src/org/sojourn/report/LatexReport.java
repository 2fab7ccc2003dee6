package org.sojourn.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.Findings;
import org.sojourn.core.result.Grid;
import org.sojourn.core.result.Table;
import org.sojourn.diagram.export.TexText;
import org.sojourn.report.chart.Wrapping;
import org.sojourn.report.formula.Equations;
import org.sojourn.report.formula.KernelMatrices;
import org.sojourn.report.formula.TexMath;

/**
 * The tables of a result for a LaTeX document, with the rules of booktabs. They are long tables,
 * which break over pages, and one that is too wide is cut into parts that repeat its first column.
 */
final class LatexReport {
  /** About so many characters fit into a line of 150 mm, in a small size. */
  private static final int LINE = 90;

  /** A column of longer texts wraps at this many characters. */
  private static final int WRAPPED = 30;

  private static final Pattern EXPONENT = Pattern.compile("(\\d)e(-?\\d+)");

  private record Column(String head, List<String> cells, boolean numeric) {
    int longest() {
      return cells.stream().mapToInt(String::length).max().orElse(0);
    }

    /** The heading wraps at this width too. */
    int width() {
      int word = Arrays.stream(head.split(" ")).mapToInt(String::length).max().orElse(1);
      return Math.max(
          numeric ? longest() : Math.min(WRAPPED, longest()),
          Math.max(word, Math.min(WRAPPED / 2, head.length())));
    }
  }

  private final TexText texts = new TexText();
  private final StringBuilder tex = new StringBuilder();

  private LatexReport() {}

  static void write(Report report, Writer out, Findings warnings) throws IOException {
    LatexReport latex = new LatexReport();
    report
        .parts()
        .forEach(
            part -> part.result().tables().forEach(table -> latex.add(part.titleOf(table), table)));
    report
        .findings()
        .forEach(
            finding ->
                latex.note((finding.isError() ? "Error: " : "Warning: ") + finding.message()));
    latex.texts.warn(warnings);
    out.write(
        "% Load it with \\input, after \\usepackage[T1]{fontenc} and \\usepackage{array,booktabs,longtable}.\n"
            + latex.tex);
  }

  private void add(String title, Table table) {
    TexMath math = new TexMath(texts);
    if (Equations.areIn(table)) {
      tex.append("\n\\noindent\\textbf{").append(texts.escape(title)).append("}\n");
      Equations.of(table).forEach(set -> tex.append(math.equations(set)));
    } else {
      KernelMatrices.of(table).ifPresent(kernel -> tex.append(math.matrices(kernel)));
      tabulate(title, table);
    }
    table.notes().forEach(this::note);
  }

  private void tabulate(String title, Table table) {
    Grid grid = Grid.of(table);
    Column first =
        new Column(
            grid.heading(),
            grid.rows().stream().map(Grid.Row::label).toList(),
            table.layout() == Table.Layout.BY_TIME);
    List<Column> others =
        new ArrayList<>(
            IntStream.range(0, grid.columns().size())
                .mapToObj(
                    i ->
                        new Column(
                            grid.columns().get(i).label(),
                            grid.rows().stream().map(row -> row.display(i)).toList(),
                            grid.isNumeric(i)))
                .toList());
    if (grid.isDescribed()) {
      others.add(
          new Column(
              "Description", grid.rows().stream().map(Grid.Row::description).toList(), false));
    }
    List<Column> part = new ArrayList<>(List.of(first));
    String caption = title;
    for (Column column : others) {
      if (part.size() > 1
          && Stream.concat(part.stream(), Stream.of(column))
                  .mapToInt(each -> each.width() + 3)
                  .sum()
              > LINE) {
        add(caption, part);
        caption = title + " (continued)";
        part = new ArrayList<>(List.of(first));
      }
      part.add(column);
    }
    add(caption, part);
  }

  private void add(String caption, List<Column> columns) {
    String head = "\\toprule\n" + line(columns, this::head) + "\\midrule\n";
    tex.append("\n{\\small\n\\begin{longtable}{")
        .append(
            columns.stream()
                .map(
                    column ->
                        column.numeric
                            ? "r"
                            : column.longest() <= WRAPPED
                                ? "l"
                                : ">{\\raggedright\\arraybackslash}p{" + WRAPPED / 2 + "em}")
                .collect(Collectors.joining()))
        .append("}\n\\caption{")
        .append(texts.escape(caption))
        .append("}\\\\\n")
        .append(head)
        .append("\\endfirsthead\n")
        .append(head)
        .append("\\endhead\n\\bottomrule\n\\endfoot\n");
    IntStream.range(0, columns.get(0).cells.size())
        .forEach(
            row ->
                tex.append(
                    line(
                        columns,
                        column ->
                            column.numeric
                                ? number(column.cells.get(row))
                                : texts.escape(column.cells.get(row)))));
    tex.append("\\end{longtable}}\n");
  }

  private String head(Column column) {
    List<String> lines = Wrapping.lines(column.head, column.width(), String::length);
    return lines.size() < 2
        ? texts.escape(column.head)
        : lines.stream()
            .map(texts::escape)
            .collect(
                Collectors.joining(
                    "\\\\",
                    "\\begin{tabular}[b]{@{}" + (column.numeric ? "r" : "l") + "@{}}",
                    "\\end{tabular}"));
  }

  private static String line(List<Column> columns, Function<Column, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** A number or an interval as mathematics, with powers of ten. */
  private String number(String text) {
    return !text.matches("[-\\d.e\\[\\], ∞±<>]+")
        ? texts.escape(text)
        : "$"
            + EXPONENT
                .matcher(text)
                .replaceAll("$1\\\\times10^{$2}")
                .replace("∞", "\\infty")
                .replace("±", "\\pm")
                .replace(" [", "\\;[")
            + "$";
  }

  private void note(String text) {
    tex.append("\n\\noindent{\\footnotesize ").append(texts.escape(text)).append("\\par}\n");
  }
}
