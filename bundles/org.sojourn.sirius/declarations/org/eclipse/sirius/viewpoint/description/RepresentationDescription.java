package org.eclipse.sirius.viewpoint.description;

public interface RepresentationDescription {
  String getName();
}
