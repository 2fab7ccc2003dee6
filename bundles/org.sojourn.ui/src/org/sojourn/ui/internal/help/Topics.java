package org.sojourn.ui.internal.help;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.analysis.Analysis;
import org.sojourn.model.ColourSet;
import org.sojourn.model.Decision;
import org.sojourn.model.Dimension;
import org.sojourn.model.Element;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.Note;
import org.sojourn.model.PetriNet;
import org.sojourn.model.ProcessArc;
import org.sojourn.model.Reward;
import org.sojourn.model.Run;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.Transition;
import org.sojourn.model.Variable;

/** Which page of the manual is about what. */
public final class Topics {
  /** The first page. */
  public static final String CONTENTS = "docs/README.md";

  private static final String WORKBENCH = "docs/how-to/workbench.md";
  private static final String STUDIES = "docs/reference/studies.md";
  private static final Map<String, String> ANALYSES =
      Map.ofEntries(
          Map.entry("steady-state", "methods/steady-state.md"),
          Map.entry("kernel", "methods/steady-state.md#the-kernel"),
          Map.entry("closed-form", "how-to/formulas.md"),
          Map.entry("policy", "how-to/choices.md"),
          Map.entry("transient", "methods/time.md"),
          Map.entry("first-passage", "methods/time.md#first-passage"),
          Map.entry("simulate", "methods/simulation.md"),
          Map.entry("state-space", "methods/nets.md#the-state-space"),
          Map.entry("structure", "methods/nets.md#structure"),
          Map.entry("propagate", "methods/propagation.md"),
          Map.entry("sensitivity", "how-to/what-if.md#sensitivity"),
          Map.entry("sweep", "how-to/what-if.md#sweeps"),
          Map.entry("uncertainty", "how-to/what-if.md#uncertainty"),
          Map.entry("advise", "how-to/advice.md"),
          Map.entry("encounter", "how-to/encounter.md"));

  private Topics() {}

  /** The page for an analysis, as a path in the product with its section. */
  public static String of(Analysis analysis) {
    return Optional.ofNullable(ANALYSES.get(analysis.id()))
        .map(page -> "docs/" + page)
        .or(() -> howTo(analysis.id()))
        .orElse("docs/how-to/runs.md");
  }

  /** The same for the selected element, or for the workbench if there is none. */
  public static String of(List<Element> selection) {
    if (selection.isEmpty() || selection.get(0) instanceof Note) {
      return WORKBENCH;
    }
    Element element = selection.get(0);
    Optional<String> ofKind =
        Studies.enclosing(element, Model.class)
            .filter(model -> !Studies.isGraph(model))
            .flatMap(model -> howTo(Names.kind(model.eClass())));
    if (ofKind.isPresent()) {
      return ofKind.get();
    }
    if (element instanceof Run) {
      return "docs/how-to/runs.md";
    }
    if (element instanceof ProcessArc arc && !Studies.action(arc).isEmpty()) {
      return "docs/how-to/choices.md";
    }
    if (element instanceof Transition) {
      return "docs/reference/nets.md#kinds-of-transition";
    }
    if (element instanceof ColourSet) {
      return "docs/reference/colours.md";
    }
    if (Studies.enclosing(element, PetriNet.class).isPresent()) {
      return "docs/reference/nets.md"
          + (Studies.enclosing(element, Reward.class).isPresent()
              ? "#conditions-and-rewards"
              : "#the-firing-rule");
    }
    return STUDIES + section(element);
  }

  /** The page that is named after an added analysis or kind of model, if the product has one. */
  private static Optional<String> howTo(String name) {
    return Optional.of("docs/how-to/" + name + ".md")
        .filter(page -> new File(Platform.getInstallLocation().getURL().getPath(), page).isFile());
  }

  private static String section(Element element) {
    if (element instanceof ProcessArc) {
      return "#laws";
    }
    if (element instanceof Dimension) {
      return "#detailed-states";
    }
    if (element instanceof Variable) {
      return element instanceof Measure ? "#measures" : "#formulas";
    }
    return Studies.enclosing(element, Decision.class).isPresent()
        ? "#decisions"
        : Studies.enclosing(element, SemiMarkovProcess.class).isPresent() ? "#processes" : "";
  }
}
