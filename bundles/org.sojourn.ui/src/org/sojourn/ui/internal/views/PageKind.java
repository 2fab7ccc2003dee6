package org.sojourn.ui.internal.views;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.model.Model;
import org.sojourn.model.edit.Labels;
import org.sojourn.ui.Change;
import org.sojourn.ui.Session;

/** The pages of a study. All but the first can also stand in a view of their own. */
public enum PageKind {
  DIAGRAM,
  TABLES,
  RESULTS,
  ADVICE;

  public String title() {
    return Labels.capitalised(name().toLowerCase(Locale.ROOT));
  }

  /** The id of its view, and of the command that turns to it. */
  public String id() {
    return "org.sojourn.ui." + name().toLowerCase(Locale.ROOT);
  }

  /** Fills a parent that has a {@code FillLayout}. */
  StudyPage create(
      Composite parent, Session session, Function<Optional<Model>, List<GuestTable>> guestTables) {
    parent.setData(PageKind.class.getName(), this);
    StudyPage page =
        switch (this) {
          case DIAGRAM -> change -> {};
          case TABLES -> new TablesPage(parent, session, guestTables);
          case RESULTS -> new ResultsPage(parent, session);
          case ADVICE -> new AdvicePage(parent, session);
        };
    page.update(Change.SUBJECT);
    return page;
  }

  /** The page that a control lies in. */
  public static Optional<PageKind> around(Control control) {
    return Stream.iterate(control, Objects::nonNull, Control::getParent)
        .map(each -> (PageKind) each.getData(PageKind.class.getName()))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
