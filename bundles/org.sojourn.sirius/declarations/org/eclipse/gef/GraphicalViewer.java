package org.eclipse.gef;

import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Control;

public interface GraphicalViewer extends ISelectionProvider {
  void flush();

  Handle findHandleAt(Point point);

  EditPart findObjectAt(Point point);

  EditPart getContents();

  Control getControl();

  Map<Object, EditPart> getEditPartRegistry();

  RootEditPart getRootEditPart();

  List<? extends EditPart> getSelectedEditParts();

  void setProperty(String key, Object value);
}
