package org.sojourn.sirius;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.gef.EditPart;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.sojourn.model.Element;

/** Tells the workbench's views which element of a study a Sirius selection stands for. */
public final class ElementAdapter implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object selected, Class<T> type) {
    Object shown =
        selected instanceof EditPart part && part.getModel() instanceof View view
            ? view.getElement()
            : selected instanceof DialectEditor editor ? editor.getRepresentation() : selected;
    return shown instanceof DSemanticDecorator decorator && type.isInstance(decorator.getTarget())
        ? type.cast(decorator.getTarget())
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Element.class};
  }
}
