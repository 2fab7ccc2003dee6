package org.sojourn.waterway.analysis;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.evaluation.Question;
import org.sojourn.core.formula.FormulaException;
import org.sojourn.model.Model;
import org.sojourn.waterway.model.ShipStream;
import org.sojourn.waterway.model.WaterwayKind;

/**
 * The function that gives the collisions per year of one ship type, so that a measure can price
 * them apart.
 */
public final class CollisionsInvolving implements ModelFunction {
  @Override
  public String name() {
    return "collisions_involving";
  }

  @Override
  public String usage() {
    return "collisions_involving(type): the collisions per year in which at least one ship is of the type";
  }

  @Override
  public boolean accepts(Model model) {
    return WaterwayKind.WATERWAY.isInstance(model);
  }

  /** A ship type is no element, and must stay as it is when a leg of the same name is renamed. */
  @Override
  public boolean takesElements() {
    return false;
  }

  @Override
  public DoubleSupplier bind(Question question) {
    String type =
        Question.nameIn(question.call().arguments(1, 1).get(0))
            .orElseThrow(
                () ->
                    new FormulaException(
                        name() + " needs the name of a ship type",
                        "Put a name that is not a plain word in quotes."));
    List<String> known =
        Studies.parts(question.model(), WaterwayKind.STREAMS).stream()
            .map(ShipStream::shipTypeOf)
            .distinct()
            .toList();
    if (!known.contains(type)) {
      throw new FormulaException(
          "there is no ship type " + Names.quote(type), Names.suggest(type, known));
    }
    return () ->
        Candidates.of(question.evaluation(), question.model()).byShipTypes().entrySet().stream()
            .filter(
                pair -> pair.getKey().first().equals(type) || pair.getKey().second().equals(type))
            .mapToDouble(
                pair ->
                    pair.getValue()
                        .sum(meeting -> meeting.causation(question.evaluation(), question.model())))
            .sum();
  }
}
