package org.sojourn.ui.internal.app;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The outline on the left, properties and problems on the right, results and tables below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.sojourn.ui.perspective";
  static final String OUTLINE = "org.sojourn.ui.outline";
  static final String PROPERTIES = "org.sojourn.ui.properties";
  static final String PROBLEMS = "org.sojourn.ui.problems";
  static final String RESULTS = "org.sojourn.ui.results";
  static final String TABLES = "org.sojourn.ui.tables";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(PROPERTIES, IPageLayout.RIGHT, 0.77f, layout.getEditorArea());
    layout.addView(PROBLEMS, IPageLayout.BOTTOM, 0.64f, PROPERTIES);
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.64f, layout.getEditorArea());
    below.addView(RESULTS);
    below.addView(TABLES);
    layout.addView(OUTLINE, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
  }
}
