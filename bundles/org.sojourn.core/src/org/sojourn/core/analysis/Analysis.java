package org.sojourn.core.analysis;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.Extensions;
import org.sojourn.core.StudyException;
import org.sojourn.core.result.Table;
import org.sojourn.model.Model;
import org.sojourn.model.Study;

/** A question about a study, contributed to {@code org.sojourn.core.analyses}. */
public interface Analysis extends Operation {
  /** All analyses. */
  Extensions<Analysis> EXTENSIONS =
      new Extensions<>(
          "analyses",
          "analysis",
          Analysis.class,
          each ->
              List.of(
                  each.id(),
                  each.title(),
                  each.description(),
                  List.copyOf(each.options()),
                  each.isPerModel()));

  /** Whether it works on one model at a time, rather than on the study as a whole. */
  default boolean isPerModel() {
    return true;
  }

  /** Whether it can work on a process with choices for which no policy is given. */
  default boolean takesChoices() {
    return false;
  }

  /** Whether the command needs a file. If not, it may be given an empty study. */
  default boolean needsStudy() {
    return true;
  }

  /** The part of the study to run on, where the arguments decide that. */
  default Selection narrow(Study study, Selection asked, Arguments arguments) {
    return asked;
  }

  /** Why it does not apply to the model, as a clause such as "it needs a net"; else nothing. */
  default Optional<String> refusal(Model model) {
    return Optional.empty();
  }

  /**
   * Answers for one valid scenario. Tables of the same title are then set side by side.
   *
   * @throws StudyException if it cannot answer
   */
  List<Table> run(Request request);

  /**
   * What it adds to {@code analyze}, which gives it only the options of that command. By default
   * nothing.
   */
  default List<Table> overview(Request request) {
    return List.of();
  }

  /** The tables of all scenarios, with whatever it has to say of them together. */
  default List<Table> compare(Study study, List<Table> tables) {
    return tables;
  }

  /** The analysis with that id. */
  static Optional<Analysis> withId(String id) {
    return EXTENSIONS.all().stream().filter(analysis -> analysis.id().equals(id)).findFirst();
  }
}
