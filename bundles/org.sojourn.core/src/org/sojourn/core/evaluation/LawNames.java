package org.sojourn.core.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.Plugins;
import org.sojourn.core.formula.Formula;
import org.sojourn.model.Element;

/** Settles which family a name means, where several have it. The first does, as a rule. */
final class LawNames {
  /** A plug-in may be older than Sojourn's own laws of these names, and then keeps its meaning. */
  private static final Set<String> YIELDING =
      Set.of("pareto", "loglogistic", "shifted", "truncated");

  static final List<LawFamily> IN_USE = settle();

  private LawNames() {}

  private static List<LawFamily> settle() {
    Map<String, LawFamily> families = new LinkedHashMap<>();
    for (LawFamily family : LawFamily.EXTENSIONS.all()) {
      String name = family.name().toLowerCase(Locale.ROOT);
      families.merge(
          name,
          family,
          (first, later) -> YIELDING.contains(name) && Plugins.of(first).isEmpty() ? later : first);
    }
    return List.copyOf(families.values());
  }

  /** Warns of each law that the study has from a plug-in, and that is Sojourn's own here. */
  static void warnOfStandIns(Formula formula, Evaluation evaluation, Element owner) {
    if (!(formula instanceof Formula.Call call)) {
      return;
    }
    String name = call.function().toLowerCase(Locale.ROOT);
    if (YIELDING.contains(name) && LawFamily.named(name).flatMap(Plugins::of).isEmpty()) {
      Needs.pluginOf(evaluation.study(), name)
          .ifPresent(
              plugin ->
                  evaluation
                      .warnings()
                      .warning(
                          owner,
                          "its law "
                              + name
                              + " is that of the plug-in "
                              + plugin
                              + ", which is not installed, so Sojourn's own stands in",
                          "Put its jar into the folder dropins, or check that the arguments mean the same."));
    }
    call.parts().forEach(part -> warnOfStandIns(part, evaluation, owner));
  }
}
