package org.sojourn.diagram;

import java.util.Map;
import org.sojourn.model.Place;

/**
 * A marking to draw in place of the initial one.
 *
 * @param colours for places that have them, the tokens as a sum
 */
public record Tokens(Map<Place, Integer> counts, Map<Place, String> colours) {
  /** The model's own. */
  public static final Tokens INITIAL = new Tokens(Map.of(), Map.of());
}
