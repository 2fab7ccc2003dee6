package org.eclipse.gmf.runtime.notation;

public interface Bounds extends LayoutConstraint {
  int getX();

  int getY();

  int getWidth();

  int getHeight();

  void setX(int x);

  void setY(int y);

  void setWidth(int width);

  void setHeight(int height);
}
