package org.sojourn.core;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Ties a derived element, such as one colour of a place, to the element of the study that it comes
 * from.
 */
public final class Origin extends AdapterImpl {
  private final EObject origin;

  private Origin(EObject origin) {
    this.origin = origin;
  }

  /** Marks an element as derived, and returns it. */
  public static <T extends EObject> T derive(T derived, EObject origin) {
    derived.eAdapters().add(new Origin(origin));
    return derived;
  }

  /** What the element is derived from, or else the element itself, which may be null. */
  public static EObject of(EObject element) {
    return element != null
            && EcoreUtil.getExistingAdapter(element, Origin.class) instanceof Origin mark
        ? mark.origin
        : element;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return Origin.class.equals(type);
  }
}
