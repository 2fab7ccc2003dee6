package org.sojourn.core.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.Names;
import org.sojourn.math.Digits;

/**
 * An option of an analysis or an estimator, given as text on the command line or in a form.
 *
 * @param name the word after {@code --}
 * @param hint what to write, in a word such as {@code CONDITION}
 * @param description one sentence
 * @param choices the values that are allowed; empty if it takes free text
 * @param parser reads the text, or throws {@link IllegalArgumentException} with the cause
 * @param prompt how a form asks for it
 * @param <T> the type of its value
 */
public record Option<T>(
    String name,
    String hint,
    String description,
    List<String> choices,
    Optional<String> fallback,
    boolean required,
    Function<String, T> parser,
    Prompt prompt) {
  /** The hint of an option that names a column of the data, for which a form offers the columns. */
  public static final String COLUMN = "COLUMN";

  /** The hint of an option that names a measure, for which a form offers the study's. */
  public static final String MEASURE = "MEASURE";

  /**
   * The hint of an option that gives a parameter a range, for which a form offers one around each
   * value.
   */
  public static final String RANGE = "NAME=RANGE";

  /** The hint of an option that names a state to start in, for which a form offers the states. */
  public static final String STATE = "STATE";

  /** The hint of an option that is a set of states or a condition on places. */
  public static final String CONDITION = "CONDITION";

  /** The hint of an option that names one place of a net. */
  public static final String PLACE = "PLACE";

  /** The hint of an option that gives the actions of a process with choices. */
  public static final String POLICY = "POLICY";

  /**
   * The hint of an option that picks rows of the data. The command line takes it several times, and
   * joins the texts with semicolons.
   */
  public static final String ROWS = "COLUMN=VALUE";

  /** The hint of an option that takes no value; see {@link #flag}. */
  public static final String FLAG = "FLAG";

  /** The hint of an option that lists times, which a form asks for as from, to and points. */
  public static final String TIMES = "TIMES";

  /**
   * How a form asks for an option.
   *
   * @param unit the unit of its value, {@link #TIME_UNIT}, or empty text
   * @param rare whether it is folded away until the user looks for it
   */
  public record Prompt(String label, String unit, boolean rare) {
    /** Stands for the study's unit of time. */
    public static final String TIME_UNIT = "(time)";
  }

  /** An option that a form asks for by its name. */
  public Option(
      String name,
      String hint,
      String description,
      List<String> choices,
      Optional<String> fallback,
      boolean required,
      Function<String, T> parser) {
    this(
        name,
        hint,
        description,
        choices,
        fallback,
        required,
        parser,
        new Prompt(name.replace('-', ' '), "", false));
  }

  /** An option that the parser reads. */
  public static <T> Option<T> of(
      String name, String hint, String description, Function<String, T> parser) {
    return new Option<>(name, hint, description, List.of(), Optional.empty(), false, parser);
  }

  /** An option that takes any text. */
  public static Option<String> text(String name, String hint, String description) {
    return of(name, hint, description, String::strip);
  }

  /** An option that takes one of some words. */
  public static Option<String> choice(String name, String description, List<String> choices) {
    return new Option<>(
        name,
        String.join("|", choices),
        description,
        choices,
        Optional.empty(),
        false,
        text ->
            choices.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "it is not one of " + String.join(", ", choices))));
  }

  /**
   * An option that the command line takes without a value, and that is {@code yes} or {@code no} as
   * text.
   */
  public static Option<Boolean> flag(String name, String description) {
    Option<String> word = choice(name, description, List.of("no", "yes"));
    return new Option<>(
        name,
        FLAG,
        description,
        word.choices,
        Optional.of("no"),
        false,
        text -> word.parser.apply(text).equals("yes"));
  }

  /** An option that takes a whole number in a range. */
  public static Option<Integer> whole(String name, String description, int least, int most) {
    return of(
        name,
        "N",
        description,
        text -> {
          double number = number(text);
          if (number != Math.rint(number) || number < least || number > most) {
            throw new IllegalArgumentException(
                "it must be a whole number from " + least + " to " + most);
          }
          return (int) number;
        });
  }

  /** An option that takes a number in a range. */
  public static Option<Double> between(String name, String description, double least, double most) {
    return of(
        name,
        "X",
        description,
        text -> {
          double number = number(text);
          if (number < least || number > most) {
            throw new IllegalArgumentException(
                "it must be "
                    + (Double.isFinite(most)
                        ? "from " + Digits.plain(least) + " to " + Digits.plain(most)
                        : Digits.plain(least) + " or more"));
          }
          return number;
        });
  }

  /** Reads a plain, finite number, for use in a parser. */
  public static double number(String text) {
    try {
      double number = new BigDecimal(text.strip()).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException malformed) {
      throw new IllegalArgumentException(Names.quote(text) + " is not a number", malformed);
    }
    throw new IllegalArgumentException(Names.quote(text) + " is too large");
  }

  /** The same option with a value for when it is left out. */
  public Option<T> orElse(String text) {
    return new Option<>(name, hint, description, choices, Optional.of(text), false, parser, prompt);
  }

  /** The same option, which must be given. */
  public Option<T> mandatory() {
    return new Option<>(name, hint, description, choices, fallback, true, parser, prompt);
  }

  /** The same option, which a form asks for in these few words. */
  public Option<T> labelled(String label) {
    return with(new Prompt(label, prompt.unit, prompt.rare));
  }

  /** The same option, whose value has a unit. It may be {@link Prompt#TIME_UNIT}. */
  public Option<T> in(String unit) {
    return with(new Prompt(prompt.label, unit, prompt.rare));
  }

  /** The same option, which a form folds away. */
  public Option<T> rare() {
    return with(new Prompt(prompt.label, prompt.unit, true));
  }

  private Option<T> with(Prompt other) {
    return new Option<>(name, hint, description, choices, fallback, required, parser, other);
  }
}
