package org.sojourn.formats.greatspn;

import static org.sojourn.formats.greatspn.Formulas.filled;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.sojourn.core.Names;
import org.sojourn.core.formula.Formula;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.core.formula.Operator;
import org.sojourn.formats.net.NetSketch;
import org.sojourn.formats.xml.Xml;

/**
 * Reads the formulas of one page of a GreatSPN project. They are typed: where a whole number is
 * expected, or two are compared, a division drops the remainder.
 *
 * @param names the name in the study of each place and parameter of the page
 * @param wholes those of them that are whole numbers
 * @param foreign the parameters of all pages, of which a page may use only its own
 */
record GreatSpnTerms(
    Map<String, String> names,
    Set<String> wholes,
    Set<String> foreign,
    GreatSpnColours colours,
    NetSketch sketch) {
  private static final int LONGEST_REPEATED = 10_000;

  /** A formula for a number of tokens or servers. */
  String whole(Xml part, String text) {
    return read(part, text, parser -> translate(parser.scalar(), true));
  }

  /** A formula for a rate, a weight or a guard. */
  String real(Xml part, String text) {
    return read(part, text, parser -> translate(parser.scalar(), false));
  }

  /**
   * The law of a general transition's delay. Any other density is kept in quotes, for validation to
   * mark, so that the net opens and can be given a law.
   */
  String law(Xml part, String text) {
    try {
      return print(text, parser -> translate(GreatSpnDelays.law(parser.density()), false));
    } catch (FormulaException fault) {
      sketch.warn(
          part, "in the delay " + Names.quote(text) + ", " + fault.getMessage(), fault.mend());
      return FormulaText.spell("GreatSPN density " + text);
    }
  }

  /** The tokens of a coloured place, or those that an arc of it moves. */
  String multiset(Xml part, String text, Xml place) {
    return read(part, text, parser -> parser.multiset(colours.domain(place)).term());
  }

  /** The value of a coloured constant. */
  Multiset constant(String name) {
    return colours.constant(
        name,
        part -> new GreatSpnParser(part.required("value"), this).multiset(colours.domain(part)));
  }

  /** An end of a range of colours. */
  Formula bound(String token) {
    if (token.matches("\\d{1,9}")) {
      return Formulas.whole(Long.parseLong(token));
    }
    if (!wholes.contains(token)) {
      throw new FormulaException(
          Names.quote(token) + " is no whole number, nor a parameter of that type", "");
    }
    return new Formula.Name(token);
  }

  /** Whether GreatSPN's type of the formula is the whole numbers, given the names that are. */
  static boolean isWhole(Formula formula, Set<String> wholes) {
    if (formula instanceof Formula.Literal literal) {
      return literal.text().matches("-?\\d+");
    }
    if (formula instanceof Formula.Name name) {
      return wholes.contains(name.name());
    }
    List<Formula> parts = formula.parts();
    if (formula instanceof Formula.Call call) {
      if (!call.function().matches("(?i)If|Abs|Min|Max|Mod|Pow|Fract")) {
        return call.function().matches("(?i)Floor|Ceil|Round|ordinal");
      }
      parts = call.function().equalsIgnoreCase("If") ? parts.stream().skip(1).toList() : parts;
    }
    return parts.stream().allMatch(each -> isWhole(each, wholes));
  }

  private String read(Xml part, String text, Function<GreatSpnParser, Formula> reader) {
    try {
      return print(text, reader);
    } catch (FormulaException fault) {
      throw part.fault("in " + Names.quote(text) + ", " + fault.getMessage(), fault.mend());
    }
  }

  private String print(String text, Function<GreatSpnParser, Formula> reader) {
    String printed = Formulas.print(reader.apply(new GreatSpnParser(text, this)));
    GreatSpnTokens.checkLength(printed.length());
    return printed;
  }

  /**
   * The formula with the study's names and Sojourn's functions.
   *
   * @param whole whether a whole number is expected
   */
  Formula translate(Formula formula, boolean whole) {
    if (formula instanceof Formula.Name name) {
      return name(name.name());
    }
    if (formula instanceof Formula.Call call) {
      return call(call, whole && isWhole(call, wholes));
    }
    if (formula instanceof Formula.Series series) {
      boolean divides = (whole || series.operators().get(0).compares()) && isWhole(series, wholes);
      return divides && series.operators().contains(Operator.DIVIDED)
          ? quotient(series)
          : series.with(each -> translate(each, divides));
    }
    return formula.with(each -> translate(each, whole));
  }

  private Formula name(String name) {
    if (name.matches("True|False")) {
      return name.equals("True") ? Formulas.ONE : Formulas.ZERO;
    }
    if (foreign.contains(name)
        && !names.containsKey(name)
        && colours.ofVariable(name).or(() -> colours.ofColour(name)).isEmpty()) {
      throw new FormulaException(
          Names.quote(name) + " is declared only on another page", "Declare it on this page too.");
    }
    return new Formula.Name(names.getOrDefault(name, name));
  }

  private Formula quotient(Formula.Series series) {
    Formula result = translate(series.parts().get(0), true);
    for (int i = 0; i < series.operators().size(); i++) {
      GreatSpnTokens.checkDepth(i);
      Operator operator = series.operators().get(i);
      result = Formulas.join(operator, List.of(result, translate(series.parts().get(i + 1), true)));
      result = operator == Operator.DIVIDED ? truncated(result) : result;
    }
    return result;
  }

  private Formula call(Formula.Call call, boolean whole) {
    boolean rounds = call.function().matches("Floor|Ceil|Round");
    Formula inner = call.with(each -> translate(each, whole && !rounds));
    List<Formula> given = inner.parts();
    return switch (call.function() + "/" + given.size()) {
      case "Pow/2" -> whole ? truncated(filled("a ^ b", given)) : filled("a ^ b", given);
      case "Fract/2" -> whole ? truncated(filled("a / b", given)) : filled("a / b", given);
      case "Mod/2" ->
          filled("a - b * c", given.get(0), given.get(1), truncated(filled("a / b", given)));
      case "Round/1" -> filled("floor(a + 0.5)", given);
      default -> inner;
    };
  }

  /** Rounded towards 0. That repeats the formula, so only a few can be nested. */
  private static Formula truncated(Formula formula) {
    if (Formulas.print(formula).length() > LONGEST_REPEATED) {
      throw new FormulaException(
          "it nests too many divisions of whole numbers for the limit of "
              + LONGEST_REPEATED
              + " characters",
          "Move a part of it into a constant.");
    }
    return filled("if(a < 0, ceil(a), floor(a))", formula);
  }
}
