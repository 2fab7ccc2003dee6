package org.sojourn.sirius.ide;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.sojourn.model.Element;
import org.sojourn.sirius.Representations;

/** Tells the workbench's views which element of a study a Sirius selection stands for. */
public final class ElementAdapter implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object selected, Class<T> type) {
    return Representations.elementOf(
            selected instanceof DialectEditor editor ? editor.getRepresentation() : selected)
        .filter(type::isInstance)
        .map(type::cast)
        .orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Element.class};
  }
}
