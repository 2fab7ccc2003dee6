package org.eclipse.sirius.diagram.description;

public interface Layer {
  String getName();
}
