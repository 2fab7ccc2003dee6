package org.sojourn.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;
import org.sojourn.ui.Widgets;
import org.sojourn.ui.internal.fields.Typing;

/** A page of the study in front, beside whichever editor has that open. */
public final class PageView extends SessionView {
  private Composite body;
  private Session shown;
  private StudyPage page;

  @Override
  void create(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
  }

  @Override
  void update(Session session, Change change) {
    if (session == shown) {
      page.update(change);
      return;
    }
    Optional.ofNullable(shown).ifPresent(Typing::commitAll);
    shown = session;
    Widgets.clear(body);
    Composite holder = new Composite(body, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    page =
        Arrays.stream(PageKind.values())
            .filter(kind -> kind.id().equals(getSite().getId()))
            .findFirst()
            .orElseThrow()
            .create(holder, session, model -> List.of());
    // Our own editor has the strip already, and others have not.
    if (StudyPages.inFront(getSite().getWorkbenchWindow()).isEmpty()) {
      new Strip(body, session, kind -> StudyPages.turnTo(getSite().getWorkbenchWindow(), kind));
    }
    body.layout(true, true);
  }
}
