package org.sojourn.waterway.analysis;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.evaluation.Question;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.waterway.model.Meeting;
import org.sojourn.waterway.model.WaterwayKind;

/**
 * The functions that give a measure the collisions or the candidates per year, of a waterway or of
 * one leg.
 */
public abstract class FrequencyFunction implements ModelFunction {
  private final boolean collisions;
  private final Optional<Meeting> only;

  FrequencyFunction(boolean collisions, Optional<Meeting> only) {
    this.collisions = collisions;
    this.only = only;
  }

  private String counted() {
    return only.map(meeting -> meeting.word() + " ").orElse("")
        + (collisions ? "collisions" : "candidates");
  }

  @Override
  public String name() {
    return counted().replaceAll("\\W", "_");
  }

  @Override
  public String usage() {
    return name()
        + "(leg): the "
        + counted()
        + " per year on a leg; with no leg, in the whole waterway";
  }

  @Override
  public boolean accepts(Model model) {
    return WaterwayKind.WATERWAY.isInstance(model);
  }

  @Override
  public DoubleSupplier bind(Question question) {
    Optional<Element> leg =
        question.call().arguments(0, 1).stream()
            .findFirst()
            .map(any -> question.element("leg", WaterwayKind.legs(question.model())));
    return () -> {
      Candidates candidates = Candidates.of(question.evaluation(), question.model());
      return leg.map(candidates::shareOf)
          .orElse(candidates.total())
          .sum(meeting -> weight(meeting, question));
    };
  }

  private double weight(Meeting meeting, Question question) {
    if (only.orElse(meeting) != meeting) {
      return 0;
    }
    return collisions ? meeting.causation(question.evaluation(), question.model()) : 1;
  }

  /** The function {@code collisions}. */
  public static final class AllCollisions extends FrequencyFunction {
    public AllCollisions() {
      super(true, Optional.empty());
    }
  }

  /** The function {@code head_on_collisions}. */
  public static final class HeadOnCollisions extends FrequencyFunction {
    public HeadOnCollisions() {
      super(true, Optional.of(Meeting.HEAD_ON));
    }
  }

  /** The function {@code overtaking_collisions}. */
  public static final class OvertakingCollisions extends FrequencyFunction {
    public OvertakingCollisions() {
      super(true, Optional.of(Meeting.OVERTAKING));
    }
  }

  /** The function {@code crossing_collisions}. */
  public static final class CrossingCollisions extends FrequencyFunction {
    public CrossingCollisions() {
      super(true, Optional.of(Meeting.CROSSING));
    }
  }

  /** The function {@code candidates}. */
  public static final class AllCandidates extends FrequencyFunction {
    public AllCandidates() {
      super(false, Optional.empty());
    }
  }

  /** The function {@code head_on_candidates}. */
  public static final class HeadOnCandidates extends FrequencyFunction {
    public HeadOnCandidates() {
      super(false, Optional.of(Meeting.HEAD_ON));
    }
  }

  /** The function {@code overtaking_candidates}. */
  public static final class OvertakingCandidates extends FrequencyFunction {
    public OvertakingCandidates() {
      super(false, Optional.of(Meeting.OVERTAKING));
    }
  }

  /** The function {@code crossing_candidates}. */
  public static final class CrossingCandidates extends FrequencyFunction {
    public CrossingCandidates() {
      super(false, Optional.of(Meeting.CROSSING));
    }
  }
}
