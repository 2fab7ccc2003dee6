package org.sojourn.waterway.model;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.sojourn.core.Metamodels;
import org.sojourn.core.ModelKind;
import org.sojourn.core.Studies;
import org.sojourn.model.Element;
import org.sojourn.model.Model;
import org.sojourn.model.NamedElement;

/** A waterway as a kind of model, with the classes and features of its metamodel. */
public final class WaterwayKind implements ModelKind {
  private static final EPackage TYPES =
      Metamodels.load(WaterwayKind.class.getResource("/model/waterway.ecore"));

  public static final EClass WATERWAY = (EClass) TYPES.getEClassifier("Waterway");
  public static final EClass LEG = (EClass) TYPES.getEClassifier("Leg");
  public static final EClass STREAM = (EClass) TYPES.getEClassifier("Stream");

  public static final EReference LEGS = (EReference) WATERWAY.getEStructuralFeature("legs");
  public static final EReference STREAMS = (EReference) WATERWAY.getEStructuralFeature("streams");
  public static final EReference CROSSES = (EReference) LEG.getEStructuralFeature("crosses");
  public static final EReference SAILS = (EReference) STREAM.getEStructuralFeature("leg");

  @Override
  public EClass type() {
    return WATERWAY;
  }

  /** The legs of a waterway. */
  public static List<NamedElement> legs(Model waterway) {
    return Studies.parts(waterway, LEGS).stream().map(NamedElement.class::cast).toList();
  }

  /** The text of an attribute; empty if it has none. */
  public static String text(Element element, String attribute) {
    return Objects.toString(element.eGet(element.eClass().getEStructuralFeature(attribute)), "")
        .strip();
  }
}
