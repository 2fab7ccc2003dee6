package org.eclipse.gmf.runtime.notation;

import java.util.List;

public interface RelativeBendpoints extends Bendpoints {
  List<?> getPoints();

  void setPoints(List<?> points);
}
