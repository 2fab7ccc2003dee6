package org.sojourn.diagram.export;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.Findings;
import org.sojourn.core.Names;

/**
 * Writes text so that LaTeX prints it as it is, and runs none of it. Greek letters and the usual
 * signs become commands, so that pdfLaTeX takes them. One instance serves one file.
 */
public final class TexText {
  private static final String SIGNS = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩϕϵµ∞±−→←≤≥≠≈×·…∑√•";
  private static final List<String> SIGN_COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " varsigma sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega phi epsilon mu"
                  + " infty pm relax- rightarrow leftarrow le ge ne approx times cdot ldots sum surd bullet")
              .split(" "));

  /** Greek letters that TeX has no command for, as they look like Latin ones. */
  private static final String LOOKALIKES = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

  private static final String LATIN = "ABEZHIKMNOPTXo";
  private static final String PUNCTUATION = "“”‘’–—€";
  private static final char LAST_LATIN = 0x17F;
  private static final char TONOS = 0x301;

  private final Set<String> foreign = new LinkedHashSet<>();

  /** The text as the argument of a command or the content of a cell. */
  public String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(this::escape)
        .collect(Collectors.joining())
        .replaceAll("([-,`'!?])(?=[-,`'])", "$1{}");
  }

  /** Warns of the characters so far that pdfLaTeX will not take. */
  public void warn(Findings warnings) {
    if (!foreign.isEmpty()) {
      warnings.warning(
          null,
          "pdfLaTeX cannot set the characters " + Names.list(foreign),
          "Compile with LuaLaTeX or XeLaTeX, and a font that has them.");
    }
  }

  private String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '"' -> "\\textquotedbl{}";
      // After the end of a row, these would be read as its options.
      case '[', ']', '*' -> "{" + (char) c + "}";
      default -> Character.isISOControl(c) ? " " : letter(c);
    };
  }

  private String letter(int c) {
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (SIGNS.indexOf(c) >= 0) {
      return "\\ensuremath{\\" + SIGN_COMMANDS.get(SIGNS.indexOf(c)) + "}";
    }
    if (LOOKALIKES.indexOf(c) >= 0) {
      return String.valueOf(LATIN.charAt(LOOKALIKES.indexOf(c)));
    }
    if (parts.length() == 2
        && parts.charAt(1) == TONOS
        && (SIGNS + LOOKALIKES).indexOf(parts.charAt(0)) >= 0) {
      return "\\ensuremath{\\acute{" + letter(parts.charAt(0)) + "}}";
    }
    if (c > LAST_LATIN && PUNCTUATION.indexOf(c) < 0) {
      foreign.add(Character.toString(c));
    }
    return Character.toString(c);
  }
}
