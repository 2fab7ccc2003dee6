package org.sojourn.core.evaluation;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.sojourn.core.Extensions;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.model.Model;

/**
 * A function by which a measure asks a model, contributed to {@code org.sojourn.core.functions}.
 * Functions for different kinds of model may share a name.
 */
public interface ModelFunction {
  /** All functions. */
  Extensions<ModelFunction> EXTENSIONS =
      new Extensions<>(
          "functions",
          "function",
          ModelFunction.class,
          each -> List.of(each.name(), each.usage(), each.takesElements()));

  /** The word before the bracket. */
  String name();

  /** How it is written and what it gives, in one line. */
  String usage();

  /** Whether it can ask the model. */
  boolean accepts(Model model);

  /** Whether the names in its arguments are elements of the model, rather than variables. */
  default boolean takesElements() {
    return true;
  }

  /**
   * Checks the arguments, and returns the work that finds the answer. Validation calls this at
   * every edit and drops the work, so this part must be quick.
   *
   * @throws FormulaException if the arguments make no sense
   */
  DoubleSupplier bind(Question question);
}
