package org.sojourn.model.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.sojourn.core.Names;
import org.sojourn.core.Studies;
import org.sojourn.core.evaluation.ModelFunction;
import org.sojourn.core.formula.FormulaText;
import org.sojourn.model.ColourSet;
import org.sojourn.model.Dimension;
import org.sojourn.model.Measure;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;
import org.sojourn.model.NetArc;
import org.sojourn.model.Node;
import org.sojourn.model.PetriNet;
import org.sojourn.model.Place;
import org.sojourn.model.Reward;
import org.sojourn.model.Run;
import org.sojourn.model.RunOption;
import org.sojourn.model.SemiMarkovProcess;
import org.sojourn.model.StateGroup;
import org.sojourn.model.Study;
import org.sojourn.model.StudyPackage;
import org.sojourn.model.Transition;
import org.sojourn.model.Variable;

/** Renames an element, in the formulas that use it too. */
public final class Renaming {
  /** The attributes whose text is no plain formula. */
  private static final Set<String> PROSE =
      Set.of(
          "name",
          "logOptions",
          "description",
          "unit",
          "advice",
          "otherwise",
          "values",
          "variables",
          "plugins",
          "wording",
          "action",
          "policy");

  private Renaming() {}

  static boolean isProse(EAttribute attribute) {
    String holds = EcoreUtil.getAnnotation(attribute, StudyPackage.eNS_URI, "holds");
    return holds == null ? PROSE.contains(attribute.getName()) : holds.equals("text");
  }

  /** Renames, or throws a {@link Refusal} if the name is blank or taken. */
  public static void rename(NamedElement element, String name) {
    String old = Names.of(element);
    if (name.equals(old)) {
      return;
    }
    Set<String> taken = takenBeside(element);
    if (name.isBlank()) {
      throw new Refusal("A name cannot be empty.");
    }
    if (taken.contains(name)) {
      throw new Refusal("The name " + Names.quote(name) + " is taken.");
    }
    element.setName(name);
    if (!taken.contains(old)) {
      EcoreUtil.<EObject>getAllContents(List.of(EcoreUtil.getRootContainer(element)))
          .forEachRemaining(user -> follow(element, old, user));
    }
  }

  /** The names of the others among which the element must be unique. */
  static Set<String> takenBeside(NamedElement element) {
    EObject parent = element.eContainer();
    Stream<EObject> others = parent == null ? Stream.empty() : parent.eContents().stream();
    return others
        .filter(
            other ->
                other != element
                    && (other.eContainingFeature() == element.eContainingFeature()
                        || other instanceof Variable && element instanceof Variable
                        || isInConditions(other) && isInConditions(element)))
        .map(Names::of)
        .collect(Collectors.toSet());
  }

  private static boolean isInConditions(EObject element) {
    return element instanceof Node || element instanceof StateGroup;
  }

  private static void follow(NamedElement renamed, String old, EObject user) {
    if (user instanceof SemiMarkovProcess process && process.getPolicy() != null) {
      String policy = RunRenaming.policy(process.getPolicy(), renamed, old, process);
      if (!policy.equals(process.getPolicy())) {
        process.setPolicy(policy);
      }
    }
    if (user instanceof Run run) {
      new RunRenaming(renamed, old, run).follow();
    }
    if (user instanceof Run || user instanceof RunOption) {
      return;
    }
    for (EAttribute attribute : user.eClass().getEAllAttributes()) {
      if (!isProse(attribute) && user.eGet(attribute) instanceof String formula) {
        String changed =
            FormulaText.rename(
                formula,
                old,
                renamed.getName(),
                renamed instanceof Place place && place.getColours() != null,
                function ->
                    attribute == StudyPackage.Literals.STATE__CONDITION
                        ? renamed instanceof Dimension && renamed.eContainer() == user.eContainer()
                        : means(renamed, old, user, function));
        if (!changed.equals(formula)) {
          user.eSet(attribute, changed);
        }
      }
    }
  }

  /** Whether the old name, used in that element inside that function, meant what was renamed. */
  private static boolean means(NamedElement renamed, String old, EObject user, String function) {
    if (user instanceof ColourSet set) {
      return renamed instanceof ColourSet
          && renamed.eContainer() == set.eContainer()
          && set.getColours().contains("*");
    }
    if (user instanceof Measure measure) {
      return meansInMeasure(renamed, old, measure.getModel(), function);
    }
    if ((user instanceof Transition || user instanceof NetArc)
        && user.eContainer() instanceof PetriNet net) {
      return renamed instanceof Place
          ? renamed.eContainer() == net
          : renamed instanceof Variable && Studies.named(net.getPlaces(), old).isEmpty();
    }
    return renamed instanceof Variable;
  }

  /** The same in a measure's formula, whose model is null if it names none. */
  static boolean meansInMeasure(NamedElement renamed, String old, Model model, String function) {
    return ModelFunction.EXTENSIONS.all().stream()
            .anyMatch(known -> known.name().equals(function) && known.takesElements())
        ? isAskedFor(renamed, old, model)
        : renamed instanceof Variable;
  }

  /** The same in a condition on that model. */
  static boolean isAskedFor(NamedElement renamed, String old, Model model) {
    boolean isAsked = model == null || model == renamed.eContainer();
    // A condition on a net may also use variables, unless a place has their name.
    Model asked =
        model != null
            ? model
            : ((Study) EcoreUtil.getRootContainer(renamed))
                .getModels().stream().findFirst().orElse(null);
    return renamed instanceof Variable
        ? asked instanceof PetriNet
            && Studies.named(Studies.nodes(asked), old).isEmpty()
            && Studies.named(asked.getRewards(), old).isEmpty()
        : isAsked && (isInConditions(renamed) || renamed instanceof Reward || isAddedPart(renamed));
  }

  private static boolean isAddedPart(NamedElement element) {
    return element.eContainer() instanceof Model model
        && Studies.addedLists(model.eClass()).contains(element.eContainmentFeature());
  }
}
