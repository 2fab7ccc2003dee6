package org.sojourn.design.internal;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.sojourn.model.Element;
import org.sojourn.model.NetArc;

/**
 * Tells the viewpoint whether a diagram lies in Sojourn's own workbench. That writes the labels
 * itself, so the styles there have none.
 */
public final class HostServices {
  private static final class Mark extends AdapterImpl {}

  /** Marks the resource of a study as open in the workbench, or no longer so. */
  public static void setHosted(Resource resource, boolean hosted) {
    resource.eAdapters().removeIf(Mark.class::isInstance);
    if (hosted) {
      resource.eAdapters().add(new Mark());
    }
  }

  public boolean isHosted(Element element) {
    return element.eResource() != null
        && element.eResource().eAdapters().stream().anyMatch(Mark.class::isInstance);
  }

  public boolean isHostedInhibitor(NetArc arc) {
    return isHosted(arc) && arc.isInhibitor();
  }

  public boolean hasOwnLabel(Element element) {
    return !isHosted(element);
  }
}
