package org.sojourn.model.edit.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.LawFamily;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.model.Dimension;
import org.sojourn.model.Element;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.Place;
import org.sojourn.model.Study;
import org.sojourn.model.edit.Labels;

/**
 * Something that may be written in a formula.
 *
 * @param text what is put in; a call has its brackets, and the names of its arguments
 * @param help what it is, in a line
 */
public record Completion(String text, String help) {
  private static final Pattern LAST_WORD = Pattern.compile("(?:'[^']*|[\\p{L}_][\\p{L}\\p{N}_]*)$");
  private static final Pattern BLANK = Pattern.compile("\\w=(?=\\s*[,)])");
  private static final List<Completion> BUILT_IN =
      Stream.of(
              "if(condition, a, b): a if the condition holds, and else b",
              "min(a, b): the smallest",
              "max(a, b): the largest",
              "exp(x): the power of e",
              "log(x): the natural logarithm",
              "sqrt(x): the square root",
              "abs(x): the size without the sign",
              "floor(x): rounded down",
              "ceil(x): rounded up",
              "sin(x): the sine of an angle in radians",
              "cos(x): the cosine of an angle in radians",
              "tan(x): the tangent of an angle in radians",
              "radians(x): an angle in degrees, as radians",
              "normal_cdf(x): the probability that a standard normal value is below x",
              "seconds(n): that span in the study's unit",
              "minutes(n): that span in the study's unit",
              "hours(n): that span in the study's unit",
              "days(n): that span in the study's unit",
              "weeks(n): that span in the study's unit",
              "years(n): that span in the study's unit")
          .map(usage -> new Completion(usage.replaceFirst("\\(.*", "()"), usage))
          .toList();

  /** Where the word starts that a completion would replace, in the text before the caret. */
  public static int start(String before) {
    Matcher word = LAST_WORD.matcher(before);
    boolean inQuotes = before.chars().filter(c -> c == '\'').count() % 2 == 1;
    int from = inQuotes ? before.lastIndexOf('\'') : before.lastIndexOf('\'') + 1;
    return word.find(from) ? word.start() : before.length();
  }

  /**
   * What could go on from the text before the caret. Names that start with its last word come
   * first.
   */
  public static List<Completion> after(String before, Element element, FormulaKind kind) {
    String word = before.substring(start(before)).replace("'", "").toLowerCase(Locale.ROOT);
    Study study = Studies.enclosing(element, Study.class).orElseThrow();
    Stream<Completion> variables =
        Studies.variables(study).stream()
            .filter(variable -> variable != element || kind == FormulaKind.DISTRIBUTION)
            .map(
                variable ->
                    named(variable, " = " + Objects.requireNonNullElse(variable.getFormula(), "")));
    return Stream.of(own(element, kind, study), variables, BUILT_IN.stream())
        .flatMap(part -> part)
        .filter(each -> each.name().contains(word))
        .distinct()
        .sorted(Comparator.comparing(each -> !each.name().startsWith(word)))
        .toList();
  }

  /** Where the next named argument without a value ends, after a position; -1 if there is none. */
  public static int nextBlank(String formula, int after) {
    Matcher blank = BLANK.matcher(formula);
    return blank.find(after) ? blank.end() : -1;
  }

  /** Where the caret goes in the text: to the first argument, or else to the end. */
  public int caret() {
    return !text.endsWith(")") ? text.length() : Math.max(text.indexOf('('), text.indexOf('=')) + 1;
  }

  private String name() {
    return text.replaceFirst("\\(.*\\)$", "").replace("'", "").toLowerCase(Locale.ROOT);
  }

  private static Stream<Completion> own(Element element, FormulaKind kind, Study study) {
    return switch (kind) {
      case NUMBER -> Stream.empty();
      case TIME, DISTRIBUTION -> LawFamily.inUse().stream().map(Completion::law);
      case TERM ->
          Studies.enclosing(element, Model.class).stream()
              .flatMap(model -> model.eContents().stream())
              .filter(part -> part instanceof Place || part instanceof Dimension)
              .map(part -> named((NamedElement) part, ""));
      case MEASURE ->
          study.getModels().stream()
              .filter(
                  model ->
                      ((Measure) element).getModel() == null
                          || ((Measure) element).getModel() == model)
              .flatMap(Completion::questions);
    };
  }

  private static Stream<Completion> questions(Model model) {
    return Stream.concat(
        model.eContents().stream()
            .filter(NamedElement.class::isInstance)
            .map(part -> named((NamedElement) part, "")),
        ModelFunction.EXTENSIONS.all().stream()
            .filter(function -> function.accepts(model))
            .map(function -> new Completion(function.name() + "()", function.usage())));
  }

  /** The example's own arguments, with their numbers taken out where they have names. */
  private static Completion law(LawFamily family) {
    String example = family.example();
    boolean named = example.matches("\\w+\\(\\w+=[^()]*\\)");
    return new Completion(
        named ? example.replaceAll("=[^,)]*", "=") : family.name() + "()",
        "A law, as in " + example);
  }

  private static Completion named(NamedElement element, String value) {
    return new Completion(
        FormulaText.spell(Names.of(element)),
        Labels.title(element.eClass())
            + value
            + (Studies.isBlank(element.getDescription()) ? "" : ". " + element.getDescription()));
  }
}
