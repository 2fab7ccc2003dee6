package org.sojourn.report.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.diagram.export.TexText;
import org.sojourn.model.edit.Labels;

/** Writes equations and matrices for LaTeX. They need no package. */
public final class TexMath implements Typesetting<String> {
  private static final int WIDEST_MATRIX = 9;

  private final TexText texts;

  public TexMath(TexText texts) {
    this.texts = texts;
  }

  /** Each equation is a paragraph of its own, so that TeX can break a long sum. */
  public String equations(Equations set) {
    return "\\begin{flushleft}\\setlength{\\parskip}{1.2ex}\n"
        + (set.scenario().isEmpty() ? "" : texts.escape("Scenario " + set.scenario()) + "\\par\n")
        + set.equations().stream()
            .map(
                equation ->
                    "\\hangindent=3em $\\displaystyle "
                        + String.join("\n  ", pieces(equation, set))
                        + "$\\par\n")
            .collect(Collectors.joining())
        + "\\end{flushleft}\n";
  }

  /** The matrices, a few columns at a time if they are wide, and the key to their numbers. */
  public String matrices(KernelMatrices kernel) {
    StringBuilder tex = new StringBuilder();
    int size = kernel.states().size();
    for (KernelMatrices.Matrix matrix : kernel.matrices()) {
      for (int first = 0; first < size; first += WIDEST_MATRIX) {
        int start = first;
        int end = Math.min(size, first + WIDEST_MATRIX);
        String remark =
            Stream.of(
                    matrix.scenario(),
                    size > WIDEST_MATRIX ? "columns " + first + " to " + (end - 1) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        tex.append("\n{\\small")
            .append(remark.isEmpty() ? "" : " " + texts.escape(Labels.capitalised(remark) + ":"))
            .append("\\[\n")
            .append(matrix.name())
            .append(" = \\left[\\begin{array}{")
            .append("c".repeat(end - first))
            .append("}\n")
            .append(
                matrix.rows().stream()
                    .map(
                        row ->
                            row.subList(start, end).stream()
                                .map(
                                    cell ->
                                        cell.isKernel()
                                            ? "Q_{" + cell.text() + "}(t)"
                                            : text(cell.text()))
                                .collect(Collectors.joining(" & ")))
                    .collect(Collectors.joining(" \\\\\n")))
            .append("\n\\end{array}\\right]\n\\]}\n");
      }
    }
    return tex + "\n\\noindent " + texts.escape(kernel.key()) + "\n";
  }

  @Override
  public String text(String text) {
    return text.matches("[\\d.]+(e-?\\d+)?")
        ? text.replaceFirst("e(.*)", "\\\\times10^{$1}")
        : "\\textrm{" + texts.escape(text) + "}";
  }

  @Override
  public String symbol(String letter, Optional<String> subscript) {
    return (letter.matches("[A-Za-z]")
            ? letter
            : letter.equals("π") ? "\\pi" : "\\textit{" + texts.escape(letter) + "}")
        + subscript
            .map(
                index ->
                    "_{"
                        + (index.matches("[A-Za-z\\d,]+")
                            ? "\\mathrm{" + index + "}"
                            : "\\mbox{\\scriptsize " + texts.escape(index) + "}")
                        + "}")
            .orElse("");
  }

  @Override
  public String fraction(String above, String below) {
    return "\\frac{" + above + "}{" + below + "}";
  }

  @Override
  public String power(String base, String exponent) {
    return "{" + base + "}^{" + exponent + "}";
  }

  @Override
  public String brackets(String inner) {
    return "\\left(" + inner + "\\right)";
  }

  @Override
  public String row(List<String> pieces) {
    return String.join(" ", pieces);
  }

  @Override
  public String sign(String sign) {
    return sign.replace("·", "\\cdot").replace("−", "-");
  }
}
